import { mercatorX } from '../model/mercator.js';
import type { BoundingBox, Point } from '../model/values.js';
import { COST } from './budget.js';
import type { QueryContext } from './conditions.js';
import type { Keys } from './keys.js';

export interface Cluster {
  point: Point;
  count: number;
  bounds: BoundingBox;
  /** The key of one of its works. */
  key: number;
}

export const MAX_ZOOM = 22;
/** More than the cells on a screen of 3840 by 2160 pixels. */
export const MAX_CLUSTERS = 2500;

/** A 256-pixel tile holds four cells of 64 pixels each way. */
const CELLS_PER_TILE = 4;
/** In cells: 48 pixels. */
const JOIN_DISTANCE = 0.75;
const STEPS = [-1, 0, 1];

/** Totals over some works. `x` and `y` are Web Mercator, from 0 up to but not including 1 for each work. */
interface Totals extends BoundingBox, Point {
  x: number;
  y: number;
  count: number;
  key: number;
}

interface Cell extends Totals {
  column: number;
  row: number;
}

/** Every work with a point is in exactly one cluster. */
export function clustersOf(keys: Keys, zoom: number, context: QueryContext): Cluster[] {
  for (let side = CELLS_PER_TILE * 2 ** zoom; ; side /= 2) {
    const cells = cellsOf(keys, side, context);
    if (cells) return joinNeighbours(cells, side).map(toCluster);
  }
}

/** On a grid of `side` by `side` cells over the world. Undefined if too many have works. */
function cellsOf(keys: Keys, side: number, { reader, kind, budget }: QueryContext): Cell[] | undefined {
  budget.spend(keys.length, COST.point);
  const columns = reader.columns(kind);
  const [latitudes, longitudes] = [columns.numbers('latitude'), columns.numbers('longitude')];
  const northings = columns.numbers('mercatorY');
  const cells = new Map<number, Cell>();
  for (const key of keys) {
    const latitude = latitudes.at(key);
    const longitude = longitudes.at(key);
    if (Number.isNaN(latitude)) continue;
    const x = mercatorX(longitude);
    const y = northings.at(key);
    const column = Math.floor(x * side);
    const row = Math.floor(y * side);
    const work = {
      south: latitude,
      west: longitude,
      north: latitude,
      east: longitude,
      latitude,
      longitude,
      x,
      y,
      count: 1,
      key,
      column,
      row,
    };
    const cell = cells.get(row * side + column);
    if (cell) add(cell, work);
    else if (cells.set(row * side + column, work).size > MAX_CLUSTERS) return undefined;
  }
  return [...cells].sort(([a], [b]) => a - b).map(([, cell]) => cell);
}

/**
 * Each cell joins the nearest close neighbour that leads a cluster, or else leads one. Cells take four turns, in
 * which no two are neighbours, so what enters the box as the map pans changes only the clusters near its edge.
 */
function joinNeighbours(cells: readonly Cell[], side: number): Totals[] {
  const turnOf = ({ column, row }: Cell): number => (row % 2) * 2 + (column % 2);
  const leaders = new Map<string, { cell: Cell; totals: Totals }>();
  for (const cell of [...cells].sort((a, b) => turnOf(a) - turnOf(b))) {
    const gapTo = ({ x, y, count }: Cell): number =>
      side * Math.hypot(x / count - cell.x / cell.count, y / count - cell.y / cell.count);
    const [nearest] = STEPS.flatMap((down) =>
      STEPS.flatMap((right) => leaders.get(`${cell.column + right} ${cell.row + down}`) ?? []),
    )
      .filter((leader) => gapTo(leader.cell) < JOIN_DISTANCE)
      .sort((a, b) => gapTo(a.cell) - gapTo(b.cell));
    if (nearest) add(nearest.totals, cell);
    else leaders.set(`${cell.column} ${cell.row}`, { cell, totals: { ...cell } });
  }
  return [...leaders.values()].map(({ totals }) => totals);
}

function add(totals: Totals, more: Totals): void {
  totals.south = Math.min(totals.south, more.south);
  totals.west = Math.min(totals.west, more.west);
  totals.north = Math.max(totals.north, more.north);
  totals.east = Math.max(totals.east, more.east);
  totals.latitude += more.latitude;
  totals.longitude += more.longitude;
  totals.x += more.x;
  totals.y += more.y;
  totals.count += more.count;
}

function toCluster({ south, west, north, east, latitude, longitude, count, key }: Totals): Cluster {
  // Rounding can put the mean of equal numbers beside them.
  const point = {
    latitude: clamp(latitude / count, south, north),
    longitude: clamp(longitude / count, west, east),
  };
  return { point, count, bounds: { south, west, north, east }, key };
}

function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(Math.max(value, lowest), highest);
}
