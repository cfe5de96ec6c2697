import { LRUCache } from 'lru-cache';
import { type Derived, type Entity, recordsOf, withDerived } from '../model/entity.js';
import type { Kind } from '../model/records.js';
import { isDefined } from '../util/lists.js';
import { lruCache } from '../util/lru.js';
import { type Database, listOf } from './database.js';
import { keyRange } from './keys.js';

/** The bound on the decoded entities kept in memory, measured as JSON. */
const CHARACTERS_KEPT = 12_000_000;
const ENTITY_OVERHEAD = 500;
const IDS_KEPT = 30_000;

const READ_ENTITIES = `
SELECT e.key, coalesce(m.json, b.json) AS json, e.derived,
  iif(m.json IS NULL, lead.retrieved_at,
    (SELECT json_group_object(id, retrieved_at) FROM records WHERE entity = e.key)) AS retrievedAt
FROM json_each(?) AS wanted
CROSS JOIN entities AS e ON e.key = wanted.value
JOIN records AS lead ON lead.key = e.lead
JOIN bodies AS b ON b.key = lead.body
LEFT JOIN merged AS m ON m.entity = e.key`;

/** Reads entities, and keeps the most used ones decoded. Callers must not change them. */
export class Entities {
  private readonly byKey: LRUCache<number, Entity>;
  private readonly keysById = lruCache<string, { key?: number }>(IDS_KEPT);

  constructor(
    private readonly database: Database,
    charactersKept = CHARACTERS_KEPT,
  ) {
    this.byKey = new LRUCache({ maxSize: charactersKept });
  }

  clear(): void {
    this.byKey.clear();
    this.keysById.clear();
  }

  /** Undefined if the entity would have to be read from the file. */
  inMemory(id: string): Entity | undefined {
    const key = this.keysById.get(id)?.key;
    return key === undefined ? undefined : this.byKey.get(key);
  }

  /** By the id, or a former id, of any of its records. */
  get(id: string): Entity | undefined {
    return this.inMemory(id) ?? this.getMany([id])[0];
  }

  getMany(ids: readonly string[]): (Entity | undefined)[] {
    const keys = this.keysOf(ids);
    const found = this.read(keys.filter(isDefined));
    return keys.map((key) => (key === undefined ? undefined : found.get(key)));
  }

  atKeys(keys: Iterable<number>): Entity[] {
    const wanted = [...keys];
    const found = this.read(wanted);
    return wanted.map((key) => found.get(key)).filter(isDefined);
  }

  keysOf(ids: readonly string[]): (number | undefined)[] {
    const known = ids.map((id) => this.keysById.get(id));
    if (known.every(isDefined)) return known.map(({ key }) => key);
    const keys = this.database.column<number | null>(
      `SELECT coalesce(
         (SELECT entity FROM records WHERE id = wanted.value),
         (SELECT entity FROM former_ids WHERE id = wanted.value ORDER BY record_id LIMIT 1)) AS value
       FROM json_each(?) AS wanted`,
      JSON.stringify(ids),
    );
    return ids.map((id, index) => {
      const key = keys[index] ?? undefined;
      // Ids come from clients, and a long unknown one is not worth its memory.
      if (key !== undefined || id.length < 100) this.keysById.set(id, { key });
      return key;
    });
  }

  /** The keys of the entities of a kind that point to one. */
  referringTo(id: string, kind: Kind): number[] {
    const [target] = this.keysOf([id]);
    if (target === undefined) return [];
    const { first, last } = keyRange(kind);
    return this.database.column(
      'SELECT entity AS value FROM relations WHERE target = ? AND entity BETWEEN ? AND ? ORDER BY entity',
      target,
      first,
      last,
    );
  }

  private read(keys: readonly number[]): Map<number, Entity> {
    const found = new Map<number, Entity>();
    const missing: number[] = [];
    for (const key of keys) {
      const entity = this.byKey.get(key);
      if (entity) found.set(key, entity);
      else missing.push(key);
    }
    if (missing.length === 0) return found;

    type Row = { key: number; json: string; derived: string | null; retrievedAt: number | string };
    for (const { key, json, derived, retrievedAt } of this.database.all<Row>(
      READ_ENTITIES,
      listOf(missing),
    )) {
      const entity = withDerived(
        this.database.parse<Entity>(json),
        derived === null ? undefined : this.database.parse<Derived>(derived),
      );
      if (typeof retrievedAt === 'number') entity.retrievedAt = retrievedAt;
      else {
        const times = this.database.parse<Record<string, number>>(retrievedAt);
        for (const record of [entity, ...recordsOf(entity)]) record.retrievedAt = times[record.id] ?? 0;
      }
      this.byKey.set(key, entity, { size: json.length + ENTITY_OVERHEAD });
      this.keysById.set(entity.id, { key });
      found.set(key, entity);
    }
    return found;
  }
}
