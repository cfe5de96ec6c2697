import { GeolocateControl, MapLibreMap, NavigationControl, ScaleControl } from 'maplibre-gl';
import { type Camera, formatCamera, lngLat, MAX_ZOOM, MIN_ZOOM, parseCamera, WHOLE_WORLD } from '../camera.js';
import { layout } from '../layout.js';
import { adjust, currentRoute } from '../route.js';
import { LEVELS } from './context.js';
import { addImages } from './images.js';

const NEAR_FLIGHT_MS = 600;
const FAR_FLIGHT_MS = 1500;

/** Throws in a browser without WebGL. */
export function createMap(container: HTMLElement, onLocateError: () => void): MapLibreMap {
  const camera = parseCamera(currentRoute().at) ?? WHOLE_WORLD;
  const map = new MapLibreMap({
    container,
    style: {
      version: 8,
      sources: {},
      layers: LEVELS.map((level) => ({
        id: `plinth-${level}-top`,
        type: 'background',
        layout: { visibility: 'none' },
      })),
    },
    center: lngLat(camera),
    zoom: camera.zoom - 1,
    minZoom: MIN_ZOOM - 1,
    maxZoom: MAX_ZOOM - 1,
    // North stays up, since the URL holds no bearing.
    dragRotate: false,
    maxPitch: 0,
    attributionControl: false,
    locale: { 'GeolocateControl.FindMyLocation': 'Locate me', 'Map.Title': 'Map canvas' },
  });
  map.touchZoomRotate.disableRotation();
  map.keyboard.disableRotation();
  map.setPadding(layout.get().padding);
  map.once('style.load', () => {
    addImages(map);
  });

  const locate = new GeolocateControl({
    trackUserLocation: true,
    positionOptions: { enableHighAccuracy: true, timeout: 15_000 },
    fitBoundsOptions: { maxZoom: 15.5, duration: FAR_FLIGHT_MS },
  });
  locate.on('error', onLocateError);
  map.addControl(new NavigationControl({ showCompass: false }), 'bottom-right');
  map.addControl(locate, 'bottom-right');
  map.addControl(new ScaleControl(), 'bottom-left');

  let wasAt = formatCamera(cameraOf(map));
  map.on('moveend', (event) => {
    const at = formatCamera(cameraOf(map));
    if (at !== wasAt && !('followsUrl' in event)) adjust({ at });
    wasAt = at;
  });
  return map;
}

export function cameraOf(map: MapLibreMap): Camera {
  const { lat, lng } = map.getCenter().wrap();
  return { latitude: lat, longitude: lng, zoom: map.getZoom() + 1 };
}

/** Moves the map to where the URL says. A move by the visitor goes the other way, into the URL. */
export function follow(map: MapLibreMap, camera: Camera, { animate }: { animate: boolean }): void {
  if (!map.isMoving() && formatCamera(camera) === formatCamera(cameraOf(map))) return;
  const target = { center: lngLat(camera), zoom: camera.zoom - 1 };
  const duration = map.getBounds().contains(target.center) ? NEAR_FLIGHT_MS : FAR_FLIGHT_MS;
  if (animate) map.flyTo({ ...target, duration }, { followsUrl: true });
  else map.jumpTo(target, { followsUrl: true });
}
