import { LRUCache } from 'lru-cache';
import { isDefined, lazy } from '../../model/lists.js';
import type { Log } from '../../model/log.js';
import type { AnyRecord } from '../../model/records.js';
import { Catalog } from '../catalog.js';
import { type MergeOverrides, NO_RULES } from '../merge/rules.js';
import { BaseCatalog } from './base-catalog.js';
import type { Holding, Part } from './holding.js';

const RECORDS_IN_OVERLAYS = 30_000;

type Records = readonly AnyRecord[];

export interface Fallback {
  holding: Holding;
  catalog: () => Catalog;
}

/** Every source's holding, and the catalogs built from them. */
export class Holdings {
  readonly parts: readonly Part[];
  readonly base: BaseCatalog;
  private readonly fallback: Fallback | undefined;
  private readonly overlays = new LRUCache<string, Catalog>({ maxSize: RECORDS_IN_OVERLAYS });
  private isFallbackAnnounced = false;

  /** `fallback` is served only while no other holding has data. It has a catalog of its own, so it never mixes. */
  constructor(
    readonly all: readonly Holding[],
    fallback: Holding | undefined,
    private readonly log: Log,
    overrides: MergeOverrides = NO_RULES,
  ) {
    const rules = { ...overrides, precedence: all.map(({ info }) => info.id) };
    this.parts = all.flatMap(({ parts }) => parts);
    const forOverlays = all.some(({ abilities }) => abilities.search);
    this.base = new BaseCatalog(this.parts, {
      rules,
      forOverlays,
      log,
      onChange: () => {
        this.overlays.clear();
      },
    });
    this.fallback = fallback && {
      holding: fallback,
      catalog: lazy(() => new Catalog(fallback.parts.flatMap(({ records }) => records ?? []))),
    };
  }

  get hasData(): boolean {
    return this.all.some(({ hasData }) => hasData);
  }

  get sourceIds(): string[] {
    return [...this.all, this.fallback?.holding].filter(isDefined).map(({ info }) => info.id);
  }

  /** Where the only sources are searched ones, having no data is normal until they have been seen to fail. */
  get needsFallback(): boolean {
    if (!this.fallback || this.hasData) return false;
    return this.parts.length > 0 || this.all.every((holding) => holding.status().state === 'UNAVAILABLE');
  }

  find(sourceId: string): Holding | undefined {
    return [...this.all, this.fallback?.holding].find((holding) => holding?.info.id === sourceId);
  }

  /** The collections, with some answers of searched sources laid over them. A catalog is replaced, never changed. */
  catalog(answers: readonly Records[] = []): Catalog {
    const base = this.base.current();
    if (answers.length === 0) return base;
    const found = [...new Set(answers)].filter(({ length }) => length > 0);
    if (found.length === 0) return base;

    const key = found.map(serialOf).sort().join();
    let overlay = this.overlays.get(key);
    if (!overlay) {
      const records = found.flat();
      overlay = new Catalog(records, base);
      this.overlays.set(key, overlay, { size: records.length });
    }
    return overlay;
  }

  /** The fallback if it is needed now; its first use is announced in the log. */
  useFallback(): Fallback | undefined {
    if (!this.fallback || !this.needsFallback) return undefined;
    if (!this.isFallbackAnnounced) {
      const { id } = this.fallback.holding.info;
      this.log.warn(`No source has any data, so the built-in sample is served, as source "${id}".`);
      this.isFallbackAnnounced = true;
    }
    return this.fallback;
  }
}

const serials = new WeakMap<Records, number>();
let lastSerial = 0;

/** A cached answer is the same array each time it is served, so its identity can key a cache. */
function serialOf(answer: Records): number {
  if (!serials.has(answer)) serials.set(answer, ++lastSerial);
  return serials.get(answer) ?? lastSerial;
}
