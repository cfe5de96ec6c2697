import { lruCache } from '../../util/lru.js';
import { type Derived, type Entity, nameOf, pointOf, recordsOf, withDerived } from '../../model/entity.js';
import type { AnyRecord, Kind } from '../../model/records.js';
import { referencesOf } from '../../model/references.js';
import { digest } from '../../util/digest.js';
import { isDefined } from '../../util/lists.js';
import { type Database, indexError } from '../database.js';
import { Entities } from '../entities.js';
import { indexedValuesOf, type Resolve } from '../fields.js';
import { keyRange, kindOfKey } from '../keys.js';
import { searchableText } from '../search/searchable-text.js';
import { tagsOf } from '../search/tags.js';
import { encodeWords } from '../search/tokens.js';
import { sortNameOf, sortSurnameOf } from '../sort-key.js';
import type { IndexState } from '../tables.js';
import { ChangeLog } from './change-log.js';
import { ColumnWriter } from './column-writer.js';
import { TextWriter } from './text-writer.js';

const RELATED_KEPT = 2000;

/** A record or an entity as JSON, without the times of retrieval, which change at every refresh. */
export function serialize(entity: Entity): string {
  const timeless = (record: AnyRecord): object => ({ ...record, retrievedAt: undefined });
  return JSON.stringify({ ...timeless(entity), mergedFrom: entity.mergedFrom?.map(timeless) });
}

interface WriteOptions {
  /** The key of the entity's first record. */
  lead: number;
  /** That record's body, if the entity is no more than that. */
  storedJson?: string;
  derived: Derived;
}

/** Writes one publish's entities to every table that queries read. It expects keys in ascending order. */
export class EntityWriter {
  private readonly columns: ColumnWriter;
  private readonly texts: TextWriter;
  private readonly changes: ChangeLog;
  private readonly entities: Entities;
  private readonly related = lruCache<string, { entity?: Entity; hash?: string }>(RELATED_KEPT);
  private readonly lastKeys = new Map<Kind, number>();
  /** The highest key of each kind before this publish. A higher one has no old rows to delete. */
  private readonly oldLastKeys = new Map<Kind, number>();

  constructor(
    private readonly database: Database,
    state: IndexState,
    now: number,
  ) {
    this.columns = new ColumnWriter(database, state.version + 1);
    this.texts = new TextWriter(database);
    this.changes = new ChangeLog(database, state.lastChange, now);
    this.entities = new Entities(database, 1);
  }

  newKey(kind: Kind): number {
    const key = (this.lastKeys.get(kind) ?? this.oldLastKey(kind)) + 1;
    // "malformed" matches `isDamaged`, so the store rebuilds the index, which numbers the entities from the start
    // again.
    if (key > keyRange(kind).last) throw indexError('the index is malformed: it has run out of keys');
    this.lastKeys.set(kind, key);
    return key;
  }

  write(key: number, entity: Entity, { lead, storedJson, derived }: WriteOptions): void {
    const isNew = key > this.oldLastKey(kindOfKey(key));
    if (!isNew) this.deleteRows(key);
    const json = storedJson ?? serialize(entity);
    const derivedJson = JSON.stringify(derived);
    this.database.run(
      'INSERT INTO entities VALUES (?, ?, ?, ?, ?, ?)',
      key,
      lead,
      entity.id,
      sortNameOf(entity),
      entity.kind === 'artist' ? sortSurnameOf(entity) : null,
      derivedJson === '{}' ? null : derivedJson,
    );
    if (storedJson === undefined) this.database.run('INSERT INTO merged VALUES (?, ?)', key, json);
    for (const { id, formerIds = [] } of entity.kind === 'artist' ? recordsOf(entity) : [])
      for (const formerId of formerIds)
        this.database.run('INSERT OR IGNORE INTO former_ids VALUES (?, ?, ?)', formerId, id, key);
    const references = referencesOf(entity);
    for (const target of new Set(this.entities.keysOf(references).filter(isDefined)))
      this.database.run('INSERT INTO relations VALUES (?, ?)', target, key);

    const { resolve } = this;
    const whole = withDerived(entity, derived);
    const values = indexedValuesOf(whole, resolve);
    const nameOfRelated = (id: string): string | undefined => {
      const related = resolve(id);
      return related && nameOf(related);
    };
    this.columns.set(key, values);
    this.texts.set(key, encodeWords(searchableText(whole, nameOfRelated), tagsOf(whole)), values.phrases, {
      isNew,
    });
    if (entity.kind !== 'art') return;
    // A client's copy of a work may hold its artists' names, so a change to one of them changes the work.
    const hashes = references.map((id) => this.readRelated(id).hash);
    this.changes.note(lead, digest(json + derivedJson + hashes.join()), pointOf(entity));
  }

  /** Only artworks read what they refer to, and they are written after every other kind. */
  readonly resolve: Resolve = (id) => this.readRelated(id).entity;

  /** The entities of a kind, among those written so far, that refer to the one at `key`. */
  referringTo(key: number, kind: Kind): Entity[] {
    const { first, last } = keyRange(kind);
    // Most indexes have no tours or exhibits.
    if ((this.lastKeys.get(kind) ?? this.oldLastKey(kind)) === first) return [];
    const sql = `SELECT id AS value FROM relations CROSS JOIN entities ON key = entity
      WHERE target = ? AND entity BETWEEN ? AND ?`;
    return this.database.column<string>(sql, key, first, last).map(this.resolve).filter(isDefined);
  }

  remove(key: number): void {
    const lead = this.deleteRows(key);
    this.texts.remove(key);
    this.columns.set(key, undefined);
    if (lead !== undefined && kindOfKey(key) === 'art') this.changes.note(lead, null);
  }

  /** Returns the records that the log of changes no longer needs. */
  finish(): number[] {
    this.columns.finish();
    this.texts.finish();
    return this.changes.finish();
  }

  private readRelated(id: string): { entity?: Entity; hash?: string } {
    let known = this.related.get(id);
    if (!known) {
      const entity = this.entities.get(id);
      this.related.set(id, (known = { entity, hash: entity && digest(serialize(entity)) }));
    }
    return known;
  }

  /** Returns the lead record that the entity had. */
  private deleteRows(key: number): number | undefined {
    this.database.run('DELETE FROM merged WHERE entity = ?', key);
    if (kindOfKey(key) === 'artist') this.database.run('DELETE FROM former_ids WHERE entity = ?', key);
    this.database.run('DELETE FROM relations WHERE entity = ?', key);
    return this.database.get<{ lead: number }>('DELETE FROM entities WHERE key = ? RETURNING lead', key)
      ?.lead;
  }

  private oldLastKey(kind: Kind): number {
    let key = this.oldLastKeys.get(kind);
    if (key === undefined) {
      const { first, last } = keyRange(kind);
      const sql = 'SELECT key FROM entities WHERE key BETWEEN ? AND ? ORDER BY key DESC LIMIT 1';
      key = this.database.get<{ key: number }>(sql, first, last)?.key ?? first;
      this.oldLastKeys.set(kind, key);
    }
    return key;
  }
}
