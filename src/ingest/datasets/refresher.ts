import { z } from 'zod';
import type { Cache, Freshness } from '../../cache/cache.js';
import { type Stamp, stampOf } from '../../cache/entry.js';
import { messageOf } from '../../model/errors.js';
import type { Log } from '../../model/log.js';
import { type AnyRecord, recordSchema } from '../../model/records.js';
import type { SourceInfo } from '../../model/source-info.js';
import type { DatasetAdapter, Emit, FetchResult, Progress } from '../../sources/source.js';
import { type DatasetHead, listedCopy, sizeOf, type StoredDataset } from '../../store/datasets.js';
import { DetailsCache } from '../details/details-cache.js';
import type { DatasetLoad, Indexer } from '../indexer.js';
import type { Dataset } from '../source.js';
import { NOT_ASKED, type SourceStatus } from '../status.js';
import { offlineProblemIn } from '../../upstream/connection-problems.js';
import { summarize } from '../validate.js';
import { DatasetCache } from './dataset-cache.js';
import { FileWatch } from './file-watch.js';
import { type Failure, nextFailure, SharedFailure } from './load-failure.js';
import { LoadProgress } from './load-progress.js';
import { PageCache } from './page-cache.js';
import { PartialPublisher } from './partial-publisher.js';
import { ShrinkGuard } from './shrink-guard.js';

export interface RefresherOptions {
  cache: Cache;
  indexer: Indexer;
  freshness: Freshness;
  log: Log;
}

/** Keeps one dataset fresh in the index and the cache. It is served stale while it refreshes, one fetch at a time. */
export class DatasetRefresher implements Dataset {
  readonly name: string | undefined;
  readonly isSubset: boolean;
  readonly completeIn: DatasetAdapter['completeIn'];
  /** The source's id, and the dataset's name if it has one. */
  readonly label: string;
  readonly details: DetailsCache | undefined;
  loadingSince: number | undefined;
  /** The progress of an area's load. */
  progress: LoadProgress | undefined;
  private readonly options: RefresherOptions;
  private readonly file: FileWatch | undefined;
  /** The settings, or the version of a local file, that the last load began with. */
  private triedOrigin: string | undefined;
  private readonly key: string;
  private readonly cached: DatasetCache;
  private readonly shrinkGuard: ShrinkGuard;
  private readonly sharedFailure: SharedFailure;
  private readonly createdAt: number;
  private restoring: Promise<void> | undefined;
  private refreshing: Promise<void> | undefined;
  private failure: Failure | undefined;
  private stopped = false;
  private isScheduled = false;

  constructor(
    readonly info: SourceInfo,
    private readonly adapter: DatasetAdapter,
    options: RefresherOptions,
  ) {
    this.file = adapter.localFile && new FileWatch(adapter.localFile, options.cache.clock);
    this.options = { ...options, freshness: this.file ?? options.freshness };
    const { cache, indexer, freshness } = this.options;
    this.name = adapter.name;
    this.isSubset = adapter.isSubset ?? false;
    this.createdAt = cache.clock.now();
    this.completeIn = adapter.completeIn;
    this.label = adapter.name ? `${info.id}/${adapter.name}` : info.id;
    this.key = `collection:${this.label}`;
    this.cached = new DatasetCache(this.key, cache, indexer);
    this.shrinkGuard = new ShrinkGuard(`doubt:${this.label}`, cache, freshness);
    this.sharedFailure = new SharedFailure(`failure:${this.label}`, cache, freshness);
    this.details = adapter.details && new DetailsCache(adapter.details, cache, freshness);
    if (!this.file) cache.writeBack?.register(() => [() => this.writeBack()], { first: true });
  }

  get coverage(): SourceInfo['coverage'] {
    return this.adapter.coverage;
  }

  /** See `DatasetAdapter.localFile`. */
  get isLocalFile(): boolean {
    return this.file !== undefined;
  }

