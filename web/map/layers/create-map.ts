import { GeolocateControl, MapLibreMap, NavigationControl, ScaleControl } from 'maplibre-gl';
import { lngLat, MAX_ZOOM, MIN_ZOOM, parseCamera, WHOLE_WORLD } from '../camera.js';
import { layout } from '../layout.js';
import { currentRoute } from '../route.js';
import { LEVELS } from './context.js';
import { addImages } from './images.js';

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
    fitBoundsOptions: { maxZoom: 15.5, maxDuration: 2000 },
  });
  locate.on('error', onLocateError);
  map.addControl(new NavigationControl({ showCompass: false }), 'bottom-right');
  map.addControl(locate, 'bottom-right');
  map.addControl(new ScaleControl(), 'bottom-left');
  return map;
}
