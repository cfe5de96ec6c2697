import { InputError, messageOf } from '../../model/errors.js';
import { systemClock } from '../../util/clock.js';

/** Tracks an on-demand source's calls, to tell whether it is failing or stalled. */
export class CallWatch {
  /** Why the last call failed, if it did. */
  failure: string | undefined;
  /** Oldest first. */
  private readonly outstanding = new Set<{ startedAt: number }>();
  private answeredAt = 0;

  constructor(
    private readonly patienceMs: number,
    private readonly clock = systemClock,
  ) {}

  /** Whether a call has been outstanding, with no other answered, for longer than is worth waiting. */
  get isStalled(): boolean {
    const [oldest] = this.outstanding;
    return (
      oldest !== undefined &&
      this.clock.now() - Math.max(oldest.startedAt, this.answeredAt) >= this.patienceMs
    );
  }

  async watch<T>(call: Promise<T>): Promise<T> {
    const ticket = { startedAt: this.clock.now() };
    this.outstanding.add(ticket);
    try {
      const result = await call;
      this.failure = undefined;
      this.answeredAt = this.clock.now();
      return result;
    } catch (error) {
      if (!(error instanceof InputError)) this.failure = messageOf(error);
      throw error;
    } finally {
      this.outstanding.delete(ticket);
    }
  }
}
