import { z } from 'zod';
import type { Cache, Entry, Freshness } from '../../cache/cache.js';
import { CachedLookup, type Permit } from '../../cache/cached-lookup.js';
import { boxAround, overlaps } from '../../model/geometry.js';
import { isDefined, uniqueBy } from '../../model/lists.js';
import { type AnyRecord, recordSchema } from '../../model/records.js';
import type { SourceInfo } from '../../model/source-info.js';
import type { BoundingBox } from '../../model/values.js';
import type { Found, Lookup, Search, SearchedKind } from '../../sources/source.js';
import type { SourceStatus } from '../holdings/status.js';
import { faultOf } from '../holdings/vet-harvest.js';
import type { Scope } from '../scope.js';
import { type Answer, type RawAnswer, withTruncation } from './answer.js';
import { searchTiles } from './area-search.js';
import { CallWatch } from './call-watch.js';
import { boxOf, type Tile, TILE_SCALES, tilesAround, tilesOver } from './tiles.js';

const MOST_TILES_FETCHED = 4;
const MOST_TILES_REUSED = 36;
/** Shorter texts match too much to be worth a call, and type-ahead sends one for each key. */
const SHORTEST_TEXT = 3;
const USUAL_DEADLINE_MS = 5000;
const STALLED = 'its earlier calls are still unanswered; the fetch goes on';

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

/** Turns queries into a few fixed questions for a searched source, so that their answers can be reused. */
export class SearchKeeper {
  /** When its newest answer was fetched. */
  refreshedAt: number | undefined;
  private readonly calls: CallWatch;
  private readonly answers: CachedLookup<Found>;
  private readonly lookups: CachedLookup<Lookup | null>;

  constructor(
    private readonly info: SourceInfo,
    readonly search: Search,
    {
      cache,
      freshness,
      deadlineMs = USUAL_DEADLINE_MS,
    }: { cache: Cache; freshness: Freshness; deadlineMs?: number },
  ) {
    this.calls = new CallWatch(2 * deadlineMs, cache.clock);
    this.answers = new CachedLookup(cache, foundSchema, freshness, `found:${info.id}:`, isEmpty);
    this.lookups = new CachedLookup(cache, lookupSchema, freshness, 'lookup:', isEmpty);
  }

  status(): SourceStatus {
    const { failure } = this.calls;
    if (failure !== undefined) return { state: 'UNAVAILABLE', message: failure };
    return this.refreshedAt === undefined ? { state: 'SKIPPED', message: 'Not asked yet.' } : { state: 'OK' };
  }

  /** No answers at all where the query has neither a small enough area nor a text. */
  ask(kind: SearchedKind, scope: Scope, permit: Permit): Promise<Answer>[] {
    const { area, text: searchText } = this.search;
    const boxes = [scope.near && boxAround(scope.near, scope.near.radius), scope.bbox].filter(isDefined);
    const tiles = area && boxes.map((box) => this.tilesFor(kind, box)).find(isDefined);
    const text = (scope.text ?? scope.title)?.normalize().toLowerCase().replace(/\s+/g, ' ') ?? '';
    const byText = (): Promise<Answer>[] =>
      searchText && text.length >= SHORTEST_TEXT
        ? [this.answer(`${kind}:text:${text}`, () => searchText(kind, text), permit)]
        : [];

    if (!tiles) return byText();
    const fetchTile = async (wanted: Tile): Promise<RawAnswer> => {
      const tile = await this.storedStandIn(kind, wanted);
      return this.rawAnswer(keyOf(kind, tile), () => area(kind, boxOf(tile)), permit);
    };
    // A tile that stays capped may lack just the work that the text names.
    return searchTiles(tiles, { boxes, fetchTile, whenCapped: byText });
  }

  artworksOf(id: string, permit: Permit): Promise<Answer>[] {
    const { artworksOf } = this.search;
    return artworksOf ? [this.answer(`art:of:${id}`, () => artworksOf(id), permit)] : [];
  }

