import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { parseEntry } from '../cache/entry.js';
import type { MergeRules } from '../matching/rules.js';
import { Database } from '../store/database.js';
import {
  type DatasetHead,
  type DatasetSummary,
  findDataset,
  type KindCounts,
  listedCopy,
  readListed,
  sizeOf,
  wikidataIdsIn,
} from '../store/datasets.js';
import { copyIndex } from '../store/index-file.js';
import type { OpenIndexFile } from '../store/store.js';
import { readState } from '../store/tables.js';
import { EntityWriter } from '../store/write/entity-writer.js';
import { KeySet } from '../util/key-set.js';
import { cachedDatasetSchema, type CachedDataset } from './datasets/cached-dataset.js';
import {
  deleteUnusedRecords,
  removeDataset,
  replaceDataset,
  updateReferences,
  withdraw,
} from './steps/apply.js';
import { evictAnswers, type Retention } from './steps/evict.js';
import { linkRecords } from './steps/link.js';
import { matchRecords } from './steps/match.js';
import { mergeEntities } from './steps/merge.js';
import type { Publish } from './steps/publish.js';
import { Records } from './steps/records.js';
import { type Load, type Skipped, Staging } from './steps/stage.js';
import { summarize } from './validate.js';

/** A new dataset writes all over several indexes, and each page that does not fit in memory is written again. */
const CACHE_MEGABYTES = { usual: 16, newDataset: 72 };
const LARGE_DATASET = 20_000;
const WAL_BYTES_KEPT = 16 * 1024 * 1024;
/** A dataset that fits the first is one entry. Further chunks are small, as each passes through the serving thread. */
const CHUNK_CHARACTERS = { first: 6_000_000, further: 1_000_000 };
/** Short, since waiting for another process's write lock blocks this thread. `Indexer` retries instead. */
const BUSY_TIMEOUT_MS = 100;

/** What an on-demand source returned for one tile, text, artist or id. */
export interface Answer extends DatasetHead {
  /** Its records as JSON, which crosses to another thread faster than objects do. */
  json: string;
  ingestedAt: number;
  /**
   * Whether the answer holds all that the upstream has for the tile. Only then does a missing record count as
   * deleted.
   */
  isComplete: boolean;
  /** An id that the upstream has no record for. */
  absentId?: string;
}

const recordsSchema = z.array(z.unknown());

/** Writes the index. It runs in a worker thread, and `Indexer` calls it. */
export class Pipeline {
  private readonly staging = new Staging();
  private index: { database: Database; connection: string } | undefined;

  constructor(private readonly rules: MergeRules) {}

  /** The steps of a publish, in order. They share one transaction, so readers see all of a publish or none of it. */
  private publish(now: number, apply: (publish: Publish) => void): void {
    const { database } = this;
    database.transaction(() => {
      const publish = {
        database,
        records: new Records(database),
        rules: this.rules,
        changed: new KeySet(),
        toLink: new KeySet(),
        maybeUnused: new KeySet(),
      };
      const writer = new EntityWriter(database, readState(database), now);
      apply(publish);
      updateReferences(publish);
      matchRecords(publish);
      const touched = linkRecords(publish, writer);
      mergeEntities(publish, touched, writer);
      deleteUnusedRecords(publish);
      database.run('UPDATE state SET version = version + 1');
    });
  }

  /** Starts to take a dataset in batches, and returns the key of the load. */
  begin(source: string): number {
    return this.staging.begin(source).key;
  }

  stage(load: number, json: string): void {
    this.staging.add(this.staging.get(load), recordsSchema.parse(JSON.parse(json)));
  }

  /** Stages the records of a cache entry, and returns the rest of it. Undefined if it is damaged. */
  stageCached(key: number, text: string): Omit<CachedDataset, 'records'> | undefined {
    const load = this.staging.get(key);
    const entry = parseEntry(text, cachedDatasetSchema);
    if (!entry) return undefined;
    const { records, ...rest } = entry.value;
    this.staging.add(load, records);
    return load.skipped.length > 0
      ? undefined
      : { ...rest, fetchedAt: entry.fetchedAt, origin: entry.origin };
  }

  /** Ends a load from an upstream, which could not deliver the records in `skipped`. */
  finish(key: number, dataset: string, skipped: Skipped): { counts: KindCounts; skipped?: string } {
    const load = this.staging.get(key);
    load.skipped = [...skipped, ...load.skipped];
    const [first] = load.skipped;
    if (first && Object.keys(load.counts).length === 0)
      throw new Error(`no record could be read: ${first.reason}`);
    this.staging.keepEarlierCopies(load, (id) => listedCopy(this.database, dataset, id));
    const notes = load.skipped
      .slice(0, 3)
      .map(({ id, reason }) => (id === undefined ? reason : `${id}: ${reason}`));
    return { counts: load.counts, skipped: first && summarize(notes, load.skipped.length) };
  }

