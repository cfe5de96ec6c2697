import type { MapLibreMap, StyleSpecification } from 'maplibre-gl';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { prefersDark } from '../layout.js';
import { settings } from '../settings.js';
import { useStore } from '../store.js';
import { type Layers, useLayers } from './context.js';
import { GRID_IMAGE } from './images.js';
import { RasterTiles } from './raster-tiles.js';

const STYLE_TIMEOUT_MS = 10_000;
const CREDIT_LINKS = new Map([
  ['OpenStreetMap', 'https://www.openstreetmap.org/copyright'],
  ['OpenMapTiles', 'https://www.openmaptiles.org/'],
  ['OpenFreeMap', 'https://openfreemap.org/'],
]);

/** The base map that the settings name, or else the world's outline, and the map's line of credits. */
export function BaseMap({ map, children }: { map: MapLibreMap; children: ReactNode }): ReactNode {
  const isDark = useStore(prefersDark);
  const style = (isDark && settings.darkStyle) || settings.style;
  const [hasFailed, setHasFailed] = useState(false);
  const isOutline = hasFailed || !(style || settings.tiles);
  return (
    <>
      {isOutline && <Outline isDark={isDark} />}
      {style && <VectorStyle key={style} map={map} url={style} setHasFailed={setHasFailed} />}
      {settings.tiles && <RasterTiles map={map} template={settings.tiles} setHasFailed={setHasFailed} />}
      <p className="map-credits">
        {hasFailed && <span>The street map could not be loaded</span>}
        {!isOutline && settings.attribution && <span>{linked(settings.attribution)}</span>}
        {children}
      </p>
    </>
  );
}

const linked = (credit: string): ReactNode[] =>
  credit.split(/\b(Open\w+)/).map((part, index) =>
    CREDIT_LINKS.has(part) ? (
      <a key={index} href={CREDIT_LINKS.get(part)}>
        {part}
      </a>
    ) : (
      part
    ),
  );

/** The coast is too coarse for a town, so from there on a grid shows that the map moves. */
function Outline({ isDark }: { isDark: boolean }): null {
  const outline = useMemo((): Layers => {
    const [water, land] = isDark ? ['#141c22', '#22282a'] : ['#d3e0e4', '#f1eee6'];
    return {
      sources: {
        'plinth-world': { type: 'geojson', data: new URL('assets/world.json', location.href).href },
      },
      layers: [
        {
          id: 'plinth-water',
          type: 'background',
          maxzoom: 6.5,
          paint: { 'background-color': ['interpolate', ['linear'], ['zoom'], 4.5, water, 6.5, land] },
        },
        {
          id: 'plinth-land',
          type: 'fill',
          source: 'plinth-world',
          maxzoom: 6.5,
          paint: { 'fill-color': land },
        },
        { id: GRID_IMAGE, type: 'background', minzoom: 6.5, paint: { 'background-pattern': GRID_IMAGE } },
      ],
    };
  }, [isDark]);
  useLayers('base', outline);
  return null;
}

/** MapLibre checks each source and layer as it is added. */
const isStyle = (json: unknown): json is StyleSpecification =>
  typeof json === 'object' &&
  json !== null &&
  'sources' in json &&
  'layers' in json &&
  Array.isArray(json.layers);

async function fetchStyle(url: string): Promise<StyleSpecification> {
  const response = await fetch(url, { signal: AbortSignal.timeout(STYLE_TIMEOUT_MS) });
  const json: unknown = await response.json();
  if (!isStyle(json)) throw new Error(`${url} is not a MapLibre style.`);
  return json;
}

interface VectorStyleProps {
  map: MapLibreMap;
  url: string;
  setHasFailed: (hasFailed: boolean) => void;
}

/** The style is added under the works, and does not replace the map's own, so the works never wait for it. */
function VectorStyle({ map, url, setHasFailed }: VectorStyleProps): null {
  const [style, setStyle] = useState<StyleSpecification>();
  useEffect(() => {
    const load = (): void => {
      fetchStyle(url).then(setStyle, () => {
        setHasFailed(true);
      });
    };
    load();
    addEventListener('online', load);
    return () => {
      removeEventListener('online', load);
    };
  }, [url, setHasFailed]);

  useEffect(() => {
    if (!style) return;
    const { glyphs, sprite = [], sources } = style;
    const sprites = typeof sprite === 'string' ? [{ id: 'default', url: sprite }] : sprite;
    map.setGlyphs(glyphs ?? null);
    for (const { id, url } of sprites) map.addSprite(id, url);

    // Offline, the style itself may still come from the browser's cache. Then it is the tiles that fail.
    let hasTile = false;
    const isOwn = (event: object): boolean => 'sourceId' in event && String(event.sourceId) in sources;
    const loads = map.on('sourcedata', (event) => {
      if (hasTile || !isOwn(event) || !event.tile) return;
      hasTile = true;
      setHasFailed(false);
    });
    const errors = map.on('error', (event) => {
      console.warn(event.error);
      if (isOwn(event) && !hasTile) setHasFailed(true);
    });
    return () => {
      loads.unsubscribe();
      errors.unsubscribe();
      for (const { id } of sprites) map.removeSprite(id);
    };
  }, [map, style, setHasFailed]);
  useLayers('base', style);
  return null;
}
