import type { LineLayerSpecification } from 'maplibre-gl';
import { useMemo } from 'react';
import type { PointInput, TourPageFragment } from '../../generated/graphql.js';
import { prefersDark } from '../layout.js';
import { useStore } from '../store.js';
import { type Layers, useLayers } from './context.js';

const SOURCE = 'plinth-legs';

/** The points of a leg's LineString, which the schema types only as JSON. */
export function pathOf(json: unknown): PointInput[] {
  if (typeof json !== 'object' || json === null) return [];
  const positions: unknown[] =
    'coordinates' in json && Array.isArray(json.coordinates) ? json.coordinates : [];
  return positions.filter(Array.isArray).map(([x, y]) => ({ longitude: Number(x), latitude: Number(y) }));
}

export type Leg = TourPageFragment['legs'][number];

interface LegsProps {
  legs: Leg[];
  /** The leg that is being walked, if one is. */
  current?: Leg;
}

/** A straight leg is dotted, since it is not the way to go. */
export function Legs({ legs, current }: LegsProps): null {
  const isDark = useStore(prefersDark);
  const layers = useMemo((): Layers => {
    const features = legs.map((leg) => ({
      type: 'Feature' as const,
      properties: { opacity: !current || leg === current ? 1 : 0.35, followsStreets: leg.followsStreets },
      geometry: {
        type: 'LineString' as const,
        coordinates: pathOf(leg.geoJson).map(({ longitude, latitude }) => [longitude, latitude]),
      },
    }));
    const line = {
      type: 'line',
      source: SOURCE,
      layout: { 'line-cap': 'round', 'line-join': 'round' },
    } as const;
    const paint: LineLayerSpecification['paint'] = {
      'line-color': isDark ? '#f08a66' : '#b63f27',
      'line-width': 4,
      'line-opacity': ['get', 'opacity'],
    };
    return {
      sources: { [SOURCE]: { type: 'geojson', data: { type: 'FeatureCollection', features } } },
      layers: [
        {
          ...line,
          id: 'plinth-leg-casing',
          paint: { 'line-color': isDark ? '#15191a' : 'white', 'line-width': 8, 'line-opacity': 0.8 },
        },
        { ...line, id: 'plinth-street-legs', filter: ['get', 'followsStreets'], paint },
        {
          ...line,
          id: 'plinth-straight-legs',
          filter: ['!', ['get', 'followsStreets']],
          paint: { ...paint, 'line-dasharray': [0, 1.8] },
        },
      ],
    };
  }, [legs, current, isDark]);
  useLayers('legs', layers);
  return null;
}
