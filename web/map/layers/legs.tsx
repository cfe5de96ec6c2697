import { useMemo } from 'react';
import type { PointInput } from '../../generated/graphql.js';
import { prefersDark } from '../layout.js';
import { useStore } from '../store.js';
import { type Layers, useLayers } from './context.js';

const SOURCE = 'plinth-legs';

/** The points of a leg's `geoJson`, which the schema types only as JSON. */
export function pathOf(json: unknown): PointInput[] {
  if (typeof json !== 'object' || json === null) return [];
  if ('geometry' in json) return pathOf(json.geometry);
  const positions: unknown[] = 'coordinates' in json && Array.isArray(json.coordinates) ? json.coordinates : [];
  return positions.filter(Array.isArray).map(([x, y]) => ({ longitude: Number(x), latitude: Number(y) }));
}

interface LegsProps {
  legs: { geoJson: unknown }[];
  /** The index of the leg that is being walked, if one is. */
  current?: number;
  followsStreets: boolean;
}

/** A straight leg is dotted, since it is not the way to go. */
export function Legs({ legs, current, followsStreets }: LegsProps): null {
  const isDark = useStore(prefersDark);
  const layers = useMemo((): Layers => {
    const features = legs.map(({ geoJson }, index) => ({
      type: 'Feature' as const,
      properties: { opacity: current === undefined || index === current ? 1 : 0.35 },
      geometry: {
        type: 'LineString' as const,
        coordinates: pathOf(geoJson).map(({ longitude, latitude }) => [longitude, latitude]),
      },
    }));
    const line = { type: 'line', source: SOURCE, layout: { 'line-cap': 'round', 'line-join': 'round' } } as const;
    return {
      sources: { [SOURCE]: { type: 'geojson', data: { type: 'FeatureCollection', features } } },
      layers: [
        {
          ...line,
          id: 'plinth-leg-casing',
          paint: { 'line-color': isDark ? '#15191a' : 'white', 'line-width': 8, 'line-opacity': 0.8 },
        },
        {
          ...line,
          id: 'plinth-leg',
          paint: {
            'line-color': isDark ? '#f08a66' : '#c2452d',
            'line-width': 4,
            'line-opacity': ['get', 'opacity'],
            ...(!followsStreets && { 'line-dasharray': [0, 1.8] }),
          },
        },
      ],
    };
  }, [legs, current, followsStreets, isDark]);
  useLayers('legs', layers);
  return null;
}
