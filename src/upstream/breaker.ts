import type { Clock } from '../util/clock.js';
import { UpstreamError } from './upstream-error.js';

const FAILURES_TO_OPEN = 5;
const FIRST_PAUSE_MS = 2000;
const LONGEST_PAUSE_MS = 60_000;

/**
 * A circuit breaker. It pauses calls to a host once several different calls have failed with no answer between
 * them, so one bad record never opens it. After the pause all calls go through again: a load needs several at once.
 */
export class Breaker {
  private readonly failed = new Set<string>();
  private pauseMs = 0;
  private pausedUntil = 0;
  private reason = '';

  constructor(private readonly clock: Clock) {}

  /** Throws while the circuit is open. */
  check(): void {
    if (this.clock.now() < this.pausedUntil)
      throw new UpstreamError(`${this.reason} (calls are paused after repeated failures)`);
  }

  noteAnswer(): void {
    this.failed.clear();
    this.pauseMs = 0;
    this.pausedUntil = 0;
  }

  /** `callKey` tells one call from another. */
  noteFailure(callKey: string, { message }: UpstreamError): void {
    if (this.failed.size < FAILURES_TO_OPEN) this.failed.add(callKey);
    // Ignore failures of calls that started before the circuit opened.
    if (this.failed.size < FAILURES_TO_OPEN || this.clock.now() < this.pausedUntil) return;
    this.pauseMs = Math.min(this.pauseMs * 2 || FIRST_PAUSE_MS, LONGEST_PAUSE_MS);
    this.pausedUntil = this.clock.now() + this.pauseMs;
    this.reason = message;
  }
}
