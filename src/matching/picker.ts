import type { AnyRecord } from '../model/records.js';

/** Called each time that a record supplies a field, with the field's name in the schema. */
export type FieldListener = (record: AnyRecord, field: string) => void;

/** The two ways in which a field gets its value from an entity's records, which come highest precedence first. */
export class Picker<R extends AnyRecord> {
  constructor(
    readonly lead: R,
    private readonly records: readonly R[],
    private readonly onField?: FieldListener,
  ) {}

  /** The first value that is there and not empty. */
  first<V>(field: string, valueOf: (record: R) => V | undefined): V | undefined {
    for (const record of this.records) {
      const value = valueOf(record);
      if (value === undefined || value === '' || (Array.isArray(value) && value.length === 0)) continue;
      this.onField?.(record, field);
      return value;
    }
    return undefined;
  }

  /** Every record's values, without repeats. */
  united<V>(
    field: string,
    valuesOf: (record: R) => readonly V[] | undefined,
    keyOf: (value: V) => unknown = (value) => value,
  ): V[] {
    const values = new Map<unknown, V>();
    for (const record of this.records) {
      for (const value of valuesOf(record) ?? []) {
        if (values.has(keyOf(value))) continue;
        values.set(keyOf(value), value);
        this.onField?.(record, field);
      }
    }
    return [...values.values()];
  }
}
