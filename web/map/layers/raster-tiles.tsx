// Raster tiles are plain images under the map's transparent canvas. MapLibre's own raster layer needs CORS headers,
// which `map.tiles` does not ask of a tile server.
import type { MapLibreMap } from 'maplibre-gl';
import { type ReactNode, useEffect, useReducer, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { clamp, toPixels } from '../camera.js';
import { cameraOf } from './camera-in-url.js';

const HIGHEST_LEVEL = 19;

interface Tile {
  z: number;
  /** Counts on past the antimeridian. */
  x: number;
  y: number;
}

function urlOf(template: string, { z, x, y }: Tile): string {
  const side = 2 ** z;
  const column = ((x % side) + side) % side;
  const slots: Record<string, number | string> = {
    z,
    x: column,
    y,
    '-y': side - 1 - y,
    s: 'abc'.charAt((column + y) % 3),
    r: devicePixelRatio > 1 ? '@2x' : '',
  };
  return template.replace(/\{(-?\w)\}/g, (_slot, name: string) => String(slots[name]));
}

/** Where the canvas's corner is, and how large it is, in the world's pixels. */
function frameOf(map: MapLibreMap): {
  left: number;
  top: number;
  width: number;
  height: number;
  zoom: number;
} {
  const camera = { ...cameraOf(map), longitude: map.getCenter().lng };
  const [world, screen] = [toPixels(camera, camera), map.project(map.getCenter())];
  const { clientWidth: width, clientHeight: height } = map.getContainer();
  return { left: world.x - screen.x, top: world.y - screen.y, width, height, zoom: camera.zoom };
}

function tilesInView(map: MapLibreMap): Tile[] {
  const { left, top, width, height, zoom } = frameOf(map);
  const z = clamp(Math.round(zoom), 0, HIGHEST_LEVEL);
  const size = 256 * 2 ** (zoom - z);
  const tiles = [];
  for (let y = Math.max(Math.floor(top / size), 0); y * size < top + height && y < 2 ** z; y++)
    for (let x = Math.floor(left / size); x * size < left + width; x++) tiles.push({ z, x, y });
  return tiles;
}

const keyOf = ({ z, x, y }: Tile): string => `${z}/${x}/${y}`;

interface RasterTilesProps {
  map: MapLibreMap;
  template: string;
  /** The tiles have failed if none in view loads. A server that covers one town fails only outside it. */
  setHasFailed: (hasFailed: boolean) => void;
}

export function RasterTiles({ map, template, setHasFailed }: RasterTilesProps): ReactNode {
  const [, redraw] = useReducer((frames: number) => frames + 1, 0);
  // The tiles of the view before stay underneath, so that zooming shows no gaps.
  const [[earlier, settled], setViews] = useState<[Tile[], Tile[]]>([[], tilesInView(map)]);
  const failed = useRef(new Set<string>());
  useEffect(() => {
    const subscriptions = [
      map.on('render', () => {
        flushSync(redraw);
      }),
      map.on('moveend', () => {
        setViews(([, last]) => [last, tilesInView(map)]);
      }),
    ];
    const retry = (): void => {
      failed.current.clear();
      redraw();
    };
    addEventListener('online', retry);
    return () => {
      removeEventListener('online', retry);
      for (const subscription of subscriptions) subscription.unsubscribe();
    };
  }, [map]);

  const { left, top, zoom } = frameOf(map);
  // A flight passes many zooms, whose tiles would be fetched and never seen.
  const wanted = map.isZooming() ? settled : tilesInView(map);
  const tiles = new Map([...earlier, ...settled, ...wanted].map((tile) => [keyOf(tile), tile]));
  const hasFailed = wanted.every((tile) => failed.current.has(keyOf(tile)));
  useEffect(() => {
    setHasFailed(hasFailed);
  }, [hasFailed, setHasFailed]);

  return (
    <div className="raster">
      {[...tiles].map(([key, tile]) => {
        if (failed.current.has(key) || Math.abs(zoom - tile.z) > 4) return null;
        const size = 256 * 2 ** (zoom - tile.z);
        const [x, y] = [Math.round(tile.x * size - left), Math.round(tile.y * size - top)];
        const zIndex = tile.z === wanted[0]?.z ? 1 : 0;
        return (
          <img
            key={key}
            alt=""
            src={urlOf(template, tile)}
            style={{ translate: `${x}px ${y}px`, width: Math.ceil(size), height: Math.ceil(size), zIndex }}
            onError={() => {
              failed.current.add(key);
              redraw();
            }}
          />
        );
      })}
    </div>
  );
}
