import { makeId, parseId } from '../../model/ids.js';

export const SOURCE_ID = 'osm';
export const ELEMENT_TYPES = ['node', 'way', 'relation'] as const;
export type ElementType = (typeof ELEMENT_TYPES)[number];
export type HumanKind = 'artist' | 'person';

/** What an id asks for. Its parts hold only letters and digits, so they are safe to write into a query. */
export type Target = { id: string } & (
  { type: ElementType; number: string } | { kind: HumanKind; item: string } | { words: string[] }
);

const BY_NAME = 'name/';
/** OpenStreetMap's limit on a tag's value. */
const LONGEST_NAME = 255;

export function artworkId(type: ElementType, number: number): string {
  return makeId(SOURCE_ID, 'art', `${type}/${number}`);
}

export function namedArtistId(name: string): string {
  return makeId(SOURCE_ID, 'artist', BY_NAME + name);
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
  if (kind !== 'artist' && kind !== 'person') return undefined;
  if (/^Q[1-9]\d{0,14}$/.test(local)) return { id, kind, item: local };
  if (kind === 'person' || !local.startsWith(BY_NAME)) return undefined;
  const name = local.slice(BY_NAME.length);
  const words = name.length > LONGEST_NAME ? null : name.match(/[\p{L}\p{N}]+/gu);
  return words ? { id, words } : undefined;
}
