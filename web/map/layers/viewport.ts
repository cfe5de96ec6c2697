import { latLngBounds, type LatLngTuple, type Map } from 'leaflet';
import { createContext, use, useEffect } from 'react';
import type { BoundingBoxInput, PointInput } from '../../generated/graphql.js';
import { parsePlace, useRoute } from '../route.js';

export const MapContext = createContext<Map | undefined>(undefined);

export function useMap(): Map {
  const map = use(MapContext);
  if (!map) throw new Error('useMap needs a MapContext.');
  return map;
}

export const latLng = ({ latitude, longitude }: PointInput): LatLngTuple => [latitude, longitude];

/** Leaflet crosses the antimeridian by counting on past 180 degrees. */
export const corners = ({ south, west, north, east }: BoundingBoxInput): LatLngTuple[] => [
  [south, west],
  [north, east < west ? east + 360 : east],
];

export const WORLD = { south: -90, west: -180, north: 90, east: 180 };

/** What the map shows. `placed` is false until a view or the user has chosen that. */
export function useViewport(): { bbox: BoundingBoxInput; zoom: number; placed: boolean } {
  const map = useMap();
  const bounds = map.getBounds();
  const round = (degrees: number): number => Number(degrees.toFixed(6));
  const bbox = {
    south: round(bounds.getSouth()),
    west: round(bounds.getWest()),
    north: round(bounds.getNorth()),
    east: round(bounds.getEast()),
  };
  return { bbox, zoom: Math.round(map.getZoom()), placed: parsePlace(useRoute().at) !== undefined };
}

/** Brings the points into view, unless the URL says where to look. */
export function useFrame(points: LatLngTuple[], maxZoom = 17): void {
  const map = useMap();
  const { placed } = useViewport();
  useEffect(() => {
    if (!placed && points.length > 0)
      map.fitBounds(latLngBounds(points), { padding: [44, 44], maxZoom, animate: false });
  });
}