  /** Null for an unknown id, which is cached too. */
  lookup(ids: readonly string[], permit: Permit): Promise<Lookup | null>[] {
    const fetchMany = async (missing: string[]): Promise<Map<string, Lookup | null>> => {
      const found = await this.calls.watch(this.search.lookup(missing));
      return new Map(missing.map((id) => [id, vetted(found.get(id))]));
    };
    return this.lookups.getMany(ids, fetchMany, permit).map(async (pending, index) => {
      if (!(await this.isWorthWaitingFor(this.lookups, ids[index] ?? '', pending))) throw new Error(STALLED);
      const entry = await pending;
      if (entry.value) this.note(entry);
      return entry.value;
    });
  }

  async settled(): Promise<void> {
    await Promise.all([this.answers.settled(), this.lookups.settled()]);
  }

  /** Tiles already in memory where they cover the box; otherwise the finest that take few calls. */
  private tilesFor(kind: SearchedKind, box: BoundingBox): Tile[] | undefined {
    const { coverage } = this.info;
    const over = (scale: number, most: number): Tile[] | undefined =>
      tilesOver(box, scale, most)?.filter((tile) => !coverage || overlaps(boxOf(tile), coverage.area));
    const held = (tile: Tile): Found | undefined => this.answers.inMemory(keyOf(kind, tile))?.value;
    const standIn = (tile: Tile): Tile | undefined =>
      held(tile) ? tile : tilesAround(tile).find((coarser) => held(coarser) && !held(coarser)?.truncated);

    for (const scale of TILE_SCALES) {
      const tiles = over(scale, MOST_TILES_REUSED);
      if (tiles && (tiles.length <= MOST_TILES_FETCHED || tiles.every(standIn))) {
        return uniqueBy(
          tiles.map((tile) => standIn(tile) ?? tile),
          (tile) => keyOf(kind, tile),
        );
      }
    }
    return undefined;
  }

  /** After a restart, or on another replica, a coarser tile may be in the cache though not in memory. */
  private async storedStandIn(kind: SearchedKind, tile: Tile): Promise<Tile> {
    if (await this.answers.peek(keyOf(kind, tile))) return tile;
    for (const coarser of tilesAround(tile)) {
      const entry = await this.answers.peek(keyOf(kind, coarser));
      if (entry && entry.value.truncated === undefined) return coarser;
    }
    return tile;
  }

  private answer(key: string, fetch: () => Promise<Found>, permit: Permit): Promise<Answer> {
    const answer = this.rawAnswer(key, fetch, permit).then(withTruncation);
    // A follow-up may start after the request has stopped waiting.
    answer.catch(() => undefined);
    return answer;
  }

  private async rawAnswer(key: string, fetch: () => Promise<Found>, permit: Permit): Promise<RawAnswer> {
    const pending = this.answers.get(key, async () => valid(await this.calls.watch(fetch())), permit);
    if (!(await this.isWorthWaitingFor(this.answers, key, pending)))
      return { records: [], status: { state: 'LOADING', message: STALLED } };
    const entry = await pending;
    this.note(entry);
    return { ...entry.value, status: { state: this.answers.isFresh(entry) ? 'OK' : 'STALE' } };
  }

  private note({ fetchedAt }: Entry<unknown>): void {
    this.refreshedAt = Math.max(this.refreshedAt ?? 0, fetchedAt);
  }

  /** Of a stalled source only what is stored is worth waiting for. The fetch goes on all the same. */
  private async isWorthWaitingFor<T>(
    store: CachedLookup<T>,
    key: string,
    pending: Promise<unknown>,
  ): Promise<boolean> {
    pending.catch(() => undefined);
    return !this.calls.isStalled || (await store.peek(key)) !== undefined;
  }
}

function keyOf(kind: SearchedKind, { scale, x, y }: Tile): string {
  return `${kind}:tile:${scale}/${x}/${y}`;
}

/** One invalid record would make the whole cache entry unreadable. */
function valid<T extends { records: AnyRecord[] }>(answer: T): T {
  return { ...answer, records: answer.records.filter((record) => faultOf(record) === undefined) };
}

/** An upstream that says a record is gone has not merely left it out. */
function isEmpty(answer: Found | Lookup | null): boolean {
  return answer === null || ('records' in answer && answer.records.length === 0);
}

function vetted(lookup: Lookup | undefined): Lookup | null {
  return lookup && 'records' in lookup ? valid(lookup) : (lookup ?? null);
}
