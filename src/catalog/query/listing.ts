import { firstIndexWhere, lazy } from '../../model/lists.js';
import type { AnyRecord } from '../../model/records.js';
import { compareKeys, type SortKey, sortKey } from './sort-key.js';

export interface ListingPlan<T> {
  /** A superset of the result. */
  candidates: () => readonly T[];
  /** Smaller sets to try first, in growing order. Each holds every match whose rank is at most its `reach`. */
  shortlists?: { reach: number; candidates: () => readonly T[] }[];
  /** Whether the candidates already stand in the result's order. */
  sorted: boolean;
  matches?: (record: T) => boolean;
  rankOf?: (record: T) => number;
}

/** A filtered, ordered result that does only the work asked of it: a page needs no count and no full sort. */
export class Listing<T extends AnyRecord> {
  private readonly candidates = lazy(() => this.plan.candidates());

  /** Every match, in no particular order. */
  readonly all = lazy((): readonly T[] => {
    const { matches } = this.plan;
    return matches ? this.candidates().filter(matches) : this.candidates();
  });

  constructor(private readonly plan: ListingPlan<T>) {}

  keyOf(record: T): SortKey {
    return sortKey(record, this.plan.rankOf?.(record));
  }

  /** The first `count` matches that come after a key. */
  take(count: number, after?: SortKey): T[] {
    if (this.plan.sorted) return this.scan(count, after);
    for (const { reach, candidates } of this.plan.shortlists ?? []) {
      if (after && after[0] > reach) continue;
      const taken = this.select(candidates(), count, after);
      const last = taken[count - 1];
      if (last && this.keyOf(last)[0] <= reach) return taken;
    }
    return this.select(this.candidates(), count, after);
  }

  private scan(count: number, after: SortKey | undefined): T[] {
    const [candidates, { matches }] = [this.candidates(), this.plan];
    const taken: T[] = [];
    const start = after
      ? firstIndexWhere(candidates, (record) => compareKeys(this.keyOf(record), after) > 0)
      : 0;
    for (let index = start; index < candidates.length && taken.length < count; index++) {
      const record = candidates[index];
      if (record && (!matches || matches(record))) taken.push(record);
    }
    return taken;
  }

  private select(candidates: readonly T[], count: number, after: SortKey | undefined): T[] {
    const best: { record: T; key: SortKey }[] = [];
    const { matches, rankOf } = this.plan;
    for (const record of candidates) {
      const worst = best[count - 1];
      // The rank alone rules most records out, before any condition or name is looked at.
      const rank = rankOf?.(record) ?? 0;
      if ((worst && rank > worst.key[0]) || (after && rank < after[0]) || (matches && !matches(record)))
        continue;
      const key = sortKey(record, rank);
      if ((after && compareKeys(key, after) <= 0) || (worst && compareKeys(key, worst.key) > 0)) continue;
      best.splice(
        firstIndexWhere(best, (other) => compareKeys(other.key, key) > 0),
        0,
        { record, key },
      );
      if (worst) best.pop();
    }
    return best.map(({ record }) => record);
  }
}
