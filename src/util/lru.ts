import { LRUCache } from 'lru-cache';

/** A cache of at most `count` entries for one publish. With `max`, the library would allocate room for all at once. */
export function shortLivedCache<K extends string | number | object, V extends number | object>(
  count: number,
): LRUCache<K, V> {
  return new LRUCache<K, V>({ maxSize: count, sizeCalculation: () => 1 });
}
