import { LRUCache } from 'lru-cache';

/** A cache of at most `count` entries. With its `max` option, the library would allocate room for all of them at once. */
export function lruCache<K extends string | number | object, V extends number | object>(
  count: number,
): LRUCache<K, V> {
  return new LRUCache<K, V>({ maxSize: count, sizeCalculation: () => 1 });
}
