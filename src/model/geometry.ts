import type { BoundingBox, Point } from './values.js';

const EARTH_RADIUS_METRES = 6_371_008.8;
const RADIANS = Math.PI / 180;

/** Great-circle metres. */
export function distance(from: Point, to: Point): number {
  const across = Math.sin(((to.longitude - from.longitude) * RADIANS) / 2) ** 2;
  const along = Math.sin(((to.latitude - from.latitude) * RADIANS) / 2) ** 2;
  const haversine = along + Math.cos(from.latitude * RADIANS) * Math.cos(to.latitude * RADIANS) * across;
  return 2 * EARTH_RADIUS_METRES * Math.asin(Math.sqrt(Math.min(1, haversine)));
}

export function contains({ south, west, north, east }: BoundingBox, { latitude, longitude }: Point): boolean {
  if (latitude < south || latitude > north) return false;
  return west <= east ? longitude >= west && longitude <= east : longitude >= west || longitude <= east;
}

/** One box, or two where it crosses the antimeridian. */
export function splitAtAntimeridian(box: BoundingBox): BoundingBox[] {
  if (box.west <= box.east) return [box];
  return [
    { ...box, east: 180 },
    { ...box, west: -180 },
  ];
}

export function overlaps(first: BoundingBox, second: BoundingBox): boolean {
  if (first.south > second.north || second.south > first.north) return false;
  return splitAtAntimeridian(first).some((a) =>
    splitAtAntimeridian(second).some((b) => a.west <= b.east && b.west <= a.east),
  );
}

/** A box that holds every point within `radius` metres. */
export function boxAround({ latitude, longitude }: Point, radius: number): BoundingBox {
  // The extra centimetre keeps rounding from losing a point that lies exactly on the circle.
  const angle = (radius + 0.01) / EARTH_RADIUS_METRES;
  const south = latitude - angle / RADIANS;
  const north = latitude + angle / RADIANS;
  if (south <= -90 || north >= 90) {
    return { south: Math.max(south, -90), west: -180, north: Math.min(north, 90), east: 180 };
  }
  const spread = Math.asin(Math.sin(angle) / Math.cos(latitude * RADIANS)) / RADIANS;
  return { south, west: wrap(longitude - spread), north, east: wrap(longitude + spread) };
}

/** A map's bounds as a box on the globe. Maps count on past 180 degrees, and can show more than the whole world. */
export function normalizeBox({ south, west, north, east }: BoundingBox): BoundingBox {
  const isWholeWidth = east - west >= 360;
  return {
    south: Math.max(south, -90),
    west: isWholeWidth ? -180 : wrap(west),
    north: Math.min(north, 90),
    east: isWholeWidth ? 180 : wrap(east),
  };
}

function wrap(longitude: number): number {
  return Math.abs(longitude) > 180 ? longitude - 360 * Math.round(longitude / 360) : longitude;
}

/** The narrowest box around the points. It crosses the antimeridian where that is the short way round. */
export function boundsOf(points: readonly Point[]): BoundingBox | undefined {
  const box = extentOf(points);
  if (!box || box.east - box.west <= 180) return box;
  // The box leaves out the widest gap between neighbouring longitudes.
  let widestGap = 360 - (box.east - box.west);
  let previous = box.west;
  for (const longitude of Float64Array.from(points, (point) => point.longitude).sort()) {
    if (longitude - previous > widestGap) {
      widestGap = longitude - previous;
      box.west = longitude;
      box.east = previous;
    }
    previous = longitude;
  }
  return box;
}

/** The lowest and highest coordinates, so a box that never crosses the antimeridian. */
export function extentOf(points: readonly Point[]): BoundingBox | undefined {
  if (points.length === 0) return undefined;
  const box = { south: 90, west: 180, north: -90, east: -180 };
  for (const { latitude, longitude } of points) {
    box.south = Math.min(box.south, latitude);
    box.north = Math.max(box.north, latitude);
    box.west = Math.min(box.west, longitude);
    box.east = Math.max(box.east, longitude);
  }
  return box;
}

export function pathLength(points: readonly Point[]): number {
  return points.reduce((metres, point, index) => metres + distance(points[index - 1] ?? point, point), 0);
}

export type Outline = readonly (readonly [latitude: number, longitude: number])[];

/** A ray due east from a point inside crosses the outline an odd number of times. */
export function isInside(outline: Outline, { latitude, longitude }: Point): boolean {
  const crossed = outline.filter((corner, index) => {
    const [y, x] = corner;
    const [previousY, previousX] = outline.at(index - 1) ?? corner;
    if (y > latitude === previousY > latitude) return false;
    return longitude < x + ((previousX - x) * (latitude - y)) / (previousY - y);
  });
  return crossed.length % 2 === 1;
}
