const MIB = 1024 * 1024;
/** A disk block. Counting at least this much for each entry also bounds their number. */
const SMALLEST_SIZE = 4096;

export const MEMORY_BOUND = 64 * MIB;
export const STORE_BOUND = 256 * MIB;

/**
 * Keys exempt from eviction: datasets, their shrink-guard counters, the lists of on-demand answers and the counts of
 * calls. Takes a key or a file name.
 */
export function isPermanent(name: string): boolean {
  return /^plinth[:-](?:collection[:-]|usage[:-]|answers[:-]|doubt[:-](?!(?:found|lookup)[:-]))/.test(name);
}

export function countedSize(size: number): number {
  return Math.max(size, SMALLEST_SIZE);
}