  /** Whether a dataset that is not fresh may be loaded now. A local file that has changed need not wait for a retry. */
  get isDue(): boolean {
    const { file, failure } = this;
    const isRetryDue = this.now() >= (failure?.retryAt ?? 0);
    return file ? file.isSettled && (isRetryDue || file.origin !== this.triedOrigin) : isRetryDue;
  }

  /**
   * The dataset as the index holds it, whichever process published it. Undefined if that is another version of a
   * local file.
   */
  get stored(): StoredDataset | undefined {
    const stored = this.options.indexer.store.reader.dataset(this.key);
    const { origin } = this.options.freshness;
    if (!stored || this.adapter.version === undefined || stored.origin === origin) return stored;
    // Another process read the file after this one looked at it, so that copy is at least as new.
    return stored.fetchedAt > this.createdAt ? { ...stored, origin } : undefined;
  }

  /** Whether the index holds records of it that are not to be served: part of a load, or another version of a file. */
  get isUnfinished(): boolean {
    return !this.whole && this.options.indexer.store.reader.dataset(this.key) !== undefined;
  }

  get refreshedAt(): number | undefined {
    return this.stored?.fetchedAt;
  }

  holds(id: string): boolean {
    return listedCopy(this.options.indexer.store.reader.database, this.key, id) !== undefined;
  }

  status(): SourceStatus {
    const { stored, progress } = this;
    const reason = this.failure?.reason;
    // A retry counts as loading once it gets further, so that a dead upstream stays reported as dead.
    const isLoading = this.failure ? progress?.hasAdvanced : (progress ?? this.refreshing);
    if (this.adapter.isArea && !this.whole && isLoading)
      return {
        state: 'LOADING',
        message: `The first load is under way: ${progress?.summary ?? 'starting'}.`,
      };
    if (stored?.incomplete !== undefined) return { state: 'TRUNCATED', message: reason ?? stored.incomplete };
    if (stored && this.isFresh(stored)) return { state: 'OK', message: describeSkipped(stored.skipped) };
    if (stored && isLoading && progress)
      return { state: 'STALE', message: `A refresh is under way: ${progress.summary}.` };
    if (stored) return { state: 'STALE', message: reason && `The last refresh failed: ${reason}` };
    if (this.restoring) return { state: 'LOADING', message: 'It is being read from the cache.' };
    if (this.failure) return { state: 'UNAVAILABLE', message: reason };
    if (this.refreshing) return { state: 'LOADING', message: 'The first load is still under way.' };
    return NOT_ASKED;
  }

  /**
   * Copies the newer of the cached and the indexed dataset over the other, with no call to the upstream. It never
   * rejects.
   */
  restore(): Promise<void> {
    this.loadingSince = this.now();
    return (this.restoring ??= this.readCache({ repairs: true })
      .catch((error: unknown) => {
        this.fail(messageOf(error));
      })
      .finally(() => (this.restoring = undefined)));
  }

  ensure({ isScheduled = false } = {}): Promise<void> | undefined {
    const { stored } = this;
    this.isScheduled ||= isScheduled;
    if (this.restoring) return stored ? undefined : this.restoring.then(() => this.ensure());
    if (this.isFresh(stored)) this.failure = undefined;
    else if (!this.refreshing && !this.stopped && this.isDue) {
      this.loadingSince = this.now();
      this.refreshing = this.refreshUnlessCached()
        .catch((error: unknown) => {
          this.fail(messageOf(error));
        })
        .finally(() => (this.refreshing = this.progress = undefined));
    }
    // A server answers from the part of an area that has arrived. A single query has no later chance, so it waits.
    if (this.adapter.isArea)
      return this.isScheduled || this.whole || this.failure ? undefined : this.refreshing;
    // After one failure no request waits for a retry, so a dead upstream does not cost each its deadline.
    return stored || this.failure ? undefined : this.refreshing;
  }

