import type { Cache, Freshness } from '../../cache/cache.js';
import { CachedLookup } from '../../cache/cached-lookup.js';
import { type AnyRecord, recordSchema } from '../../model/records.js';
import type { Details } from '../../sources/source.js';

/** Caches what a collection gives only one record at a time. */
export class DetailsKeeper {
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

  async get(record: AnyRecord, permit?: () => void): Promise<AnyRecord> {
    const { value } = await this.lookup.get(keyOf(record), () => this.fetch(record), permit);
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

  private async fetch(record: AnyRecord): Promise<AnyRecord> {
    return recordSchema.parse(await this.details.load(record));
  }

  /** The collection may have been refreshed since, so only the detail fields are taken from the cached copy. */
  private complete(record: AnyRecord, detailed: AnyRecord): AnyRecord {
    const fields = this.fields(record);
    const details = Object.fromEntries(Object.entries(detailed).filter(([field]) => fields.includes(field)));
    return { ...record, ...details, warnings: [...new Set([...record.warnings, ...detailed.warnings])] };
  }
}

function keyOf({ id }: AnyRecord): string {
  return `details:${id}`;
}
