import { firstIndexWhere, lazy } from '../../model/lists.js';
import type { AnyRecord } from '../../model/records.js';
import { compareKeys, type SortKey, sortKey } from './sort-key.js';

export interface ListingPlan<T> {
  /** A superset of the result. */
  candidates: readonly T[];
  /** Whether the candidates already stand in the result's order. */
  sorted: boolean;
  matches?: (record: T) => boolean;
  rankOf?: (record: T) => number;
}

/** A filtered, ordered result that does only the work asked of it: a page needs no count and no full sort. */
export class Listing<T extends AnyRecord> {
  /** Every match, in no particular order. */
  readonly all = lazy((): readonly T[] => {
    const { candidates, matches } = this.plan;
    return matches ? candidates.filter(matches) : candidates;
  });

  constructor(private readonly plan: ListingPlan<T>) {}

  keyOf(record: T): SortKey {
    return sortKey(record, this.plan.rankOf?.(record));
  }

  /** The first `count` matches that come after a key. */
  take(count: number, after?: SortKey): T[] {
    return this.plan.sorted ? this.scan(count, after) : this.select(count, after);
  }

  private scan(count: number, after: SortKey | undefined): T[] {
    const { candidates, matches } = this.plan;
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

  private select(count: number, after: SortKey | undefined): T[] {
    const best: { record: T; key: SortKey }[] = [];
    const { candidates, matches, rankOf } = this.plan;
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
