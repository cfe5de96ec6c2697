import type { FetchQuota } from '../cache/cached-lookup.js';
import { parseId } from '../model/ids.js';
import type { AnyRecord } from '../model/records.js';
import type { SourceInfo } from '../model/source-info.js';
import type { DatasetAdapter } from '../sources/source.js';
import { isDefined } from '../util/lists.js';
import type { ImageCreditCache } from './details/image-credit-cache.js';
import type { OnDemandFetcher } from './on-demand/fetcher.js';
import { combineStatuses, type SourceStatus } from './status.js';

/** Records that are loaded whole, from an upstream or from a snapshot. */
export interface Dataset {
  readonly name?: string;
  /** See `DatasetAdapter.isSubset`. */
  readonly isSubset?: boolean;
  readonly coverage?: SourceInfo['coverage'];
  readonly completeIn?: DatasetAdapter['completeIn'];
  holds?(id: string): boolean;
  /** Undefined while the index has none of its records. */
  readonly refreshedAt: number | undefined;
  status(): SourceStatus;
  /**
   * Starts a refresh if one is due. Returns a promise only where there is no data yet and waiting may help.
   * `isScheduled` says that the caller keeps the dataset fresh in the background.
   */
  ensure(options?: { isScheduled: boolean }): Promise<void> | undefined;
  /** When the refresh that is under way began. */
  readonly loadingSince?: number;
  readonly details?: DatasetDetails;
}

/** The fields that a dataset's records lack until a query asks for them. */
export interface DatasetDetails {
  fields(record: AnyRecord): readonly string[];
  get(record: AnyRecord, quota: FetchQuota): Promise<AnyRecord>;
}

interface Capabilities {
  onDemand?: OnDemandFetcher;
  imageCredits?: ImageCreditCache;
  service?: object;
}

/** A source that is switched on: its datasets, and what else can be asked of it. */
export class Source {
  constructor(
    readonly info: SourceInfo,
    readonly datasets: readonly Dataset[],
    readonly capabilities: Capabilities = {},
  ) {}

  /** A source whose records never change, such as a snapshot's. */
  static fixed(info: SourceInfo, refreshedAt: number, message: string, details?: DatasetDetails): Source {
    const status = (): SourceStatus => ({ state: 'OK', message });
    return new Source(info, [{ refreshedAt, status, ensure: () => undefined, details }]);
  }

  get hasData(): boolean {
    return this.refreshedAt !== undefined;
  }

  /** When its oldest dataset was fetched or, with none, its newest on-demand answer. */
  get refreshedAt(): number | undefined {
    const times = this.datasets.map(({ refreshedAt }) => refreshedAt).filter(isDefined);
    return times.length > 0 ? Math.min(...times) : this.capabilities.onDemand?.refreshedAt;
  }

  status(): SourceStatus {
    const { onDemand } = this.capabilities;
    if (onDemand && this.datasets.length === 0) return onDemand.status();
    return combineStatuses(this.datasets.map(statusOfDataset));
  }

  /** Whether a record is kept fresh by an area or an extract, so that it need not be fetched on demand. */
  isLoadedAhead(id: string): boolean {
    return this.datasets.some((dataset) => dataset.isSubset && dataset.holds?.(id));
  }

  /** The datasets that would hold an id if it exists. Artists and people may be in any. */
  datasetsFor(id: string): readonly Dataset[] {
    const { kind, local = '' } = parseId(id) ?? {};
    const complete = this.datasets.filter(({ isSubset }) => !isSubset);
    if (kind !== 'art' && kind !== 'landmark') return complete;
    return complete.filter(({ name }) => name === undefined || local.startsWith(`${name}/`));
  }
}

export function statusOfDataset(dataset: Dataset): SourceStatus {
  const { state, message } = dataset.status();
  return { state, message: dataset.name && message ? `${dataset.name}: ${message}` : message };
}
