import { randomUUID } from 'node:crypto';
import type { Clock } from '../util/clock.js';

export const WINDOW_MS = 60_000;

export interface WindowLimit {
  /** Budgets that give the same name are counted together. */
  name: string;
  /** The most calls in any 60 s. */
  calls: number;
}

/** The slots of a window that replicas share. Neither method fails. */
export interface SharedWindow {
  /** Takes a slot for `holdMs` and gives 0, or says how long it is until one is free. */
  acquire(id: string, holdMs: number): Promise<number>;
  /** Frees the slot `afterMs` from now. */
  release(id: string, afterMs: number): Promise<void>;
}

export interface Slot {
  /** The slot of a call that never reached the upstream is free at once. */
  release(wasSent: boolean): void;
}

/**
 * A sliding-window rate limit. The upstream counts a call at some moment between its start and its end, so a call
 * holds its slot until 60 s after its end. Counting from the start would let a delayed call exceed the limit.
 */
export class CallWindow {
  /** When each slot becomes free; Infinity while its call is under way. */
  private readonly freeAt = new Map<string, number>();

  constructor(
    private readonly limit: WindowLimit,
    private readonly clock: Clock,
    private readonly shared?: SharedWindow,
  ) {}

  /** Gives a slot, or the milliseconds until one is free. `timeoutMs` bounds the call, in case this process dies. */
  async tryAcquire(timeoutMs: number): Promise<Slot | number> {
    const now = this.clock.now();
    for (const [id, time] of this.freeAt) if (time < now) this.freeAt.delete(id);
    if (this.freeAt.size >= this.limit.calls) return Math.min(...this.freeAt.values()) - now + 1;

    const id = randomUUID();
    this.freeAt.set(id, Infinity);
    const waitMs = (await this.shared?.acquire(id, timeoutMs + WINDOW_MS)) ?? 0;
    if (waitMs > 0) {
      this.freeAt.delete(id);
      return waitMs;
    }
    return {
      release: (wasSent) => {
        if (wasSent) this.freeAt.set(id, this.clock.now() + WINDOW_MS);
        else this.freeAt.delete(id);
        void this.shared?.release(id, wasSent ? WINDOW_MS : 0);
      },
    };
  }
}
