import type { Kind } from '../model/records.js';

// Each kind of entity has a range of integer keys. Ingest hands them out in quadkey order, so that a block of
// consecutive keys covers a small area. Keys are private to one index, and never reach a client.

/** Artworks come last, as writing one reads the entities that it refers to. */
export const KINDS_IN_KEY_ORDER: readonly Kind[] = [
  'category',
  'landmark',
  'person',
  'artist',
  'tour',
  'exhibit',
  'art',
];

const KIND_BITS = 28;
const BLOCK_BITS = 10;
export const BLOCK_SIZE = 1 << BLOCK_BITS;

/** Keys of one kind, in ascending order. */
export type Keys = Int32Array;

export function keyRange(kind: Kind): { first: number; last: number } {
  const first = KINDS_IN_KEY_ORDER.indexOf(kind) << KIND_BITS;
  return { first, last: first + (1 << KIND_BITS) - 1 };
}

export function kindOfKey(key: number): Kind {
  return KINDS_IN_KEY_ORDER[key >> KIND_BITS] ?? 'art';
}

export const blockOf = (key: number): number => key >> BLOCK_BITS;
export const offsetOf = (key: number): number => key & (BLOCK_SIZE - 1);
/** The block's place among those of its kind. */
export const blockIndexOf = (key: number): number => (key & ((1 << KIND_BITS) - 1)) >> BLOCK_BITS;

export function sortedKeys(keys: Iterable<number>): Keys {
  return new Int32Array([...new Set(keys)]).sort();
}

/** Several times as fast as a typed array's own `filter`. */
export function filterKeys(keys: Keys, isKept: (key: number) => boolean): Keys {
  const kept = new Int32Array(keys.length);
  let count = 0;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] ?? 0;
    if (isKept(key)) kept[count++] = key;
  }
  return kept.subarray(0, count);
}

export function concatKeys(parts: readonly Keys[]): Keys {
  const keys = new Int32Array(parts.reduce((sum, { length }) => sum + length, 0));
  let count = 0;
  for (const part of parts) {
    keys.set(part, count);
    count += part.length;
  }
  return keys;
}

export function intersect(first: Keys, second: Keys): Keys {
  const [few, many] = first.length < second.length ? [first, second] : [second, first];
  return filterKeys(few, (key) => includesKey(many, key));
}

export function union(first: Keys, second: Keys): Keys {
  if (first.length === 0 || second.length === 0) return first.length > 0 ? first : second;
  return concatKeys([first, subtract(second, first)]).sort();
}

export function subtract(keys: Keys, excluded: Keys): Keys {
  return filterKeys(keys, (key) => !includesKey(excluded, key));
}

function includesKey(keys: Keys, key: number): boolean {
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((keys[middle] ?? key) < key) low = middle + 1;
    else high = middle;
  }
  return keys[low] === key;
}
