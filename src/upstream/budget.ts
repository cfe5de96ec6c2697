import { codeOf } from '../model/errors.js';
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

const NEVER_SENT = new Set<unknown>(['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'ENETUNREACH']);
const MAX_WAITING = 500;
/** A caller is told of a longer pause instead of being kept waiting. */
const MAX_PAUSE_WAIT_MS = 30_000;

interface Waiter {
  lane: unknown;
  start: () => void;
  refuse: (error: UpstreamError) => void;
}

/**
 * A token bucket with a cap on concurrency. Calls start in the order in which they came, except
 * that lanes take turns, so that one source's long load does not starve another that shares the budget.
 */
export class Budget {
  private readonly waiting: Waiter[] = [];
  private lastLane: unknown;
  private active = 0;
  private tokens: number;
  private refilledAt = Date.now();
  private pausedUntil = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly limits: BudgetLimits) {
    this.tokens = limits.burst;
  }

  async spend<T>(call: () => Promise<T>, lane?: unknown): Promise<T> {
    if (this.waiting.length >= MAX_WAITING)
      throw new UpstreamError('too many calls are waiting for the upstream');
    await new Promise<void>((start, refuse) => {
      this.waiting.push({ lane, start, refuse });
      this.admit();
    });
    try {
      return await call();
    } catch (error) {
      // A call that never reached the upstream cost it nothing.
      if (error instanceof UpstreamError && NEVER_SENT.has(codeOf(error.cause))) this.tokens++;
      throw error;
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
      const turn = this.waiting.findIndex(({ lane }) => lane !== this.lastLane);
      const [next] = this.waiting.splice(Math.max(turn, 0), 1);
      this.lastLane = next?.lane;
      next?.start();
    }
  }
}
