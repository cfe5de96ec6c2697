import { messageOf } from '../../model/errors.js';
import type { SourceInfo } from '../../model/source-info.js';
import type { FetchResult, Progress, Search } from '../../sources/source.js';
import { digest } from '../../util/digest.js';
import { append, isDefined, uniqueBy } from '../../util/lists.js';
import type { Dataset } from '../source.js';
import { NOT_ASKED, type SourceStatus } from '../status.js';
import { DatasetRefresher, type RefresherOptions } from './refresher.js';

const NAME = 'linked';
/** The most works in a part, on average. A part then takes about ten calls. */
const WORKS_PER_PART = 200;
const CHECK_EVERY_MS = 2000;
const SUBJECT = "the extracts' works";

interface LinkedWorksOptions extends RefresherOptions {
  /** The datasets whose works are looked up. */
  extracts: () => readonly DatasetRefresher[];
  lookup: Search['lookup'];
  artworkIdFor: (wikidataId: string) => string;
  /** The pause after each part, which leaves some of the upstream's budget to queries. */
  pauseMs: number;
}

/**
 * Wikidata's records of the extracts' works, which bring their pictures and artists. They are loaded in small parts,
 * one at a time. Each is a dataset of its own, so it is served as soon as it arrives, outlasts an interruption, and is
 * never evicted.
 */
export class LinkedWorks implements Dataset {
  readonly isSubset = true;
  readonly label: string;
  private readonly refreshers: DatasetRefresher[] = [];
  /** The Wikidata ids of each part, and their digest. */
  private plan: { items: string[]; origin: string }[] = [];
  /** The state of the extracts from which `plan` was made. */
  private plannedFor: string | undefined;
  /** Kept between rounds, since working it out reads every part. */
  private summary: { status: SourceStatus; refreshedAt?: number } = { status: NOT_ASKED };
  private round: Promise<void> | undefined;
  private nextRoundAt = 0;
  private stopped = false;

  constructor(
    private readonly info: SourceInfo,
    private readonly options: LinkedWorksOptions,
  ) {
    this.label = `${info.id}/${NAME}`;
  }

  get parts(): DatasetRefresher[] {
    return this.refreshers.slice(0, this.plan.length);
  }

  get refreshedAt(): number | undefined {
    return this.summary.refreshedAt;
  }

  describe(): string {
    const { parts } = this;
    const works = parts.reduce((sum, { stored }) => sum + (stored?.counts.art ?? 0), 0);
    const missing = parts.filter(({ stored }) => !stored).length;
    const rest = missing > 0 ? `; ${missing} of ${parts.length} parts are not loaded yet` : '';
    return `${works} of ${SUBJECT}${rest}`;
  }

  status(): SourceStatus {
    return this.summary.status;
  }

  /** No request waits for it: the works are served meanwhile as the extracts have them. */
  ensure(): undefined {
    if (this.stopped || this.round || this.now() < this.nextRoundAt) return;
    this.nextRoundAt = this.now() + CHECK_EVERY_MS;
    void this.inTurn(() => this.loadNextPart());
  }

  /** Brings the parts that are cached into the index, with no call to the upstream. It never rejects. */
  restore(): Promise<void> {
    return this.inTurn(() => this.updatePlan());
  }

  /** Fetches every part that is missing or stale, and throws if one fails. */
  async refresh(onProgress: Progress): Promise<void> {
    await this.round;
    await this.updatePlan();
    const due = this.dueParts();
    for (const [index, part] of due.entries()) {
      onProgress(index, due.length);
      if (!(await part.refresh())) throw new Error('fetched, but the cache did not take it');
    }
    await this.removeSurplusParts();
    this.updateSummary();
  }

  stop(): void {
    this.stopped = true;
    for (const refresher of this.refreshers) refresher.stop();
  }

  async settled(): Promise<void> {
    await this.round;
  }

  private now(): number {
    return this.options.cache.clock.now();
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const round = Promise.resolve(this.round)
      .then(work)
      .then(() => {
        this.updateSummary();
      })
      .catch((error: unknown) => {
        this.summary = { ...this.summary, status: { state: 'UNAVAILABLE', message: messageOf(error) } };
      })
      .finally(() => {
        if (this.round === round) this.round = undefined;
      });
    return (this.round = round);
  }