  /** Fetches now, and throws unless the result was published. Says whether the cache took it. */
  async refresh(onProgress: Progress = () => undefined): Promise<boolean> {
    const { cache, indexer, freshness, log } = this.options;
    if (this.file && this.isFresh(this.stored)) return true;
    const origin = (this.triedOrigin = freshness.origin);
    const pages = new PageCache(this.key, cache, freshness);
    await indexer.load(this.info.id, async (load) => {
      const {
        records,
        failedPages,
        skipped: unreadable,
      } = await (this.adapter.isArea
        ? this.fetchArea(load, pages, onProgress)
        : this.adapter.load(onProgress, this.emitUntilStopped(load), pages));
      await load.add(records);
      const { counts, skipped } = await load.finish(this.key, unreadable);
      const head = { ...this.newHead(), origin };
      const { stored, whole } = this;

      if (failedPages.length > 0) {
        const incomplete = `parts are missing: ${summarize(failedPages)}`;
        if (!whole && sizeOf(counts) > sizeOf(stored?.counts ?? {}))
          await load.publish(head, { skipped, incomplete });
        throw new Error(incomplete);
      }
      if (sizeOf(counts) === 0 && !this.adapter.isArea && !this.adapter.mayBeEmpty)
        throw new Error('the upstream returned no records');
      if (whole?.origin === origin)
        await this.shrinkGuard.check(counts, whole).catch(async (error: unknown) => {
          // Only the upstream can confirm a loss, and not the same pages read again.
          await pages.clear();
          throw error;
        });
      await load.publish(head, { skipped });
      await pages.clear();
      this.failure = undefined;
      if (skipped !== undefined) log.warn(`${this.label}: ${describeSkipped(skipped) ?? ''}`);
    });
    const { whole } = this;
    return whole !== undefined && (this.isLocalFile || this.cached.write(whole));
  }

  /** Reads every record into memory, for commands that need all of a small dataset. */
  async readRecords(): Promise<AnyRecord[]> {
    const { whole } = this;
    const chunks: AnyRecord[][] = [];
    for (let after: number | undefined = 0; whole && after !== undefined;) {
      const chunk = await this.options.indexer.readDataset(whole, after);
      if (!chunk) return this.readRecords();
      chunks.push(z.array(recordSchema).parse(JSON.parse(chunk.json)));
      after = chunk.next;
    }
    return chunks.flat();
  }

  stop(): void {
    this.stopped = true;
  }

  async settled(): Promise<void> {
    await Promise.all([this.restoring, this.refreshing, this.details?.settled()]);
  }

  /** The same as `stored`, but undefined if some pages of the dataset could not be fetched. */
  get whole(): StoredDataset | undefined {
    const { stored } = this;
    return stored?.incomplete === undefined ? stored : undefined;
  }

  private now(): number {
    return this.options.cache.clock.now();
  }

  private newHead(): DatasetHead {
    const { origin } = this.options.freshness;
    return { name: this.key, source: this.info.id, fetchedAt: this.now(), origin };
  }

  private async fetchArea(load: DatasetLoad, pages: PageCache, onProgress: Progress): Promise<FetchResult> {
    const { cache, log } = this.options;
    const progress = (this.progress = new LoadProgress(this.label, pages, cache.clock, log));
    const partial = new PartialPublisher(load, this, () => this.newHead());
    const report: Progress = (done, total) => {
      progress.update(done, total);
      onProgress(done, total);
    };
    try {
      return await this.adapter.load(report, this.emitUntilStopped(partial), pages);
    } catch (error) {
      if (!this.stopped) await partial.publish();
      throw error;
    }
  }

  /** Stopping fails the calls to the upstream, but a load may be reading a local file, or its pages from the cache. */
  private emitUntilStopped(target: DatasetLoad | PartialPublisher): Emit {
    return (batch) => (this.stopped ? Promise.reject(new Error('the load was stopped')) : target.add(batch));
  }

  private isFresh(stored: StoredDataset | undefined): boolean {
    const { cache, freshness } = this.options;
    return stored !== undefined && stored.incomplete === undefined && cache.isFresh(stored, freshness);
  }

