import type { OnDemandFetcher } from '../../ingest/on-demand/fetcher.js';
import type { Outcome } from '../../ingest/on-demand/outcome.js';
import {
  datasetsInScope,
  datasetsToAwait,
  isLoadedAhead,
  OUTSIDE,
  reasonToSkip,
  type Scope,
} from '../../ingest/scope.js';
import type { SourceRegistry } from '../../ingest/source-registry.js';
import { type Dataset, type Source, statusOfDataset } from '../../ingest/source.js';
import { combineStatuses, type SourceStatus } from '../../ingest/status.js';
import { type Entity, recordsOf } from '../../model/entity.js';
import { InputError, SourceUnavailableError } from '../../model/errors.js';
import { sourceOf } from '../../model/ids.js';
import type { Kind } from '../../model/records.js';
import type { OpenIndexFile, Store } from '../../store/store.js';
import { isDefined } from '../../util/lists.js';
import type { CachePolicy, RequestBudget } from './budget.js';

const NOT_ASKED =
  'It is too large to list, and is searched only by id, text or a small area. What earlier queries fetched is included.';
const NOT_LIVE =
  'Its setting "live" is false, so it is asked only by id. What earlier queries fetched is included.';
const ONLY_LOADED = 'Outside what is loaded ahead, only what earlier queries fetched is included.';

export interface SourceReport extends SourceStatus {
  source: Source;
}

export interface ServiceHandle<S> {
  service: S;
  /** Rejects with SOURCE_UNAVAILABLE if the work fails or outlasts the deadline. */
  wait: <T>(work: Promise<T>) => Promise<T>;
}

type Question = (fetcher: OnDemandFetcher, source: Source) => Promise<Outcome>[];

/** Gets what one request needs from the sources into the index. It waits until the deadline, and then goes without. */
export class RequestSources {
  /**
   * The sample's index. A request that has begun to read it keeps to it, so that the sample never mixes with real
   * data.
   */
  private fallbackStore: Store | undefined;
  private readonly indexFile: OpenIndexFile;

  constructor(
    readonly registry: SourceRegistry,
    private readonly budget: RequestBudget,
    private readonly cachePolicy: CachePolicy,
  ) {
    this.indexFile = registry.store.file;
  }

  get isOnFallback(): boolean {
    return this.fallbackStore !== undefined;
  }

  /** The index that this request reads. */
  get store(): Store {
    const { store } = this.registry;
    // A damaged index is replaced by an empty one, which must not pass for what the sources were reported to hold.
    if (store.file !== this.indexFile && !store.file.isCopy)
      throw new SourceUnavailableError('index', 'it is being rebuilt; ask again');
    return this.fallbackStore ?? store;
  }

  /** Call it before a list is read. On-demand sources are asked only where `kind` is one that they list. */
  fetch(scope: Scope, kind?: Kind): Promise<SourceReport[]> {
    return this.gather(scope, (fetcher) => {
      const listedKind = fetcher.search.kinds.find((known) => known === kind);
      return listedKind ? fetcher.ask(listedKind, scope, this.budget.searches) : [];
    });
  }

  /** Call it before an entity's works are read. An on-demand source is asked for those of its artists and people. */
  fetchWorksOf(entity: Entity): Promise<SourceReport[]> {
    const isHuman = entity.kind === 'artist' || entity.kind === 'person';
    const question: Question = (fetcher, source) =>
      recordsOf(entity)
        .filter(({ id }) => isHuman && sourceOf(id) === source.info.id && !source.isLoadedAhead(id))
        .flatMap(({ id }) => fetcher.artworksOf(id, this.budget.searches));
    return this.gather({}, question, []);
  }

  /** A source's own service. Undefined if no source that is on offers it. */
  service<S extends object>(type: abstract new (...args: never[]) => S): ServiceHandle<S> | undefined {
    for (const { info, capabilities } of this.registry.all) {
      const { service } = capabilities;
      if (service instanceof type) return { service, wait: (work) => this.required(info.id, work) };
    }
    return undefined;
  }