  private async loadNextPart(): Promise<void> {
    await this.updatePlan();
    this.updateSummary();
    // A part that keeps failing waits for its retry, and does not hold up the others.
    const part = this.dueParts().find(({ isDue }) => isDue);
    if (part) {
      void part.ensure();
      await part.settled();
      this.nextRoundAt = this.now() + this.options.pauseMs;
    }
    if (this.dueParts().length > 0) return;
    await this.removeSurplusParts();
    if (part) this.options.log.info(`${this.label}: loaded ${this.describe()}`);
  }

  /** Last first: when the parts double in number, a work's new part is then loaded before its old one drops it. */
  private dueParts(): DatasetRefresher[] {
    return this.parts.filter((part) => part.status().state !== 'OK').reverse();
  }

  private async updatePlan(): Promise<void> {
    const { indexer, freshness } = this.options;
    const extracts = this.options.extracts();
    const loaded = extracts.map(({ stored }) => stored).filter(isDefined);
    const state = JSON.stringify([indexer.store.file.connection, loaded.map(({ fetchedAt }) => fetchedAt)]);
    // A plan from some of the extracts would replace the cached parts, and cost calls that are then made again.
    const isWaiting = extracts.some((extract) => ['LOADING', 'SKIPPED'].includes(extract.status().state));
    if (state === this.plannedFor || isWaiting) return;
    const items = loaded.length > 0 ? await indexer.wikidataIdsIn(loaded.map(({ key }) => key)) : [];
    this.plan = partition(items).map((part) => ({
      items: part,
      origin: digest(JSON.stringify([freshness.origin, part])),
    }));
    for (const index of this.plan.keys()) if (!this.stopped) await this.part(index).restore();
    this.plannedFor = state;
  }

  private async removeSurplusParts(): Promise<void> {
    const { cache, indexer } = this.options;
    if (this.plannedFor === undefined) return;
    let end = this.plan.length;
    while (indexer.store.reader.dataset(this.keyOf(end))) end++;
    // From the end, so that an interruption leaves no gap before the rest.
    while (end-- > this.plan.length) {
      await cache.delete(this.keyOf(end));
      await indexer.removeDataset(this.keyOf(end));
    }
  }

  private keyOf(index: number): string {
    return `collection:${this.label}/${index}`;
  }

  private part(index: number): DatasetRefresher {
    const { cache, indexer, freshness, log } = this.options;
    const planned = (): { items: string[]; origin: string } => this.plan[index] ?? { items: [], origin: '' };
    const load = (): Promise<FetchResult> => this.fetch(planned().items);
    return (this.refreshers[index] ??= new DatasetRefresher(
      this.info,
      { name: `${NAME}/${index}`, isSubset: true, mayBeEmpty: true, load },
      {
        cache,
        indexer,
        log: { info: () => undefined, warn: log.warn.bind(log), error: log.error.bind(log) },
        freshness: {
          maxAgeMs: freshness.maxAgeMs,
          get origin() {
            return planned().origin;
          },
        },
      },
    ));
  }

  private async fetch(items: readonly string[]): Promise<FetchResult> {
    const { lookup, artworkIdFor } = this.options;
    const answers = [...(await lookup(items.map(artworkIdFor))).values()];
    const records = answers.flatMap((answer) => ('records' in answer ? answer.records : []));
    return { records: uniqueBy(records, ({ id }) => id), failedPages: [], skipped: [] };
  }

  private updateSummary(): void {
    const { parts } = this;
    const times = parts.map(({ refreshedAt }) => refreshedAt).filter(isDefined);
    const refreshedAt = times.length > 0 ? Math.min(...times) : undefined;
    const statuses = parts.map((part) => part.status());
    const failure = statuses.find(({ state }) => state === 'UNAVAILABLE');
    const progress = `${times.length} of ${parts.length} parts of ${SUBJECT} are loaded`;
    let status = statuses.find(({ state }) => state !== 'OK') ?? statuses[0] ?? { state: 'SKIPPED' };
    if (failure)
      status = {
        state: times.length > 0 ? 'TRUNCATED' : 'UNAVAILABLE',
        message: `${progress}: ${failure.message ?? ''}`,
      };
    else if (times.length < parts.length) status = { state: 'LOADING', message: `${progress}.` };
    this.summary = { status, refreshedAt };
  }
}

/** By the id's number, into a power of two of parts, so that a new extract changes only the parts of changed works. */
function partition(items: readonly string[]): string[][] {
  if (items.length === 0) return [];
  const count = 2 ** Math.max(0, Math.ceil(Math.log2(items.length / WORKS_PER_PART)));
  const parts = new Map<number, string[]>();
  for (const item of items) append(parts, Number(item.slice(1)) % count, item);
  return Array.from({ length: count }, (_, index) => parts.get(index) ?? []);
}
