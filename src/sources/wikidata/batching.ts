import DataLoader from 'dataloader';

/** Searches that begin together reach us a few cache reads apart. */
const GATHERING_MS = 15;

/** Shares calls between concurrent searches. The gateway caches the answers, so nothing is remembered here. */
export function sharedBatches<K, V>(
  fetch: (keys: readonly K[]) => Promise<(V | Error)[]>,
  maxBatchSize = Infinity,
): DataLoader<K, V> {
  return new DataLoader(fetch, {
    cache: false,
    maxBatchSize,
    batchScheduleFn: (dispatch) => setTimeout(dispatch, GATHERING_MS),
  });
}

/** Fetches each key once, however many searches want it, in as few calls of `size` keys as can be. */
export function sharedLookup<V>(
  size: number,
  fetch: (keys: string[]) => Promise<ReadonlyMap<string, V>>,
): (keys: readonly string[]) => Promise<Map<string, V>> {
  const loader = sharedBatches<string, V | undefined>(async (keys) => {
    const distinct = [...new Set(keys)];
    const outcomes = new Map<string, V | undefined | Error>();
    const calls = Array.from({ length: Math.ceil(distinct.length / size) }, async (_, index) => {
      const batch = distinct.slice(index * size, (index + 1) * size);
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
