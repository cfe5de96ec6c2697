import { z } from 'zod';
import type { MediaWiki } from '../wikimedia/mediawiki.js';
import { MediaWikiError } from '../wikimedia/protocol.js';
import type { SparqlDialect } from './dialect.js';
import { capped, type Hits } from './hits.js';
import { artworksAmong, artworksLabelled, artworksNamed } from './queries.js';
import type { Select } from './sparql.js';
import { ART_CLASSES, isItemId, ITEM, PROPERTY } from './vocabulary.js';

const ARTWORKS_PER_TEXT = 100;
/** The most that the wiki's search index gives in one call. Many will turn out to be museum pieces. */
const CANDIDATES = 500;
const CANDIDATES_BY_PREFIX = 50;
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

const prefixReplySchema = z.object({ search: z.array(z.object({ id: z.string() })) });

/** Standard SPARQL has no text index, so the wiki's own proposes the candidates. */
export async function searchText(
  wiki: MediaWiki,
  select: Select,
  text: string,
  dialect: SparqlDialect,
): Promise<Hits> {
  const words = wordsOf(text);
  if (words.length === 0) return { items: [] };
  const cap = (items: string[]): Hits => capped(items, ARTWORKS_PER_TEXT, 'that match a text');

  const reply = await askIndex(wiki, words);
  if (!reply) {
    const limit = ARTWORKS_PER_TEXT + 1;
    const find = async (query: string): Promise<Hits> => cap((await select(query)).map(({ item }) => item));
    if (dialect === 'standard') return find(artworksLabelled(words, limit));
    return {
      truncated: 'the search index is down, so only labels that are or begin with the text were found',
      ...(await find(artworksNamed(spellingsOf(words), await askByPrefix(wiki, words), limit))),
    };
  }

  const candidates = reply.query.search.map(({ title }) => title).filter(isItemId);
  const rows = candidates.length > 0 ? await select(artworksAmong(candidates, dialect)) : [];
  const artworks = new Set(rows.map(({ item }) => item));
  return {
    ...(reply.continue && { truncated: `only the best ${CANDIDATES} matches for a text were considered` }),
    ...cap(candidates.filter((item) => artworks.has(item))),
  };
}

/**
 * Lower-case letters and digits mean nothing special to the wiki's search, to SPARQL or in a regex. Cutting a long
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
  const params = { action: 'query', list: 'search', srsearch, srlimit: CANDIDATES, srprop: '', srinfo: '' };
  return wiki.call(params, replySchema).catch(ignoreSearchError);
}

/** Items of any kind with a label that begins with the words. None if this search is down as well. */
async function askByPrefix(wiki: MediaWiki, words: string[]): Promise<string[]> {
  const params = {
    action: 'wbsearchentities',
    search: words.join(' '),
    language: 'en',
    limit: CANDIDATES_BY_PREFIX,
  };
  const reply = await wiki.call(params, prefixReplySchema).catch(ignoreSearchError);
  return reply?.search.map(({ id }) => id).filter(isItemId) ?? [];
}

function ignoreSearchError(error: unknown): undefined {
  if (error instanceof MediaWikiError && error.code !== 'ratelimited') return undefined;
  throw error;
}

/** The usual ways to write the words as a label, since a label is looked up letter for letter. */
function spellingsOf(words: string[]): string[] {
  const capitalize = (text: string): string => text.replace(/^./u, (first) => first.toUpperCase());
  const [plain, capitalized] = [words.join(' '), words.map(capitalize)];
  return [
    ...new Set([plain, capitalize(plain), plain.toUpperCase(), capitalized.join(' '), capitalized.join('-')]),
  ];
}
