import { LRUCache } from 'lru-cache';
import { WORLD } from '../../model/area.js';
import { distance } from '../../model/geometry.js';
import { type Point, pointSchema } from '../../model/values.js';
import { centreOf, isNearArea } from './area-of-use.js';
import { type Converter, createConverter, type Position, type Refusal } from './converter.js';
import { codeOfCrs, WGS84_CODE } from './crs-names.js';
import { findEpsgEntry } from './epsg-table.js';

/** `degrees` can be used as they are. `shifted-degrees` are on another datum, such as ED50, and need converting. */
export type CrsKind = 'degrees' | 'shifted-degrees' | 'grid';

export interface CoordinateSystem {
  kind: CrsKind;
  toPoint(position: Position): Point | undefined;
  /** Whether the position is a plausible one in this system. */
  fits(position: Position): boolean;
}

/** In degrees. Publishers use a system somewhat beyond its area, and Norway one UTM zone for the whole country. */
const MARGIN = 2;
const UTM_MARGIN = 15;
/** In metres: a smaller datum shift is ignored, and a larger error in a round trip refuses a system. */
const TOLERANCE = 2;
/** In the grid's units. Far outside their range, projections wrap around to positions that look valid. */
const ROUND_TRIP_LIMIT = 100;

const WGS84: CoordinateSystem = {
  kind: 'degrees',
  toPoint: ([longitude, latitude]) => pointSchema.safeParse({ latitude, longitude }).data,
  fits: (position) => WGS84.toPoint(position) !== undefined,
};

// Bounded, since every row of a file may name a system.
const systems = new LRUCache<string, CoordinateSystem | Refusal>({ max: 100, memoMethod: createSystem });

/** For a code, a name that holds one, or a proj4 or WKT definition. */
export function findSystem(crs: number | string): CoordinateSystem | Refusal {
  return systems.memo(String(crs).trim());
}

function createSystem(name: string): CoordinateSystem | Refusal {
  const code = codeOfCrs(name);
  if (code === WGS84_CODE) return WGS84;
  const entry = code === undefined ? undefined : findEpsgEntry(code);
  const definition = entry?.definition ?? name;
  if (definition === 'not-horizontal' || definition === 'unsupported' || definition === 'no-datum-shift')
    return definition;
  const converter = createConverter(definition);
  if (typeof converter === 'string') return converter;
  if (entry && !survivesRoundTrip(converter, centreOf(entry.area))) return 'unsupported';

  const area = entry?.area ?? WORLD;
  if (converter.isGeographic && !isShifted(converter, centreOf(area))) return WGS84;
  const margin = definition.includes('+proj=utm') ? UTM_MARGIN : MARGIN;
  return {
    kind: converter.isGeographic ? 'shifted-degrees' : 'grid',
    // proj4 would wrap a longitude beyond 180 around.
    toPoint: (position) =>
      converter.isGeographic && !WGS84.fits(position) ? undefined : converter.toPoint(position),
    fits: ([x, y]): boolean => {
      const point = converter.toPoint([x, y]);
      const back = point && isNearArea(point, area, margin) ? converter.toPosition(point) : undefined;
      return back !== undefined && Math.hypot(back[0] - x, back[1] - y) < ROUND_TRIP_LIMIT;
    },
  };
}

function survivesRoundTrip(converter: Converter, point: Point): boolean {
  const position = converter.toPosition(point);
  const back = position && converter.toPoint(position);
  return back !== undefined && distance(point, back) < TOLERANCE;
}

/** Tried at two places, since at any one a shift may be straight up. */
function isShifted(converter: Converter, centre: Point): boolean {
  return [centre, { latitude: 45, longitude: 45 }].some((point) => {
    const shifted = converter.toPoint([point.longitude, point.latitude]);
    return !shifted || distance(point, shifted) > TOLERANCE;
  });
}
