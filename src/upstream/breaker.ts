import type { Clock } from '../util/clock.js';
import { UpstreamError } from './upstream-error.js';

const FAILURES_TO_OPEN = 5;
const FIRST_REST_MS = 2000;
const LONGEST_REST_MS = 60_000;

/**
 * A circuit breaker. It pauses calls to a host once several different calls have failed with no answer between
 * them, so one bad record never opens it. After the pause all calls go through again: a load needs several at once.
 */
export class Breaker {
  private readonly failed = new Set<string>();
  private restMs = 0;
  private restsUntil = 0;
  private reason = '';

  constructor(private readonly clock: Clock) {}

  /** Throws while the circuit is open. */
  check(): void {
    if (this.clock.now() < this.restsUntil)
      throw new UpstreamError(`${this.reason} (calls are paused after repeated failures)`);
  }

  noteAnswer(): void {
    this.failed.clear();
    this.restMs = 0;
    this.restsUntil = 0;
  }

  /** `callKey` tells one call from another. */
  noteFailure(callKey: string, { message }: UpstreamError): void {
    if (this.failed.size < FAILURES_TO_OPEN) this.failed.add(callKey);
    // Ignore failures of calls that started before the circuit opened.
    if (this.failed.size < FAILURES_TO_OPEN || this.clock.now() < this.restsUntil) return;
    this.restMs = Math.min(this.restMs * 2 || FIRST_REST_MS, LONGEST_REST_MS);
    this.restsUntil = this.clock.now() + this.restMs;
    this.reason = message;
  }
}
