import { pathLength } from '../model/geometry.js';
import type { ArtworkRecord, TourRecord } from '../model/records.js';
import type { Point } from '../model/values.js';

export interface Stop {
  position: number;
  artwork: ArtworkRecord;
  viewpoint?: Point;
}

/** The stops that can be put on a map, each with the place where the walker stands. */
function located(stops: readonly Stop[]): (Stop & { point: Point })[] {
  return stops.flatMap((stop) => {
    const point = stop.viewpoint ?? stop.artwork.location?.point;
    return point ? [{ ...stop, point }] : [];
  });
}

export function routeLength(stops: readonly Stop[]): number {
  return pathLength(located(stops).map(({ point }) => point));
}

export function routeGeoJson({ id, name }: TourRecord, stops: readonly Stop[]): object {
  const points = located(stops).map(({ point, position, artwork }) => ({
    type: 'Feature',
    geometry: { type: 'Point', coordinates: [point.longitude, point.latitude] },
    properties: { position, id: artwork.id, title: artwork.title ?? null },
  }));
  const coordinates = points.map(({ geometry }) => geometry.coordinates);
  const line = { type: 'Feature', geometry: { type: 'LineString', coordinates }, properties: { id, name } };
  // A LineString needs two positions.
  return { type: 'FeatureCollection', features: points.length > 1 ? [line, ...points] : points };
}
