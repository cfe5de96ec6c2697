import { splitAtAntimeridian } from '../../model/geometry.js';
import type { BoundingBox } from '../../model/values.js';

/** Tiles to a degree, finest first. Powers of two keep the edges exact, and nest each tile in a coarser one. */
export const TILE_SCALES = [16, 4, 1] as const;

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
export function tilesAround(tile: Tile): Tile[] {
  return TILE_SCALES.filter((scale) => scale < tile.scale).map((scale) => ({
    scale,
    x: Math.floor((tile.x * scale) / tile.scale),
    y: Math.floor((tile.y * scale) / tile.scale),
  }));
}
