import { splitAtAntimeridian } from '../../model/geometry.js';
import type { BoundingBox } from '../../model/values.js';

/** Tiles to a degree, finest first. Powers of two keep the edges exact, and nest each tile in a coarser one. */
export const TILE_SCALES = [16, 4, 1] as const;

/** A capped tile is split down to this scale, about 110 metres from south to north. */
const FINEST_SCALE = 1024;
const MOST_PARTS_OF_TILE = 4;

export interface Tile {
  scale: number;
  x: number;
  y: number;
}

/** The tiles that cover a box, or undefined if that takes more than `most`. */
export function tilesOver(box: BoundingBox, scale: number, most: number): Tile[] | undefined {
  // Both tiles hold a shared edge, so a box that only touches the next tile does not need it.
  const span = (from: number, to: number, limit: number): [number, number] => {
    const first = Math.min(Math.floor(from * scale), limit * scale - 1);
    return [first, Math.max(first, Math.ceil(to * scale) - 1)];
  };
  const tiles: Tile[] = [];
  for (const { south, west, north, east } of splitAtAntimeridian(box)) {
    const [[left, right], [bottom, top]] = [span(west, east, 180), span(south, north, 90)];
    if (tiles.length + (right - left + 1) * (top - bottom + 1) > most) return undefined;
    for (let x = left; x <= right; x++) for (let y = bottom; y <= top; y++) tiles.push({ scale, x, y });
  }
  return tiles;
}

export function boxOf({ scale, x, y }: Tile): BoundingBox {
  return { south: y / scale, west: x / scale, north: (y + 1) / scale, east: (x + 1) / scale };
}

/** The coarser tiles that hold this one, finest first. */
export function ancestorsOf({ scale, x, y }: Tile): Tile[] {
  if (scale <= 1) return [];
  const parent = { scale: scale / 2, x: Math.floor(x / 2), y: Math.floor(y / 2) };
  return [parent, ...ancestorsOf(parent)];
}

/**
 * The parts of a tile that reach into all the boxes. They are sixteenths where few of those will do, which saves a
 * small search a round of calls, and otherwise quarters. Undefined for a tile of the finest scale.
 */
export function splitTile(tile: Tile, boxes: readonly BoundingBox[]): Tile[] | undefined {
  if (tile.scale >= FINEST_SCALE) return undefined;
  const isNeeded = (part: Tile): boolean => boxes.every((box) => reachesInto(boxOf(part), box));
  const quarters = quartersOf(tile).filter(isNeeded);
  if (tile.scale * 4 > FINEST_SCALE) return quarters;
  const sixteenths = quarters.flatMap(quartersOf).filter(isNeeded);
  return sixteenths.length <= MOST_PARTS_OF_TILE ? sixteenths : quarters;
}

function quartersOf({ scale, x, y }: Tile): Tile[] {
  return [0, 1].flatMap((right) =>
    [0, 1].map((up) => ({ scale: scale * 2, x: x * 2 + right, y: y * 2 + up })),
  );
}

/** A shared edge does not count, unless the box is no more than that edge. */
function reachesInto(tile: BoundingBox, box: BoundingBox): boolean {
  const onAxis = (low: number, high: number, from: number, to: number): boolean =>
    from === to ? from >= low && to <= high : from < high && to > low;
  return (
    onAxis(tile.south, tile.north, box.south, box.north) &&
    splitAtAntimeridian(box).some(({ west, east }) => onAxis(tile.west, tile.east, west, east))
  );
}
