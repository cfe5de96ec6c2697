import type { Cache, Freshness } from '../../cache/cache.js';
import { CachedLookup, type FetchQuota } from '../../cache/cached-lookup.js';
import { imageCreditSchema } from '../../model/values.js';
import type { ImageCredit, SourceAdapter } from '../../sources/source.js';

/** Caches the credits of files on Wikimedia Commons. */
export class ImageCreditCache {
  private readonly lookup: CachedLookup<ImageCredit>;

  constructor(
    private readonly describe: NonNullable<SourceAdapter['describeImages']>,
    { cache, freshness }: { cache: Cache; freshness: Freshness },
  ) {
    this.lookup = new CachedLookup(cache, imageCreditSchema, freshness, 'image:');
  }

  credits(files: readonly string[], quota: FetchQuota): Promise<ImageCredit>[] {
    const fetchMany = async (missing: string[]): Promise<Map<string, ImageCredit>> => {
      const credits = await this.describe(missing);
      return new Map(missing.map((file) => [file, credits.get(file) ?? {}]));
    };
    return this.lookup.getMany(files, fetchMany, quota).map(async (entry) => (await entry).value);
  }

  settled(): Promise<void> {
    return this.lookup.settled();
  }
}
