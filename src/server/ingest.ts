import type { Settings } from '../config/settings.js';
import { LinkedWorks } from '../ingest/datasets/linked-works.js';
import { DatasetRefresher } from '../ingest/datasets/refresher.js';
import { ImageCreditCache } from '../ingest/details/image-credit-cache.js';
import { Indexer, USUAL_RETENTION } from '../ingest/indexer.js';
import { OnDemandFetcher } from '../ingest/on-demand/fetcher.js';
import { Source } from '../ingest/source.js';
import type { MergeRules } from '../matching/rules.js';
import { messageOf } from '../model/errors.js';
import { oldestAnswerTime } from '../store/datasets.js';
import { pathInFolder } from '../store/index-file.js';
import { Store } from '../store/store.js';
import { systemClock, type Timer, within } from '../util/clock.js';
import { digest } from '../util/digest.js';
import { announceAreas, areaVersions } from './areas.js';
import { openUpstreams, type Runtime, type Upstreams } from './upstreams.js';

const UPKEEP_EVERY_MS = 10_000;
/** How long closing waits for a publish before it rolls it back. */
const CLOSING_GRACE_MS = 2000;
/** Each leaves about half of Wikimedia's budget to queries. */
const LINKED_PAUSE_MS = { withContact: 5000, without: 120_000 };

/** Everything between the upstreams and the index. */
export class Ingest {
  readonly store: Store;
  readonly sources: Source[];
  readonly refreshers: DatasetRefresher[] = [];
  /** Set if there are extracts, and a source that can complete their works. */
  linkedWorks: LinkedWorks | undefined;
  /** Resolves when the index has what the cache held when the index was opened. */
  restored: Promise<unknown>;
  private readonly indexer: Indexer;
  private readonly fetchers: OnDemandFetcher[] = [];
  private upkeepTimer: Timer | undefined;
  private isClosed = false;

  /** It reads the cache in the background, and calls no upstream. */
  static async open(settings: Settings, runtime: Runtime): Promise<Ingest> {
    const upstreams = await openUpstreams(settings, runtime);
    try {
      return new Ingest(settings, upstreams, runtime);
    } catch (error) {
      await upstreams.close();
      throw error;
    }
  }

  private constructor(
    settings: Settings,
    readonly upstreams: Upstreams,
    private readonly runtime: Runtime,
  ) {
    const { cache, adapters } = upstreams;
    const { log, threads = true } = runtime;
    const rules = mergeRulesOf(settings, upstreams);
    const files = adapters.flatMap(({ adapter }) =>
      (adapter.datasets ?? []).flatMap(({ localFile }) => localFile?.path ?? []),
    );
    announceAreas(settings.areas, upstreams, log);
    const origins = adapters.map(({ freshness }) => freshness.origin);
    const content = digest(JSON.stringify([rules, origins, ...areaVersions(upstreams), ...files]));
    this.store = Store.open(cache.folder && pathInFolder(cache.folder, content), { log, threads });
    // An answer that is still fresh is not fetched again, so it must not age out first.
    const maxAgeMs = Math.max(
      USUAL_RETENTION.maxAgeMs,
      ...adapters.map(({ adapter, freshness }) => (adapter.search ? 2 * freshness.maxAgeMs : 0)),
    );
    const retention = { ...USUAL_RETENTION, maxAgeMs };
    const indexer = (this.indexer = new Indexer(this.store, {
      log,
      threads,
      rules,
      retention,
      clock: cache.clock,
    }));

    this.sources = adapters.map(({ adapter, freshness, isLive }) => {
      const { info, datasets = [], search, describeImages, service } = adapter;
      const options = { cache, indexer, freshness, log, deadlineMs: settings.deadline };
      const refreshers = datasets.map((dataset) => {
        const origin =
          dataset.version === undefined
            ? freshness.origin
            : digest(JSON.stringify([freshness.origin, dataset.version]));
        return new DatasetRefresher(info, dataset, { ...options, freshness: { ...freshness, origin } });
      });
      const onDemand = search && new OnDemandFetcher(info, search, { ...options, isLive });
      this.refreshers.push(...refreshers);
      if (onDemand) this.fetchers.push(onDemand);
      const linked =
        search?.artworkIdFor && files.length > 0
          ? (this.linkedWorks = new LinkedWorks(info, {
              ...options,
              extracts: () => this.refreshers.filter(({ isLocalFile }) => isLocalFile),
              lookup: (ids) => search.lookup(ids),
              artworkIdFor: search.artworkIdFor,
              pauseMs: LINKED_PAUSE_MS[settings.contact ? 'withContact' : 'without'],
            }))
          : undefined;
      return new Source(info, linked ? [...refreshers, linked] : refreshers, {
        onDemand,
        imageCredits: describeImages && new ImageCreditCache(describeImages, options),
        service,
      });
    });
    this.store.onReplaced = () => {
      this.restored = this.restore();
    };
    this.restored = Promise.resolve(cache.writeBack?.watch()).then(() => this.restore());
  }

