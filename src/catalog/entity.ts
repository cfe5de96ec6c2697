import type { AnyRecord } from '../model/records.js';

// An entity has the shape of a record. Most are their one record; a merged one remembers its own here.
const mergedFrom = new WeakMap<AnyRecord, readonly AnyRecord[]>();

/** The records behind an entity, highest precedence first. */
export function recordsOf<R extends AnyRecord>(entity: R): readonly R[] {
  return mergedFrom.get(entity)?.filter((record): record is R => record.kind === entity.kind) ?? [entity];
}

export function rememberRecords<R extends AnyRecord>(entity: R, records: readonly R[]): R {
  mergedFrom.set(entity, records);
  return entity;
}
