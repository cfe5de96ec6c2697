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

/** The part of a budget that replicas share. Neither method fails. */
export interface SharedBucket {
  /** Books tokens and says how long to wait for them. During a pause it books none. */
  take(tokens: number): Promise<{ pauseMs: number; waitMs: number }>;
  pause(milliseconds: number): void;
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
  private readonly sleepers = new Set<(error: UpstreamError) => void>();
  private lastLane: unknown;
  private active = 0;
  private tokens: number;
  private refilledAt = Date.now();
  private pausedUntil = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly limits: BudgetLimits,
    private readonly shared?: SharedBucket,
  ) {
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
      if (this.shared) await this.awaitSharedTurn(this.shared);
      return await call();
    } catch (error) {
      // A call that never reached the upstream cost it nothing.
      if (error instanceof UpstreamError && NEVER_SENT.has(codeOf(error.cause))) {
        this.tokens++;
        void this.shared?.take(-1);
      }
      throw error;
    } finally {
      this.active--;
      this.admit();
    }
  }

  /** Holds back every call, since Retry-After speaks for the host and not for one URL. */
  pause(milliseconds: number): void {
    this.pausedUntil = Math.max(this.pausedUntil, Date.now() + milliseconds);
    if (milliseconds > 0) this.shared?.pause(milliseconds);
  }

  refuseWaiting(reason: string): void {
    clearTimeout(this.timer);
    for (const waiter of this.waiting.splice(0)) waiter.refuse(new UpstreamError(reason));
    for (const refuse of this.sleepers) refuse(new UpstreamError(reason));
  }

  private async awaitSharedTurn(shared: SharedBucket): Promise<void> {
    for (let owed = 1; ;) {
      const { pauseMs, waitMs } = await shared.take(owed);
      if (pauseMs > MAX_PAUSE_WAIT_MS) {
        this.pausedUntil = Math.max(this.pausedUntil, Date.now() + pauseMs);
        throw new UpstreamError(describePause(pauseMs));
      }
      if (pauseMs > 0) await this.sleep(pauseMs);
      else if (owed === 0 || waitMs === 0) return;
      else {
        // It asks once more afterwards, as a pause may begin meanwhile.
        owed = 0;
        await this.sleep(waitMs);
      }
    }
  }

  private sleep(milliseconds: number): Promise<void> {
    return new Promise((resolve, reject) => {
      const end = (error?: UpstreamError): void => {
        clearTimeout(timer);
        this.sleepers.delete(end);
        if (error) reject(error);
        else resolve();
      };
      const timer = setTimeout(end, milliseconds);
      this.sleepers.add(end);
    });
  }

  private admit(): void {
    clearTimeout(this.timer);
    const { burst, concurrency, perMinute } = this.limits;
    const now = Date.now();
    const tokenInterval = 60_000 / perMinute;
    this.tokens = Math.min(burst, this.tokens + Math.max(0, now - this.refilledAt) / tokenInterval);
    this.refilledAt = now;

    const pause = this.pausedUntil - now;
    if (pause > MAX_PAUSE_WAIT_MS) this.refuseWaiting(describePause(pause));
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

function describePause(milliseconds: number): string {
  return `the upstream asked for no calls for another ${Math.ceil(milliseconds / 1000)} s`;
}
