import { z } from 'zod';
import type { Cache, Freshness } from '../../cache/cache.js';
import type { AnyRecord, Kind } from '../../model/records.js';

const SUSPICIOUS_BELOW = 0.8;
const SIGHTINGS_NEEDED = 3;
const LONGEST_DOUBT_MS = 3_600_000;
const MAIN_KINDS: readonly Kind[] = ['art', 'landmark'];

const doubtSchema = z.object({ against: z.number(), sightings: z.number() });

interface Held {
  records: readonly AnyRecord[];
  fetchedAt: number;
}

/**
 * Upstreams answer with part of their data while they are being edited. A collection that lost a fifth of
 * its records is believed only once that has been seen several times and for a while; an empty one never is.
 * The count is cached, so that it survives restarts and short-lived commands.
 */
export class ShrinkGuard {
  private doubt: { value: z.infer<typeof doubtSchema>; fetchedAt: number } | undefined;

  constructor(
    private readonly key: string,
    private readonly cache: Cache,
    private readonly freshness: Freshness,
  ) {}

  /** Throws if `fetched` must not replace `held`. */
  async check(fetched: readonly AnyRecord[], held: Held): Promise<void> {
    const kind = mainKindOf(held.records);
    const [now, before] = [count(fetched, kind), count(held.records, kind)];
    if (now >= before * SUSPICIOUS_BELOW) return;
    if (now > 0 && (await this.isConfirmed(held))) return;
    throw new Error(`the refresh gave ${now} records where there were ${before}, and is not trusted`);
  }

  private async isConfirmed(held: Held): Promise<boolean> {
    const known = this.doubt ?? (await this.cache.read(this.key, doubtSchema));
    const earlier = known?.value.against === held.fetchedAt ? known : undefined;
    const sightings = (earlier?.value.sightings ?? 0) + 1;
    this.doubt = {
      value: { against: held.fetchedAt, sightings },
      fetchedAt: earlier?.fetchedAt ?? this.cache.clock.now(),
    };
    await this.cache.write(this.key, { ...this.doubt, origin: this.freshness.origin });
    const doubtedFor = this.cache.clock.now() - this.doubt.fetchedAt;
    return sightings >= SIGHTINGS_NEEDED && doubtedFor >= Math.min(this.freshness.maxAgeMs, LONGEST_DOUBT_MS);
  }
}

/** Artists and the like are often listed apart, and would hide a loss of the records that matter. */
function mainKindOf(records: readonly AnyRecord[]): Kind | undefined {
  return MAIN_KINDS.find((kind) => count(records, kind) > 0);
}

function count(records: readonly AnyRecord[], kind: Kind | undefined): number {
  return records.filter((record) => kind === undefined || record.kind === kind).length;
}
