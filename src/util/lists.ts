export function isDefined<T>(value: T | null | undefined): value is T {
  return value != null;
}

export function append<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

/** Computes a value at its first use. */
export function lazy<T>(compute: () => T): () => T {
  let computed: { value: T } | undefined;
  return () => (computed ??= { value: compute() }).value;
}

/** Keeps the first of the items that share a key. */
export function uniqueBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[] {
  const seen = new Set<unknown>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}

export function* batchesOf<T>(items: Iterable<T>, size: number): Generator<T[], undefined> {
  let batch: T[] = [];
  for (const item of items) {
    if (batch.push(item) < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** The value below which `share` of the numbers lie. NaN for none. */
export function quantile(numbers: readonly number[], share: number): number {
  return Float64Array.from(numbers).sort()[Math.floor(share * (numbers.length - 1))] ?? NaN;
}

export const median = (numbers: readonly number[]): number => quantile(numbers, 0.5);
