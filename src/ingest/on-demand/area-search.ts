import { isDefined } from '../../util/lists.js';
import type { BoundingBox } from '../../model/values.js';
import { type Outcome, type RawOutcome, withTruncation } from './outcome.js';
import { splitTile, type Tile } from './tiles.js';

/**
 * The most sub-tiles for one query. Cached ones count too, so that repeating a query does not crawl a whole crowded
 * region.
 */
const MOST_PARTS = 12;

interface AreaSearch {
  /** The query needs only what lies inside all of these. */
  boxes: readonly BoundingBox[];
  fetchTile(tile: Tile): Promise<RawOutcome>;
  /** Other questions to ask if a needed tile stays capped. */
  whenCapped(): Promise<Outcome>[];
}

/** Fetches the tiles, and then, round by round, the needed sub-tiles of those that hit the source's cap on results. */
export function searchTiles(
  tiles: readonly Tile[],
  search: AreaSearch,
  partsLeft = MOST_PARTS,
): Promise<Outcome>[] {
  if (tiles.length === 0) return [];
  const asked = tiles.map((tile) => ({ tile, pending: search.fetchTile(tile) }));

  async function nextRound(): Promise<Outcome> {
    const outcomes = asked.map(async ({ tile, pending }) => {
      // A failure is reported by the tile's own answer.
      const answer = await pending.catch(() => undefined);
      return answer && isCapped(answer)
        ? { message: answer.truncated, parts: splitTile(tile, search.boxes) }
        : undefined;
    });
    const capped = (await Promise.all(outcomes)).filter(isDefined);
    const parts = capped.flatMap((tile) => tile.parts ?? []);
    // Fetching only some of the sub-tiles would cost calls and still leave the answer truncated.
    const canSplit = parts.length <= partsLeft;
    const unsplit = capped.find((tile) => !canSplit || !tile.parts);
    return {
      status: unsplit ? { state: 'TRUNCATED', message: unsplit.message } : { state: 'SKIPPED' },
      followUps: [
        ...(canSplit ? searchTiles(parts, search, partsLeft - parts.length) : []),
        ...(unsplit ? search.whenCapped() : []),
      ],
    };
  }

  // A capped tile's records are served too, since its sub-tiles may fail or come late.
  const answers = asked.map(async ({ pending }) => {
    const answer = await pending;
    return isCapped(answer) ? answer : withTruncation(answer);
  });
  // After the request's deadline nobody awaits these, and a failure must not become an unhandled rejection.
  for (const answer of answers) answer.catch(() => undefined);
  return [...answers, nextRound()];
}

function isCapped({ truncated, belowCap }: RawOutcome): boolean {
  return truncated !== undefined && !belowCap;
}
