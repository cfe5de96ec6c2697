import { unescape } from 'node:querystring';
import { parameterOf, withParameters, withPath } from '../../../upstream/query.js';
import { UpstreamError } from '../../../upstream/upstream-error.js';
import type { Portal } from './portal.js';

const API =
  /^(.*\/api\/(?:explore\/)?v2(?:\.\d)?\/catalog\/datasets\/([^/]+))(?:\/records|(\/exports\/\w+))?\/?$/;
const DATASET_PAGE =
  /^\/explore\/(?:embed\/)?(?:dataset|assets)\/([^/.]+)(?:\/(?:information|table|map|images|analyze|export|api|custom|view))?\/?$/;
const OLD_SEARCH = /^\/api\/records\/1\.0\/search\/?$/;

/** `records` gives 100 rows a call and stops at a fixed offset, while `exports` gives all in one reply. */
export const opendatasoft: Portal = {
  matchesAddress: (url) => datasetOf(url) !== undefined,
  nameOf: (url) => (API.exec(url.pathname)?.[3] ? undefined : datasetOf(url)),

  async *pages(url, client) {
    const [, dataset, , exported = '/exports/geojson'] = API.exec(url.pathname) ?? [];
    const address = dataset === undefined ? exportOfPage(url) : withPath(url, dataset + exported);
    const unlimited = { limit: undefined, offset: undefined, rows: undefined, start: undefined };
    const { bytes } = await client.get(withParameters(address, unlimited), '*/*');
    yield { bytes };
  },
};

function datasetOf(url: URL): string | undefined {
  if (OLD_SEARCH.test(url.pathname)) return parameterOf(url, 'dataset');
  const id = API.exec(url.pathname)?.[2] ?? DATASET_PAGE.exec(url.pathname)?.[1];
  return id && unescape(id);
}

/** A dataset's page and the old API spell their filters in another way than `exports`. */
function exportOfPage(url: URL): URL {
  const dataset = encodeURIComponent(datasetOf(url) ?? '');
  const address = new URL(`/api/explore/v2.1/catalog/datasets/${dataset}/exports/geojson`, url);
  for (const [name, value] of url.searchParams) {
    if (value === '') continue;
    const [, filter, field = ''] = /^(refine|exclude)\.(.+)$/.exec(name) ?? [];
    if (filter) address.searchParams.append(filter, `${field}:${JSON.stringify(value)}`);
    else if (/^(apikey|refine|exclude|where)$/.test(name)) address.searchParams.append(name, value);
    else if (/^(q|q\..+|geofilter\..+)$/.test(name))
      throw new UpstreamError(
        `the filter "${name}" cannot be passed to the dataset's export; remove it, or give an "exports" address`,
      );
  }
  return address;
}
