import type { Cache, Freshness } from '../../cache/cache.js';
import type { CachedLookup, FetchQuota } from '../../cache/cached-lookup.js';
import type { Entry } from '../../cache/entry.js';
import { boxAround, overlaps } from '../../model/geometry.js';
import { type AnyRecord, recordSchema } from '../../model/records.js';
import type { SourceInfo } from '../../model/source-info.js';
import type { BoundingBox } from '../../model/values.js';
import type { Found, Lookup, Search, OnDemandKind } from '../../sources/source.js';
import { newestAnswerTime } from '../../store/datasets.js';
import { isDefined, uniqueBy } from '../../util/lists.js';
import type { Indexer } from '../indexer.js';
import type { Scope } from '../scope.js';
import { NOT_ASKED, type SourceStatus } from '../status.js';
import { Answers } from './answers.js';
import { searchTiles } from './area-search.js';
import { CallWatch } from './call-watch.js';
import { type Outcome, type RawOutcome, withTruncation } from './outcome.js';
import { boxOf, type Tile, TILE_SCALES, ancestorsOf, tilesOver } from './tiles.js';

const MOST_TILES_FETCHED = 4;
const MOST_TILES_REUSED = 36;
/** Shorter texts match too much to be worth a call, and type-ahead sends one for each key. */
const SHORTEST_TEXT = 3;
const DEFAULT_DEADLINE_MS = 5000;
const STALLED = 'its earlier calls are still unanswered; the fetch goes on';

interface FetcherOptions {
  cache: Cache;
  indexer: Indexer;
  freshness: Freshness;
  deadlineMs?: number;
  isLive?: boolean;
}

/** Fetches the tiles, texts and ids that queries need from an on-demand source, and ingests the answers. */
export class OnDemandFetcher {
  readonly answers: Answers;
  /** False if requests may fetch only ids. */
  readonly isLive: boolean;
  private readonly calls: CallWatch;
  /** An empty answer is not ingested, but shows that the source works. */
  private lastAnswerAt = 0;

  constructor(
    private readonly info: SourceInfo,
    readonly search: Search,
    private readonly options: FetcherOptions,
  ) {
    const { cache, indexer, freshness, deadlineMs = DEFAULT_DEADLINE_MS } = options;
    this.isLive = options.isLive ?? true;
    this.calls = new CallWatch(2 * deadlineMs, cache.clock);
    this.answers = new Answers(info.id, cache, indexer, freshness);
  }

  /** When its newest answer was fetched. */
  get refreshedAt(): number | undefined {
    const ingested = newestAnswerTime(this.options.indexer.store.reader.database, this.info.id);
    return Math.max(ingested ?? 0, this.lastAnswerAt) || undefined;
  }

  status(): SourceStatus {
    const { failure } = this.calls;
    if (failure !== undefined) return { state: 'UNAVAILABLE', message: failure };
    return this.refreshedAt === undefined ? NOT_ASKED : { state: 'OK' };
  }

  /** Starts the fetches for a list. There are none if the query has neither a small enough area nor a text. */
  ask(kind: OnDemandKind, scope: Scope, quota: FetchQuota): Promise<Outcome>[] {
    const { area, text: searchText } = this.search;
    const boxes = [scope.near && boxAround(scope.near, scope.near.radius), scope.bbox].filter(isDefined);
    const tiles = area && boxes.map((box) => this.tilesFor(kind, box)).find(isDefined);
    const text = (scope.text ?? scope.title)?.normalize().toLowerCase().replace(/\s+/g, ' ') ?? '';
    const byText = (): Promise<Outcome>[] =>
      searchText && text.length >= SHORTEST_TEXT
        ? [this.answer(`${kind}:text:${text}`, () => searchText(kind, text), quota)]
        : [];

    if (!tiles) return byText();
    const fetchTile = async (wanted: Tile): Promise<RawOutcome> => {
      const tile = await this.coverInCache(kind, wanted);
      return this.rawAnswer(keyOf(kind, tile), () => area(kind, boxOf(tile)), quota);
    };
    // A tile that stays capped may lack just the work that the text names.
    return searchTiles(tiles, { boxes, fetchTile, whenCapped: byText });
  }

  artworksOf(id: string, quota: FetchQuota): Promise<Outcome>[] {
    const { artworksOf } = this.search;
    return artworksOf ? [this.answer(`art:of:${id}`, () => artworksOf(id), quota)] : [];
  }

  /** Null for an unknown id, which is cached too. */
  lookup(ids: readonly string[], quota: FetchQuota): Promise<Lookup | null>[] {
    return this.readLookups(this.answers.lookups, ids, quota).map(async (pending, index) => {
      const entry = await pending;
      await this.answers.ingestLookup(ids[index] ?? '', entry);
      return entry.value;
    });
  }

