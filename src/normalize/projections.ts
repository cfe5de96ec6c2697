import type { Point } from '../model/values.js';
import type { Position, Refusal } from './projections/converter.js';
import { type CrsKind, findSystem } from './projections/systems.js';

export { epsgCodeOf } from './projections/crs-names.js';
export type { Position };

const SET_SHIFT = 'set `crs` to its proj4 definition with a datum shift ("+proj=... +towgs84=...")';
const CONVERT = 'convert the file to WGS84 (EPSG:4326)';

const REASONS: Record<Refusal, string> = {
  unknown:
    'is not known; set `crs` to a code such as EPSG:3006, or to the system\'s proj4 ("+proj=...") or WKT definition',
  'not-horizontal':
    'is vertical, geocentric or local, and gives no place on a map; set `crs` to the system of the eastings and northings',
  unsupported: `has a projection, axes or units that cannot be converted; ${CONVERT}`,
  'needs-grid-file': `needs a grid file for its datum shift, and Plinth has none; ${CONVERT}, or ${SET_SHIFT}`,
  'no-datum-shift': `is on a datum with no known shift to WGS84; ${CONVERT}, or ${SET_SHIFT}`,
};

/** Longer definitions are cut in messages. */
const LONGEST_NAME = 80;

/** Undefined for a system that `checkCrs` refuses, or a position that is not on the earth. */
export function toWgs84(crs: number | string, position: Position): Point | undefined {
  const system = findSystem(crs);
  return typeof system === 'string' ? undefined : system.toPoint(position);
}

/** Throws, with the reason, unless `crs` is an EPSG code, Esri wkid, or proj4 or WKT definition that can be used. */
export function checkCrs(crs: string): void {
  const system = findSystem(crs);
  if (typeof system !== 'string') return;
  const name = crs.length > LONGEST_NAME ? `${crs.slice(0, LONGEST_NAME)}...` : crs;
  // Esri's WKT states no datum shift, which the table may have for the same system.
  const hint = crs.includes('[') ? '. Its EPSG code may work where its WKT does not' : '';
  throw new Error(`the coordinate system "${name}" ${REASONS[system]}${hint}`);
}

/** Undefined for a system that `checkCrs` refuses. */
export function crsKind(crs: string): CrsKind | undefined {
  const system = findSystem(crs);
  return typeof system === 'string' ? undefined : system.kind;
}

/** Whether the position is in or near the system's area of use, which shows up a swapped pair or the wrong grid. */
export function fitsGrid(crs: string, position: Position): boolean {
  const system = findSystem(crs);
  // Publishers write 0, 0 for a missing position, and many grids have their origin within the margin.
  return typeof system !== 'string' && position.some((value) => value !== 0) && system.fits(position);
}
