import { z } from 'zod';
import { UpstreamError } from '../../upstream/upstream-error.js';
import type { SourceEnvironment } from '../source.js';
import { type MediaWiki, TITLES_PER_CALL } from '../wikimedia/mediawiki.js';
import { MediaWikiError, validate } from '../wikimedia/protocol.js';
import { resumableLookup } from './batching.js';
import { isArtwork } from './statements.js';
import { PROPERTY } from './vocabulary.js';
import { type Entity, entitySchema, mapOf, storedEntitySchema } from './wire.js';

const PROPS = ['info', 'labels', 'descriptions', 'aliases', 'claims', 'sitelinks/urls'];
/** All that is read of an item that is not an artwork. A country's other statements run to megabytes. */
const READ_OF_OTHER_ITEMS: readonly string[] = [
  PROPERTY.instanceOf,
  PROPERTY.image,
  PROPERTY.birth,
  PROPERTY.death,
  PROPERTY.citizenship,
  PROPERTY.country,
  PROPERTY.countryCode,
  PROPERTY.ulan,
  PROPERTY.viaf,
];

const replySchema = z.object({ entities: mapOf(z.looseObject({})) });
const redirectSchema = z.object({ redirects: z.object({ from: z.string() }) });

type Written = z.infer<typeof replySchema>['entities'];

/** By the id asked for, which differs from the entity's own after a redirect. Unknown ids are left out. */
export type FetchEntities = (items: readonly string[], since?: number) => Promise<Map<string, Entity>>;

export function entityFetcher(wiki: MediaWiki, environment: SourceEnvironment): FetchEntities {
  const store = environment.cached('entities', storedEntitySchema);
  return resumableLookup(store, TITLES_PER_CALL, (items) => fetchReplies(wiki, items));
}

/** Wikibase leaves entities out of a reply that grows too large, with no continuation, so they are asked for again. */
async function* fetchReplies(wiki: MediaWiki, items: string[]): AsyncGenerator<Map<string, Entity>> {
  for (let open = items; open.length > 0;) {
    const { asked, entities } = await askForKnown(wiki, open);
    const found = new Map<string, Entity>();
    open = [];
    for (const item of asked) {
      const written = entities[item] ?? Object.values(entities).find((other) => isRedirectFrom(item, other));
      if (!written) open.push(item);
      else if (!('missing' in written)) found.set(item, readEntity(written));
    }
    if (open[0] !== undefined && open.length === asked.length)
      throw new UpstreamError(`the reply leaves out the item ${open[0]}`);
    yield found;
  }
}

/** Wikibase marks some unknown ids as missing, but refuses the whole call for others, naming only the first. */
async function askForKnown(
  wiki: MediaWiki,
  items: string[],
  isFirstTry = true,
): Promise<{ asked: string[]; entities: Written }> {
  try {
    return { asked: items, entities: await ask(wiki, items) };
  } catch (error) {
    if (!(error instanceof MediaWikiError && error.code === 'no-such-entity')) throw error;
    if (items.length === 1) return { asked: [], entities: {} };
    const named = /\bQ\d+\b/.exec(error.message)?.[0] ?? '';
    const others = items.filter((item) => item !== named);
    if (isFirstTry && others.length < items.length) return askForKnown(wiki, others, false);
    // One call finds all the rest, where dropping them in turn could take fifty.
    const pages = await wiki.query({ titles: others });
    const existing = others.filter((item) => pages.lookUp(item)?.status === 'found');
    return { asked: existing, entities: await ask(wiki, existing) };
  }
}

async function ask(wiki: MediaWiki, ids: string[]): Promise<Written> {
  if (ids.length === 0) return {};
  return (await wiki.call({ action: 'wbgetentities', ids, props: PROPS }, replySchema)).entities;
}

function readEntity(written: unknown): Entity {
  const entity = { ...validate(written, entitySchema), retrievedAt: Date.now() };
  if (isArtwork(entity)) return entity;
  const claims = Object.entries(entity.claims).filter(([property]) => READ_OF_OTHER_ITEMS.includes(property));
  return { ...entity, aliases: undefined, claims: Object.fromEntries(claims) };
}

/** Some versions of Wikibase file a redirected entity under its new id. */
function isRedirectFrom(item: string, written: unknown): boolean {
  return redirectSchema.safeParse(written).data?.redirects.from === item;
}
