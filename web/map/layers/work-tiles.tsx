// Every work that passes the filters, from the gateway's vector tiles (docs/tiles.md).
import type { ExpressionSpecification, MapLibreMap, MapMouseEvent } from 'maplibre-gl';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import type { ArtworkFilter, PointInput } from '../../generated/graphql.js';
import { routeToWork } from '../filter.js';
import { count } from '../format.js';
import { KINDS, LOOKS } from '../kinds.js';
import { prefersDark } from '../layout.js';
import { currentRoute, go } from '../route.js';
import { useStore } from '../store.js';
import { dataVersion } from '../use-query.js';
import { type Layers, useLayers } from './context.js';
import { imageOfLook } from './images.js';
import { Marker } from './marker.js';

const SOURCE = 'plinth-works';
const DOTS = 'plinth-dots';
const BADGES = 'plinth-badges';
/** From this zoom the tiles hold each work by itself. */
const UNCLUSTERED_ZOOM = 16;
const REFRESH_MS = 2000;
/** How far from a dot a finger may land. */
const REACH = 10;

function byKind(valueOf: (look: keyof typeof LOOKS) => string): ExpressionSpecification {
  const values = Object.fromEntries(Object.entries(KINDS).map(([kind, { look }]) => [kind, valueOf(look)]));
  return [
    'to-string',
    ['coalesce', ['get', ['to-string', ['get', 'kind']], ['literal', values]], valueOf('other')],
  ];
}

function layersFor(filterJson: string, isDark: boolean): Layers {
  // The address is relative to the page, and not read from tiles.json, so that it holds behind any proxy.
  const query = filterJson === '{}' ? '' : `?filter=${encodeURIComponent(filterJson)}`;
  const tiles = [`${new URL('tiles', location.href).href}/{z}/{x}/{y}.mvt${query}`];
  const from = { source: SOURCE, 'source-layer': 'artworks' };
  const radius = (single: number): ExpressionSpecification => [
    '+',
    single,
    ['*', 1.3, ['ln', ['get', 'count']]],
  ];
  const clusterColour = isDark ? '#7fa39d' : '#34504d';
  return {
    sources: { [SOURCE]: { type: 'vector', tiles, maxzoom: UNCLUSTERED_ZOOM } },
    layers: [
      {
        ...from,
        id: DOTS,
        type: 'circle',
        paint: {
          'circle-radius': ['interpolate', ['linear'], ['zoom'], 9, radius(2.5), 15, radius(4.5)],
          'circle-color': [
            'case',
            ['>', ['get', 'count'], 1],
            clusterColour,
            ['to-color', byKind((look) => LOOKS[look].colour)],
          ],
          'circle-stroke-color': isDark ? '#c9d1cf' : 'white',
          'circle-stroke-width': 1,
        },
      },
      {
        ...from,
        id: BADGES,
        type: 'symbol',
        minzoom: UNCLUSTERED_ZOOM,
        filter: ['==', ['get', 'count'], 1],
        layout: { 'icon-image': byKind(imageOfLook), 'icon-padding': 0 },
      },
    ],
  };
}

interface Dot {
  point: PointInput;
  label: string;
  /** Undefined for a cluster. */
  id: string | undefined;
}

/** The nearest dot within reach of the pointer. Pins lie over the canvas, and handle the pointer themselves. */
function dotAt(map: MapLibreMap, { point: pointer, originalEvent }: MapMouseEvent): Dot | undefined {
  if (originalEvent.target !== map.getCanvas() || !map.getLayer(DOTS)) return undefined;
  const { x, y } = pointer;
  const found = map.queryRenderedFeatures(
    [
      [x - REACH, y - REACH],
      [x + REACH, y + REACH],
    ],
    { layers: [DOTS] },
  );
  const dots = found.flatMap(({ geometry, properties }) => {
    if (geometry.type !== 'Point') return [];
    const [longitude = 0, latitude = 0] = geometry.coordinates;
    const { id, title, count: size }: Record<string, unknown> = properties;
    const name = typeof title === 'string' ? title : 'Untitled';
    return {
      point: { latitude, longitude },
      id: typeof id === 'string' ? id : undefined,
      label: size === 1 ? name : count(Number(size), 'work'),
      pixels: map.project([longitude, latitude]).dist(pointer),
    };
  });
  return dots.sort((one, other) => one.pixels - other.pixels)[0];
}

interface WorkTilesProps {
  map: MapLibreMap;
  filter: ArtworkFilter;
  isBackdrop: boolean;
}

export function WorkTiles({ map, filter, isBackdrop }: WorkTilesProps): ReactNode {
  const json = JSON.stringify(filter);
  const isDark = useStore(prefersDark);
  const layers = useMemo(() => layersFor(json, isDark), [json, isDark]);
  useLayers('works', layers);
  useRefresh(map);
  useEffect(() => {
    const opacity = isBackdrop ? 0.45 : 0.9;
    map.setPaintProperty(DOTS, 'circle-opacity', opacity);
    map.setPaintProperty(DOTS, 'circle-stroke-opacity', opacity);
    map.setLayoutProperty(BADGES, 'visibility', isBackdrop ? 'none' : 'visible');
  }, [map, layers, isBackdrop]);

  const hovered = usePointer(map);
  return (
    hovered && (
      <Marker point={hovered.point} isRaised>
        <span className="tooltip">{hovered.label}</span>
      </Marker>
    )
  );
}

/** A click opens a work, or zooms in on a cluster. Returns the dot under the pointer. */
function usePointer(map: MapLibreMap): Dot | undefined {
  const [hovered, setHovered] = useState<Dot>();
  useEffect(() => {
    const hover = (dot?: Dot): void => {
      map.getCanvas().style.cursor = dot ? 'pointer' : '';
      setHovered(dot);
    };
    const subscriptions = [
      map.on('mousemove', (event) => {
        hover(dotAt(map, event));
      }),
      map.on('mouseout', () => {
        hover();
      }),
      map.on('click', (event) => {
        const dot = dotAt(map, event);
        hover();
        if (dot?.id) go(routeToWork(dot.id, currentRoute()));
        else if (dot) map.easeTo({ center: event.lngLat, zoom: map.getZoom() + 2 });
      }),
    ];
    return () => {
      for (const subscription of subscriptions) subscription.unsubscribe();
    };
  }, [map]);
  return hovered;
}

/** Fetches the tiles again as a loading source adds works, but never while the last ones are on their way. */
function useRefresh(map: MapLibreMap): void {
  useEffect(() => {
    let drawn = dataVersion.get();
    const timer = setInterval(() => {
      if (drawn === dataVersion.get() || !map.isSourceLoaded(SOURCE)) return;
      drawn = dataVersion.get();
      map.refreshTiles(SOURCE);
    }, REFRESH_MS);
    return () => {
      clearInterval(timer);
    };
  }, [map]);
}
