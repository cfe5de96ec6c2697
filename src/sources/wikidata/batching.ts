import DataLoader from 'dataloader';
import type { CachedLookup } from '../../cache/cached-lookup.js';
import { batchesOf } from '../../util/lists.js';

/** How long a batch stays open. Searches that begin together arrive a few cache reads apart. */
const BATCH_WINDOW_MS = 15;

/** Shares calls between concurrent searches. The gateway caches the answers, so nothing is remembered here. */
export function sharedBatches<K, V>(
  fetch: (keys: readonly K[]) => Promise<(V | Error)[]>,
  maxBatchSize = Infinity,
): DataLoader<K, V> {
  return new DataLoader(fetch, {
    cache: false,
    maxBatchSize,
    batchScheduleFn: (dispatch) => setTimeout(dispatch, BATCH_WINDOW_MS),
  });
}

/** Fetches each key once, however many searches want it, in as few calls of `size` keys as can be. */
export function sharedLookup<V>(
  size: number,
  fetch: (keys: string[]) => Promise<ReadonlyMap<string, V>>,
): (keys: readonly string[]) => Promise<Map<string, V>> {
  const loader = sharedBatches<string, V | undefined>(async (keys) => {
    const outcomes = new Map<string, V | undefined | Error>();
    const calls = Array.from(batchesOf(new Set(keys), size), async (batch) => {
      const found = await fetch(batch).catch((error: unknown) =>
        error instanceof Error ? error : new Error(String(error)),
      );
      for (const key of batch) outcomes.set(key, found instanceof Error ? found : found.get(key));
    });
    await Promise.all(calls);
    return keys.map((key) => outcomes.get(key));
  });
  return async (keys) => {
    const entries = await Promise.all(keys.map(async (key) => [key, await loader.load(key)] as const));
    return new Map(entries.flatMap(([key, value]) => (value === undefined ? [] : [[key, value] as const])));
  };
}

/**
 * A `sharedLookup` that stores each reply's values as they arrive. A search that fails halfway then resumes
 * where it stopped, so it ends even if it needs more calls than a minute's budget holds. A value stored before
 * `since` is not used.
 */
export function resumableLookup<V>(
  store: CachedLookup<V>,
  size: number,
  fetchReplies: (keys: string[]) => AsyncIterable<ReadonlyMap<string, V>>,
): (keys: readonly string[], since?: number) => Promise<Map<string, V>> {
  const fetchAndStore = sharedLookup(size, async (keys) => {
    const found = new Map<string, V>();
    for await (const reply of fetchReplies(keys)) {
      for (const [key, value] of reply) found.set(key, value);
      await Promise.all([...reply].map(([key, value]) => store.refresh(key, () => Promise.resolve(value))));
    }
    return found;
  });
  return async (keys, since = 0) => {
    const distinct = [...new Set(keys)];
    const entries = await Promise.all(distinct.map((key) => store.peek(key)));
    // A stale value is not used, since the answer made from it would be cached as fresh.
    const stored = entries.map((entry) =>
      entry && store.isFresh(entry) && entry.fetchedAt >= since ? entry.value : undefined,
    );
    const fetched = await fetchAndStore(distinct.filter((_, index) => stored[index] === undefined));
    return new Map(
      distinct.flatMap((key, index) => {
        const value = stored[index] ?? fetched.get(key);
        return value === undefined ? [] : [[key, value] as const];
      }),
    );
  };
}
