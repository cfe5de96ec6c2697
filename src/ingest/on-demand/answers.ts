import { z } from 'zod';
import type { Cache, Freshness } from '../../cache/cache.js';
import { CachedLookup } from '../../cache/cached-lookup.js';
import type { Entry } from '../../cache/entry.js';
import { SingleFlight } from '../../cache/single-flight.js';
import { recordSchema } from '../../model/records.js';
import type { Found, Lookup } from '../../sources/source.js';
import { listAnswers } from '../../store/datasets.js';
import { batchesOf } from '../../util/lists.js';
import type { Indexer } from '../indexer.js';

const RESTORED_AT_ONCE = 20;
const MOST_LISTED = 10_000;

const foundSchema = z.object({
  records: z.array(recordSchema),
  truncated: z.string().optional(),
  belowCap: z.boolean().optional(),
});
const lookupSchema = z.union([
  z.object({ id: z.string(), records: z.array(recordSchema) }),
  z.object({ gone: z.string(), successors: z.array(z.string()) }),
  z.null(),
]);
/** Each answer's key, when it was fetched, and when it was first ingested. */
const directorySchema = z.array(z.tuple([z.string(), z.number(), z.number()]));

type Directory = z.infer<typeof directorySchema>;

const LOOKUP_PREFIX = 'lookup:';

/**
 * One source's answers to on-demand questions, in the cache and in the index. Keyv cannot list its keys, so the cache
 * also holds a directory of the answers, from which a new index, or another replica's, is filled.
 */
export class Answers {
  /** Answers by tile, text or artist. */
  readonly found: CachedLookup<Found>;
  /** Answers by record id. Null stands for an unknown id. */
  readonly lookups: CachedLookup<Lookup | null>;
  /** The same cache entries as `lookups`, but a fetch through this one is not ingested. */
  readonly details: CachedLookup<Lookup | null>;
  private readonly foundPrefix: string;
  private readonly publishes = new SingleFlight<unknown>();
  private readonly syncs = new SingleFlight<unknown>();
  /**
   * The directory as it was last read: each answer's `fetchedAt` by name. It keeps an evicted answer from being
   * restored again.
   */
  private listed = new Map<string, number>();
  /** Answers ingested here that the directory has not yet been seen to hold. Another process's write may drop them. */
  private unconfirmed: Directory = [];
  private isDirectoryBehind = false;

  constructor(
    private readonly source: string,
    private readonly cache: Cache,
    private readonly indexer: Indexer,
    freshness: Freshness,
  ) {
    this.foundPrefix = `found:${source}:`;
    this.found = new CachedLookup(cache, foundSchema, freshness, this.foundPrefix, isEmpty);
    this.lookups = new CachedLookup(cache, lookupSchema, freshness, LOOKUP_PREFIX, isEmpty);
    this.details = new CachedLookup(cache, lookupSchema, freshness, LOOKUP_PREFIX, isEmpty);
    this.found.onFetched = (key, entry) => this.ingestFound(key, entry);
    this.lookups.onFetched = (id, entry) => this.ingestLookup(id, entry);
    cache.writeBack?.register(() => [() => Promise.resolve((this.isDirectoryBehind = true))]);
  }

  /** Resolves once the index has the answer, which it mostly has already. */
  ingestFound(key: string, entry: Entry<Found>, ingestedAt?: number): Promise<unknown> {
    // Only an untruncated tile shows that a missing work is deleted. A work that a text lacks may just have been
    // renamed.
    const isComplete = key.split(':')[1] === 'tile' && entry.value.truncated === undefined;
    return this.ingest(this.foundPrefix + key, entry, { isComplete, ingestedAt });
  }

  async ingestLookup(id: string, entry: Entry<Lookup | null>, ingestedAt?: number): Promise<unknown> {
    const { value } = entry;
    const isAbsent = !value || !('id' in value) || value.id !== id;
    // Clients can make up any number of ids, and an answer about one that the index lacks would change nothing.
    if (!(value && 'records' in value) && !this.indexer.store.reader.entities.get(id)) return undefined;
    return this.ingest(LOOKUP_PREFIX + id, entry, {
      isComplete: false,
      ingestedAt,
      absentId: isAbsent ? id : undefined,
    });
  }

  /** Ingests the cached answers that the index lacks, and brings the directory up to date. It calls no upstream. */
  async sync({ isNewIndex = false } = {}): Promise<void> {
    if (isNewIndex) {
      await this.syncs.settled();
      this.listed.clear();
      await this.writeDirectory();
    }
    await this.syncs.run('', async () => {
      await this.restore();
      await this.writeDirectory();
    });
  }

