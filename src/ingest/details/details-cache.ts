import { isDeepStrictEqual } from 'node:util';
import type { Cache, Freshness } from '../../cache/cache.js';
import { CachedLookup, type FetchQuota } from '../../cache/cached-lookup.js';
import { isDefined } from '../../util/lists.js';
import { sourceOf } from '../../model/ids.js';
import { type AnyRecord, recordSchema } from '../../model/records.js';
import type { Details } from '../../sources/source.js';
import { validate } from '../validate.js';

/** Caches what a dataset gives only one record at a time. */
export class DetailsCache {
  private readonly lookup: CachedLookup<AnyRecord>;

  constructor(
    private readonly details: Details,
    cache: Cache,
    freshness: Freshness,
  ) {
    this.lookup = new CachedLookup(cache, recordSchema, freshness);
  }

  fields(record: AnyRecord): readonly string[] {
    return this.details.fields(record);
  }

  async get(record: AnyRecord, quota?: FetchQuota): Promise<AnyRecord> {
    const { value } = await this.lookup.get(keyOf(record), () => this.fetch(record), quota);
    return this.complete(record, value);
  }

  async refresh(record: AnyRecord): Promise<void> {
    await this.lookup.refresh(keyOf(record), () => this.fetch(record));
  }

  /** The record with whatever details are cached. */
  async peek(record: AnyRecord): Promise<AnyRecord> {
    const entry = this.fields(record).length > 0 ? await this.lookup.peek(keyOf(record)) : undefined;
    return entry ? this.complete(record, entry.value) : record;
  }

  settled(): Promise<void> {
    return this.lookup.settled();
  }

  /**
   * Keeps only the attributes and warnings that the details added, since the record's own may be gone after a
   * refresh.
   */
  private async fetch(record: AnyRecord): Promise<AnyRecord> {
    const detailed = await this.details.load(record);
    if (detailed.id !== record.id) throw new Error(`the details are those of ${detailed.id}`);
    const checked = validate(detailed, sourceOf(record.id));
    if ('fault' in checked) throw new Error(`the details are unreadable (${checked.fault})`);
    return {
      ...detailed,
      attributes: without(detailed.attributes, record.attributes),
      warnings: without(detailed.warnings, record.warnings),
    };
  }

  /** The dataset may have been refreshed since, so only the detail fields are taken from the cached copy. */
  private complete(record: AnyRecord, detailed: AnyRecord): AnyRecord {
    const fields = this.fields(record);
    const details = Object.entries(detailed).filter(
      ([field, value]) => fields.includes(field) && isDefined(value),
    );
    return {
      ...record,
      ...Object.fromEntries(details),
      attributes: [...record.attributes, ...without(detailed.attributes, record.attributes)],
      warnings: [...new Set([...record.warnings, ...detailed.warnings])],
    };
  }
}

function without<T>(items: readonly T[], known: readonly T[]): T[] {
  return items.filter((item) => !known.some((other) => isDeepStrictEqual(item, other)));
}

function keyOf({ id }: AnyRecord): string {
  return `details:${id}`;
}