  /** Resolves when no fetch or publish is under way. */
  async settled(): Promise<void> {
    await this.restored;
    await Promise.all([
      this.upstreams.settled(),
      ...this.refreshers.map((refresher) => refresher.settled()),
      this.linkedWorks?.settled(),
      ...this.fetchers.map(({ answers }) => answers.settled()),
      ...this.sources.map(async ({ capabilities }) => capabilities.imageCredits?.settled()),
    ]);
  }

  /** Stops fetching and publishing. The caller closes `store`. */
  async close(): Promise<void> {
    this.isClosed = true;
    this.upkeepTimer?.cancel();
    for (const refresher of this.refreshers) refresher.stop();
    this.linkedWorks?.stop();
    await this.upstreams.stopCalls();
    await within(CLOSING_GRACE_MS, this.settled());
    await this.indexer.close();
    await this.settled();
    await this.inBackground(() => Promise.all(this.fetchers.map(({ answers }) => answers.writeDirectory())));
    await this.upstreams.close();
  }

  private async restore(): Promise<void> {
    await Promise.all(this.refreshers.map((refresher) => refresher.restore()));
    // Not awaited, as it reads all of a large extract's records.
    void this.linkedWorks?.restore();
    await this.upkeep({ isNewIndex: true });
  }

  /** Exchanges on-demand answers with the cache, and evicts those that have aged out. */
  private async upkeep(options?: { isNewIndex: boolean }): Promise<void> {
    if (this.isClosed || this.fetchers.length === 0) return;
    const { clock } = this.upstreams.cache;
    await this.inBackground(async () => {
      for (const { answers } of this.fetchers) await answers.sync(options);
      const oldest = oldestAnswerTime(this.store.reader.database) ?? Infinity;
      if (oldest < clock.now() - this.indexer.retention.maxAgeMs) await this.indexer.publishAnswers();
    });
    this.scheduleUpkeep();
  }

  private scheduleUpkeep(): void {
    this.upkeepTimer?.cancel();
    if (this.isClosed) return;
    const { clock = systemClock } = this.runtime;
    this.upkeepTimer = clock.setTimer(UPKEEP_EVERY_MS, () => void this.upkeep(), { isBackground: true });
  }

  private async inBackground(work: () => Promise<unknown>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!this.isClosed)
        this.runtime.log.warn(`Could not update the index's on-demand records: ${messageOf(error)}`);
    }
  }
}

function mergeRulesOf({ merge }: Settings, { adapters }: Upstreams): MergeRules {
  const idsOf = (isScheduled: boolean): string[] =>
    adapters
      .filter(({ adapter }) => (adapter.datasets ?? []).some(({ isSubset }) => !isSubset) === isScheduled)
      .map(({ adapter }) => adapter.info.id);
  return { ...merge, precedence: [...idsOf(true), ...idsOf(false)], onDemand: idsOf(false) };
}
