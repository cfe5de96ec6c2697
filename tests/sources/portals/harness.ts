import { parse } from 'csv-parse/sync';
import { download } from '../../../src/sources/files/portals/download.js';
import { HttpPool } from '../../../src/upstream/http-client.js';
import { closeLater } from '../../support/stand-ins.js';
import { startStandIn } from '../../upstreams/stand-in.js';

export const LIMITS = { maxBytes: 2 ** 28, maxPages: 2000 };
export const SOCRATA = '/resource/abcd-1234';
export const SERVICE = '/arcgis/rest/services/Public%20Art/FeatureServer';
export const QUERY = `${SERVICE}/3/query?where=1%3D1&outFields=*`;
export const ITEMS = '/ogc/collections/art/items';
export const WFS = '/geoserver/ows?SERVICE=WFS&REQUEST=GetFeature&typeNames=city:art';
export const CKAN = '/api/3/action/datastore_search?resource_id=0a1b2c3d-0000-4000-8000-000000000000';
export const DATASET = '/api/explore/v2.1/catalog/datasets/art';

/** A stand-in that gives `answer`, and `read(path)`, which downloads from it. */
export async function startPortal(answer, options = {}) {
  const portal = closeLater(await startStandIn(answer));
  const pool = closeLater(new HttpPool({ userAgent: 'plinth-tests', retryDelayMs: 1, ...options }));
  const read = (path, limits = {}) =>
    download(new URL(path, portal.url).href, pool.withTimeout(30_000), { ...LIMITS, ...limits });
  return Object.assign(portal, { read });
}

/** The works' ids, in order, whatever the pages' format. */
export function idsIn({ pages }) {
  return pages.flatMap((page) => {
    const text = Buffer.from(page).toString();
    const data = /^[[{]/.test(text) ? JSON.parse(text) : parse(text, { columns: true });
    return (data.features ?? data.result?.records ?? data).map((row) => Number((row.attributes ?? row).id));
  });
}

export const idsOf = (works) => works.map(({ id }) => id);
