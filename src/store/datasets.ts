import type { AnyRecord, Kind } from '../model/records.js';
import { columnName } from './columns.js';
import type { Database } from './database.js';

export type KindCounts = Partial<Record<Kind, number>>;

export interface DatasetSummary {
  counts: KindCounts;
  /** Which records were unreadable, for people to read. */
  skipped?: string;
  /** Which pages could not be fetched. Such a dataset is served if there is no complete one, but is never cached. */
  incomplete?: string;
}

/** Records that were fetched together: a whole dataset, or one answer to an on-demand question. */
export interface DatasetHead {
  /** Its key in the cache. */
  name: string;
  source: string;
  /** Milliseconds since the epoch. */
  fetchedAt: number;
  /** A digest of the settings under which it was fetched. */
  origin: string;
}

export interface StoredDataset extends DatasetHead, DatasetSummary {
  key: number;
}

type Row = Omit<StoredDataset, keyof DatasetSummary | 'name'> & { summary: string };

export function findDataset(database: Database, name: string): StoredDataset | undefined {
  // The name may hold a client's text, which JSON carries whole even if it has a NUL.
  const row = database.get<Row>(
    `SELECT key, source, fetched_at AS fetchedAt, origin, summary FROM datasets WHERE name = ? ->> '$'`,
    JSON.stringify(name),
  );
  if (!row) return undefined;
  const { summary, ...head } = row;
  return { ...head, name, ...database.parse<DatasetSummary>(summary) };
}

export function sizeOf(counts: KindCounts): number {
  return Object.values(counts).reduce((sum, count) => sum + count, 0);
}

/** A source's on-demand answers, oldest first. */
export function listAnswers(
  database: Database,
  source: string,
): [name: string, fetchedAt: number, ingestedAt: number][] {
  const row = database.get<{ list: string }>(
    `SELECT json_group_array(json_array(name, fetched_at, ingested_at) ORDER BY ingested_at) AS list
     FROM datasets WHERE on_demand = 1 AND source = ?`,
    source,
  );
  return database.parse(row?.list ?? '[]');
}

/** When a source's newest on-demand answer was fetched. */
export function newestAnswerTime(database: Database, source: string): number | undefined {
  const sql = 'SELECT max(fetched_at) AS time FROM datasets WHERE source = ? AND on_demand = 1';
  return database.get<{ time: number | null }>(sql, source)?.time ?? undefined;
}

/** When the oldest on-demand answer of any source was ingested. */
export function oldestAnswerTime(database: Database): number | undefined {
  const sql = 'SELECT min(ingested_at) AS time FROM datasets WHERE on_demand = 1';
  return database.get<{ time: number | null }>(sql)?.time ?? undefined;
}

/** The copy of a record that a dataset holds. */
export function listedCopy(database: Database, dataset: string, id: string): AnyRecord | undefined {
  const row = database.get<{ json: string; retrievedAt: number }>(
    `SELECT json, listings.retrieved_at AS retrievedAt FROM records JOIN listings ON record = records.key
     JOIN datasets ON datasets.key = dataset JOIN bodies ON bodies.key = listings.body WHERE id = ? ->> '$' AND name = ?`,
    JSON.stringify(id),
    dataset,
  );
  return row && { ...database.parse<AnyRecord>(row.json), retrievedAt: row.retrievedAt };
}

/** The Wikidata ids of the artworks in some datasets, in order. */
export function wikidataIdsIn(database: Database, datasets: readonly number[]): string[] {
  return database.column<string>(
    `SELECT DISTINCT json ->> '$.wikidataId' AS value FROM listings JOIN bodies ON bodies.key = body
     WHERE dataset IN (SELECT value FROM json_each(?)) AND instr(json, '"wikidataId"') AND json ->> '$.kind' = 'art'
       AND json ->> '$.wikidataId' IS NOT NULL ORDER BY 1`,
    JSON.stringify(datasets),
  );
}

const RECORDS_PER_READ = 500;

/**
 * About `characters` of a dataset's records as a JSON list, with the `after` for the next ones if there are more.
 * Undefined if the dataset has been replaced since it was fetched at that time.
 */
export function readListed(
  database: Database,
  { name, fetchedAt }: Pick<DatasetHead, 'name' | 'fetchedAt'>,
  after: number,
  characters: number,
): { json: string; next?: number } | undefined {
  const pages: string[] = [];
  for (let next = after, length = 0; ;) {
    const rows = database.all<{ record: number; json: string; retrievedAt: number }>(
      `SELECT record, json, retrieved_at AS retrievedAt FROM listings JOIN bodies ON bodies.key = body
       WHERE dataset = (SELECT key FROM datasets WHERE name = ? AND fetched_at = ?) AND record > ? ORDER BY record LIMIT ?`,
      ...[name, fetchedAt, next, RECORDS_PER_READ + 1],
    );
    if (rows.length === 0) {
      const isEmpty = next === 0 && findDataset(database, name)?.fetchedAt === fetchedAt;
      return isEmpty ? { json: '[]' } : undefined;
    }
    const page = rows.slice(0, RECORDS_PER_READ);
    const items = page
      .map(({ json, retrievedAt }) => `{"retrievedAt":${retrievedAt},${json.slice(1)}`)
      .join();
    pages.push(items);
    length += items.length;
    next = page.at(-1)?.record ?? next;
    if (rows.length === page.length) return { json: `[${pages.join()}]` };
    if (length >= characters) return { json: `[${pages.join()}]`, next };
  }
}

/** How many works each source has in the index. A merged work counts for each of its sources. */
export function worksBySource(database: Database): Map<string, number> {
  const sql = 'SELECT value, uses FROM terms WHERE field = ?';
  const rows = database.all<{ value: string; uses: number }>(sql, columnName('art', 'sources'));
  return new Map(rows.map(({ value, uses }) => [value, uses]));
}
