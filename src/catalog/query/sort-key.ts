import type { AnyRecord } from '../../model/records.js';
import { sortInSteps } from '../../model/sort-in-steps.js';
import { each, runNow, type Steps } from '../../model/steps.js';
import { fold } from '../../normalize/fold.js';

/** A place in an order. It depends on the record alone, so it means the same after a refresh or on a replica. */
export type SortKey = readonly [rank: number, name: string, id: string];

/** The rank of a record that lacks what is being ordered by. */
export const LAST = Number.MAX_SAFE_INTEGER;

const UNNAMED = '\uffff';
/** Keeps cursors short; names that agree this far are ordered by id. */
const NAME_LENGTH = 64;

const sortNames = new WeakMap<AnyRecord, string>();

export function sortKey(record: AnyRecord, rank = 0): SortKey {
  let name = sortNames.get(record);
  if (name === undefined) {
    const shown = record.kind === 'art' ? (record.sortTitle ?? record.title) : record.name;
    name = shown ? fold(shown).slice(0, NAME_LENGTH) : UNNAMED;
    sortNames.set(record, name);
  }
  return [rank, name, record.id];
}

/** By code unit rather than by locale, which differs between machines. */
export function compareKeys(a: SortKey, b: SortKey): number {
  if (a[0] !== b[0]) return a[0] < b[0] ? -1 : 1;
  if (a[1] !== b[1]) return a[1] < b[1] ? -1 : 1;
  if (a[2] !== b[2]) return a[2] < b[2] ? -1 : 1;
  return 0;
}

export function* sortRecordsInSteps<T extends AnyRecord>(records: readonly T[]): Steps<T[]> {
  const keyed: { record: T; key: SortKey }[] = [];
  yield* each(records, (record) => keyed.push({ record, key: sortKey(record) }));
  return (yield* sortInSteps(keyed, (a, b) => compareKeys(a.key, b.key))).map(({ record }) => record);
}

export function sortRecords<T extends AnyRecord>(records: readonly T[]): T[] {
  return runNow(sortRecordsInSteps(records));
}
