import { extentOf } from '../model/geometry.js';
import { append } from '../model/lists.js';
import type { ArtworkRecord } from '../model/records.js';
import type { BoundingBox, Point } from '../model/values.js';

export interface Cluster {
  point: Point;
  count: number;
  bounds: BoundingBox;
  artwork?: ArtworkRecord;
}

export const MAX_ZOOM = 22;
/** More than the cells on a screen of 3840 by 2160 pixels. */
export const MAX_CLUSTERS = 2500;

/** A 256-pixel tile holds four cells of 64 pixels each way. */
const CELLS_PER_TILE = 4;
/** In cells: 48 pixels. */
const JOIN_DISTANCE = 0.75;
const STEPS = [-1, 0, 1];

/** `x` and `y` are Web Mercator, from 0 up to but not including 1. */
interface Pin {
  work: ArtworkRecord;
  point: Point;
  x: number;
  y: number;
}

/** `x` and `y` are the mean of its own pins, counted in cells. */
interface Cell {
  x: number;
  y: number;
  column: number;
  row: number;
  pins: Pin[];
}

/** Every work with a point is in exactly one cluster. */
export function clustersOf(works: readonly ArtworkRecord[], zoom: number): Cluster[] {
  const pins = works.flatMap((work) => (work.location?.point ? [pinOf(work, work.location.point)] : []));
  for (let side = CELLS_PER_TILE * 2 ** zoom; ; side /= 2) {
    const cells = cellsOf(pins, side);
    if (cells) return joined(cells).flatMap(summary);
  }
}

function pinOf(work: ArtworkRecord, point: Point): Pin {
  const onMap = (share: number): number => clamp(share, 0, 1 - Number.EPSILON);
  const northing = Math.atanh(Math.sin((point.latitude * Math.PI) / 180));
  return { work, point, x: onMap(point.longitude / 360 + 0.5), y: onMap(0.5 - northing / (2 * Math.PI)) };
}

/** On a grid of `side` by `side` cells over the world. Undefined if too many have pins. */
function cellsOf(pins: readonly Pin[], side: number): Cell[] | undefined {
  const groups = new Map<number, Pin[]>();
  for (const pin of pins) {
    append(groups, Math.floor(pin.y * side) * side + Math.floor(pin.x * side), pin);
    if (groups.size > MAX_CLUSTERS) return undefined;
  }
  return [...groups]
    .sort(([a], [b]) => a - b)
    .map(([key, members]) => ({
      x: mean(members, ({ x }) => x) * side,
      y: mean(members, ({ y }) => y) * side,
      column: key % side,
      row: Math.floor(key / side),
      pins: members,
    }));
}

/**
 * Each cell joins the nearest close neighbour that leads a cluster, or else leads one. Cells take four turns, in
 * which no two are neighbours, so what enters the box as the map pans changes only the clusters near its edge.
 */
function joined(cells: readonly Cell[]): Pin[][] {
  const turnOf = ({ column, row }: Cell): number => (row % 2) * 2 + (column % 2);
  const leaders = new Map<string, { cell: Cell; members: Cell[] }>();
  for (const cell of [...cells].sort((a, b) => turnOf(a) - turnOf(b))) {
    const gapTo = ({ x, y }: Cell): number => Math.hypot(x - cell.x, y - cell.y);
    const [nearest] = STEPS.flatMap((down) =>
      STEPS.flatMap((right) => leaders.get(`${cell.column + right} ${cell.row + down}`) ?? []),
    )
      .filter((leader) => gapTo(leader.cell) < JOIN_DISTANCE)
      .sort((a, b) => gapTo(a.cell) - gapTo(b.cell));
    if (nearest) nearest.members.push(cell);
    else leaders.set(`${cell.column} ${cell.row}`, { cell, members: [cell] });
  }
  return [...leaders.values()].map(({ members }) => members.flatMap(({ pins }) => pins));
}

function summary(pins: readonly Pin[]): Cluster[] {
  const points = pins.map(({ point }) => point);
  const bounds = extentOf(points);
  if (!bounds) return [];
  // Rounding can put the mean of equal numbers beside them.
  const point = {
    latitude: clamp(
      mean(points, ({ latitude }) => latitude),
      bounds.south,
      bounds.north,
    ),
    longitude: clamp(
      mean(points, ({ longitude }) => longitude),
      bounds.west,
      bounds.east,
    ),
  };
  return [{ point, count: pins.length, bounds, artwork: pins.length === 1 ? pins[0]?.work : undefined }];
}

function mean<T>(items: readonly T[], valueOf: (item: T) => number): number {
  return items.reduce((sum, item) => sum + valueOf(item), 0) / items.length;
}

function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(Math.max(value, lowest), highest);
}
