import { Keyv } from 'keyv';
import { z } from 'zod';
import { codeOf, messageOf } from '../model/errors.js';
import type { Log } from '../model/log.js';
import type { BudgetLimits, SharedState } from '../upstream/budget.js';
import { usageSchema } from '../upstream/daily-usage.js';
import { type Clock, systemClock, TIMED_OUT, within } from '../util/clock.js';
import { STORE_BOUND } from './bounds.js';
import { type Entry, parseEntry, serializeEntry, type Stamp } from './entry.js';
import { FileStore } from './file-store.js';
import { Leases, type RunScript } from './leases.js';
import { MemoryStore } from './memory-store.js';
import { redisBucket } from './redis-bucket.js';
import type { RedisStore } from './redis-store.js';
import { redisWindow } from './redis-window.js';
import { slotsSchema, type StoredWindow, storedWindow } from './stored-window.js';
import { WriteBack } from './write-back.js';

const STORE_TIMEOUT_MS = 3000;
/** How long an overdue Redis connection is kept, so that a large entry on a slow link can still arrive. */
const REPLACE_CONNECTION_AFTER_MS = 10_000;
const QUIET_AFTER_FAULT_MS = 60_000;

export interface Freshness {
  maxAgeMs: number;
  origin: string;
}

/** Versioned, validated entries in Keyv. A fault in the store costs a miss and a log line, never a request. */
export class Cache {
  /** Locks that make replicas take turns at a fetch. Only Redis has them. */
  readonly leases: Leases | undefined;
  /** Refills Redis, which is the one store that can lose its data while the gateway runs. */
  readonly writeBack: WriteBack | undefined;
  /** Called with the result of each cache read for a tile, look-up or detail. */
  onLookup: ((result: 'hit' | 'stale' | 'miss') => void) | undefined;
  private readonly lastFaults = new Map<string, number>();
  private readonly storedWindows: StoredWindow[] = [];
  private isOverdue = false;
  private isClosed = false;

  private readonly keyv: Keyv<unknown>;

  constructor(
    private readonly store: unknown,
    private readonly log: Log,
    readonly clock: Clock = systemClock,
    private readonly redis?: RedisStore,
  ) {
    this.leases = redis && new Leases(this.runScript, clock);
    this.writeBack = redis && new WriteBack(this.runScript, clock);
    this.keyv = new Keyv<unknown>({
      store,
      namespace: 'plinth',
      throwOnErrors: true,
      // Keyv is handed finished text, so that a dataset is parsed in the ingest thread and not in this one.
      serialize: ({ value }) => z.string().parse(value),
      // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- every `get` here asks for a string
      deserialize: (text) => ({ value: text as never }),
    });
  }

  /** Undefined unless the cache is a folder. */
  get folder(): string | undefined {
    return this.store instanceof FileStore ? this.store.folder : undefined;
  }

  get isInMemory(): boolean {
    return this.store instanceof MemoryStore;
  }

  /** `location` is a folder, "memory" or a redis:// URL. */
  static async open(location: string, log: Log, clock = systemClock): Promise<Cache> {
    if (location === 'memory') return new Cache(new MemoryStore(), log, clock);
    if (/^rediss?:\/\//.test(location)) {
      const { RedisStore } = await import('./redis-store.js');
      const redis = new RedisStore(location);
      return new Cache(redis, log, clock, redis);
    }
    const onPruningFault = (error: unknown): void => {
      cache.reportFault('write to', error);
    };
    const folder = new FileStore(location, onPruningFault, STORE_BOUND, clock);
    const cache: Cache = new Cache(folder, log, clock);
    return cache;
  }

  /** An entry fetched under other settings is stale but still usable, so it can be served during an outage. */
  isFresh(entry: Stamp, { maxAgeMs, origin }: Freshness): boolean {
    // A date far ahead comes from a wrong clock, and must not put off refreshes until then.
    return entry.origin === origin && Math.abs(this.clock.now() - entry.fetchedAt) < maxAgeMs;
  }

  /**
   * The state of an upstream's rate limits that processes share. Any store keeps counts of calls; the rest needs
   * Redis.
   */
  sharedState(name: string, limits: BudgetLimits): SharedState {
    const { leases } = this;
    const { window } = limits;
    const usage = this.valueAt(`usage:${name}`, usageSchema);
    if (!leases) {
      if (!window || !(this.store instanceof FileStore)) return { usage };
      const slots = this.valueAt(`usage:window:${window.name}`, slotsSchema);
      const stored = storedWindow(slots, window.calls, this.clock);
      this.storedWindows.push(stored);
      return { usage, window: stored };
    }
    return {
      usage,
      bucket: redisBucket(this.runScript, name, limits),
      window: window && redisWindow(this.runScript, window),
      lock: (work) => leases.hold(`call:${name}`, work),
    };
  }

  /** Has one replica `fetch` an entry and store it, and gives the others what it stored. */
  async fetchOnce<T>(
    key: string,
    schema: z.ZodType<T>,
    freshness: Freshness,
    fetch: () => Promise<Entry<T>>,
  ): Promise<Entry<T>> {
    if (!this.leases) return fetch();
    return this.leases.hold(key, async () => {
      const stored = await this.read(key, schema);
      return stored && this.isFresh(stored, freshness) ? stored : fetch();
    });
  }

