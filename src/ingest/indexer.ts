import type { MergeRules } from '../matching/rules.js';
import { messageOf } from '../model/errors.js';
import type { AnyRecord } from '../model/records.js';
import { isLocked, isUnwritable } from '../store/database.js';
import type { DatasetHead, DatasetSummary } from '../store/datasets.js';
import { removeIndex, createTemporaryFile } from '../store/index-file.js';
import type { Store, StoreOptions } from '../store/store.js';
import { type Clock, sleep, systemClock } from '../util/clock.js';
import { batchesOf } from '../util/lists.js';
import { type Remote, Thread } from '../util/thread.js';
import { type Answer, Pipeline } from './pipeline.js';
import type { Retention } from './steps/evict.js';
import type { Skipped } from './steps/stage.js';

/** A batch takes the serving thread a few milliseconds to serialize. */
const RECORDS_PER_BATCH = 500;
const LOCK_RETRY_MS = 50;

export const DEFAULT_RETENTION: Retention = { maxAgeMs: 7 * 86_400_000, maxRecords: 200_000 };

interface IndexerOptions extends StoreOptions {
  rules: MergeRules;
  clock: Clock;
  retention?: Retention;
}

/** A dataset on its way into the index. Nothing of it is served before `publish`. */
export interface DatasetLoad {
  add(records: Iterable<AnyRecord>): Promise<void>;
  addCached(text: string): Promise<ReturnType<Pipeline['stageCached']>>;
  finish(dataset: string, skipped: Skipped): Promise<ReturnType<Pipeline['finish']>>;
  publish(head: DatasetHead, notes?: Omit<DatasetSummary, 'counts'>): Promise<void>;
}

/** The serving thread's handle on the pipeline, which runs in a worker. */
export class Indexer {
  readonly retention: Retention;
  private readonly thread: Thread<Pipeline>;
  /** Answers that arrive during one publish share the next. */
  private nextAnswers: { answers: Answer[]; done: Promise<void> } | undefined;
  private lastAnswers: Promise<unknown> = Promise.resolve();
  private moving: Promise<boolean> | undefined;

  constructor(
    readonly store: Store,
    private readonly options: IndexerOptions,
  ) {
    const { rules, threads, retention = DEFAULT_RETENTION } = options;
    this.retention = retention;
    this.thread = new Thread({
      entry: 'ingest/worker.js',
      data: rules,
      inProcess: !threads && (() => new Pipeline(rules)),
    });
  }

  /** Whatever `work` has not published is discarded when it ends. */
  load<T>(source: string, work: (load: DatasetLoad) => Promise<T>): Promise<T> {
    return this.thread.use(async (pipeline) => {
      const key = await pipeline.begin(source);
      try {
        return await work({
          async add(records) {
            for (const batch of batchesOf(records, RECORDS_PER_BATCH))
              await pipeline.stage(key, JSON.stringify(batch));
          },
          addCached: (text) => pipeline.stageCached(key, text),
          finish: (dataset, skipped) => this.onIndex(() => pipeline.finish(key, dataset, skipped)),
          publish: (head, notes = {}) =>
            this.onIndex(() => pipeline.publishDataset(key, head, notes, this.now())),
        });
      } finally {
        // A worker that has died has dropped the load itself.
        await pipeline.discard(key).catch(() => undefined);
      }
    });
  }

  removeDataset(name: string): Promise<void> {
    return this.onIndex((pipeline) => pipeline.removeDataset(name, this.now()));
  }

  /** With no answers, it only evicts old ones. */
  publishAnswers(...answers: Answer[]): Promise<void> {
    if (!this.nextAnswers) {
      const batch: Answer[] = [];
      const done = this.lastAnswers.then(() => {
        this.nextAnswers = undefined;
        return this.onIndex((pipeline) => pipeline.publishAnswers(batch, this.retention, this.now()));
      });
      this.nextAnswers = { answers: batch, done };
      this.lastAnswers = done.catch(() => undefined);
    }
    this.nextAnswers.answers.push(...answers);
    return this.nextAnswers.done;
  }

  readDataset(head: DatasetHead, after: number): Promise<ReturnType<Pipeline['readDataset']>> {
    return this.onIndex((pipeline) => pipeline.readDataset(head, after));
  }

  wikidataIdsIn(datasets: readonly number[]): Promise<string[]> {
    return this.onIndex((pipeline) => pipeline.wikidataIdsIn(datasets));
  }

  setIndexId(id: string): Promise<void> {
    return this.onIndex((pipeline) => pipeline.setIndexId(id));
  }

  /** A publish that is under way is rolled back. */
  close(): Promise<void> {
    return this.thread.close();
  }

  private now(): number {
    return this.options.clock.now();
  }

  /**
   * Runs `work` on the index. It retries while another process holds the write lock, and moves to a temporary copy if
   * the cache folder cannot be written.
   */
  private onIndex<T>(work: (pipeline: Remote<Pipeline>) => Promise<T>): Promise<T> {
    return this.thread.use(async (pipeline) => {
      for (;;) {
        const { file } = this.store;
        try {
          await pipeline.open(file);
          const result = await work(pipeline);
          this.store.catchUp();
          return result;
        } catch (error) {
          if (isLocked(error)) await sleep(LOCK_RETRY_MS, systemClock);
          else if (file !== this.store.file) continue;
          else if (isUnwritable(error) && file.type === 'folder' && (await this.leaveFolder(pipeline, error)))
            continue;
          else {
            this.store.reportError(error);
            throw error;
          }
        }
      }
    });
  }

  /** Moves the index from the cache folder to a temporary file. It is tried only once, as it copies the whole index. */
  private leaveFolder(pipeline: Remote<Pipeline>, cause: unknown): Promise<boolean> {
    const move = async (): Promise<boolean> => {
      const path = createTemporaryFile();
      try {
        await pipeline.copyIndex(this.store.file.path, path);
        this.store.moveTo({ path, type: 'temporary', isCopy: true });
      } catch {
        removeIndex(path);
        return false;
      }
      this.options.log.warn(
        `Could not write the index in the cache folder, so a temporary copy is used: ${messageOf(cause)}`,
      );
      return true;
    };
    return (this.moving ??= move());
  }
}
