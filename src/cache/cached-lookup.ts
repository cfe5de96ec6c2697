import { LRUCache } from 'lru-cache';
import type { z } from 'zod';
import { type Cache, type Entry, type Freshness, isFresh } from './cache.js';
import { SingleFlight } from './single-flight.js';

const ENTRIES_IN_MEMORY = 5000;
/** How long a failure is repeated to callers before the upstream is asked again. */
const FAILURE_MEMORY_MS = 5000;

/** Many small values of one type, served stale while they revalidate and fetched once however many ask. */
export class CachedLookup<T> {
  private readonly memory = new LRUCache<string, Entry<T>>({ max: ENTRIES_IN_MEMORY });
  private readonly failures = new LRUCache<string, { error: unknown }>({
    max: ENTRIES_IN_MEMORY,
    ttl: FAILURE_MEMORY_MS,
  });
  private readonly reads = new SingleFlight<Entry<T> | undefined>();
  private readonly fetches = new SingleFlight<Entry<T>>();

  constructor(
    private readonly cache: Cache,
    private readonly schema: z.ZodType<T>,
    private readonly freshness: Freshness,
  ) {}

  /** What is stored, however old, with no call to the upstream. */
  async peek(key: string): Promise<Entry<T> | undefined> {
    return (
      this.memory.get(key) ??
      this.reads.run(key, async () => {
        const stored = await this.cache.read(key, this.schema);
        if (stored && !this.memory.has(key)) this.memory.set(key, stored);
        return this.memory.get(key);
      })
    );
  }

  /** `permit` is asked before a fetch starts, and throws to forbid it. */
  async get(key: string, fetch: () => Promise<T>, permit?: () => void): Promise<Entry<T>> {
    const entry = await this.peek(key);
    if (!entry) return this.refresh(key, fetch, permit);
    if (!isFresh(entry, this.freshness)) this.refresh(key, fetch, permit).catch(() => undefined);
    return entry;
  }

  async refresh(key: string, fetch: () => Promise<T>, permit?: () => void): Promise<Entry<T>> {
    const failure = this.failures.get(key);
    if (failure) throw failure.error;
    if (!this.fetches.has(key)) permit?.();
    return this.fetches.run(key, async () => {
      try {
        const entry = { value: await fetch(), fetchedAt: Date.now(), origin: this.freshness.origin };
        this.memory.set(key, entry);
        await this.cache.write(key, entry);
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
}
