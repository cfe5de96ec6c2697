import { codeOf } from '../model/errors.js';
import { type Clock, systemClock, type Timer } from '../util/clock.js';
import type { CallWindow, SharedWindow, Slot, WindowLimit } from './call-window.js';
import { type DailyLimit, DailyUsage, type UsageStore } from './daily-usage.js';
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
  /** A hard limit for any 60 s. `perMinute` alone is an average, which a burst exceeds. */
  window?: WindowLimit;
  /** A hard limit for any 24 hours. Calls over it are refused. The count is exact only with `exclusive`. */
  daily?: DailyLimit;
  /** With a `concurrency` of 1, makes that one call at a time across replicas too. */
  exclusive?: boolean;
  /**
   * The least pause after a 429, a 504 or a timeout, for an upstream that sends no Retry-After.
   * Calls are refused during a pause, instead of waiting for its end.
   */
  coolDownMs?: number;
}

/** The token bucket that replicas share. Neither method fails. */
export interface SharedBucket {
  /** Books tokens and says how long to wait for them. During a pause it books none. */
  take(tokens: number): Promise<{ pauseMs: number; waitMs: number }>;
  pause(milliseconds: number): void;
}

/** What a budget shares with other processes. */
export interface SharedState {
  bucket?: SharedBucket;
  window?: SharedWindow;
  usage?: UsageStore;
  /** Runs `work` while no other replica does. */
  lock?: <T>(work: () => Promise<T>) => Promise<T>;
}

interface BudgetOptions {
  clock?: Clock;
  shared?: SharedState;
  /** Passed in, since several budgets may count in one window. */
  window?: CallWindow;
}

interface SpendOptions<T> {
  /** Identifies the caller's queue. Lanes take turns. */
  lane?: unknown;
  /** The longest that the call can take. */
  timeoutMs?: number;
  /** The bytes that the result counts for in the daily budget. */
  sizeOf?: (result: T) => number;
}

