import { fromGeojsonVt } from '@maplibre/vt-pbf';
import type { SourceInfo } from '../model/source-info.js';
import type { TileFeature } from '../store/queries.js';
import { TILE_EXTENT, UNCLUSTERED_ZOOM } from '../store/tile.js';
import { escapeHtml } from '../util/escape-html.js';
import { isDefined } from '../util/lists.js';

export const TILE_TYPE = 'application/vnd.mapbox-vector-tile';
const LAYER = 'artworks';
const POINT = 1;

export function encodeTile(features: readonly TileFeature[]): Uint8Array {
  const points = features.map(({ x, y, count, work }) => {
    const properties = { count, ...work };
    return {
      type: POINT,
      geometry: [[x, y]],
      // The format has no null.
      tags: Object.fromEntries(Object.entries(properties).filter(([, value]) => isDefined(value))),
    } satisfies Parameters<typeof fromGeojsonVt>[0][string]['features'][number];
  });
  return fromGeojsonVt({ [LAYER]: { features: points } }, { version: 2, extent: TILE_EXTENT });
}

/** `template` is the tiles' URL, with `{z}`, `{x}` and `{y}`. */
export function tileJson(template: string, sources: readonly SourceInfo[]): object {
  const fields = {
    count: 'Number',
    id: 'String',
    title: 'String',
    kind: 'String',
  };
  return {
    tilejson: '3.0.0',
    name: 'Plinth',
    tiles: [template],
    minzoom: 0,
    // A higher zoom would only repeat the points, which a map can enlarge by itself.
    maxzoom: UNCLUSTERED_ZOOM,
    attribution: sources.map(creditAsHtml).join(', '),
    vector_layers: [{ id: LAYER, description: 'Artworks, and clusters of them.', fields }],
  };
}

/** Maps show the attribution as HTML. */
function creditAsHtml({ attribution, homepage, license }: SourceInfo): string {
  const link = (text: string, url: string | undefined): string =>
    url === undefined ? escapeHtml(text) : `<a href="${escapeHtml(url)}">${escapeHtml(text)}</a>`;
  return link(attribution, homepage) + (license ? ` (${link(license.name, license.url)})` : '');
}
