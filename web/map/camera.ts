// Where the map looks. The URL's `at` holds it and the map follows, so the views need no map, and work without WebGL.
import { LngLat, MercatorCoordinate } from 'maplibre-gl';
import { useEffect } from 'react';
import type { BoundingBoxInput, PointInput } from '../generated/graphql.js';
import { type Layout, layout, sheet } from './layout.js';
import { adjust, useRoute } from './route.js';
import { useStore } from './store.js';

/** Its zoom counts tiles of 256 pixels, as most maps' links do. MapLibre's are 512, so its zoom is one less. */
export interface Camera extends PointInput {
  zoom: number;
}

export const MIN_ZOOM = 1;
export const MAX_ZOOM = 20;
export const WORLD = { south: -90, west: -180, north: 90, east: 180 };
export const WHOLE_WORLD: Camera = { latitude: 35, longitude: 0, zoom: 2 };
const MAX_LATITUDE = 85.05;
/** Room for the pins and the buttons at the edge of what is framed. */
const MARGIN = { phone: 44, desktop: 72 };

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(Math.max(value, low), high);
export const lngLat = ({ longitude, latitude }: PointInput): LngLat => new LngLat(longitude, latitude);

/** Reads "latitude,longitude" and an optional ",zoom". */
export function parseCamera(text = ''): Camera | undefined {
  const [latitude = NaN, longitude = NaN, zoom = 15] = text.split(',').map(parseFloat);
  const isValid = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && zoom >= 0 && zoom <= 22;
  return isValid ? { latitude, longitude, zoom: clamp(zoom, MIN_ZOOM, MAX_ZOOM) } : undefined;
}

export const formatPoint = ({ latitude, longitude }: PointInput): string =>
  `${latitude.toFixed(5)},${longitude.toFixed(5)}`;
export const formatCamera = (camera: Camera): string =>
  `${formatPoint(camera)},${Number(camera.zoom.toFixed(2))}`;

/** In pixels from the world's north-west corner, on the copy of the world that is nearest to the camera. */
export function toPixels({ latitude, longitude }: PointInput, camera: Camera): { x: number; y: number } {
  const { x, y } = MercatorCoordinate.fromLngLat([
    longitude + 360 * Math.round((camera.longitude - longitude) / 360),
    clamp(latitude, -MAX_LATITUDE, MAX_LATITUDE),
  ]);
  return { x: x * 256 * 2 ** camera.zoom, y: y * 256 * 2 ** camera.zoom };
}

function fromPixels(x: number, y: number, zoom: number): PointInput {
  const side = 256 * 2 ** zoom;
  const { lat, lng } = new MercatorCoordinate(x / side, y / side).toLngLat().wrap();
  return { latitude: Number(lat.toFixed(6)), longitude: Number(lng.toFixed(6)) };
}

/** `below` is how many pixels more are in view under the clear part of the map. */
function boxInView(camera: Camera, { width, height }: Layout, below: number): BoundingBoxInput {
  const { x, y } = toPixels(camera, camera);
  const { latitude: north, longitude: west } = fromPixels(x - width / 2, y - height / 2, camera.zoom);
  const { latitude: south, longitude: east } = fromPixels(x + width / 2, y + height / 2 + below, camera.zoom);
  return width >= 256 * 2 ** camera.zoom ? { ...WORLD, south, north } : { south, west, north, east };
}

/** What the map shows. Undefined until a view or the visitor has chosen that. */
export function useViewport(): { camera: Camera; bbox: BoundingBoxInput } | undefined {
  const camera = parseCamera(useRoute().at);
  const size = useStore(layout);
  const below = useStore(sheet) === 'low' ? size.underSheet : 0;
  return camera && { camera, bbox: boxInView(camera, size, below) };
}

export const cornersOf = ({ south, west, north, east }: BoundingBoxInput): [PointInput, PointInput] => [
  { latitude: south, longitude: west },
  { latitude: north, longitude: east },
];

/** The camera that shows all the points or, with `inside`, nothing beyond them. */
export function cameraFor(points: PointInput[], { maxZoom = 17, inside = false } = {}): Camera {
  const origin = { latitude: 0, longitude: points[0]?.longitude ?? 0, zoom: 0 };
  const pixels = points.map((point) => toPixels(point, origin));
  const [xs, ys] = [pixels.map(({ x }) => x), pixels.map(({ y }) => y)];
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const { width, height, isPhone } = layout.get();
  const margin = isPhone ? MARGIN.phone : MARGIN.desktop;
  const room = (side: number): number => (inside ? side : Math.max(side - 2 * margin, side / 2));
  const zooms = [Math.log2(room(width) / (right - left)), Math.log2(room(height) / (bottom - top))];
  const zoom = inside ? Math.ceil(Math.max(...zooms)) : Math.floor(Math.min(...zooms) * 4) / 4;
  return { ...fromPixels((left + right) / 2, (top + bottom) / 2, 0), zoom: clamp(zoom, MIN_ZOOM, maxZoom) };
}

/** Moves the map there, unless the URL already says where to look. */
export function useCamera(camera: Camera | undefined): void {
  const isPlaced = parseCamera(useRoute().at) !== undefined;
  const at = camera && formatCamera(camera);
  useEffect(() => {
    if (!isPlaced && at) adjust({ at });
  }, [isPlaced, at]);
}

/** Brings the points into view, unless the URL already says where to look. */
export function useFrame(points: PointInput[], maxZoom?: number): void {
  useCamera(points.length > 0 ? cameraFor(points, { maxZoom }) : undefined);
}
