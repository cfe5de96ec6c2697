import { isDefined, lazy } from '../../model/lists.js';
import type { Log } from '../../model/log.js';
import type { AnyRecord } from '../../model/records.js';
import { Catalog } from '../catalog.js';
import type { Holding } from './holding.js';

export interface Fallback {
  holding: Holding;
  catalog: () => Catalog;
}

/** Every source's holding, and the catalog built from them. */
export class Holdings {
  private readonly fallback: Fallback | undefined;
  private built: { from: (readonly AnyRecord[] | undefined)[]; catalog: Catalog } | undefined;
  private isFallbackAnnounced = false;

  /** `fallback` is served only while no other holding has data. It has a catalog of its own, so it never mixes. */
  constructor(
    readonly all: readonly Holding[],
    fallback: Holding | undefined,
    private readonly log: Log,
  ) {
    this.fallback = fallback && {
      holding: fallback,
      catalog: lazy(() => new Catalog(fallback.records ?? [])),
    };
  }

  get hasData(): boolean {
    return this.all.some(({ records }) => records !== undefined);
  }

  get sourceIds(): string[] {
    return [...this.all, this.fallback?.holding].filter(isDefined).map(({ info }) => info.id);
  }

  get needsFallback(): boolean {
    return this.fallback !== undefined && !this.hasData;
  }

  find(sourceId: string): Holding | undefined {
    return [...this.all, this.fallback?.holding].find((holding) => holding?.info.id === sourceId);
  }

  /** Replaced, never changed, when a source's data changes. */
  catalog(): Catalog {
    const from = this.all.map(({ records }) => records);
    if (!this.built?.from.every((records, index) => records === from[index])) {
      this.built = { from, catalog: new Catalog(from.flatMap((records) => records ?? [])) };
    }
    return this.built.catalog;
  }

  /** The fallback if it is needed now; its first use is announced in the log. */
  useFallback(): Fallback | undefined {
    if (!this.fallback || this.hasData) return undefined;
    if (!this.isFallbackAnnounced) {
      const { id } = this.fallback.holding.info;
      this.log.warn(`No source has any data, so the built-in sample is served, as source "${id}".`);
      this.isFallbackAnnounced = true;
    }
    return this.fallback;
  }
}
