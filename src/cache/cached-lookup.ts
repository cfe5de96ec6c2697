import { setImmediate as nextTurn } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { InputError } from '../model/errors.js';
import type { Cache, Freshness } from './cache.js';
import type { Entry } from './entry.js';
import { SingleFlight } from './single-flight.js';

/** The bound on the entries kept in memory, measured as JSON. */
const CHARACTERS_IN_MEMORY = 12_000_000;
const ENTRY_OVERHEAD = 300;
/** How long a failure is repeated to callers before the upstream is asked again. */
const FAILURE_MEMORY_MS = 5000;

/** Limits fetches. `acquire` is called before one starts, and throws to refuse it. */
export interface FetchQuota {
  acquire(): { release(): void };
}

export const NO_QUOTA: FetchQuota = { acquire: () => ({ release: () => undefined }) };

/** Gives a value for every key that it is asked for. */
type FetchMany<T> = (keys: string[]) => Promise<ReadonlyMap<string, T>>;

/** Many small values of one type, served stale while they revalidate and fetched once however many ask. */
export class CachedLookup<T> {
  /** Called with each entry that a fetch gives, including refreshes in the background. */
  onFetched: ((key: string, entry: Entry<T>) => Promise<unknown>) | undefined;
  private readonly memory = new LRUCache<string, Entry<T>>({
    maxSize: CHARACTERS_IN_MEMORY,
    sizeCalculation: (entry) => JSON.stringify(entry).length + ENTRY_OVERHEAD,
  });
  private readonly failures = new LRUCache<string, { error: unknown; until: number }>({ max: 5000 });
  /** For each key, the `fetchedAt` of the entry that an empty answer has contradicted. */
  private readonly pendingEmpty = new LRUCache<string, number>({ max: 5000 });
  private readonly reads = new SingleFlight<Entry<T> | undefined>();
  private readonly fetches = new SingleFlight<Entry<T>>();

  /**
   * `prefix` sets its keys apart from others in the cache. If a refresh `isEmpty` and the cached value was not,
   * the cached value is kept until a second refresh agrees.
   */
  constructor(
    private readonly cache: Cache,
    private readonly schema: z.ZodType<T>,
    private readonly freshness: Freshness,
    private readonly prefix = '',
    private readonly isEmpty?: (value: T) => boolean,
  ) {
    // Least recently used first, so that Redis's size bound drops those first.
    cache.writeBack?.register(() =>
      [...this.memory.entries()].reverse().map(
        ([key, entry]) =>
          () =>
            cache.restore(prefix + key, entry),
      ),
    );
  }

  isFresh(entry: Entry<T>): boolean {
    return this.cache.isFresh(entry, this.freshness);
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

  async get(key: string, fetch: () => Promise<T>, quota?: FetchQuota): Promise<Entry<T>> {
    return this.serve(await this.peek(key), () => this.refresh(key, fetch, quota, true));
  }

  /** A promise for each key, so that a failed fetch costs only the keys that were not stored. */
  getMany(keys: readonly string[], fetchMany: FetchMany<T>, quota?: FetchQuota): Promise<Entry<T>>[] {
    const wanted: string[] = [];
    let batch: ReturnType<FetchMany<T>> | undefined;
    const fetchInBatch = async (key: string): Promise<T> => {
      wanted.push(key);
      const values = await (batch ??= nextTurn().then(() => fetchMany(wanted)));
      const value = values.get(key);
      if (value === undefined) throw new Error(`no value was fetched for ${key}`);
      return value;
    };
    // The batch counts as one fetch.
    const batchQuota: FetchQuota = { acquire: () => ((!batch && quota) || NO_QUOTA).acquire() };
    // Every read ends before any fetch starts, so that all the misses share one batch.
    const stored = Promise.all(keys.map((key) => this.peek(key)));
    return keys.map(async (key, index) => {
      const entry = (await stored)[index] ?? this.memory.get(key);
      return this.serve(entry, () => this.refresh(key, () => fetchInBatch(key), batchQuota));
    });
  }

  /** Fetches the key again. With `shared`, a fresh entry that another replica fetched will do instead. */
  async refresh(key: string, fetch: () => Promise<T>, quota?: FetchQuota, shared = false): Promise<Entry<T>> {
    const failure = this.failures.get(key);
    if (failure && this.cache.clock.now() < failure.until) throw failure.error;
    let acquired = this.fetches.has(key) ? undefined : quota?.acquire();
    const fetchAndStore = async (): Promise<Entry<T>> => {
      const entry = {
        value: await fetch(),
        fetchedAt: this.cache.clock.now(),
        origin: this.freshness.origin,
      };
      if (this.isEmpty?.(entry.value)) await this.confirmEmpty(key);
      this.memory.set(key, entry);
      await this.cache.write(this.prefix + key, entry);
      return entry;
    };
    return this.fetches.run(key, async () => {
      try {
        const entry = shared
          ? await this.cache.fetchOnce(this.prefix + key, this.schema, this.freshness, fetchAndStore)
          : await fetchAndStore();
        this.memory.set(key, entry);
        // The quota is for calls to the upstream, and what follows may wait for the index.
        acquired?.release();
        acquired = undefined;
        await this.onFetched?.(key, entry);
        return entry;
      } catch (error) {
        // One client's faulty batch must not fail the same keys for others.
        if (!(error instanceof InputError))
          this.failures.set(key, { error, until: this.cache.clock.now() + FAILURE_MEMORY_MS });
        throw error;
      } finally {
        acquired?.release();
      }
    });
  }

  settled(): Promise<void> {
    return this.fetches.settled();
  }

  /** Throws on the first empty refresh. That is noted in the cache, so that a short-lived command can confirm it. */
  private async confirmEmpty(key: string): Promise<void> {
    const held = await this.peek(key);
    if (held?.origin !== this.freshness.origin || this.isEmpty?.(held.value)) return;
    const pendingEmptyKey = `doubt:${this.prefix}${key}`;
    if (this.pendingEmpty.get(key) === held.fetchedAt) return;
    if ((await this.cache.read(pendingEmptyKey, z.number()))?.value === held.fetchedAt) return;
    this.pendingEmpty.set(key, held.fetchedAt);
    await this.cache.write(pendingEmptyKey, {
      value: held.fetchedAt,
      fetchedAt: this.cache.clock.now(),
      origin: held.origin,
    });
    throw new Error('the refresh gave no records where there were some, and is not trusted yet');
  }

  private async serve(entry: Entry<T> | undefined, refresh: () => Promise<Entry<T>>): Promise<Entry<T>> {
    this.cache.onLookup?.(!entry ? 'miss' : this.isFresh(entry) ? 'hit' : 'stale');
    if (!entry) return refresh();
    if (!this.isFresh(entry)) refresh().catch(() => undefined);
    return entry;
  }
}
