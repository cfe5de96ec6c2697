import type { BoundingBox } from './values.js';

// Web Mercator, as shares of the map's width and height from its north-west corner. Each point is on the map: at least
// 0 and below 1, with those nearer a pole than 85 degrees on its edge.

const LAST_SHARE = 1 - Number.EPSILON;
const RADIANS = Math.PI / 180;

export interface TileAddress {
  z: number;
  x: number;
  y: number;
}

export function mercatorX(longitude: number): number {
  return Math.min(longitude / 360 + 0.5, LAST_SHARE);
}

export function mercatorY(latitude: number): number {
  return Math.min(Math.max(0.5 - Math.atanh(Math.sin(latitude * RADIANS)) / (2 * Math.PI), 0), LAST_SHARE);
}

/** `margin` is in degrees. The top and bottom rows reach the poles. */
export function boxOfTile({ z, x, y }: TileAddress, margin = 0): BoundingBox {
  const side = 2 ** z;
  const latitudeAt = (row: number): number =>
    Math.atan(Math.sinh(Math.PI * (1 - (2 * row) / side))) / RADIANS;
  return {
    south: y === side - 1 ? -90 : latitudeAt(y + 1) - margin,
    west: Math.max((x / side - 0.5) * 360 - margin, -180),
    north: y === 0 ? 90 : latitudeAt(y) + margin,
    east: Math.min(((x + 1) / side - 0.5) * 360 + margin, 180),
  };
}
