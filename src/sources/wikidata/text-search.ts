import { z } from 'zod';
import type { MediaWiki } from '../wikimedia/mediawiki.js';
import { MediaWikiError } from '../wikimedia/protocol.js';
import { capped, type Hits } from './hits.js';
import { artworksAmong, artworksLabelled } from './queries.js';
import type { Select } from './sparql.js';
import { ART_CLASSES, isItemId, ITEM, PROPERTY } from './vocabulary.js';

const ARTWORKS_PER_TEXT = 100;
/** The most that the index gives in one call. Many will turn out to be museum pieces. */
const CANDIDATES = 500;
const LONGEST_SEARCH = 300;
const SHORTEST_PREFIX = 3;

const ONLY_ART = `haswbstatement:${[
  `${PROPERTY.genre}=${ITEM.publicArt}`,
  ...ART_CLASSES.map((item) => `${PROPERTY.instanceOf}=${item}`),
].join('|')}`;

const replySchema = z.object({
  continue: z.looseObject({}).optional(),
  query: z.object({ search: z.array(z.object({ title: z.string() })) }),
});

/** Standard SPARQL has no text index, so the wiki's own proposes the candidates. */
export async function searchText(wiki: MediaWiki, select: Select, text: string): Promise<Hits> {
  const words = wordsOf(text);
  if (words.length === 0) return { items: [] };
  const cap = (items: string[]): Hits => capped(items, ARTWORKS_PER_TEXT, 'that match a text');

  const reply = await askIndex(wiki, words);
  if (!reply)
    return cap((await select(artworksLabelled(words, ARTWORKS_PER_TEXT + 1))).map(({ item }) => item));

  const candidates = reply.query.search.map(({ title }) => title).filter(isItemId);
  const rows = candidates.length > 0 ? await select(artworksAmong(candidates)) : [];
  const artworks = new Set(rows.map(({ item }) => item));
  return {
    ...(reply.continue && { truncated: `only the best ${CANDIDATES} matches for a text were considered` }),
    ...cap(candidates.filter((item) => artworks.has(item))),
  };
}

/**
 * Lower-case letters and digits mean nothing special to the index, to SPARQL or in a regex. Cutting a long
 * text only widens the search, and the gateway tests every hit against the whole text.
 */
function wordsOf(text: string): string[] {
  const words =
    text
      .normalize('NFC')
      .toLowerCase()
      .match(/[\p{L}\p{N}](?:['’]?[\p{L}\p{M}\p{N}])*/gu) ?? [];
  const room = LONGEST_SEARCH - `${ONLY_ART} *`.length;
  return Array.from(words.join(' ')).slice(0, room).join('').match(/\S+/g) ?? [];
}

/** Undefined if the wiki answers that it cannot search. */
async function askIndex(wiki: MediaWiki, words: string[]): Promise<z.infer<typeof replySchema> | undefined> {
  const wildcard = (words.at(-1)?.length ?? 0) >= SHORTEST_PREFIX ? '*' : '';
  const srsearch = `${ONLY_ART} ${words.join(' ')}${wildcard}`;
  try {
    const params = { action: 'query', list: 'search', srsearch, srlimit: CANDIDATES, srprop: '', srinfo: '' };
    return await wiki.call(params, replySchema);
  } catch (error) {
    if (error instanceof MediaWikiError && error.code !== 'ratelimited') return undefined;
    throw error;
  }
}
