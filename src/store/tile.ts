import { mercatorX, type TileAddress } from '../model/mercator.js';
import { COST } from './budget.js';
import type { QueryContext } from './conditions.js';
import type { Keys } from './keys.js';

/** A tile's width in its own coordinates. */
export const TILE_EXTENT = 4096;
/** From this zoom on, works are not clustered unless a tile has more than there are cells. */
export const UNCLUSTERED_ZOOM = 16;
const CELLS_PER_SIDE = 64;
const CELLS = CELLS_PER_SIDE ** 2;

/** One work or several, in the tile's own coordinates. */
export interface TilePoint {
  x: number;
  y: number;
  count: number;
  /** The key of one of its works. */
  key: number;
}

/** Each of the keys that lies in the tile is in exactly one point. A work on an edge belongs to one tile only. */
export function pointsOfTile(
  keys: Keys,
  { z, x: left, y: top }: TileAddress,
  context: QueryContext,
): TilePoint[] {
  context.budget.spend(keys.length, 2 * COST.columnValue);
  const columns = context.reader.columns(context.kind);
  const [longitudes, northings] = [columns.numbers('longitude'), columns.numbers('mercatorY')];
  const isClustered = z < UNCLUSTERED_ZOOM || keys.length > CELLS;
  const side = 2 ** z;
  const [sumsOfX, sumsOfY] = [new Float64Array(CELLS), new Float64Array(CELLS)];
  const [counts, members] = [new Int32Array(CELLS), new Int32Array(CELLS)];

  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] ?? 0;
    const x = mercatorX(longitudes.at(key)) * side - left;
    const y = northings.at(key) * side - top;
    if (!(x >= 0 && x < 1 && y >= 0 && y < 1)) continue;
    const cell = isClustered
      ? ((y * CELLS_PER_SIDE) | 0) * CELLS_PER_SIDE + ((x * CELLS_PER_SIDE) | 0)
      : index;
    sumsOfX[cell] = (sumsOfX[cell] ?? 0) + x;
    sumsOfY[cell] = (sumsOfY[cell] ?? 0) + y;
    counts[cell] = (counts[cell] ?? 0) + 1;
    members[cell] = key;
  }

  const points: TilePoint[] = [];
  counts.forEach((count, cell) => {
    if (count === 0) return;
    const meanOf = (sums: Float64Array): number =>
      Math.min(Math.floor(((sums[cell] ?? 0) / count) * TILE_EXTENT), TILE_EXTENT - 1);
    points.push({ x: meanOf(sumsOfX), y: meanOf(sumsOfY), count, key: members[cell] ?? 0 });
  });
  return points;
}