  publishDataset(key: number, head: DatasetHead, notes: Omit<DatasetSummary, 'counts'>, now: number): void {
    const load = this.staging.get(key);
    const dataset = { ...head, onDemand: false, ingestedAt: now, summary: { ...notes, counts: load.counts } };
    const { database } = this;
    if (!findDataset(database, head.name)) database.setCacheSize(CACHE_MEGABYTES.newDataset);
    try {
      this.publish(now, (publish) => {
        // Another process may have finished the load that this one has only part of.
        const held = notes.incomplete === undefined ? undefined : findDataset(database, head.name);
        if (held?.origin === head.origin && held.incomplete === undefined) return;
        replaceDataset(publish, dataset, this.staging.read(load));
      });
    } finally {
      database.setCacheSize(CACHE_MEGABYTES.usual);
    }
    // The write-ahead log may be as large as the index, and the next start would have to read all of it.
    if (sizeOf(load.counts) >= LARGE_DATASET) database.checkpoint();
  }

  discard(load: number): void {
    this.staging.discard(this.staging.get(load));
  }

  removeDataset(name: string, now: number): void {
    this.publish(now, (publish) => {
      const dataset = findDataset(this.database, name);
      if (dataset) removeDataset(publish, dataset.key);
    });
  }

  /** Also evicts the answers that are too old or too many. */
  publishAnswers(answers: readonly Answer[], retention: Retention, now: number): void {
    this.publish(now, (publish) => {
      for (const answer of answers) {
        const load = this.staging.begin(answer.source);
        try {
          this.stage(load.key, answer.json);
          this.applyAnswer(publish, answer, load);
        } finally {
          this.staging.discard(load);
        }
      }
      evictAnswers(publish, retention, now);
    });
  }

  /** One chunk of a dataset, for the cache. */
  readDataset(head: DatasetHead, after: number): ReturnType<typeof readListed> {
    return readListed(this.database, head, after, CHUNK_CHARACTERS[after === 0 ? 'first' : 'further']);
  }

  wikidataIdsIn(datasets: readonly number[]): string[] {
    return wikidataIdsIn(this.database, datasets);
  }

  setIndexId(id: string): void {
    this.database.run('UPDATE state SET index_id = ?', id);
  }

  /** Copies an index out of a folder that cannot be written. The copy gets a new id, as its change log will diverge. */
  copyIndex(from: string, path: string): void {
    copyIndex(from, path);
    this.open({ path, type: 'temporary', connection: path });
    this.database.exec('PRAGMA journal_mode = WAL');
    this.setIndexId(randomUUID());
  }

  /** Call it before each use of the index, whose file may have moved or been replaced. */
  open({ path, type, connection }: OpenIndexFile): void {
    if (this.index?.connection === connection) return;
    this.index?.database.close();
    this.index = undefined;
    const database = new Database(path, {
      cacheMegabytes: CACHE_MEGABYTES.usual,
      busyTimeoutMs: BUSY_TIMEOUT_MS,
    });
    // A folder's index syncs each commit. If a power cut undid one, its change-log numbers would be used twice.
    database.exec(
      `PRAGMA synchronous = ${type === 'folder' ? 'FULL' : 'OFF'}; PRAGMA journal_size_limit = ${WAL_BYTES_KEPT}`,
    );
    this.index = { database, connection };
  }

  close(): void {
    this.staging.close();
    this.index?.database.close();
  }

  private get database(): Database {
    if (!this.index) throw new Error('expected `open` to be called first');
    return this.index.database;
  }

  /**
   * Records that this answer shows to be deleted are also removed from older answers, which would keep them until
   * they age out.
   */
  private applyAnswer(publish: Publish, answer: Answer, load: Load): void {
    const { fetchedAt, isComplete, absentId } = answer;
    const dataset = { ...answer, onDemand: true, summary: { counts: load.counts } };
    const dropped = replaceDataset(publish, dataset, this.staging.read(load));
    for (const { record, hash } of isComplete ? dropped : []) withdraw(publish, record, fetchedAt, hash);
    const absent = absentId === undefined ? undefined : publish.records.keyOf(absentId);
    if (absent !== undefined) withdraw(publish, absent, fetchedAt);
  }
}
