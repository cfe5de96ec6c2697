import { z } from 'zod';
import { UpstreamError } from '../../upstream/upstream-error.js';
import { type MediaWiki, TITLES_PER_CALL } from '../wikimedia/mediawiki.js';
import { MediaWikiError, validate } from '../wikimedia/protocol.js';
import { sharedLookup } from './batching.js';
import { type Entity, entitySchema } from './wire.js';

const replySchema = z.object({ entities: z.record(z.string(), z.looseObject({})) });
const redirectSchema = z.object({ redirects: z.object({ from: z.string() }) });

/** By the id asked for, which differs from the entity's own after a redirect. Unknown ids are left out. */
export type FetchEntities = (items: readonly string[]) => Promise<Map<string, Entity>>;

export function entityFetcher(wiki: MediaWiki): FetchEntities {
  return sharedLookup(TITLES_PER_CALL, (items) => fetchKnown(wiki, items));
}

/** Wikibase marks some unknown ids as missing, but refuses the whole call for others, naming only the first. */
async function fetchKnown(wiki: MediaWiki, items: string[], isFirstTry = true): Promise<Map<string, Entity>> {
  try {
    return await fetchAll(wiki, items);
  } catch (error) {
    if (!(error instanceof MediaWikiError && error.code === 'no-such-entity')) throw error;
    if (items.length === 1) return new Map();
    const named = /\bQ\d+\b/.exec(error.message)?.[0] ?? '';
    const others = items.filter((item) => item !== named);
    if (isFirstTry && others.length < items.length) return fetchKnown(wiki, others, false);
    // One call finds all the rest, where dropping them in turn could take fifty.
    const pages = await wiki.query({ titles: others });
    const existing = others.filter((item) => pages.lookUp(item)?.status === 'found');
    return fetchAll(wiki, existing);
  }
}

async function fetchAll(wiki: MediaWiki, items: string[]): Promise<Map<string, Entity>> {
  const found = new Map<string, Entity>();
  if (items.length === 0) return found;
  const props = ['info', 'labels', 'descriptions', 'claims', 'sitelinks/urls'];
  const { entities } = await wiki.call({ action: 'wbgetentities', ids: items, props }, replySchema);
  for (const item of items) {
    const written = entities[item] ?? Object.values(entities).find((other) => isRedirectFrom(item, other));
    if (!written) throw new UpstreamError(`the reply leaves out the item ${item}`);
    if (!('missing' in written)) found.set(item, validate(written, entitySchema));
  }
  return found;
}

/** Some versions of Wikibase file a redirected entity under its new id. */
function isRedirectFrom(item: string, written: unknown): boolean {
  return redirectSchema.safeParse(written).data?.redirects.from === item;
}