  async writeDirectory(): Promise<void> {
    if (!this.isDirectoryBehind && this.unconfirmed.length === 0) return;
    const directory = await this.readDirectory();
    const times = new Map(directory.map(([name, fetchedAt]) => [name, fetchedAt]));
    this.unconfirmed = this.withoutAged(this.unconfirmed)
      .filter(([name, fetchedAt]) => fetchedAt > (times.get(name) ?? 0))
      .slice(-MOST_LISTED);
    if (!this.isDirectoryBehind && this.unconfirmed.length === 0) return;
    this.isDirectoryBehind = false;
    const own = listAnswers(this.indexer.store.reader.database, this.source);
    // Other processes list their answers here too. Of two entries with one name, the later wins.
    const all = [...directory, ...this.unconfirmed, ...own].sort((a, b) => a[1] - b[1]);
    const value = [...new Map(all.map((entry) => [entry[0], entry])).values()].slice(-MOST_LISTED);
    await this.cache.write(`answers:${this.source}`, {
      value,
      fetchedAt: this.cache.clock.now(),
      origin: '',
    });
  }

  async settled(): Promise<void> {
    const busy = [this.found, this.lookups, this.details, this.publishes, this.syncs];
    await Promise.all(busy.map((work) => work.settled()));
  }

  private async readDirectory(): Promise<Directory> {
    return this.withoutAged((await this.cache.read(`answers:${this.source}`, directorySchema))?.value ?? []);
  }

  private withoutAged(directory: Directory): Directory {
    const oldest = this.cache.clock.now() - this.indexer.retention.maxAgeMs;
    return directory.filter(([, , ingestedAt]) => ingestedAt >= oldest);
  }

  private async restore(): Promise<void> {
    const directory = await this.readDirectory();
    const unseen = directory.filter(([name, fetchedAt]) => this.listed.get(name) !== fetchedAt);
    this.listed = new Map(directory.map(([name, fetchedAt]) => [name, fetchedAt]));
    // Look-ups go last, since one that says a record is gone can withdraw it only from answers that are in the index.
    const lookups = unseen.filter(([name]) => name.startsWith(LOOKUP_PREFIX));
    const found = unseen.filter(([name]) => !name.startsWith(LOOKUP_PREFIX));
    for (const batch of [found, lookups].flatMap((group) => [...batchesOf(group, RESTORED_AT_ONCE)])) {
      await Promise.all(
        batch.map(([name, fetchedAt, ingestedAt]) => this.restoreOne(name, fetchedAt, ingestedAt)),
      );
    }
  }

  private async restoreOne(name: string, fetchedAt: number, ingestedAt: number): Promise<void> {
    if ((this.indexer.store.reader.dataset(name)?.fetchedAt ?? 0) >= fetchedAt) return;
    if (name.startsWith(LOOKUP_PREFIX)) {
      const entry = await this.cache.read(name, lookupSchema);
      if (entry) await this.ingestLookup(name.slice(LOOKUP_PREFIX.length), entry, ingestedAt);
    } else {
      const entry = await this.cache.read(name, foundSchema);
      if (entry) await this.ingestFound(name.slice(this.foundPrefix.length), entry, ingestedAt);
    }
  }

  /** `ingestedAt` is given only for an answer from the directory, which keeps its age. */
  private async ingest(
    name: string,
    { value, fetchedAt, origin }: Entry<Found | Lookup | null>,
    { ingestedAt, ...more }: { isComplete: boolean; absentId?: string; ingestedAt: number | undefined },
  ): Promise<void> {
    const stored = this.indexer.store.reader.dataset(name);
    const now = this.cache.clock.now();
    // A date ahead comes from a wrong clock, and must not keep newer answers out.
    const isHeld =
      stored && (stored.fetchedAt === fetchedAt || (stored.fetchedAt > fetchedAt && stored.fetchedAt <= now));
    const records = value && 'records' in value ? value.records : [];
    // Clients can make up any number of texts, and an empty answer that replaces nothing would change nothing.
    if (isHeld || (records.length === 0 && !stored && more.absentId === undefined)) return;
    await this.publishes.run(`${fetchedAt} ${name}`, async () => {
      const json = JSON.stringify(records);
      await this.indexer.publishAnswers({
        name,
        source: this.source,
        fetchedAt,
        origin,
        json,
        ingestedAt: ingestedAt ?? now,
        ...more,
      });
      if (ingestedAt === undefined) this.unconfirmed.push([name, fetchedAt, now]);
    });
  }
}

/** An upstream that says a record is gone has not merely left it out. */
function isEmpty(answer: Found | Lookup | null): boolean {
  return answer === null || ('records' in answer && answer.records.length === 0);
}