  /** Publishes the cached copy if it is newer. With `repairs`, the index's copy replaces an older or damaged one. */
  private async readCache({ repairs = false } = {}): Promise<void> {
    if (this.file) return;
    const { indexer, freshness } = this.options;
    const isWanted = ({ fetchedAt, origin }: Stamp): boolean => {
      const { whole } = this;
      // A copy that was fetched under other settings is used only if the index has no complete one.
      const takesAny = !whole && this.adapter.version === undefined;
      return fetchedAt > (whole?.fetchedAt ?? 0) && (takesAny || origin === freshness.origin);
    };
    const text = await this.cached.readText();
    let stamp = text === undefined ? undefined : stampOf(text);
    if (text !== undefined && (!stamp || isWanted(stamp))) {
      stamp = await indexer.load(this.info.id, async (load) => {
        const staged = await this.cached.stage(text, load);
        if (staged && isWanted(staged)) {
          const { skipped, ...head } = staged;
          await load.publish({ ...head, name: this.key, source: this.info.id }, { skipped });
          this.failure = undefined;
        }
        return staged;
      });
    } else if (repairs && text !== undefined && (await this.cached.lacksChunk(text))) stamp = undefined;
    const { whole } = this;
    if (repairs && whole && (!stamp || (stamp.origin === whole.origin && stamp.fetchedAt < whole.fetchedAt)))
      await this.cached.write(whole, { unlessAsNew: stamp !== undefined });
  }

  /** Stores the dataset again after Redis has lost it. Says whether Redis answered. */
  private async writeBack(): Promise<boolean> {
    const { whole } = this;
    const isLacking = whole && (await this.options.cache.lacks(this.key, whole.fetchedAt));
    return (
      !whole || isLacking === false || (isLacking === true && this.cached.write(whole, { unlessAsNew: true }))
    );
  }

  private async refreshUnlessCached(): Promise<void> {
    const { leases } = this.options.cache;
    // Another process that shares the cache may have done the work.
    await this.readCache();
    if (this.isFresh(this.stored)) return;
    await (leases && !this.file ? leases.hold(this.key, () => this.loadForReplicas()) : this.load());
  }

  private async loadForReplicas(): Promise<void> {
    await this.readCache();
    if (this.isFresh(this.stored)) return;
    const known = await this.sharedFailure.readSince(this.whole?.fetchedAt ?? 0);
    // A partial load is never cached, so a replica that has nothing fetches its own.
    if (known && (!known.partial || this.stored || this.failure)) {
      this.warnOf(known.reason);
      this.failure = known;
      if (this.now() < known.retryAt) return;
    }
    await this.load();
    if (this.failure && !this.stopped)
      await this.sharedFailure.write(this.failure, this.stored?.incomplete !== undefined);
  }

  private async load(): Promise<void> {
    const { indexer, log } = this.options;
    try {
      await this.refresh();
      log.info(`${this.label}: loaded ${sizeOf(this.stored?.counts ?? {})} records`);
    } catch (error) {
      // An earlier version of a local file was kept only so that the new one could be compared with it.
      if (!this.stopped && !this.stored && indexer.store.reader.dataset(this.key))
        await indexer.removeDataset(this.key);
      this.fail(messageOf(error));
    }
  }

  private fail(reason: string): void {
    this.warnOf(reason);
    this.failure = nextFailure(this.failure, reason, this.options.freshness, this.now());
  }

  private warnOf(reason: string): void {
    // Offline, each try fails on whichever of its calls comes first, which is no new reason.
    const gist = (text?: string): string | undefined => offlineProblemIn(text) ?? text;
    if (gist(reason) !== gist(this.failure?.reason) && !this.stopped)
      this.options.log.warn(`${this.label}: could not load, and will try again: ${reason}`);
  }
}

function describeSkipped(skipped: string | undefined): string | undefined {
  return skipped && `Unreadable at the source: ${skipped}`;
}
