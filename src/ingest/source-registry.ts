import type { Log } from '../model/log.js';
import type { Store } from '../store/store.js';
import { isDefined } from '../util/lists.js';
import type { Dataset, Source } from './source.js';

export const SAMPLE_NOTICE = 'No source has any data, so the built-in sample is served, as source "sample".';

/**
 * The built-in sample, served only while no other source has data. It has its own index, so it never mixes with real
 * data.
 */
export interface Fallback {
  source: Source;
  open(): Promise<Store>;
}

/** The sources that are switched on, and the index that holds their records. */
export class SourceRegistry {
  readonly datasets: readonly Dataset[];
  private fallbackStore: Promise<Store> | undefined;

  constructor(
    readonly all: readonly Source[],
    readonly store: Store,
    private readonly log: Log,
    readonly fallback?: Fallback,
  ) {
    this.datasets = all.flatMap(({ datasets }) => datasets);
  }

  get hasData(): boolean {
    return this.all.some(({ hasData }) => hasData);
  }

  get sourceIds(): string[] {
    return [...this.all, this.fallback?.source].filter(isDefined).map(({ info }) => info.id);
  }

  /** Where all sources are fetched on demand, having no data is normal until they have been seen to fail. */
  get needsFallback(): boolean {
    if (!this.fallback || this.hasData) return false;
    return this.datasets.length > 0 || this.all.every((source) => source.status().state === 'UNAVAILABLE');
  }

  find(sourceId: string): Source | undefined {
    return [...this.all, this.fallback?.source].find((source) => source?.info.id === sourceId);
  }

  /** The fallback's index, if it is needed now. Its first use is announced in the log. */
  useFallback(): Promise<Store> | undefined {
    if (!this.fallback || !this.needsFallback) return undefined;
    if (!this.fallbackStore) this.log.warn(SAMPLE_NOTICE);
    return (this.fallbackStore ??= this.fallback.open());
  }

  async close(): Promise<void> {
    await this.store.close();
    await (await this.fallbackStore?.catch(() => undefined))?.close();
  }
}
