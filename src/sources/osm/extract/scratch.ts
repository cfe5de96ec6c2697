import { DatabaseSync, type StatementSyncInstance } from '@photostructure/sqlite';
import { z } from 'zod';
import { artistSchema, type ArtistRecord } from '../../../model/records.js';
import { ELEMENT_TYPES, type ElementType } from '../ids.js';
import type { Span } from './blobs.js';
import type { IdRange } from './block.js';
import {
  type Element,
  type OsmTags,
  type Position,
  positionSchema,
  type Relation,
  relationSchema,
} from './elements.js';

const TABLES = `
PRAGMA journal_mode = OFF;
PRAGMA cache_size = -8192;
CREATE TABLE blocks (type TEXT, first INTEGER, last INTEGER, offset INTEGER, length INTEGER);
CREATE TABLE works (json TEXT);
CREATE TABLE artists (id TEXT UNIQUE, is_named INTEGER, json TEXT);
-- The elements that make up the works' shapes. \`json\` is null until a pass has found the element.
CREATE TABLE parts (type TEXT, id INTEGER, json TEXT, PRIMARY KEY (type, id)) WITHOUT ROWID;
BEGIN;`;

const ROWS_PER_READ = 200;
const MOST_IDS_IN_MEMORY = 50_000;

const rowSchema = z.object({ json: z.string().nullable() }).optional();
const pageSchema = z.array(z.object({ key: z.number(), json: z.string() }));
const idsSchema = z.array(z.number());
const positionsSchema = z.array(positionSchema.nullable());
const blockSchema = z.object({ first: z.number(), last: z.number(), offset: z.number(), length: z.number() });
const workSchema = z.object({
  type: z.enum(ELEMENT_TYPES),
  id: z.number(),
  tags: z.record(z.string(), z.string()),
});

/** What one pass over an extract leaves for the next. It is a temporary database, so that memory does not grow. */
export class Scratch {
  private readonly database = new DatabaseSync('');
  private readonly statements = new Map<string, StatementSyncInstance>();

  constructor() {
    this.database.exec(TABLES);
  }

  addBlock(type: ElementType, [first, last]: IdRange, { offset, length }: Span): void {
    if (first <= last)
      this.prepare('INSERT INTO blocks VALUES (?, ?, ?, ?, ?)').run(type, first, last, offset, length);
  }

  /** A way or a relation, whose point is not known until its parts have been found. */
  addWork(work: Element): void {
    const { type, id, tags } = work;
    this.prepare('INSERT INTO works VALUES (?)').run(JSON.stringify({ type, id, tags }));
    this.addPart(work);
  }

  /** Also notes the element's own parts as missing. */
  addPart(element: Element): void {
    if (element.type === 'node') this.setPart('node', element.id, element.position ?? null);
    else if (element.type === 'relation') {
      const { isArea, members } = element;
      this.setPart('relation', element.id, { isArea, members });
      for (const { type, id } of members) this.markMissing(type, [id]);
    } else {
      this.setPart('way', element.id, element.nodes);
      this.markMissing('node', element.nodes);
      for (const [index, id] of element.nodes.entries()) {
        const position = element.positions[index];
        if (position) this.setPart('node', id, position);
      }
    }
  }

  /** The first record of an artist is kept, unless it gave only a Wikidata id and this one has a name. */
  addArtist(artist: ArtistRecord): void {
    this.prepare(
      `INSERT INTO artists VALUES (?, ?, ?)
       ON CONFLICT DO UPDATE SET is_named = 1, json = excluded.json WHERE excluded.is_named > is_named`,
    ).run(artist.id, Number(artist.name !== artist.wikidataId), JSON.stringify(artist));
  }

  /** The blocks whose range of ids holds a missing part. */
  *blocksToSearch(type: ElementType): Generator<Span & { range: IdRange }> {
    const rows = this.rows(
      blockSchema,
      `(SELECT rowid, json_object('first', first, 'last', last, 'offset', offset, 'length', length) AS json
        FROM blocks WHERE type = '${type}')`,
    );
    for (const { first, last, ...span } of rows)
      if (this.missing(type, [first, last], 1).length > 0) yield { ...span, range: [first, last] };
  }

  /** Tells which ids in the range are those of missing parts. */
  missingTest(type: ElementType, range: IdRange): (id: number) => boolean {
    const ids = new Set(this.missing(type, range, MOST_IDS_IN_MEMORY));
    // In a file that is not sorted, one block's range may hold all the missing parts.
    if (ids.size === MOST_IDS_IN_MEMORY) return (id) => this.missing(type, [id, id], 1).length > 0;
    return (id) => ids.has(id);
  }

  works(): Iterable<{ type: ElementType; id: number; tags: OsmTags }> {
    return this.rows(workSchema, 'works');
  }

  artists(): Iterable<ArtistRecord> {
    return this.rows(artistSchema, 'artists');
  }

  /** Null for each node that the file lacks. */
  positions(nodes: readonly number[]): (Position | null)[] {
    const sql = `SELECT json_group_array(json(parts.json)) AS json
      FROM json_each(?) AS node LEFT JOIN parts ON parts.type = 'node' AND parts.id = node.value`;
    return this.value(positionsSchema, sql, JSON.stringify(nodes)) ?? [];
  }

  way(id: number): number[] | undefined {
    return this.value(idsSchema, "SELECT json FROM parts WHERE type = 'way' AND id = ?", id);
  }

  relation(id: number): Relation | undefined {
    return this.value(relationSchema, "SELECT json FROM parts WHERE type = 'relation' AND id = ?", id);
  }

  close(): void {
    this.database.close();
  }

  private setPart(type: ElementType, id: number, value: unknown): void {
    this.prepare('INSERT OR REPLACE INTO parts VALUES (?, ?, ?)').run(type, id, JSON.stringify(value));
  }

  private markMissing(type: ElementType, ids: readonly number[]): void {
    const sql = 'INSERT OR IGNORE INTO parts SELECT ?, value, NULL FROM json_each(?)';
    this.prepare(sql).run(type, JSON.stringify(ids));
  }

  private missing(type: ElementType, range: IdRange, limit: number): number[] {
    const sql = `SELECT json_group_array(id) AS json
      FROM (SELECT id FROM parts WHERE type = ? AND id BETWEEN ? AND ? AND json IS NULL LIMIT ${limit})`;
    return this.value(idsSchema, sql, type, ...range) ?? [];
  }

  private value<T>(schema: z.ZodType<T>, sql: string, ...values: (string | number)[]): T | undefined {
    const json = rowSchema.parse(this.prepare(sql).get(...values))?.json;
    return json == null ? undefined : schema.parse(JSON.parse(json));
  }

  private *rows<T>(schema: z.ZodType<T>, table: string): Generator<T> {
    const sql = `SELECT rowid AS key, json FROM ${table} WHERE rowid > ? ORDER BY rowid LIMIT ${ROWS_PER_READ}`;
    for (let after: number | undefined = 0; after !== undefined;) {
      const page = pageSchema.parse(this.prepare(sql).all(after));
      for (const { json } of page) yield schema.parse(JSON.parse(json));
      after = page.at(-1)?.key;
    }
  }

  private prepare(sql: string): StatementSyncInstance {
    let statement = this.statements.get(sql);
    if (!statement) this.statements.set(sql, (statement = this.database.prepare(sql)));
    return statement;
  }
}
