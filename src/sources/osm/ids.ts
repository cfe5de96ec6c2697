import { makeId, parseId } from '../../model/ids.js';
import { SOURCE_ID as WIKIDATA } from '../wikidata/vocabulary.js';

export const SOURCE_ID = 'osm';
export const ELEMENT_TYPES = ['node', 'way', 'relation'] as const;
export type ElementType = (typeof ELEMENT_TYPES)[number];

/** What an id asks for. Its parts hold only letters and digits, so they are safe to write into a query. */
export type Target = { id: string } & (
  { type: ElementType; number: string } | { item: string } | { words: string[] }
);

const ITEM = /^Q[1-9]\d{0,14}$/;
const BY_NAME = 'name/';
/** OpenStreetMap's limit on a tag's value. */
const LONGEST_NAME = 255;

export function artworkId(type: ElementType, number: number): string {
  return makeId(SOURCE_ID, 'art', `${type}/${number}`);
}

export function namedArtistId(name: string): string {
  return makeId(SOURCE_ID, 'artist', BY_NAME + name);
}

/** Only Wikidata can tell whether a subject is a human, so a work refers to Wikidata's person, if there is one. */
export function subjectId(item: string): string {
  return makeId(WIKIDATA, 'person', item);
}

/** Turns `osm:person:Q42`, which clients and caches may hold, into the subject's id. Any other id is unchanged. */
export function redirectSubjectId(id: string): string {
  const prefix = makeId(SOURCE_ID, 'person', '');
  const item = id.startsWith(prefix) ? id.slice(prefix.length) : '';
  return ITEM.test(item) ? subjectId(item) : id;
}

/** Undefined for an id that no record can have. */
export function targetOf(id: string): Target | undefined {
  const parsed = parseId(id);
  if (parsed?.source !== SOURCE_ID) return undefined;
  const { kind, local } = parsed;
  if (kind === 'art') {
    const [, typeName, number] = /^([a-z]+)\/([1-9]\d{0,14})$/.exec(local) ?? [];
    const type = ELEMENT_TYPES.find((known) => known === typeName);
    return type && number ? { id, type, number } : undefined;
  }
  if (kind !== 'artist') return undefined;
  if (ITEM.test(local)) return { id, item: local };
  if (!local.startsWith(BY_NAME)) return undefined;
  const name = local.slice(BY_NAME.length);
  const words = name.length > LONGEST_NAME ? null : name.match(/[\p{L}\p{N}]+/gu);
  return words ? { id, words } : undefined;
}
