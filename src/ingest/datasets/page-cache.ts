import { z } from 'zod';
import type { Cache, Freshness } from '../../cache/cache.js';
import type { Pages } from '../../sources/source.js';
import { digest } from '../../util/digest.js';

/** Keyv cannot list its keys, so the pages are listed here for deletion. */
const directorySchema = z.object({ startedAt: z.number(), pages: z.array(z.string()) });
type Directory = z.infer<typeof directorySchema>;

/** The pages of one dataset's unfinished load. They are used again unless the load has stood still for the refresh time. */
export class PageCache implements Pages {
  /** How many pages this attempt has fetched from the upstream. */
  fetched = 0;
  private readonly prefix: string;
  private startedAt: Promise<number> | undefined;

  constructor(
    datasetKey: string,
    private readonly cache: Cache,
    private readonly freshness: Freshness,
  ) {
    // A dataset's keys are exempt from eviction, which in a memory cache would let a large load fill the heap.
    this.prefix = `${cache.isInMemory ? 'loading:' : ''}${datasetKey}:pages`;
  }

  async get<T>(key: string, schema: z.ZodType<T>, fetch: (startedAt: number) => Promise<T>): Promise<T> {
    const startedAt = await (this.startedAt ??= this.resumeOrStart());
    const page = digest(key);
    const stored = await this.cache.read(`${this.prefix}:${page}`, schema);
    if (stored?.origin === this.freshness.origin && stored.fetchedAt >= startedAt) return stored.value;

    const value = await fetch(startedAt);
    this.fetched++;
    // The page is listed first, so that a killed process leaves none that is never deleted.
    const { pages = [] } = (await this.readDirectory()) ?? {};
    await this.write(this.prefix, { startedAt, pages: [...pages, page] });
    await this.write(`${this.prefix}:${page}`, value);
    return value;
  }

  /** Call it when the load is over, so that the next one asks the upstream. */
  async clear(): Promise<void> {
    if (this.startedAt) await this.deleteAll();
  }

  private async resumeOrStart(): Promise<number> {
    const directory = await this.cache.read(this.prefix, directorySchema);
    if (directory && this.cache.isFresh(directory, this.freshness)) return directory.value.startedAt;
    if (directory) await this.deleteAll();
    return this.cache.clock.now();
  }

  private async deleteAll(): Promise<void> {
    const { pages = [] } = (await this.readDirectory()) ?? {};
    for (const page of pages) await this.cache.delete(`${this.prefix}:${page}`);
    await this.cache.delete(this.prefix);
  }

  private async readDirectory(): Promise<Directory | undefined> {
    return (await this.cache.read(this.prefix, directorySchema))?.value;
  }

  private async write(key: string, value: unknown): Promise<void> {
    await this.cache.write(key, { value, fetchedAt: this.cache.clock.now(), origin: this.freshness.origin });
  }
}
