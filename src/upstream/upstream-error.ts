/** A failed call. The message names the cause and holds no secret, so clients may see it. */
export class UpstreamError extends Error {
  /** Whether the same call might succeed if repeated. */
  readonly transient: boolean;

  constructor(message: string, { transient = false, cause }: { transient?: boolean; cause?: unknown } = {}) {
    super(message, { cause });
    this.transient = transient;
  }
}
