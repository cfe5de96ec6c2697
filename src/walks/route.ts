import { pathLength } from '../model/geometry.js';
import { isDefined } from '../util/lists.js';
import type { ArtworkRecord, TourRecord } from '../model/records.js';
import type { Point } from '../model/values.js';

export interface Stop {
  position: number;
  artwork: ArtworkRecord;
  viewpoint?: Point;
}

/** A source's tour, or a planned walk. Only a walk has a start of its own, and it is never stored. */
export interface Route extends TourRecord {
  start?: Point;
  roundTrip?: boolean;
}

// 4.5 km/h, on streets that are longer than the straight line by the detour factor.
export const PACE_METRES_PER_MINUTE = 75;
export const DETOUR_FACTOR = 1.3;
export const STOP_MINUTES = 2;

export function minutesFor(straightMetres: number, stopCount: number): number {
  return (straightMetres * DETOUR_FACTOR) / PACE_METRES_PER_MINUTE + stopCount * STOP_MINUTES;
}

/** The stops that can be put on a map, each with the place where the walker stands. */
function located(stops: readonly Stop[]): (Stop & { point: Point })[] {
  return stops.flatMap((stop) => {
    const point = stop.viewpoint ?? stop.artwork.location?.point;
    return point ? [{ ...stop, point }] : [];
  });
}

/** The line that is walked: the start, the stops, and on a round trip the start again. */
export function routePoints({ start, roundTrip }: Route, stops: readonly Stop[]): Point[] {
  const points = located(stops).map(({ point }) => point);
  return [start, ...points, roundTrip ? start : undefined].filter(isDefined);
}

export function routeLength(tour: Route, stops: readonly Stop[]): number {
  return pathLength(routePoints(tour, stops));
}

export function routeGeoJson(tour: Route, stops: readonly Stop[]): object {
  const { id, name } = tour;
  const points = located(stops).map(({ point, position, artwork }) => ({
    type: 'Feature',
    geometry: { type: 'Point', coordinates: [point.longitude, point.latitude] },
    properties: { position, id: artwork.id, title: artwork.title ?? null },
  }));
  const coordinates = routePoints(tour, stops).map(({ longitude, latitude }) => [longitude, latitude]);
  const line = { type: 'Feature', geometry: { type: 'LineString', coordinates }, properties: { id, name } };
  // A LineString needs two positions.
  return { type: 'FeatureCollection', features: coordinates.length > 1 ? [line, ...points] : points };
}
