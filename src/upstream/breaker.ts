import { UpstreamError } from './upstream-error.js';

const FAILURES_TO_OPEN = 5;
const FIRST_REST_MS = 2000;
const LONGEST_REST_MS = 60_000;

/**
 * Rests a host once several different calls have failed with no answer between them. One bad record, however
 * often it is asked for, never opens it. After a rest calls go through again: a load needs several at once.
 */
export class Breaker {
  private readonly failed = new Set<string>();
  private restMs = 0;
  private restsUntil = 0;
  private reason = '';

  /** Throws while the host rests. */
  check(): void {
    if (Date.now() < this.restsUntil)
      throw new UpstreamError(`${this.reason} (calls are paused after repeated failures)`);
  }

  noteAnswer(): void {
    this.failed.clear();
    this.restMs = 0;
    this.restsUntil = 0;
  }

  /** `question` tells one call from another. */
  noteFailure(question: string, { message }: UpstreamError): void {
    if (this.failed.size < FAILURES_TO_OPEN) this.failed.add(question);
    // Calls that were under way when it opened are no news.
    if (this.failed.size < FAILURES_TO_OPEN || Date.now() < this.restsUntil) return;
    this.restMs = Math.min(this.restMs * 2 || FIRST_REST_MS, LONGEST_REST_MS);
    this.restsUntil = Date.now() + this.restMs;
    this.reason = message;
  }
}
