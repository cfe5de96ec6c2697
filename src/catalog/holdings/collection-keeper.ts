import { z } from 'zod';
import type { Cache, Entry, Freshness } from '../../cache/cache.js';
import { messageOf } from '../../model/errors.js';
import type { Log } from '../../model/log.js';
import { type AnyRecord, recordSchema } from '../../model/records.js';
import type { SourceInfo } from '../../model/source-info.js';
import { each, runInSlices, type Steps } from '../../model/steps.js';
import type { Collection, Progress } from '../../sources/source.js';
import { DetailsKeeper } from './details-keeper.js';
import type { Handover, Part } from './holding.js';
import { type Failure, nextFailure, SharedFailure } from './load-failure.js';
import type { SourceStatus } from './status.js';
import { ShrinkGuard } from './shrink-guard.js';
import { vetHarvest } from './vet-harvest.js';

const storedSchema = z.object({ records: z.array(z.unknown()), skipped: z.array(z.string()) });
type Stored = Entry<{ records: AnyRecord[]; skipped: string[] }>;

interface Surroundings {
  cache: Cache;
  freshness: Freshness;
  log: Log;
}

/** Keeps one collection in memory and in the cache: served stale while it refreshes, fetched once at a time. */
export class CollectionKeeper implements Part {
  readonly name: string | undefined;
  readonly coverage: SourceInfo['coverage'];
  /** The source's id, and the collection's name if it has one. */
  readonly label: string;
  readonly details: DetailsKeeper | undefined;
  loadingSince: number | undefined;
  private readonly key: string;
  private readonly shrinkGuard: ShrinkGuard;
  private readonly sharedFailure: SharedFailure;
  private whole: Stored | undefined;
  /** Better than nothing, but never cached. */
  private partial: Stored | undefined;
  private flight: Promise<void> | undefined;
  private failure: Failure | undefined;
  private handover: Handover | undefined;
  private stopped = false;

  constructor(
    readonly info: SourceInfo,
    private readonly collection: Collection,
    private readonly around: Surroundings,
  ) {
    const { cache, freshness } = around;
    this.name = collection.name;
    this.coverage = collection.coverage;
    this.label = collection.name ? `${info.id}/${collection.name}` : info.id;
    this.key = `collection:${this.label}`;
    this.shrinkGuard = new ShrinkGuard(`doubt:${this.label}`, cache, freshness);
    this.sharedFailure = new SharedFailure(`failure:${this.label}`, cache, freshness);
    this.details = collection.details && new DetailsKeeper(collection.details, cache, freshness);
    cache.writeBack?.register(() => (this.whole ? [[this.key, this.whole]] : []));
  }

  get records(): readonly AnyRecord[] | undefined {
    return (this.whole ?? this.partial)?.value.records;
  }

  get refreshedAt(): number | undefined {
    return (this.whole ?? this.partial)?.fetchedAt;
  }

  status(): SourceStatus {
    const reason = this.failure?.reason;
    if (this.whole && this.isFresh())
      return { state: 'OK', message: describeSkipped(this.whole.value.skipped) };
    if (this.whole) return { state: 'STALE', message: reason && `The last refresh failed: ${reason}` };
    if (this.partial) return { state: 'TRUNCATED', message: reason };
    if (this.failure) return { state: 'UNAVAILABLE', message: reason };
    if (this.flight) return { state: 'LOADING', message: 'The first load is still under way.' };
    return { state: 'SKIPPED', message: 'Not asked yet.' };
  }

  handOverTo(handover: Handover): void {
    this.handover = handover;
  }

  /** Takes up the cached copy if it is newer than the one in memory. */
  async readCache(): Promise<void> {
    const stored = await this.around.cache.readNewer(this.whole?.fetchedAt ?? 0, this.key, checkStored);
    if (!stored || stored.fetchedAt <= (this.whole?.fetchedAt ?? 0)) return;
    // What was fetched under other settings is only better than nothing.
    const takesAny = !this.whole && this.collection.version === undefined;
    if (takesAny || stored.origin === this.around.freshness.origin) await this.accept(stored);
  }

