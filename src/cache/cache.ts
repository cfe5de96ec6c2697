import { type DeserializedData, Keyv } from 'keyv';
import { z } from 'zod';
import { codeOf, messageOf } from '../model/errors.js';
import type { Log } from '../model/log.js';
import { runInSlices, type Steps } from '../model/steps.js';
import type { BudgetLimits, SharedState } from '../upstream/budget.js';
import { usageSchema } from '../upstream/daily-usage.js';
import { type Clock, systemClock, TIMED_OUT, within } from '../util/clock.js';
import { STORE_BOUND } from './bounds.js';
import { FileStore } from './file-store.js';
import { stringifyInSteps } from './json-in-steps.js';
import { Leases, type RunScript } from './leases.js';
import { MemoryStore } from './memory-store.js';
import { redisBucket } from './redis-bucket.js';
import type { RedisStore } from './redis-store.js';
import { redisWindow } from './redis-window.js';
import { slotsSchema, type StoredWindow, storedWindow } from './stored-window.js';
import { WriteBack } from './write-back.js';

const FORMAT_VERSION = 1;
const STORE_TIMEOUT_MS = 3000;
/** How long an overdue Redis connection is kept, so that a large entry on a slow link can still arrive. */
const REPLACE_CONNECTION_AFTER_MS = 10_000;
const QUIET_AFTER_FAULT_MS = 60_000;

const envelopeSchema = z.object({
  version: z.literal(FORMAT_VERSION),
  fetchedAt: z.number(),
  origin: z.string(),
  value: z.unknown(),
});

/** Keyv's wrapping, which is part of the stored format. */
const storedSchema = z.object({ value: envelopeSchema });
/** How `write` ends a collection's entry, which gives its age with no parsing. */
const ENDING = /,"fetchedAt":(\d+),"origin":"\w*"\}\}$/;
const ENDING_LENGTH = 100;

export interface Entry<T> {
  value: T;
  /** Milliseconds since the epoch. */
  fetchedAt: number;
  /** A digest of the settings under which it was fetched. */
  origin: string;
}

export interface Freshness {
  maxAgeMs: number;
  origin: string;
}

/** NaN if the text does not end as an entry does. */
function fetchedAtOf(text: string): number {
  return Number(ENDING.exec(text.slice(-ENDING_LENGTH))?.[1]);
}

function serialize({ value, fetchedAt, origin }: Entry<unknown>): Promise<string> {
  return runInSlices(stringifyInSteps({ value: { version: FORMAT_VERSION, value, fetchedAt, origin } }));
}

/** Versioned, validated entries in Keyv. A fault in the store costs a miss and a log line, never a request. */
export class Cache {
  /** Only with Redis, the one store through which replicas work together. */
  readonly leases: Leases | undefined;
  /** Only with Redis, the one store that can lose its data while the gateway runs. */
  readonly writeBack: WriteBack | undefined;
  /** Is told how each read of a tile, look-up or detail went. */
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
    this.writeBack =
      redis && new WriteBack(this.runScript, (key, entry) => this.restore(redis, key, entry), clock);
    this.keyv = new Keyv<unknown>({
      store,
      namespace: 'plinth',
      throwOnErrors: true,
      // Keyv is handed finished text, so that the time spent on JSON is not counted against the store.
      serialize: ({ value }) => z.string().parse(value),
      deserialize: <Text>(text: string): DeserializedData<Text> => ({ value: z.custom<Text>().parse(text) }),
    });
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

  /** Changed settings make an entry stale rather than void, so it still covers for an outage. */
  isFresh(entry: Entry<unknown>, { maxAgeMs, origin }: Freshness): boolean {
    // A date far ahead comes from a wrong clock, and must not put off refreshes until then.
    return entry.origin === origin && Math.abs(this.clock.now() - entry.fetchedAt) < maxAgeMs;
  }

  /** What an upstream's budget shares: counts of calls through any store, and the rest only through Redis. */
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

  read<T>(key: string, schema: z.ZodType<T>): Promise<Entry<T> | undefined> {
    return this.readAfter(-Infinity, key, (value) => schema.parse(value));
  }

  /** For large entries: one that was fetched no later than `time` is passed over, and `check` may take turns. */
  async readNewer<T>(
    time: number,
    key: string,
    check: (value: unknown) => Steps<T>,
  ): Promise<Entry<T> | undefined> {
    const { store } = this;
    // A fault here is met again, and reported, by the full read.
    const ending =
      store instanceof FileStore
        ? await this.bounded(() => store.ending(`plinth:${key}`, ENDING_LENGTH)).catch(() => '')
        : '';
    if (fetchedAtOf(ending) <= time) return undefined;
    return this.readAfter(time, key, (value) => runInSlices(check(value)));
  }

  private async readAfter<T>(
    time: number,
    key: string,
    check: (value: unknown) => T | Promise<T>,
  ): Promise<Entry<T> | undefined> {
    try {
      const text = await this.bounded(() => this.keyv.get<string>(key));
      if (text === undefined || fetchedAtOf(text) <= time) return undefined;
      const { value, fetchedAt, origin } = storedSchema.parse(JSON.parse(text)).value;
      return fetchedAt > time ? { value: await check(value), fetchedAt, origin } : undefined;
    } catch (error) {
      const damaged = error instanceof z.ZodError || error instanceof SyntaxError;
      this.reportFault('read', damaged ? `entry ${key} is damaged or from a newer release` : error);
      return undefined;
    }
  }

  /** Says whether the entry was stored. */
  async write<T>(key: string, entry: Entry<T>): Promise<boolean> {
    try {
      const text = await serialize(entry);
      return await this.bounded(() => this.keyv.set(key, text));
    } catch (error) {
      this.writeBack?.noteFailedWrite();
      this.reportFault('write to', error);
      return false;
    }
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

  private async restore(redis: RedisStore, key: string, entry: Entry<unknown>): Promise<boolean> {
    try {
      // Asking first spares serializing a collection that another replica has written back.
      if (await this.bounded(() => redis.lacks(`plinth:${key}`, entry.fetchedAt))) {
        const text = await serialize(entry);
        await this.bounded(() => redis.setUnlessAsNew(`plinth:${key}`, text, entry.fetchedAt));
      }
      return true;
    } catch (error) {
      this.reportFault('write to', error);
      return false;
    }
  }

  private readonly runScript: RunScript = async (script, key, values) => {
    try {
      return await this.bounded(async () => this.redis?.evaluate(script, [`plinth:${key}`], values));
    } catch (error) {
      this.reportFault('write to', error);
      return undefined;
    }
  };

  /** Keyv waits for ever on a store that has stopped answering. One wait is enough, until it answers again. */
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
