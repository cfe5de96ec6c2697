import { LRUCache } from 'lru-cache';
import type { Kind } from '../model/records.js';
import { Columns } from './columns.js';
import { Database, type DatabaseOptions } from './database.js';
import { findDataset, type StoredDataset } from './datasets.js';
import { Entities } from './entities.js';
import { type IndexState, readState } from './tables.js';

const DATASETS_KEPT = 1000;

/** A connection that reads the index, with what it keeps in memory. Between `begin` and `end` it sees one publish. */
export class IndexReader {
  readonly database: Database;
  readonly entities: Entities;
  state: IndexState;
  /** True between `begin` and `end`. */
  hasBegun = false;
  private readonly columnsByKind = new Map<Kind, Columns>();
  private readonly datasets = new LRUCache<string, { found?: StoredDataset }>({ max: DATASETS_KEPT });

  constructor(path: string, options: DatabaseOptions & { charactersKept?: number } = {}) {
    this.database = new Database(path, { ...options, readOnly: true });
    this.entities = new Entities(this.database, options.charactersKept);
    try {
      this.state = readState(this.database);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Names the publish that was last read. */
  get version(): string {
    return `${this.state.indexId} ${this.state.version}`;
  }

  begin(): void {
    this.database.run('BEGIN');
    this.hasBegun = true;
    const { version } = this.state;
    try {
      this.state = readState(this.database);
    } catch (error) {
      this.end();
      throw error;
    }
    if (this.state.version === version) return;
    this.entities.clear();
    this.datasets.clear();
  }

  end(): void {
    this.hasBegun = false;
    if (this.database.isInTransaction) this.database.run('ROLLBACK');
  }

  columns(kind: Kind): Columns {
    let columns = this.columnsByKind.get(kind);
    if (!columns) this.columnsByKind.set(kind, (columns = new Columns(this.database, kind)));
    columns.version = this.state.version;
    return columns;
  }

  dataset(name: string): StoredDataset | undefined {
    let entry = this.datasets.get(name);
    if (!entry) this.datasets.set(name, (entry = { found: findDataset(this.database, name) }));
    return entry.found;
  }

  close(): void {
    this.database.close();
  }
}
