import { InputError, messageOf } from '../../model/errors.js';

/** What a searched source's calls say of its health. */
export class CallWatch {
  /** Why the last call failed, if it did. */
  failure: string | undefined;
  /** Oldest first. */
  private readonly outstanding = new Set<{ startedAt: number }>();
  private answeredAt = 0;

  constructor(private readonly patienceMs: number) {}

  /** Whether a call has been outstanding, with no other answered, for longer than is worth waiting. */
  get isStalled(): boolean {
    const [oldest] = this.outstanding;
    return (
      oldest !== undefined && Date.now() - Math.max(oldest.startedAt, this.answeredAt) >= this.patienceMs
    );
  }

  async watch<T>(call: Promise<T>): Promise<T> {
    const ticket = { startedAt: Date.now() };
    this.outstanding.add(ticket);
    try {
      const result = await call;
      this.failure = undefined;
      this.answeredAt = Date.now();
      return result;
    } catch (error) {
      if (!(error instanceof InputError)) this.failure = messageOf(error);
      throw error;
    } finally {
      this.outstanding.delete(ticket);
    }
  }
}
