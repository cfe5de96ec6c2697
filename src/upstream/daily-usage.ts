import { z } from 'zod';
import type { Clock } from '../util/clock.js';
import { LONGEST_PAUSE_MS } from './retry-after.js';
import { UpstreamError } from './upstream-error.js';

const HOUR_MS = 3_600_000;
/** An hour's count is kept until 24 hours after that hour's end, so that the limit holds for any 24 hours. */
const KEPT_MS = 25 * HOUR_MS;

export interface DailyLimit {
  calls: number;
  /** Of reply bodies, after decompression. */
  bytes: number;
}

export const usageSchema = z.object({
  hours: z.array(z.object({ start: z.number(), calls: z.number(), bytes: z.number() })),
  pausedUntil: z.number(),
});
type Usage = z.infer<typeof usageSchema>;

/** Where the usage outlives the process. Neither method fails. */
export interface UsageStore {
  read(): Promise<Usage | undefined>;
  write(usage: Usage): Promise<unknown>;
}

/** Counts the last day's calls to an upstream. It also stores the end of a pause, so that a restart keeps to it. */
export class DailyUsage {
  private readonly hours = new Map<number, DailyLimit>();
  private pausedUntil = 0;

  constructor(
    private readonly limit: DailyLimit,
    private readonly clock: Clock,
    private readonly store?: UsageStore,
  ) {}

  /** Throws if the day's budget is spent. Gives the end of the stored pause. */
  async check(): Promise<number> {
    await this.load();
    const newestFirst = [...this.hours].sort(([a], [b]) => b - a);
    let [calls, bytes] = [0, 0];
    for (const [start, hour] of newestFirst) {
      calls += hour.calls;
      bytes += hour.bytes;
      if (calls < this.limit.calls && bytes < this.limit.bytes) continue;
      const spent = calls < this.limit.calls ? `${this.limit.bytes / 1e6} MB` : `${this.limit.calls} calls`;
      const hoursLeft = Math.ceil((start + KEPT_MS - this.clock.now()) / HOUR_MS);
      throw new UpstreamError(`the daily budget of ${spent} is spent; calls resume within ${hoursLeft} h`);
    }
    return this.pausedUntil;
  }

  async record(bytes: number, pausedUntil: number): Promise<void> {
    await this.load();
    const start = Math.floor(this.clock.now() / HOUR_MS) * HOUR_MS;
    const hour = this.hours.get(start) ?? { calls: 0, bytes: 0 };
    this.hours.set(start, { calls: hour.calls + 1, bytes: hour.bytes + bytes });
    this.pausedUntil = Math.max(this.pausedUntil, pausedUntil);
    await this.store?.write({
      hours: [...this.hours].map(([time, counts]) => ({ start: time, ...counts })),
      pausedUntil: this.pausedUntil,
    });
  }

  /** The larger count wins: other processes add to the store, and the store may have been emptied. */
  private async load(): Promise<void> {
    const stored = await this.store?.read();
    const now = this.clock.now();
    for (const { start, calls, bytes } of stored?.hours ?? []) {
      const known = this.hours.get(start) ?? { calls: 0, bytes: 0 };
      this.hours.set(start, { calls: Math.max(calls, known.calls), bytes: Math.max(bytes, known.bytes) });
    }
    // Times far ahead come from a wrong clock, and must not stop calls until then.
    for (const start of this.hours.keys()) if (Math.abs(now - start) >= KEPT_MS) this.hours.delete(start);
    if (stored && stored.pausedUntil - now <= LONGEST_PAUSE_MS)
      this.pausedUntil = Math.max(this.pausedUntil, stored.pausedUntil);
  }
}
