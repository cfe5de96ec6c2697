import { distance } from '../model/geometry.js';
import type { ArtworkRecord, TourRecord } from '../model/records.js';
import type { Point } from '../model/values.js';
import { isDefined } from '../util/lists.js';

export interface Stop {
  position: number;
  artwork: ArtworkRecord;
  viewpoint?: Point;
  /** The ids of the other works at the same spot. */
  others: readonly string[];
}

export interface Timing {
  /** Kilometres an hour. */
  pace?: number;
  stopMinutes?: number;
}

/** The way from one point to the next. */
export interface Path {
  /** Metres along `line`. */
  length: number;
  line: Point[];
  followsStreets: boolean;
}

export interface Leg extends Path {
  minutes: number;
  /** The positions of its stops. The start and the end of a planned walk have none. */
  from?: number;
  to?: number;
}

/** A source's tour, or a planned walk. Only a walk has the further fields, and it is never stored. */
export interface Route extends TourRecord, Timing {
  stops: (TourRecord['stops'][number] & { others?: readonly string[] })[];
  start?: Point;
  end?: Point;
  roundTrip?: boolean;
  /** The streets that the walk was planned on, a path for each leg. */
  paths?: Path[];
}

export const DEFAULT_PACE = 4.5;
export const DEFAULT_STOP_MINUTES = 2;
/** How much longer streets are taken to be than the straight line. */
export const DETOUR_FACTOR = 1.3;

export function metresPerMinute({ pace = DEFAULT_PACE }: Timing): number {
  return (pace * 1000) / 60;
}

export function straightPath(from: Point, to: Point): Path {
  return { length: distance(from, to), line: [from, to], followsStreets: false };
}

/** A router's own times are never used: an OSRM server that was built for cars gives car times for "foot". */
function walkingMinutes({ length, followsStreets }: Path, timing: Timing): number {
  return (length * (followsStreets ? 1 : DETOUR_FACTOR)) / metresPerMinute(timing);
}

export function totalMinutes(paths: readonly Path[], stopCount: number, timing: Timing): number {
  const { stopMinutes = DEFAULT_STOP_MINUTES } = timing;
  return paths.reduce((sum, path) => sum + walkingMinutes(path, timing), stopCount * stopMinutes);
}

export function totalLength(paths: readonly Path[]): number {
  return paths.reduce((sum, { length }) => sum + length, 0);
}

export function followsStreets(paths: readonly Path[]): boolean {
  return paths.length > 0 && paths.every((path) => path.followsStreets);
}

/** Where a planned walk ends, unless that is at its last stop. */
export function endOf({
  start,
  end,
  roundTrip,
}: Pick<Route, 'start' | 'end' | 'roundTrip'>): Point | undefined {
  return end ?? (roundTrip ? start : undefined);
}

/** The stops that can be put on a map, each with the place where the walker stands. */
export function located(stops: readonly Stop[]): (Stop & { point: Point })[] {
  return stops.flatMap((stop) => {
    const point = stop.viewpoint ?? stop.artwork.location?.point;
    return point ? [{ ...stop, point }] : [];
  });
}

/** The points that the legs join: the start, the stops and the end. */
export function waypointsOf(tour: Route, stops: readonly Stop[]): { point: Point; position?: number }[] {
  const [start, end] = [tour.start, endOf(tour)].map((point) => point && { point });
  return [start, ...located(stops), end].filter(isDefined);
}

/** A leg is straight where `paths` has none for it. */
export function legsThrough(
  tour: Route,
  stops: readonly Stop[],
  paths: readonly (Path | undefined)[] = [],
): Leg[] {
  return pairsOf(waypointsOf(tour, stops)).map(([from, to], index) => {
    const path = paths[index] ?? straightPath(from.point, to.point);
    return { ...path, minutes: walkingMinutes(path, tour), from: from.position, to: to.position };
  });
}

/** Each item with the next. */
export function pairsOf<T extends object>(items: readonly T[]): [T, T][] {
  return items.flatMap((item, index): [T, T][] => {
    const next = items[index + 1];
    return next ? [[item, next]] : [];
  });
}

/** The legs joined into one line. */
export function lineOf(paths: readonly Path[]): Point[] {
  return paths.flatMap(({ line }, index) => (index === 0 ? line : line.slice(1)));
}

export function lineString(line: readonly Point[]): object {
  return { type: 'LineString', coordinates: line.map(({ longitude, latitude }) => [longitude, latitude]) };
}

export function routeGeoJson({ id, name }: Route, stops: readonly Stop[], legs: readonly Leg[]): object {
  const points = located(stops).map(({ point, position, artwork }) => ({
    type: 'Feature',
    geometry: { type: 'Point', coordinates: [point.longitude, point.latitude] },
    properties: { position, id: artwork.id, title: artwork.title ?? null },
  }));
  const line = { type: 'Feature', geometry: lineString(lineOf(legs)), properties: { id, name } };
  return { type: 'FeatureCollection', features: legs.length > 0 ? [line, ...points] : points };
}
