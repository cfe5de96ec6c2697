import { tmpdir } from 'node:os';
import { z } from 'zod';
import { pointOf } from '../../model/entity.js';
import { quadkeyOf } from '../../model/geometry.js';
import { parseId } from '../../model/ids.js';
import type { AnyRecord } from '../../model/records.js';
import { referencesOf } from '../../model/references.js';
import type { FetchResult } from '../../sources/source.js';
import { Database } from '../../store/database.js';
import type { KindCounts } from '../../store/datasets.js';
import { isWritable } from '../../store/index-file.js';
import { serialize } from '../../store/write/entity-writer.js';
import { batchesOf } from '../../util/lists.js';
import { REPEATED_ID, validate } from '../validate.js';

const READ_AT_ONCE = 1000;

export interface StagedRecord {
  id: string;
  retrievedAt: number;
  json: string;
}

export type Skipped = FetchResult['skipped'];

export interface Load {
  key: number;
  source: string;
  counts: KindCounts;
  skipped: Skipped;
}

const withId = z.object({ id: z.string() });

/** Holds validated records on disk until their dataset is whole. It takes no lock on the index. */
export class Staging {
  private readonly database = new Database(isWritable(tmpdir()) ? '' : ':memory:');
  private readonly loads = new Map<number, Load>();
  private lastLoad = 0;

  constructor() {
    this.database.exec(`
      PRAGMA journal_mode = OFF;
      CREATE TABLE staged (load INTEGER, id TEXT, quadkey INTEGER, retrieved_at INTEGER, json TEXT, UNIQUE (load, id));
      CREATE INDEX staged_by_quadkey ON staged (load, quadkey);`);
  }

  begin(source: string): Load {
    const load = { key: ++this.lastLoad, source, counts: {}, skipped: [] };
    this.loads.set(load.key, load);
    return load;
  }

  get(key: number): Load {
    const load = this.loads.get(key);
    if (!load) throw new Error(`expected an open load, but got ${key}`);
    return load;
  }

  /** A record that is invalid is noted as skipped, and does not cost the others. */
  add(load: Load, records: readonly unknown[]): void {
    this.database.transaction(() => {
      for (const given of records) {
        const checked = validate(given, load.source);
        const reason =
          'fault' in checked ? checked.fault : this.insert(load, checked.record) ? undefined : REPEATED_ID;
        if (reason !== undefined) load.skipped.push({ id: withId.safeParse(given).data?.id, reason });
      }
    });
  }

  /** A record that was skipped this time keeps its earlier copy. */
  keepEarlierCopies(load: Load, earlierCopy: (id: string) => AnyRecord | undefined): void {
    const keep = (id: string | undefined): void => {
      const copy = id === undefined ? undefined : earlierCopy(id);
      if (!copy || !this.insert(load, copy)) return;
      // An artist or a landmark may be known only through the record that was skipped; a work is listed itself.
      for (const reference of referencesOf(copy)) if (parseId(reference)?.kind !== 'art') keep(reference);
    };
    for (const { id } of load.skipped) keep(id);
  }

  /** In quadkey order, which new records and entities then keep in the index. */
  *read({ key }: Load): Generator<StagedRecord> {
    const rows = this.database.column(
      'SELECT rowid AS value FROM staged WHERE load = ? ORDER BY quadkey',
      key,
    );
    for (const batch of batchesOf(rows, READ_AT_ONCE)) {
      yield* this.database.all<StagedRecord>(
        `SELECT staged.id, retrieved_at AS retrievedAt, staged.json
         FROM json_each(?) AS wanted CROSS JOIN staged ON staged.rowid = wanted.value`,
        JSON.stringify(batch),
      );
    }
  }

  discard({ key }: Load): void {
    this.loads.delete(key);
    if (this.loads.size > 0) this.database.run('DELETE FROM staged WHERE load = ?', key);
    // With no condition, SQLite drops the pages without reading the rows.
    else this.database.run('DELETE FROM staged');
  }

  close(): void {
    this.database.close();
  }

  /** False if the load has that id already. */
  private insert(load: Load, record: AnyRecord): boolean {
    const point = pointOf(record);
    const isNew = this.database.changes(
      'INSERT OR IGNORE INTO staged VALUES (?, ?, ?, ?, ?)',
      load.key,
      record.id,
      point ? quadkeyOf(point) : null,
      record.retrievedAt,
      serialize(record),
    );
    if (isNew) load.counts[record.kind] = (load.counts[record.kind] ?? 0) + 1;
    return isNew > 0;
  }
}
