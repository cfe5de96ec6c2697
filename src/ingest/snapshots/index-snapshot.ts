import { randomUUID } from 'node:crypto';
import { open, rename } from 'node:fs/promises';
import { z } from 'zod';
import { messageOf, SetupError } from '../../model/errors.js';
import { type AnyRecord, recordSchema } from '../../model/records.js';
import { type SourceInfo, sourceInfoSchema } from '../../model/source-info.js';
import { Database } from '../../store/database.js';
import { copyIndex, faultOf, removeIndex } from '../../store/index-file.js';
import { Store, type StoreOptions } from '../../store/store.js';
import { APPLICATION_ID } from '../../store/tables.js';
import { type DatasetDetails, Source } from '../source.js';
import { SNAPSHOT_MESSAGE, unwritable } from './json-snapshot.js';

// A snapshot of the index is a copy of its file, with two more tables for what the cache and the adapters supply.

const SNAPSHOT_TABLES = `
CREATE TABLE snapshot_sources (position INTEGER PRIMARY KEY, info TEXT NOT NULL, refreshed_at INTEGER NOT NULL);
CREATE TABLE snapshot_details (id TEXT PRIMARY KEY, fields TEXT NOT NULL, json TEXT NOT NULL);`;

const SQLITE_HEADER = 'SQLite format 3\0';
const HEADER_BYTES = 100;
const HEADER_OFFSETS = { writeVersion: 18, applicationId: 68 };

export interface SnapshotContent {
  sources: { info: SourceInfo; refreshedAt: number }[];
  /** Records that cached details complete, with the fields that those may have filled in. */
  details: { record: AnyRecord; fields: readonly string[] }[];
}

/** By the start of a file. An index in a cache folder has SQLite's write-ahead log switched on, and a snapshot has not. */
export function isIndexSnapshot(start: Buffer): boolean {
  const isSqlite = start.toString('latin1', 0, SQLITE_HEADER.length) === SQLITE_HEADER;
  return (
    isSqlite &&
    start[HEADER_OFFSETS.writeVersion] === 1 &&
    start.readUInt32BE(HEADER_OFFSETS.applicationId) === APPLICATION_ID
  );
}

export async function isSqliteFile(path: string): Promise<boolean> {
  return (await readHeader(path)).toString('latin1').startsWith(SQLITE_HEADER);
}

/** All zeros for a file that cannot be read. */
async function readHeader(path: string): Promise<Buffer> {
  const buffer = Buffer.alloc(HEADER_BYTES);
  const file = await open(path).catch(() => undefined);
  await file?.read({ buffer, position: 0 }).catch(() => undefined);
  await file?.close();
  return buffer;
}

/** A server that has the old file open goes on reading that one. */
export async function writeIndexSnapshot(
  path: string,
  store: Store,
  { sources, details }: SnapshotContent,
): Promise<void> {
  const draft = `${path}.${randomUUID()}.tmp`;
  try {
    // SQLite's own error would not say why a file cannot be made.
    await (await open(draft, 'wx')).close();
    copyIndex(store.file.path, draft);
    const database = new Database(draft);
    try {
      database.transaction(() => {
        database.exec(SNAPSHOT_TABLES);
        for (const { info, refreshedAt } of sources)
          database.run(
            'INSERT INTO snapshot_sources (info, refreshed_at) VALUES (?, ?)',
            JSON.stringify(info),
            refreshedAt,
          );
        for (const { record, fields } of details)
          database.run(
            'INSERT OR IGNORE INTO snapshot_details VALUES (?, ?, ?)',
            record.id,
            JSON.stringify(fields),
            JSON.stringify(record),
          );
      });
    } finally {
      database.close();
    }
    await rename(draft, path);
  } catch (error) {
    removeIndex(draft);
    throw unwritable(path, error);
  }
}

export async function openIndexSnapshot(
  path: string,
  options: StoreOptions,
): Promise<{ store: Store; sources: Source[] }> {
  let store: Store | undefined;
  try {
    const header = await readHeader(path);
    const fault = faultOf(path);
    if (fault !== undefined) throw new Error(fault);
    // By the header, as such an index may have all its tables in a write-ahead log that was not copied with it.
    if (header[HEADER_OFFSETS.writeVersion] !== 1)
      throw new Error('it is an index from a cache folder; write a snapshot of it with "plinth snapshot"');
    if (!isIndexSnapshot(header)) throw new Error('it was not written by Plinth');
    store = Store.openSnapshot(path, options);
    const { database } = store.reader;
    const details = detailsIn(store);
    const sources = database
      .all<{ info: string; refreshedAt: number }>(
        'SELECT info, refreshed_at AS refreshedAt FROM snapshot_sources ORDER BY position',
      )
      .map(({ info, refreshedAt }) =>
        Source.fixed(sourceInfoSchema.parse(JSON.parse(info)), refreshedAt, SNAPSHOT_MESSAGE, details),
      );
    return { store, sources };
  } catch (error) {
    await store?.close();
    throw new SetupError(`Cannot read the snapshot ${path}: ${messageOf(error)}.`);
  }
}

function detailsIn(store: Store): DatasetDetails {
  const rows = store.reader.database.all<{ id: string; fields: string }>(
    'SELECT id, fields FROM snapshot_details',
  );
  const fieldsById = new Map(
    rows.map(({ id, fields }) => [id, z.array(z.string()).parse(JSON.parse(fields))]),
  );
  return {
    fields: ({ id }) => fieldsById.get(id) ?? [],
    get(record) {
      const row = store.reader.database.get<{ json: string }>(
        'SELECT json FROM snapshot_details WHERE id = ?',
        record.id,
      );
      return Promise.resolve(row ? recordSchema.parse(JSON.parse(row.json)) : record);
    },
  };
}
