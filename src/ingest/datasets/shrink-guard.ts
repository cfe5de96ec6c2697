import { z } from 'zod';
import type { Cache, Freshness } from '../../cache/cache.js';
import type { Kind } from '../../model/records.js';
import { type KindCounts, sizeOf, type StoredDataset } from '../../store/datasets.js';

const SUSPICIOUS_BELOW = 0.8;
const CONFIRMATIONS_NEEDED = 3;
const LONGEST_WAIT_MS = 3_600_000;
/** Artists and the like are often listed apart, and would hide a loss of the records that matter. */
const MAIN_KINDS: readonly Kind[] = ['art', 'landmark'];

/**
 * `against` is when the served dataset was fetched, and `sightings` counts the confirmations. Both names are part of
 * the cache format.
 */
const pendingShrinkSchema = z.object({ against: z.number(), sightings: z.number() });

/**
 * Upstreams answer with part of their data while they are being edited. So a refresh that loses a fifth of a
 * dataset is accepted only once later refreshes have confirmed it, and one that loses all of it never is.
 * The count is cached, so that it survives restarts and short-lived commands.
 */
export class ShrinkGuard {
  private pendingShrink: { value: z.infer<typeof pendingShrinkSchema>; fetchedAt: number } | undefined;

  constructor(
    private readonly key: string,
    private readonly cache: Cache,
    private readonly freshness: Freshness,
  ) {}

  /** Throws if what was fetched must not replace `held`. */
  async check(fetched: KindCounts, held: StoredDataset): Promise<void> {
    const kind = MAIN_KINDS.find((main) => held.counts[main]);
    const [now = 0, before = 0] = [fetched, held.counts].map((counts) =>
      kind ? counts[kind] : sizeOf(counts),
    );
    if (now >= before * SUSPICIOUS_BELOW) return;
    if (now > 0 && (await this.isConfirmed(held.fetchedAt))) return;
    throw new Error(`the refresh gave ${now} records where there were ${before}, and is not trusted`);
  }

  private async isConfirmed(against: number): Promise<boolean> {
    const { cache, freshness } = this;
    const known = this.pendingShrink ?? (await cache.read(this.key, pendingShrinkSchema));
    const earlier = known?.value.against === against ? known : undefined;
    const confirmations = (earlier?.value.sightings ?? 0) + 1;
    const firstSeenAt = earlier?.fetchedAt ?? cache.clock.now();
    this.pendingShrink = { value: { against, sightings: confirmations }, fetchedAt: firstSeenAt };
    await cache.write(this.key, { ...this.pendingShrink, origin: freshness.origin });
    const waited = cache.clock.now() - firstSeenAt;
    return confirmations >= CONFIRMATIONS_NEEDED && waited >= Math.min(freshness.maxAgeMs, LONGEST_WAIT_MS);
  }
}
