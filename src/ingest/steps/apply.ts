import { declaredSame } from '../../matching/link.js';
import { parseId } from '../../model/ids.js';
import { referencesOf } from '../../model/references.js';
import { type DatasetHead, type DatasetSummary, sizeOf } from '../../store/datasets.js';
import { digest } from '../../util/digest.js';
import { KeySet } from '../../util/key-set.js';
import { isStorable } from '../validate.js';
import { deletePairs, insertPair, type Publish } from './publish.js';
import type { StagedRecord } from './stage.js';

// Puts datasets into the index, and takes them out. Each record whose served copy differs afterwards is `changed`.

interface Listing {
  dataset: number;
  body: number;
  hash: string;
  retrievedAt: number;
}

interface NewDataset extends DatasetHead {
  onDemand: boolean;
  /** When it entered the index, which is what an on-demand answer ages from. */
  ingestedAt: number;
  summary: DatasetSummary;
}

/** Returns the listings that the dataset had and no longer has. */
export function replaceDataset(
  publish: Publish,
  dataset: NewDataset,
  staged: Iterable<StagedRecord>,
): { record: number; hash: string }[] {
  const { database } = publish;
  const { name, source, onDemand, fetchedAt, origin, ingestedAt, summary } = dataset;
  const size = sizeOf(summary.counts);
  const { key = 0 } =
    database.get<{ key: number }>(
      `INSERT INTO datasets (name, source, on_demand, fetched_at, origin, ingested_at, size, summary)
       VALUES (?1 ->> '$', ?2, ?3, ?4, ?5, ?6, ?7, ?8)
       ON CONFLICT DO UPDATE SET fetched_at = ?4, origin = ?5, ingested_at = ?6, size = ?7, summary = ?8 RETURNING key`,
      ...[
        JSON.stringify(name),
        source,
        Number(onDemand),
        fetchedAt,
        origin,
        ingestedAt,
        size,
        JSON.stringify(summary),
      ],
    ) ?? {};

  const earlier = listedIn(publish, key);
  const listed = new KeySet();
  for (const record of staged) listed.add(list(publish, key, record));
  return earlier
    .filter((record) => !listed.has(record))
    .map((record) => ({ record, hash: unlist(publish, key, record) }));
}

export function removeDataset(publish: Publish, dataset: number): void {
  for (const record of listedIn(publish, dataset)) unlist(publish, dataset, record);
  publish.database.run('DELETE FROM datasets WHERE key = ?', dataset);
}

/**
 * Removes a record from the on-demand answers that were fetched before `before`. With `hash`, it removes only a work
 * or landmark, and only from the answers that hold that very copy.
 */
export function withdraw(publish: Publish, record: number, before: number, hash: string | null = null): void {
  const datasets = publish.database.column(
    `SELECT dataset AS value FROM listings JOIN datasets ON datasets.key = dataset JOIN records ON records.key = record
     WHERE record = ?1 AND on_demand AND fetched_at < ?2
       AND (?3 IS NULL OR (hash = ?3 AND (id GLOB source || ':art:*' OR id GLOB source || ':landmark:*')))`,
    record,
    before,
    hash,
  );
  for (const dataset of datasets) unlist(publish, dataset, record);
}

/** Records what each changed record refers to, and which works it declares to be the same. */
export function updateReferences(publish: Publish): void {
  const { database, records, changed, maybeUnused, toLink } = publish;
  for (const key of changed) {
    const old = database.all<{ target: number }>(
      'DELETE FROM record_references WHERE record = ? RETURNING target',
      key,
    );
    for (const { target } of old) maybeUnused.add(target);
    if (old.length > 0) deletePairs(publish, 'via = ? AND via > 0', key);
    toLink.add(key);

    const record = records.at(key);
    if (!record) continue;
    const same = declaredSame(record).filter((id) => parseId(id)?.kind === 'art');
    for (const id of new Set([...referencesOf(record), ...same].filter(isStorable))) {
      const target = records.keyOf(id) ?? database.run('INSERT INTO records (id) VALUES (?)', id);
      database.run('INSERT INTO record_references VALUES (?, ?)', target, key);
      if (same.includes(id)) insertPair(publish, [key, target], { via: key, score: 0 });
    }
  }
}

