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

/**
 * The narrowest box around some points, whose lowest and highest coordinates are `extent`. It crosses the antimeridian
 * where that is the short way round.
 */
export function narrowestBox(extent: BoundingBox, longitudes: () => Float64Array): BoundingBox {
  if (extent.east - extent.west <= 180) return extent;
  // The box leaves out the widest gap between neighbouring longitudes.
  const box = { ...extent };
  let widestGap = 360 - (box.east - box.west);
  let previous = box.west;
  for (const longitude of longitudes().sort()) {
    if (longitude - previous > widestGap) {
      widestGap = longitude - previous;
      box.west = longitude;
      box.east = previous;
    }
    previous = longitude;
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

/** Great-circle metres to the nearest point of a box that does not cross the antimeridian. */
export function distanceToBox(from: Point, { south, west, north, east }: BoundingBox): number {
  const within = (latitude: number): number => Math.min(Math.max(latitude, south), north);
  if (from.longitude >= west && from.longitude <= east)
    return distance(from, { latitude: within(from.latitude), longitude: from.longitude });
  const gapTo = (longitude: number): number => Math.abs(wrap(longitude - from.longitude));
  const longitude = gapTo(west) < gapTo(east) ? west : east;
  // A meridian comes closest on the poleward side of the point's own latitude.
  const closest =
    Math.atan2(Math.tan(from.latitude * RADIANS), Math.cos(gapTo(longitude) * RADIANS)) / RADIANS;
  return Math.min(
    ...[within(closest), south, north].map((latitude) => distance(from, { latitude, longitude })),
  );
}

const QUADKEY_BITS = 15;

/** A point's place on a Z-order curve, with cells about a kilometre wide. Sorting by it keeps neighbours together. */
export function quadkeyOf({ latitude, longitude }: Point): number {
  const cellOf = (share: number): number => Math.floor(share * (2 ** QUADKEY_BITS - 1));
  const [x, y] = [cellOf(longitude / 360 + 0.5), cellOf(latitude / 180 + 0.5)];
  let quadkey = 0;
  for (let bit = 0; bit < QUADKEY_BITS; bit++)
    quadkey |= ((x & (1 << bit)) << bit) | ((y & (1 << bit)) << (bit + 1));
  return quadkey;
}
