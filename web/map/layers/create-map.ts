import * as L from 'leaflet';
import { escapeHtml } from '../../../src/util/escape-html.js';
import { adjust, currentRoute, parsePlace } from '../route.js';

export interface BaseTiles {
  /** A URL template, or empty for none. */
  tiles: string;
  attribution: string;
}

/** Lies under the tiles, so that the map still shows place and movement where they are missing. */
class Graticule extends L.GridLayer {
  protected override createTile(tile: L.Coords): HTMLElement {
    const { lat, lng } = L.CRS.EPSG3857.pointToLatLng(tile.multiplyBy(256), tile.z);
    const degrees = (value: number, [plus, minus]: string): string =>
      `${Math.abs(value).toFixed(Math.floor(tile.z / 4.5))}°${(value < 0 ? minus : plus) ?? ''}`;
    const element = L.DomUtil.create('div', 'graticule');
    element.dataset.corner = `${degrees(lat, 'NS')} ${degrees(lng, 'EW')}`;
    element.ariaHidden = 'true';
    return element;
  }
}

export function createMap(element: HTMLElement, { tiles, attribution }: BaseTiles): L.Map {
  const map = L.map(element, {
    minZoom: 2,
    maxZoom: 20,
    zoomControl: false,
    attributionControl: false,
    worldCopyJump: true,
  });
  map.setView([35, 0], 2);
  new Graticule().addTo(map);
  L.control.zoom({ position: 'topright' }).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
  if (tiles) {
    L.tileLayer(tiles, { maxNativeZoom: 19, maxZoom: 20, className: 'base-tiles' }).addTo(map);
    // Leaflet reads a credit as HTML.
    const credit = escapeHtml(attribution).replace(
      'OpenStreetMap',
      '<a href="https://www.openstreetmap.org/copyright">$&</a>',
    );
    L.control.attribution({ prefix: false }).addAttribution(credit).addTo(map);
  }
  keepInUrl(map);
  return map;
}

/** The map follows `at` in the URL, and `at` follows the map. */
function keepInUrl(map: L.Map): void {
  const position = (): string => {
    const { lat, lng } = map.getCenter().wrap();
    return `${lat.toFixed(5)},${lng.toFixed(5)},${map.getZoom()}`;
  };
  const follow = (): void => {
    const { at } = currentRoute();
    const place = parsePlace(at);
    if (place && at !== position())
      map.setView([place.latitude, place.longitude], place.zoom, { animate: false });
  };
  follow();
  addEventListener('popstate', follow);
  map.on('moveend', () => {
    adjust({ at: position() });
  });
  map.on('unload', () => {
    removeEventListener('popstate', follow);
  });
}
