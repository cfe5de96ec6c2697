import { each, type Steps } from '../../model/steps.js';

/**
 * Which items share a key. Keys are held as 32-bit hashes in flat lists, since a Map of a million strings would
 * be larger than the records. Two keys with one hash only cause a needless comparison.
 */
export class Blocks<T> {
  private constructor(
    private readonly items: readonly T[],
    /** One entry for each key of each item, in the items' order. */
    private readonly entries: { hashes: Int32Array; owners: Int32Array; next: Int32Array },
    /** By slot, the first entry of a chain. Entries count from 1 here and in `next`, so that 0 ends a chain. */
    private readonly heads: Int32Array,
  ) {}

  static *build<T>(items: readonly T[], keysOf: (item: T) => string[]): Steps<Blocks<T>> {
    const hashes: number[] = [];
    const owners: number[] = [];
    yield* each(items.entries(), ([index, item]) => {
      for (const hash of new Set(keysOf(item).map(hashOf))) {
        hashes.push(hash);
        owners.push(index);
      }
    });

    const heads = new Int32Array(hashes.length + 1);
    const next = new Int32Array(hashes.length);
    yield* each(hashes.entries(), ([entry, hash]) => {
      const slot = hash % heads.length;
      next[entry] = heads[slot] ?? 0;
      heads[slot] = entry + 1;
    });
    return new Blocks(items, { hashes: new Int32Array(hashes), owners: new Int32Array(owners), next }, heads);
  }

  /** Each item that has keys, with their hashes. */
  *keyed(): Generator<[item: T, hashes: Int32Array]> {
    const { hashes, owners } = this.entries;
    for (let start = 0, end = 1; end <= owners.length; end++) {
      if (owners[end] === owners[start]) continue;
      const item = this.items[owners[start] ?? -1];
      if (item !== undefined) yield [item, hashes.subarray(start, end)];
      start = end;
    }
  }

  /** The items that have a key, stopping once there are more than `most`. */
  sharing(hash: number, most: number): T[] {
    const { hashes, owners, next } = this.entries;
    const found: T[] = [];
    for (
      let link = this.heads[hash % this.heads.length];
      link && found.length <= most;
      link = next[link - 1]
    ) {
      const item = hashes[link - 1] === hash ? this.items[owners[link - 1] ?? -1] : undefined;
      if (item !== undefined) found.push(item);
    }
    return found;
  }
}

/** FNV-1a, without the sign bit. */
function hashOf(key: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
  return hash & 0x7fffffff;
}
