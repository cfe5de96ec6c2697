import type { LayerSpecification, MapLibreMap, StyleSpecification } from 'maplibre-gl';
import { createContext, use, useEffect } from 'react';

export const MapContext = createContext<MapLibreMap | undefined>(undefined);

/** Undefined until the map is ready, and in a browser without WebGL. */
export const useMap = (): MapLibreMap | undefined => use(MapContext);

/** From the bottom up. The map starts with a hidden layer for each, under which the layers of that level go. */
export const LEVELS = ['base', 'works', 'legs'] as const;

export type Layers = Pick<StyleSpecification, 'sources'> & { layers: LayerSpecification[] };

/** Keeps sources and layers on the map for as long as the component is there. They must be memoized. */
export function useLayers(level: (typeof LEVELS)[number], content: Layers | undefined): void {
  const map = useMap();
  useEffect(() => {
    if (!map || !content) return;
    const { sources, layers } = content;
    for (const [id, source] of Object.entries(sources)) map.addSource(id, source);
    for (const layer of layers) map.addLayer(layer, `plinth-${level}-top`);
    return () => {
      for (const { id } of layers) if (map.getLayer(id)) map.removeLayer(id);
      for (const id of Object.keys(sources)) if (map.getSource(id)) map.removeSource(id);
    };
  }, [map, level, content]);
}
