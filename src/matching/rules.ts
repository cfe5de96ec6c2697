import { sourceOf } from '../model/ids.js';
import type { AnyRecord } from '../model/records.js';

/** The `merge` setting: lists of record ids that overrule the match rules. */
export interface MergeOverrides {
  /** The records of each list are one entity. */
  force: readonly (readonly string[])[];
  /** No two records of a list are one entity. */
  forbid: readonly (readonly string[])[];
}

export interface MergeRules extends MergeOverrides {
  /** Source ids, the most trusted first. */
  precedence: readonly string[];
  /**
   * The sources that have no dataset. They come last in `precedence`, and never change the ids of the others'
   * entities.
   */
  onDemand: readonly string[];
}

/** By source, then an original before its declared duplicates, then by id: never by order of arrival. */
export function byPrecedence({ precedence }: MergeRules): (a: AnyRecord, b: AnyRecord) => number {
  const rankOf = (record: AnyRecord): number => {
    const rank = precedence.indexOf(sourceOf(record.id));
    const isDuplicate = record.kind === 'art' && record.sameAs?.length;
    return (rank < 0 ? precedence.length : rank) + (isDuplicate ? 0.5 : 0);
  };
  return (a, b) => rankOf(a) - rankOf(b) || (a.id < b.id ? -1 : 1);
}