export function deleteUnusedRecords({ database, maybeUnused }: Publish): void {
  for (const key of maybeUnused) {
    database.run(
      `DELETE FROM records WHERE key = ?1 AND body IS NULL
       AND NOT EXISTS (SELECT 1 FROM record_references WHERE target = ?1)
       AND NOT EXISTS (SELECT 1 FROM changes WHERE record = ?1)`,
      key,
    );
  }
}

function listedIn({ database }: Publish, dataset: number): number[] {
  return database.column('SELECT record AS value FROM listings WHERE dataset = ?', dataset);
}

function listingsOf({ database }: Publish, record: number): Listing[] {
  return database.all(
    'SELECT dataset, body, hash, retrieved_at AS retrievedAt FROM listings WHERE record = ?',
    record,
  );
}

/** Returns the record's key. */
function list(publish: Publish, dataset: number, { id, retrievedAt, json }: StagedRecord): number {
  const { database, changed } = publish;
  const hash = digest(json);
  const known = database.get<{ key: number }>('SELECT key FROM records WHERE id = ?', id)?.key;
  const listings = known === undefined ? [] : listingsOf(publish, known);
  const body =
    listings.find((listing) => listing.hash === hash)?.body ??
    database.run('INSERT INTO bodies (json) VALUES (?)', json);
  const record =
    known ??
    database.run('INSERT INTO records (id, body, retrieved_at) VALUES (?, ?, ?)', id, body, retrievedAt);
  database.run(
    'INSERT INTO listings VALUES (?1, ?2, ?3, ?4, ?5) ON CONFLICT DO UPDATE SET body = ?3, hash = ?4, retrieved_at = ?5',
    ...[record, dataset, body, hash, retrievedAt],
  );
  const others = listings.filter((listing) => listing.dataset !== dataset);
  if (known === undefined) changed.add(record);
  else chooseCopy(publish, record, listings, [...others, { dataset, body, hash, retrievedAt }]);
  return record;
}

/** Returns the hash of the copy that the dataset had. */
function unlist(publish: Publish, dataset: number, record: number): string {
  const listings = listingsOf(publish, record);
  publish.database.run('DELETE FROM listings WHERE record = ? AND dataset = ?', record, dataset);
  chooseCopy(
    publish,
    record,
    listings,
    listings.filter((listing) => listing.dataset !== dataset),
  );
  publish.maybeUnused.add(record);
  return listings.find((listing) => listing.dataset === dataset)?.hash ?? '';
}

/** Serves one of a record's copies, and deletes the bodies that no listing has any more. */
function chooseCopy(
  publish: Publish,
  record: number,
  before: readonly Listing[],
  after: readonly Listing[],
): void {
  const { database, changed } = publish;
  const chosen = after.length > 1 ? preferred(publish, record) : after[0];
  const values = [record, chosen?.body ?? null, chosen?.retrievedAt ?? null];
  const update = 'UPDATE records SET body = ?2, retrieved_at = ?3 WHERE key = ?1';
  if (database.changes(`${update} AND body IS ?2`, ...values) === 0) {
    database.run(update, ...values);
    changed.add(record);
  }
  for (const { body } of before) {
    if (!after.some((listing) => listing.body === body))
      database.run('DELETE FROM bodies WHERE key = ?', body);
  }
}

/**
 * The copy that was retrieved last. But several lists may each describe an artist in their own way, so there the first
 * list by name wins: otherwise each refresh would change the artist.
 */
function preferred({ database }: Publish, record: number): Pick<Listing, 'body' | 'retrievedAt'> | undefined {
  return database.get(
    `SELECT listings.body, listings.retrieved_at AS retrievedAt
     FROM listings JOIN datasets ON datasets.key = dataset JOIN records ON records.key = record WHERE record = ?
     ORDER BY iif(on_demand OR id GLOB source || ':art:*', NULL, name) NULLS LAST, listings.retrieved_at DESC, hash
     LIMIT 1`,
    record,
  );
}