  async read<T>(key: string, schema: z.ZodType<T>): Promise<Entry<T> | undefined> {
    const text = await this.readText(key);
    const entry = text === undefined ? undefined : parseEntry(text, schema);
    if (text !== undefined && !entry) this.reportDamaged(key);
    return entry;
  }

  readText(key: string): Promise<string | undefined> {
    return this.attempt('read', () => this.keyv.get<string>(key));
  }

  reportDamaged(key: string): void {
    this.reportFault('read', `entry ${key} is damaged or from a newer release`);
  }

  /** Says whether the entry was stored. */
  write<T>(key: string, entry: Entry<T>): Promise<boolean> {
    return this.writeText(key, serializeEntry(JSON.stringify(entry.value), entry));
  }

  /** With `unlessAsNewAs`, Redis keeps an entry that was fetched at that time or later. */
  async writeText(key: string, text: string, unlessAsNewAs?: number): Promise<boolean> {
    const { redis } = this;
    const isStored = await this.attempt('write to', () =>
      redis && unlessAsNewAs !== undefined
        ? redis.setUnlessAsNew(`plinth:${key}`, text, unlessAsNewAs).then(() => true)
        : this.keyv.set(key, text),
    );
    if (!isStored) this.writeBack?.noteFailedWrite();
    return isStored ?? false;
  }

  /** Whether the entry exists, without reading it. Undefined if the store does not answer. */
  has(key: string): Promise<boolean | undefined> {
    return this.attempt('read', () => this.keyv.has(key));
  }

  /** Says whether there was such an entry. */
  async delete(key: string): Promise<boolean> {
    return (await this.attempt('write to', () => this.keyv.delete(key))) ?? false;
  }

  /** Whether Redis has no entry that was fetched at that time or later. Undefined if it does not answer. */
  lacks(key: string, fetchedAt: number): Promise<boolean | undefined> {
    return this.attempt('read', async () => this.redis?.lacks(`plinth:${key}`, fetchedAt));
  }

  /** Puts back an entry that Redis has lost, and says whether Redis answered. */
  async restore(key: string, entry: Entry<unknown>): Promise<boolean> {
    const isLacking = await this.lacks(key, entry.fetchedAt);
    if (!isLacking) return isLacking === false;
    return this.writeText(key, serializeEntry(JSON.stringify(entry.value), entry), entry.fetchedAt);
  }

  async close(): Promise<void> {
    await Promise.all(this.storedWindows.map((window) => window.settled()));
    this.isClosed = true;
    this.writeBack?.stop();
    await this.keyv.disconnect().catch(() => undefined);
  }

  private valueAt<T>(
    key: string,
    schema: z.ZodType<T>,
  ): { read(): Promise<T | undefined>; write(value: T): Promise<boolean> } {
    return {
      read: async () => (await this.read(key, schema))?.value,
      write: (value) => this.write(key, { value, fetchedAt: this.clock.now(), origin: '' }),
    };
  }

  private readonly runScript: RunScript = (script, key, values) =>
    this.attempt('write to', async () => this.redis?.evaluate(script, [`plinth:${key}`], values));

  /** Undefined after a fault, which is logged. */
  private async attempt<T>(action: 'read' | 'write to', start: () => Promise<T>): Promise<T | undefined> {
    try {
      return await this.bounded(start);
    } catch (error) {
      this.reportFault(action, error);
      return undefined;
    }
  }

  /**
   * Puts a timeout on a store operation, as Keyv has none. After one timeout, operations fail at once until the store
   * answers.
   */
  private async bounded<T>(start: () => Promise<T>): Promise<T> {
    if (!this.isOverdue) {
      const operation = start();
      const result = await within(STORE_TIMEOUT_MS, operation, this.clock);
      if (result !== TIMED_OUT) return result;
      void this.suspendUntilAnswered(operation);
    }
    throw new Error(`no answer within ${STORE_TIMEOUT_MS} ms`);
  }

  /** A silent Redis connection may never end by itself, so it is replaced, in the background, until one answers. */
  private async suspendUntilAnswered(operation: Promise<unknown>): Promise<void> {
    if (this.isOverdue) return;
    this.isOverdue = true;
    let ended = Promise.allSettled([operation]);
    while (this.redis && !this.isClosed) {
      if ((await within(REPLACE_CONNECTION_AFTER_MS, ended, this.clock)) !== TIMED_OUT) break;
      ended = Promise.allSettled([this.redis.reconnect()]);
    }
    await ended;
    this.isOverdue = false;
  }

  private reportFault(action: string, error: unknown): void {
    // Closing fails whatever was under way in the background, which is no fault of the store.
    if (this.isClosed) return;
    if (this.clock.now() - (this.lastFaults.get(action) ?? 0) < QUIET_AFTER_FAULT_MS) return;
    this.lastFaults.set(action, this.clock.now());
    // Node gives no message when every address of a host refuses.
    const reason = messageOf(error) || (codeOf(error) ?? 'unknown cause');
    this.log.warn(`Could not ${action} the cache, and going on without it: ${reason}`);
  }
}