  /** As `lookup`, for details that complete another source's entity. They are not ingested. */
  lookupDetails(ids: readonly string[], quota: FetchQuota): Promise<Lookup | null>[] {
    return this.readLookups(this.answers.details, ids, quota).map(async (pending) => (await pending).value);
  }

  isStale({ retrievedAt }: AnyRecord): boolean {
    const { cache, freshness } = this.options;
    return !cache.isFresh({ fetchedAt: retrievedAt, origin: freshness.origin }, freshness);
  }

  private readLookups(
    lookups: CachedLookup<Lookup | null>,
    ids: readonly string[],
    quota: FetchQuota,
  ): Promise<Entry<Lookup | null>>[] {
    const fetchMany = async (missing: string[]): Promise<Map<string, Lookup | null>> => {
      const found = await this.calls.watch(this.search.lookup(missing));
      return new Map(missing.map((id) => [id, validLookup(found.get(id))]));
    };
    return lookups.getMany(ids, fetchMany, quota).map(async (pending, index) => {
      if (!(await this.isWorthWaitingFor(lookups, ids[index] ?? '', pending))) throw new Error(STALLED);
      return pending;
    });
  }

  /** Tiles already in memory where they cover the box; otherwise the finest that take few calls. */
  private tilesFor(kind: OnDemandKind, box: BoundingBox): Tile[] | undefined {
    const { coverage } = this.info;
    const over = (scale: number, most: number): Tile[] | undefined =>
      tilesOver(box, scale, most)?.filter((tile) => !coverage || overlaps(boxOf(tile), coverage.area));
    const held = (tile: Tile): Found | undefined => this.answers.found.inMemory(keyOf(kind, tile))?.value;
    const coverInMemory = (tile: Tile): Tile | undefined =>
      held(tile) ? tile : ancestorsOf(tile).find((coarser) => held(coarser) && !held(coarser)?.truncated);

    for (const scale of TILE_SCALES) {
      const tiles = over(scale, MOST_TILES_REUSED);
      if (tiles && (tiles.length <= MOST_TILES_FETCHED || tiles.every(coverInMemory))) {
        return uniqueBy(
          tiles.map((tile) => coverInMemory(tile) ?? tile),
          (tile) => keyOf(kind, tile),
        );
      }
    }
    return undefined;
  }

  /** After a restart, or on another replica, a coarser tile may be in the cache though not in memory. */
  private async coverInCache(kind: OnDemandKind, tile: Tile): Promise<Tile> {
    if (await this.answers.found.peek(keyOf(kind, tile))) return tile;
    for (const coarser of ancestorsOf(tile)) {
      const entry = await this.answers.found.peek(keyOf(kind, coarser));
      if (entry && entry.value.truncated === undefined) return coarser;
    }
    return tile;
  }

  private answer(key: string, fetch: () => Promise<Found>, quota: FetchQuota): Promise<Outcome> {
    const answer = this.rawAnswer(key, fetch, quota).then(withTruncation);
    // A follow-up may start after the request has stopped waiting.
    answer.catch(() => undefined);
    return answer;
  }

  private async rawAnswer(key: string, fetch: () => Promise<Found>, quota: FetchQuota): Promise<RawOutcome> {
    const pending = this.answers.found.get(key, async () => valid(await this.calls.watch(fetch())), quota);
    if (!(await this.isWorthWaitingFor(this.answers.found, key, pending)))
      return { status: { state: 'LOADING', message: STALLED } };
    const entry = await pending;
    await this.answers.ingestFound(key, entry);
    this.lastAnswerAt = Math.max(this.lastAnswerAt, entry.fetchedAt);
    const { truncated, belowCap } = entry.value;
    return { truncated, belowCap, status: { state: this.answers.found.isFresh(entry) ? 'OK' : 'STALE' } };
  }

  /**
   * While the source is stalled, a request waits only for answers that are cached. The fetch goes on in the
   * background.
   */
  private async isWorthWaitingFor<T>(
    store: CachedLookup<T>,
    key: string,
    pending: Promise<unknown>,
  ): Promise<boolean> {
    pending.catch(() => undefined);
    return !this.calls.isStalled || (await store.peek(key)) !== undefined;
  }
}

function keyOf(kind: OnDemandKind, { scale, x, y }: Tile): string {
  return `${kind}:tile:${scale}/${x}/${y}`;
}

/** Drops invalid records, since one would make the whole cache entry unreadable. */
function valid<T extends { records: AnyRecord[] }>(answer: T): T {
  return { ...answer, records: answer.records.filter((record) => recordSchema.safeParse(record).success) };
}

function validLookup(lookup: Lookup | undefined): Lookup | null {
  return lookup && 'records' in lookup ? valid(lookup) : (lookup ?? null);
}