  /** Rejects with SOURCE_UNAVAILABLE if the work fails or outlasts the deadline. */
  async required<T>(source: string, work: Promise<T>): Promise<T> {
    const outcome = await this.budget.attempt(work);
    if ('value' in outcome) return outcome.value;
    throw outcome.error instanceof InputError
      ? outcome.error
      : new SourceUnavailableError(source, outcome.problem);
  }

  async considerFallback(): Promise<void> {
    if (this.fallbackStore || !this.registry.needsFallback) return;
    await this.waitFor(this.registry.datasets);
    this.fallbackStore ??= await this.registry.useFallback();
    if (this.fallbackStore) this.cachePolicy.noStore('the sample is served');
  }

  async waitFor(datasets: readonly Dataset[]): Promise<void> {
    const loads = [...new Set(datasets)].flatMap((dataset) => {
      const load = dataset.ensure();
      return load && this.budget.isWorthWaitingFor(dataset.loadingSince) ? [load] : [];
    });
    if (loads.length > 0) await this.budget.attempt(Promise.all(loads));
    this.noteShortfalls(datasets.map((dataset) => dataset.status()));
  }

  private async gather(
    scope: Scope,
    question: Question,
    awaited = datasetsToAwait(this.registry.all, scope),
  ): Promise<SourceReport[]> {
    const asking = this.registry.all.map(async (source) => {
      const fetcher =
        !this.fallbackStore && !reasonToSkip(source.info, scope) && source.capabilities.onDemand;
      const isAsked = fetcher && fetcher.isLive && !isLoadedAhead(source, scope);
      return isAsked ? this.settleAll(question(fetcher, source)) : [];
    });
    const [statuses] = await Promise.all([Promise.all(asking), this.waitFor(awaited)]);
    await this.considerFallback();

    const reports = [...this.registry.all, this.fallbackStore && this.registry.fallback?.source]
      .filter(isDefined)
      .map((source, index) => ({ source, ...statusFor(source, scope, statuses[index] ?? []) }));
    this.noteShortfalls(reports);
    return reports;
  }

  private async settleAll(questions: Promise<Outcome>[]): Promise<SourceStatus[]> {
    const settling = questions.map(async (question): Promise<SourceStatus[]> => {
      const outcome = await this.budget.attempt(question);
      if ('value' in outcome)
        return [outcome.value.status, ...(await this.settleAll(outcome.value.followUps ?? []))];
      return [{ state: outcome.isLate ? 'LOADING' : 'UNAVAILABLE', message: outcome.problem }];
    });
    return (await Promise.all(settling)).flat();
  }

  private noteShortfalls(statuses: SourceStatus[]): void {
    if (statuses.some(({ state }) => state !== 'OK' && state !== 'SKIPPED'))
      this.cachePolicy.noStore('a source is stale, incomplete or down');
  }
}

function statusFor(source: Source, scope: Scope, answered: SourceStatus[]): SourceStatus {
  const datasets = datasetsInScope(source, scope);
  const { onDemand } = source.capabilities;
  if (datasets.length + answered.length === 0) {
    const hasWhole = source.datasets.some(({ isSubset }) => !isSubset);
    const notAsked = onDemand?.isLive === false ? NOT_LIVE : NOT_ASKED;
    return { state: 'SKIPPED', message: reasonToSkip(source.info, scope) ?? (hasWhole ? OUTSIDE : notAsked) };
  }
  const status = combineStatuses([...datasets.map(statusOfDataset), ...answered]);
  // A subset that is up to date must not pass for all that the source has.
  const isPart = answered.length === 0 && datasets.every(({ isSubset }) => isSubset);
  if (!isPart || isLoadedAhead(source, scope)) return status;
  return {
    ...status,
    message: [status.message?.replace(/\.?$/, '.'), ONLY_LOADED].filter(isDefined).join(' '),
  };
}
