import { UpstreamError } from './upstream-error.js';

export interface BudgetLimits {
  /** Calls under way at once. */
  concurrency: number;
  /** The sustained rate. */
  perMinute: number;
  /** Calls that may start in quick succession after a quiet spell. */
  burst: number;
  /** Hosts that give the same name share one budget. By default each host has its own. */
  sharedAs?: string;
}

const MAX_WAITING = 500;
/** A caller is told of a longer pause instead of being kept waiting. */
const MAX_PAUSE_WAIT_MS = 30_000;

interface Waiter {
  start: () => void;
  refuse: (error: UpstreamError) => void;
}

/** A token bucket with a cap on concurrency. Calls start in the order in which they came. */
export class Budget {
  private readonly waiting: Waiter[] = [];
  private active = 0;
  private tokens: number;
  private refilledAt = Date.now();
  private pausedUntil = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly limits: BudgetLimits) {
    this.tokens = limits.burst;
  }

  async spend<T>(call: () => Promise<T>): Promise<T> {
    if (this.waiting.length >= MAX_WAITING)
      throw new UpstreamError('too many calls are waiting for the upstream');
    await new Promise<void>((start, refuse) => {
      this.waiting.push({ start, refuse });
      this.admit();
    });
    try {
      return await call();
    } finally {
      this.active--;
      this.admit();
    }
  }

  /** Holds back every call, since Retry-After speaks for the host and not for one URL. */
  pause(milliseconds: number): void {
    this.pausedUntil = Math.max(this.pausedUntil, Date.now() + milliseconds);
  }

  refuseWaiting(reason: string): void {
    clearTimeout(this.timer);
    for (const waiter of this.waiting.splice(0)) waiter.refuse(new UpstreamError(reason));
  }

  private admit(): void {
    clearTimeout(this.timer);
    const { burst, concurrency, perMinute } = this.limits;
    const now = Date.now();
    const tokenInterval = 60_000 / perMinute;
    this.tokens = Math.min(burst, this.tokens + Math.max(0, now - this.refilledAt) / tokenInterval);
    this.refilledAt = now;

    const pause = this.pausedUntil - now;
    if (pause > MAX_PAUSE_WAIT_MS) {
      this.refuseWaiting(`the upstream asked for no calls for another ${Math.ceil(pause / 1000)} s`);
    }
    while (this.waiting.length > 0 && this.active < concurrency) {
      const wait = Math.max(pause, (1 - this.tokens) * tokenInterval);
      if (wait > 0) {
        this.timer = setTimeout(this.admit.bind(this), Math.ceil(wait));
        return;
      }
      this.tokens--;
      this.active++;
      this.waiting.shift()?.start();
    }
  }
}
