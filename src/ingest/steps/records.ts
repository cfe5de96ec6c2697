import { lruCache } from '../../util/lru.js';
import type { AnyRecord } from '../../model/records.js';
import type { Database } from '../../store/database.js';
import { isStorable } from '../validate.js';

const RECORDS_KEPT = 2000;
const KEYS_KEPT = 10_000;

/** Reads the `records` table during one publish. Bodies are cached, so they must not be read until every dataset has been applied. */
export class Records {
  private readonly byKey = lruCache<number, AnyRecord>(RECORDS_KEPT);
  private readonly keysById = lruCache<string, number>(KEYS_KEPT);

  constructor(private readonly database: Database) {}

  keyOf(id: string): number | undefined {
    let key = this.keysById.get(id);
    if (key === undefined && isStorable(id)) {
      key = this.database.get<{ key: number }>('SELECT key FROM records WHERE id = ?', id)?.key;
      if (key !== undefined) this.keysById.set(id, key);
    }
    return key;
  }

  /** Undefined for a record that no dataset lists. */
  at(key: number): AnyRecord | undefined {
    let record = this.byKey.get(key);
    if (!record) {
      const row = this.database.get<{ json: string }>(
        'SELECT json FROM records JOIN bodies ON bodies.key = body WHERE records.key = ?',
        key,
      );
      if (row) this.byKey.set(key, (record = this.database.parse<AnyRecord>(row.json)));
    }
    return record;
  }

  readonly withId = (id: string): AnyRecord | undefined => {
    const key = this.keyOf(id);
    return key === undefined ? undefined : this.at(key);
  };

  /** The keys of the records that refer to one. */
  referringTo(key: number): number[] {
    return this.database.column('SELECT record AS value FROM record_references WHERE target = ?', key);
  }
}
