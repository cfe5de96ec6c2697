import { z } from 'zod';
import type { Cache, Freshness } from '../../cache/cache.js';

const FIRST_RETRY_MS = 2000;
const LONGEST_RETRY_MS = 900_000;

const sharedSchema = z.object({
  reason: z.string(),
  count: z.number(),
  retryAt: z.number(),
  partial: z.boolean(),
});

export interface Failure {
  reason: string;
  /** How many loads in a row have failed. */
  count: number;
  retryAt: number;
}

export function nextFailure(
  last: Failure | undefined,
  reason: string,
  freshness: Freshness,
  now: number,
): Failure {
  const count = (last?.count ?? 0) + 1;
  const wait = Math.min(FIRST_RETRY_MS * 2 ** (count - 1), LONGEST_RETRY_MS, freshness.maxAgeMs);
  return { reason, count, retryAt: now + wait };
}

/** A dataset's last failed load by any replica, so that together they retry as seldom as one. */
export class SharedFailure {
  constructor(
    private readonly key: string,
    private readonly cache: Cache,
    private readonly freshness: Freshness,
  ) {}

  async readSince(lastSuccess: number): Promise<z.infer<typeof sharedSchema> | undefined> {
    const stored = await this.cache.read(this.key, sharedSchema);
    if (stored?.origin !== this.freshness.origin || stored.fetchedAt <= lastSuccess) return undefined;
    // A date further ahead comes from a wrong clock.
    return stored.value.retryAt - this.cache.clock.now() > 2 * LONGEST_RETRY_MS ? undefined : stored.value;
  }

  /** `partial` says that the load gave some of the records. */
  async write(failure: Failure, partial: boolean): Promise<void> {
    const { origin } = this.freshness;
    await this.cache.write(this.key, {
      value: { ...failure, partial },
      fetchedAt: this.cache.clock.now(),
      origin,
    });
  }
}