  ensure(): Promise<void> | undefined {
    if (!this.flight && !this.stopped && !this.isFresh() && this.now() >= (this.failure?.retryAt ?? 0)) {
      this.loadingSince = this.now();
      this.flight = this.refreshUnlessCached()
        .catch((error: unknown) => {
          this.fail(messageOf(error));
        })
        .finally(() => (this.flight = undefined));
    }
    // After one failure no request waits for a retry, so a dead upstream does not cost each its deadline.
    return this.records || this.failure ? undefined : this.flight;
  }

  /** Fetches now, and throws unless the result was accepted. Says whether the cache took it. */
  async refresh(onProgress: Progress = () => undefined): Promise<boolean> {
    const { cache, freshness, log } = this.around;
    const { records, gaps, skipped } = await runInSlices(
      vetHarvest(this.info.id, await this.collection.load(onProgress), this.records ?? []),
    );
    const notes = skipped.map(({ id, reason }) => (id === undefined ? reason : `${id}: ${reason}`));
    const fetched = { value: { records, skipped: notes }, fetchedAt: this.now(), origin: freshness.origin };

    if (gaps.length > 0) {
      if (!this.whole && records.length > (this.records?.length ?? 0))
        await this.takeUp(fetched, () => (this.partial = fetched));
      throw new Error(`parts are missing: ${summarize(gaps)}`);
    }
    if (records.length === 0) throw new Error('the upstream returned no records');
    if (this.whole?.origin === freshness.origin) {
      await this.shrinkGuard.check(records, {
        records: this.whole.value.records,
        fetchedAt: this.whole.fetchedAt,
      });
    }
    await this.accept(fetched);
    if (notes.length > 0) log.warn(`${this.label}: ${describeSkipped(notes) ?? ''}`);
    return cache.write(this.key, fetched);
  }

  stop(): void {
    this.stopped = true;
  }

  async settled(): Promise<void> {
    await Promise.all([this.flight, this.details?.settled()]);
  }

  private now(): number {
    return this.around.cache.clock.now();
  }

  private isFresh(): boolean {
    return this.whole !== undefined && this.around.cache.isFresh(this.whole, this.around.freshness);
  }

  private accept(stored: Stored): Promise<void> {
    return this.takeUp(stored, () => {
      this.whole = stored;
      this.partial = undefined;
      this.failure = undefined;
    });
  }

  private async takeUp({ value }: Stored, commit: () => void): Promise<void> {
    if (this.handover) await this.handover(value.records, commit);
    else commit();
  }

  private async refreshUnlessCached(): Promise<void> {
    const { leases } = this.around.cache;
    // Another process that shares the cache may have done the work.
    await this.readCache();
    if (this.isFresh()) return;
    await (leases ? leases.hold(this.key, () => this.loadForReplicas()) : this.load());
  }

  private async loadForReplicas(): Promise<void> {
    await this.readCache();
    if (this.isFresh()) return;
    const known = await this.sharedFailure.since(this.whole?.fetchedAt ?? 0);
    // A partial load is never cached, so a replica that has nothing fetches its own.
    if (known && (!known.partial || this.records || this.failure)) {
      this.warnOf(known.reason);
      this.failure = known;
      if (this.now() < known.retryAt) return;
    }
    await this.load();
    if (this.failure && !this.stopped)
      await this.sharedFailure.tell(this.failure, this.partial !== undefined);
  }

  private async load(): Promise<void> {
    try {
      await this.refresh();
      this.around.log.info(`${this.label}: loaded ${this.records?.length ?? 0} records`);
    } catch (error) {
      this.fail(messageOf(error));
    }
  }

  private fail(reason: string): void {
    this.warnOf(reason);
    this.failure = nextFailure(this.failure, reason, this.around.freshness, this.now());
  }

  private warnOf(reason: string): void {
    if (reason !== this.failure?.reason && !this.stopped)
      this.around.log.warn(`${this.label}: could not load, and will try again: ${reason}`);
  }
}

function* checkStored(value: unknown): Steps<Stored['value']> {
  const stored = storedSchema.parse(value);
  const records: AnyRecord[] = [];
  yield* each(stored.records, (record) => records.push(recordSchema.parse(record)));
  return { records, skipped: stored.skipped };
}

function describeSkipped(notes: string[]): string | undefined {
  return notes.length > 0 ? `Unreadable at the source: ${summarize(notes)}` : undefined;
}

function summarize(problems: string[]): string {
  const more = problems.length - 3;
  return problems.slice(0, 3).join('; ') + (more > 0 ? `; and ${more} more` : '');
}
