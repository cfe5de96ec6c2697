import { randomUUID } from 'node:crypto';
import type { Clock, Timer } from '../util/clock.js';
import type { RunScript } from './leases.js';

const CHECK_EVERY_MS = 5000;
const MARKER_EXPIRY_MS = 30 * 86_400_000;

/** Reads the marker, or sets a new one. It always writes, so that it also fails while Redis is full or read-only. */
const RENEW_MARKER = `
local marker = redis.call('GET', KEYS[1]) or ARGV[1]
redis.call('SET', KEYS[1], marker, 'PX', ARGV[2])
return marker`;

/** Gives a task for each entry that its owner holds. A task stores it unless Redis has it, and says whether Redis answered. */
type HeldEntries = () => (() => Promise<boolean>)[];

/**
 * Refills Redis from memory and from the index after it has lost its data or missed a write. A loss shows as a new
 * value of a random marker, so every replica notices it, whichever of them sets the marker again.
 */
export class WriteBack {
  private readonly owners: HeldEntries[] = [];
  private marker: unknown;
  private isDue = false;
  private timer: Timer | undefined;
  private stopped = false;

  constructor(
    private readonly run: RunScript,
    private readonly clock: Clock,
  ) {}

  /** Datasets go `first`, as they cost the most calls to fetch again. */
  register(held: HeldEntries, { first = false } = {}): void {
    if (first) this.owners.unshift(held);
    else this.owners.push(held);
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
    for (const restore of this.owners.flatMap((held) => held())) {
      if (this.stopped || !(await restore().catch(() => false))) {
        this.isDue = true;
        return;
      }
    }
  }
}
