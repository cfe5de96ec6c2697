// The package has the API of node:sqlite, which Node 20 lacks.
import { DatabaseSync, type DatabaseSyncInstance, type StatementSyncInstance } from '@photostructure/sqlite';
import { messageOf } from '../model/errors.js';

const CHECKPOINT_TRIES = 5;
const ERROR_MARK = 'SQLite: ';

type Value = string | number | Uint8Array | null;

export interface DatabaseOptions {
  readOnly?: boolean;
  cacheMegabytes?: number;
  /** How long to wait for another connection's lock. */
  busyTimeoutMs?: number;
  /** Is told of each error before it is thrown. */
  onError?: (error: unknown) => void;
}

/**
 * An SQLite connection that keeps its prepared statements. The row types that callers name are not checked: the
 * rows were validated on their way in, and only this package writes them.
 */
/* eslint-disable @typescript-eslint/no-unnecessary-type-parameters, @typescript-eslint/no-unsafe-return */
export class Database {
  private readonly connection: DatabaseSyncInstance;
  private readonly statements = new Map<string, StatementSyncInstance>();

  /** An empty `path` gives a private database in a temporary file. */
  constructor(
    path: string,
    private readonly options: DatabaseOptions = {},
  ) {
    const { readOnly = false, cacheMegabytes = 8, busyTimeoutMs = 5000 } = options;
    this.connection = this.markingErrors(() => new DatabaseSync(path, { readOnly, timeout: busyTimeoutMs }));
    try {
      this.setCacheSize(cacheMegabytes);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  get isInTransaction(): boolean {
    return this.connection.isOpen && this.connection.isTransaction;
  }

  setCacheSize(megabytes: number): void {
    this.exec(`PRAGMA cache_size = -${megabytes * 1024}`);
  }

  exec(sql: string): void {
    this.markingErrors(() => {
      this.connection.exec(sql);
    });
  }

  /** Returns the key of the last inserted row. */
  run(sql: string, ...values: Value[]): number {
    return Number(this.markingErrors(() => this.prepare(sql).run(...values)).lastInsertRowid);
  }

  /** Returns the number of rows that it inserted, updated or deleted. */
  changes(sql: string, ...values: Value[]): number {
    return this.markingErrors(() => this.prepare(sql).run(...values)).changes;
  }

  get<Row>(sql: string, ...values: Value[]): Row | undefined {
    return this.markingErrors(() => this.prepare(sql).get(...values));
  }

  all<Row>(sql: string, ...values: Value[]): Row[] {
    return this.markingErrors(() => this.prepare(sql).all(...values));
  }

  /** The values of a query whose one column is named `value`. As one JSON text, they arrive ten times as fast as rows. */
  column<T = number>(sql: string, ...values: Value[]): T[] {
    const row = this.get<{ list: string }>(`SELECT json_group_array(value) AS list FROM (${sql})`, ...values);
    return this.parse<T[]>(row?.list ?? '[]');
  }

  /** For JSON that was read from this database. */
  parse<T>(json: string): T {
    return this.markingErrors(() => {
      try {
        return JSON.parse(json);
      } catch (error) {
        throw new Error('a stored document is malformed', { cause: error });
      }
    });
  }

  /** Commits all of the work or none of it. */
  transaction<T>(work: () => T): T {
    this.run('BEGIN IMMEDIATE');
    try {
      const result = work();
      this.run('COMMIT');
      return result;
    } finally {
      // SQLite has rolled back by itself after some errors, such as a full disk.
      if (this.isInTransaction) this.run('ROLLBACK');
    }
  }

  /** Moves the write-ahead log into the file. If readers or a full disk prevent that, a later publish does it. */
  checkpoint(): void {
    try {
      for (let tries = 0; tries < CHECKPOINT_TRIES; tries++)
        if (this.get<{ busy: number }>('PRAGMA wal_checkpoint(TRUNCATE)')?.busy === 0) return;
    } catch (error) {
      if (!isUnwritable(error) && !isLocked(error)) throw error;
    }
  }

  close(): void {
    if (this.isInTransaction) this.run('ROLLBACK');
    if (this.connection.isOpen) this.connection.close();
    this.statements.clear();
  }

  private prepare(sql: string): StatementSyncInstance {
    let statement = this.statements.get(sql);
    if (!statement) this.statements.set(sql, (statement = this.connection.prepare(sql)));
    return statement;
  }

  private markingErrors<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      const marked = indexError(messageOf(error), error);
      this.options.onError?.(marked);
      throw marked;
    }
  }
}
/* eslint-enable */

/** A list of keys for `json_each(?)`, so that one prepared statement takes any number of them. */
export function listOf(keys: { join(): string }): string {
  return `[${keys.join()}]`;
}

/** SQLite's text functions stop at a NUL. */
export function withoutNul(text: string): string {
  return text.replaceAll('\0', '\ufffd');
}

/**
 * An error from a worker thread keeps only its message, so the index's own are marked there. Other messages may quote
 * a source, whose text must not be taken for a fault of the index.
 */
export function indexError(problem: string, cause?: unknown): Error {
  return new Error(ERROR_MARK + problem, { cause });
}

const isIndexError =
  (pattern: RegExp) =>
  (error: unknown): boolean =>
    messageOf(error).startsWith(ERROR_MARK) && pattern.test(messageOf(error));

export const isDamaged = isIndexError(/malformed(?! JSON)|not a database|corrupt|no such (table|column)/);
export const isUnwritable = isIndexError(
  /disk is full|disk I\/O error|readonly database|unable to open database/,
);
export const isLocked = isIndexError(/database is locked/);
