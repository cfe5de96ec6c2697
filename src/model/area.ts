import { contains, splitAtAntimeridian } from './geometry.js';
import type { BoundingBox } from './values.js';

/** A place whose works are loaded whole from the on-demand sources, as the `areas` setting asks. */
export type Area = { name: string; bounds: BoundingBox } & (
  | { type: 'town'; /** Which town was taken, if several have the name. */ choice?: string }
  | { type: 'box' }
  | { type: 'country'; /** ISO 3166-1 alpha-2. */ country: string }
  | { type: 'world' }
);

export const WORLD: BoundingBox = { south: -90, west: -180, north: 90, east: 180 };

const KILOMETRES_PER_DEGREE = 111.2;
/** The longest side of a box that counts as a city. Greater London is 60 km across. */
export const CITY_KILOMETRES = 120;

export function isCitySized({ type, bounds }: Area): boolean {
  if (type !== 'box') return type === 'town';
  const { width, height } = kilometresAcross(bounds);
  return Math.max(width, height) <= CITY_KILOMETRES;
}

/** The width is measured where the box is widest. */
export function kilometresAcross(box: BoundingBox): { width: number; height: number } {
  const { south, north } = box;
  const nearestToEquator = Math.min(Math.max(0, south), north);
  return {
    width: degreesWide(box) * KILOMETRES_PER_DEGREE * Math.cos((nearestToEquator * Math.PI) / 180),
    height: (north - south) * KILOMETRES_PER_DEGREE,
  };
}

export function degreesWide({ west, east }: BoundingBox): number {
  return east - west + (west > east ? 360 : 0);
}

export function containsBox(outer: BoundingBox, inner: BoundingBox): boolean {
  return splitAtAntimeridian(inner).every(({ south, west, north, east }) =>
    splitAtAntimeridian(outer).some(
      (part) =>
        contains(part, { latitude: south, longitude: west }) &&
        contains(part, { latitude: north, longitude: east }),
    ),
  );
}
