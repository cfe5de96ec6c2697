import type { MapLibreMap } from 'maplibre-gl';
import { useEffect, useRef } from 'react';
import { type Camera, formatCamera, lngLat, parseCamera } from '../camera.js';
import { layout } from '../layout.js';
import { adjust, useRoute } from '../route.js';
import { useStore } from '../store.js';

const NEAR_FLIGHT_MS = 600;
const FAR_FLIGHT_MS = 1500;
/** Added to the events of a move that the URL asked for. */
const FROM_URL = { isFromUrl: true };

export function cameraOf(map: MapLibreMap): Camera {
  const { lat, lng } = map.getCenter().wrap();
  return { latitude: lat, longitude: lng, zoom: map.getZoom() + 1 };
}

/** The map follows `at` in the URL, and `at` follows the visitor's moves of the map. */
export function useCameraInUrl(map: MapLibreMap | undefined): void {
  const { at } = useRoute();
  const { padding } = useStore(layout);
  /** Where the visitor last left the map. They may be moving it again already, so it is not sent back there. */
  const written = useRef<string>(undefined);
  const hasOpened = useRef(false);

  useEffect(() => {
    if (!map) return;
    let wasAt = formatCamera(cameraOf(map));
    const subscription = map.on('moveend', (event) => {
      const isAt = formatCamera(cameraOf(map));
      if (isAt !== wasAt && !('isFromUrl' in event)) {
        written.current = isAt;
        adjust({ at: isAt });
      }
      wasAt = isAt;
    });
    return () => {
      subscription.unsubscribe();
    };
  }, [map]);

  useEffect(() => {
    map?.setPadding(padding, FROM_URL);
  }, [map, padding]);

  // A change of padding stops a flight, so the map sets out again after one.
  useEffect(() => {
    const camera = parseCamera(at);
    if (at !== written.current) written.current = undefined;
    if (!map || !camera || written.current) return;
    const target = { center: lngLat(camera), zoom: camera.zoom - 1 };
    const duration = map.getBounds().contains(target.center) ? NEAR_FLIGHT_MS : FAR_FLIGHT_MS;
    if (hasOpened.current) map.flyTo({ ...target, duration }, FROM_URL);
    else map.jumpTo(target, FROM_URL);
    hasOpened.current = true;
  }, [map, at, padding]);
}
