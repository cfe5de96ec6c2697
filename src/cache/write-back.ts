import { randomUUID } from 'node:crypto';
import type { Clock, Timer } from '../util/clock.js';
import { isPermanent } from './bounds.js';
import type { Entry } from './cache.js';
import type { RunScript } from './leases.js';

const CHECK_EVERY_MS = 5000;
const MARKER_EXPIRY_MS = 30 * 86_400_000;

/** It always writes, so that it also fails while Redis is full or read-only. */
const RENEW_MARKER = `
local marker = redis.call('GET', KEYS[1]) or ARGV[1]
redis.call('SET', KEYS[1], marker, 'PX', ARGV[2])
return marker`;

/** Lists, by key, the entries that their owner holds in memory. */
export type HeldEntries = () => (readonly [key: string, entry: Entry<unknown>])[];

/**
 * Refills Redis from memory after it has lost its data or missed a write. A loss shows as a new value of a random
 * marker, so every replica notices it, whichever of them sets the marker again.
 */
export class WriteBack {
  private readonly owners: HeldEntries[] = [];
  private marker: unknown;
  private isDue = false;
  private timer: Timer | undefined;
  private stopped = false;

  /** `restore` stores an entry unless Redis has one as new, and says whether Redis answered. */
  constructor(
    private readonly run: RunScript,
    private readonly restore: (key: string, entry: Entry<unknown>) => Promise<boolean>,
    private readonly clock: Clock,
  ) {}

  register(held: HeldEntries): void {
    this.owners.push(held);
  }

  noteFailedWrite(): void {
    this.isDue = true;
  }

  /** Checks now, and then at intervals until `stop`. */
  async watch(): Promise<void> {
    const marker = await this.run(RENEW_MARKER, 'marker', [randomUUID(), MARKER_EXPIRY_MS]);
    if (marker !== undefined && (this.isDue || marker !== this.marker)) {
      this.marker = marker;
      this.isDue = false;
      await this.restoreAll();
    }
    if (!this.stopped) this.timer = this.clock.setTimer(CHECK_EVERY_MS, () => void this.watch());
  }

  stop(): void {
    this.stopped = true;
    this.timer?.cancel();
  }

  /** One entry at a time, which leaves the connection to the requests. */
  private async restoreAll(): Promise<void> {
    const entries = this.owners.flatMap((held) => held());
    // Collections go first: they cost the most calls to fetch again.
    const rank = (key: string): number => (isPermanent(`plinth:${key}`) ? 0 : 1);
    for (const [key, entry] of entries.sort(([a], [b]) => rank(a) - rank(b))) {
      if (this.stopped || !(await this.restore(key, entry))) {
        this.isDue = true;
        return;
      }
    }
  }
}
