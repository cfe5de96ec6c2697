import type { Cache, Freshness } from '../../cache/cache.js';
import { CachedLookup, type Permit } from '../../cache/cached-lookup.js';
import { imageSchema } from '../../model/values.js';
import type { ImageCredit, Source } from '../../sources/source.js';

const creditSchema = imageSchema.pick({ credit: true, license: true, pageUrl: true });

/** Caches the credits of files on Wikimedia Commons. */
export class ImageKeeper {
  private readonly lookup: CachedLookup<ImageCredit>;

  constructor(
    private readonly describe: NonNullable<Source['describeImages']>,
    { cache, freshness }: { cache: Cache; freshness: Freshness },
  ) {
    this.lookup = new CachedLookup(cache, creditSchema, freshness, 'image:');
  }

  credits(files: readonly string[], permit: Permit): Promise<ImageCredit>[] {
    const fetchMany = async (missing: string[]): Promise<Map<string, ImageCredit>> => {
      const credits = await this.describe(missing);
      return new Map(missing.map((file) => [file, credits.get(file) ?? {}]));
    };
    return this.lookup.getMany(files, fetchMany, permit).map(async (entry) => (await entry).value);
  }

  settled(): Promise<void> {
    return this.lookup.settled();
  }
}
