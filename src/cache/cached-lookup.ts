import { setImmediate as nextTurn } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import type { z } from 'zod';
import { type Cache, type Entry, type Freshness, isFresh } from './cache.js';
import { SingleFlight } from './single-flight.js';

/** Measured as JSON. */
const CHARACTERS_IN_MEMORY = 24_000_000;
const ENTRY_OVERHEAD = 300;
/** How long a failure is repeated to callers before the upstream is asked again. */
const FAILURE_MEMORY_MS = 5000;

/** Is asked before each fetch starts, and throws to forbid it. */
export type Permit = () => void;

/** Gives a value for every key that it is asked for. */
export type FetchMany<T> = (keys: string[]) => Promise<ReadonlyMap<string, T>>;

/** Many small values of one type, served stale while they revalidate and fetched once however many ask. */
export class CachedLookup<T> {
  private readonly memory = new LRUCache<string, Entry<T>>({
    maxSize: CHARACTERS_IN_MEMORY,
    sizeCalculation: (entry) => JSON.stringify(entry).length + ENTRY_OVERHEAD,
  });
  private readonly failures = new LRUCache<string, { error: unknown }>({ max: 5000, ttl: FAILURE_MEMORY_MS });
  private readonly reads = new SingleFlight<Entry<T> | undefined>();
  private readonly fetches = new SingleFlight<Entry<T>>();

  /** `prefix` sets its keys apart from others in the cache. */
  constructor(
    private readonly cache: Cache,
    private readonly schema: z.ZodType<T>,
    private readonly freshness: Freshness,
    private readonly prefix = '',
  ) {}

  isFresh(entry: Entry<T>): boolean {
    return isFresh(entry, this.freshness);
  }

  inMemory(key: string): Entry<T> | undefined {
    return this.memory.get(key);
  }

  /** What is stored, however old, with no call to the upstream. */
  async peek(key: string): Promise<Entry<T> | undefined> {
    return (
      this.memory.get(key) ??
      this.reads.run(key, async () => {
        const stored = await this.cache.read(this.prefix + key, this.schema);
        if (stored && !this.memory.has(key)) this.memory.set(key, stored);
        return this.memory.get(key) ?? stored;
      })
    );
  }

  async get(key: string, fetch: () => Promise<T>, permit?: Permit): Promise<Entry<T>> {
    return this.serve(await this.peek(key), () => this.refresh(key, fetch, permit));
  }

  /** A promise for each key, so that a failed fetch costs only the keys that were not stored. */
  getMany(keys: readonly string[], fetchMany: FetchMany<T>, permit?: Permit): Promise<Entry<T>>[] {
    const wanted: string[] = [];
    let batch: ReturnType<FetchMany<T>> | undefined;
    const fetchInBatch = async (key: string): Promise<T> => {
      wanted.push(key);
      const values = await (batch ??= nextTurn().then(() => fetchMany(wanted)));
      const value = values.get(key);
      if (value === undefined) throw new Error(`no value was fetched for ${key}`);
      return value;
    };
    const permitBatch = (): void => {
      if (!batch) permit?.();
    };
    // Every read ends before any fetch starts, so that all the misses share one batch.
    const stored = Promise.all(keys.map((key) => this.peek(key)));
    return keys.map(async (key, index) => {
      const entry = (await stored)[index] ?? this.memory.get(key);
      return this.serve(entry, () => this.refresh(key, () => fetchInBatch(key), permitBatch));
    });
  }

  async refresh(key: string, fetch: () => Promise<T>, permit?: Permit): Promise<Entry<T>> {
    const failure = this.failures.get(key);
    if (failure) throw failure.error;
    if (!this.fetches.has(key)) permit?.();
    return this.fetches.run(key, async () => {
      try {
        const entry = { value: await fetch(), fetchedAt: Date.now(), origin: this.freshness.origin };
        this.memory.set(key, entry);
        await this.cache.write(this.prefix + key, entry);
        return entry;
      } catch (error) {
        this.failures.set(key, { error });
        throw error;
      }
    });
  }

  settled(): Promise<void> {
    return this.fetches.settled();
  }

  private async serve(entry: Entry<T> | undefined, refresh: () => Promise<Entry<T>>): Promise<Entry<T>> {
    if (!entry) return refresh();
    if (!this.isFresh(entry)) refresh().catch(() => undefined);
    return entry;
  }
}