const NEVER_SENT = new Set<unknown>(['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'ENETUNREACH']);
const MAX_WAITING = 500;
/** A caller is told of a longer pause instead of being kept waiting. */
const MAX_PAUSE_WAIT_MS = 30_000;
/** A slot can become free earlier than foreseen, when a call ends or was never sent. */
const WINDOW_POLL_MS = 1000;
const PAUSED = Symbol('paused');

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
  private refilledAt: number;
  private pausedUntil = 0;
  private timer: Timer | undefined;
  private closedBecause: string | undefined;
  private readonly clock: Clock;
  private readonly shared: SharedState;
  private readonly window: CallWindow | undefined;
  private readonly usage: DailyUsage | undefined;

  constructor(
    private readonly limits: BudgetLimits,
    { clock = systemClock, shared = {}, window }: BudgetOptions = {},
  ) {
    this.clock = clock;
    this.shared = shared;
    this.window = window;
    this.usage = limits.daily && new DailyUsage(limits.daily, clock, shared.usage);
    this.tokens = limits.burst;
    this.refilledAt = clock.now();
  }

  /** Runs `call`, which makes one HTTP request, as soon as every limit allows it. */
  async spend<T>(call: () => Promise<T>, options: SpendOptions<T> = {}): Promise<T> {
    if (this.waiting.length >= MAX_WAITING)
      throw new UpstreamError('too many calls are waiting for the upstream');
    await new Promise<void>((start, refuse) => {
      this.waiting.push({ lane: options.lane, start, refuse });
      this.admit();
    });
    const progress = { wasSent: false, hasSharedToken: false };
    try {
      await this.takeSharedToken();
      progress.hasSharedToken = true;
      for (;;) {
        const slot = await this.acquireSlot(options.timeoutMs ?? 0);
        const send = (): Promise<T | typeof PAUSED> => this.sendUnlessPaused(call, options, progress);
        const { lock } = this.shared;
        const result = await (this.limits.exclusive && lock ? lock(send) : send()).finally(() =>
          slot?.release(progress.wasSent),
        );
        if (result !== PAUSED) return result;
        await this.waitOutPause();
      }
    } finally {
      // A call that never reached the upstream cost it nothing.
      if (!progress.wasSent) {
        this.tokens++;
        if (progress.hasSharedToken) void this.shared.bucket?.take(-1);
      }
      this.active--;
      this.admit();
    }
  }

  /** Holds back every call, since Retry-After speaks for the host and not for one URL. */
  pause(milliseconds: number): void {
    if (milliseconds <= 0) return;
    this.pauseLocally(milliseconds);
    this.shared.bucket?.pause(milliseconds);
  }

  /** Starts the pause of `coolDownMs`, if the upstream has one. */
  coolDown(): void {
    this.pause(this.limits.coolDownMs ?? 0);
  }

  /** Refuses every call that has not started, now and later. */
  close(reason: string): void {
    this.closedBecause = reason;
    this.refuseWaiting(reason);
  }

  refuseWaiting(reason: string): void {
    this.timer?.cancel();
    for (const waiter of this.waiting.splice(0)) waiter.refuse(new UpstreamError(reason));
    for (const refuse of this.sleepers) refuse(new UpstreamError(reason));
  }

  private async takeSharedToken(): Promise<void> {
    while (this.shared.bucket) {
      const { pauseMs, waitMs } = await this.shared.bucket.take(1);
      if (pauseMs === 0) return this.sleep(waitMs);
      this.pauseLocally(pauseMs);
      await this.waitOutPause();
    }
  }

  private async acquireSlot(timeoutMs: number): Promise<Slot | undefined> {
    for (;;) {
      const slot = await this.window?.tryAcquire(timeoutMs);
      if (typeof slot !== 'number') return slot;
      await this.sleep(Math.min(slot, WINDOW_POLL_MS));
    }
  }

  /** A pause may have begun, here or in another process, while the call waited for a token, a slot or the lock. */
  private async sendUnlessPaused<T>(
    call: () => Promise<T>,
    { sizeOf }: SpendOptions<T>,
    progress: { wasSent: boolean },
  ): Promise<T | typeof PAUSED> {
    if (this.usage) this.pauseLocally((await this.usage.check()) - this.clock.now());
    if (this.shared.bucket) this.pauseLocally((await this.shared.bucket.take(0)).pauseMs);
    if (this.closedBecause !== undefined) throw new UpstreamError(this.closedBecause);
    if (this.pauseLeft() > 0) return PAUSED;

    let bytes = 0;
    try {
      progress.wasSent = true;
      const result = await call();
      if (this.usage) bytes = sizeOf?.(result) ?? 0;
      return result;
    } catch (error) {
      if (error instanceof UpstreamError && NEVER_SENT.has(codeOf(error.cause))) progress.wasSent = false;
      throw error;
    } finally {
      if (progress.wasSent) await this.usage?.record(bytes, this.pausedUntil);
    }
  }

  private pauseLocally(milliseconds: number): void {
    if (milliseconds > 0) this.pausedUntil = Math.max(this.pausedUntil, this.clock.now() + milliseconds);
  }

  private pauseLeft(): number {
    return this.pausedUntil - this.clock.now();
  }

  private async waitOutPause(): Promise<void> {
    const refusal = this.refusalForPause();
    if (refusal !== undefined) throw new UpstreamError(refusal);
    await this.sleep(this.pauseLeft());
  }

  /** What to tell a caller, if the present pause is not one to wait for. */
  private refusalForPause(): string | undefined {
    const left = this.pauseLeft();
    const rest = `no calls for another ${Math.ceil(left / 1000)} s`;
    if (this.limits.coolDownMs !== undefined)
      return left > 0 ? `the upstream is too busy, and gets ${rest}` : undefined;
    return left > MAX_PAUSE_WAIT_MS ? `the upstream asked for ${rest}` : undefined;
  }

  private async sleep(milliseconds: number): Promise<void> {
    if (this.closedBecause !== undefined) throw new UpstreamError(this.closedBecause);
    if (milliseconds <= 0) return;
    await new Promise<void>((resolve, reject) => {
      const end = (error?: UpstreamError): void => {
        timer.cancel();
        this.sleepers.delete(end);
        if (error) reject(error);
        else resolve();
      };
      const timer = this.clock.setTimer(milliseconds, end);
      this.sleepers.add(end);
    });
  }

  private admit(): void {
    this.timer?.cancel();
    const { burst, concurrency, perMinute } = this.limits;
    const now = this.clock.now();
    const tokenInterval = 60_000 / perMinute;
    this.tokens = Math.min(burst, this.tokens + Math.max(0, now - this.refilledAt) / tokenInterval);
    this.refilledAt = now;

    const refusal = this.closedBecause ?? this.refusalForPause();
    if (refusal !== undefined) this.refuseWaiting(refusal);
    while (this.waiting.length > 0 && this.active < concurrency) {
      const wait = Math.max(this.pausedUntil - now, (1 - this.tokens) * tokenInterval);
      if (wait > 0) {
        this.timer = this.clock.setTimer(Math.ceil(wait), this.admit.bind(this));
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
