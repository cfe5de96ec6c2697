import { parameterOf, withParameters } from '../../../upstream/query.js';
import { UpstreamError } from '../../../upstream/upstream-error.js';
import { isRefusal, type PortalClient } from './client.js';
import { parseCsv, parseFeatures } from './parse-reply.js';
import type { Page, Portal } from './portal.js';

/** The standard has no name for GeoJSON, and servers differ. */
const JSON_FORMATS = ['application/json', 'geojson', 'application/geo+json'];

type Features = Page & { rows: unknown[] };

export const wfs: Portal = {
  matchesAddress: (url) =>
    parameterOf(url, 'service')?.toUpperCase() === 'WFS' ||
    parameterOf(url, 'request')?.toLowerCase() === 'getfeature',

  nameOf: (url) => (wfs.matchesAddress(url) && formatOf(url) === undefined ? layerOf(url) : undefined),

  async *pages(url, client) {
    const namesData =
      layerOf(url) ?? ['storedQuery_id', 'featureId', 'resourceId'].find((name) => parameterOf(url, name));
    if (namesData === undefined)
      throw new UpstreamError('the WFS address names no layer; add typeNames=<layer>');
    // The first call has no paging parameters, since a layer without a primary key can be read only in one piece.
    const query = withParameters(url, {
      request: 'GetFeature',
      count: undefined,
      maxFeatures: undefined,
      startIndex: undefined,
    });
    yield* /csv/i.test(formatOf(url) ?? '') ? csvPages(query, client) : jsonPages(query, client);
  },
};

function layerOf(url: URL): string | undefined {
  return parameterOf(url, 'typeNames') ?? parameterOf(url, 'typeName');
}

/** The given format, if its rows can be counted. */
function formatOf(url: URL): string | undefined {
  const format = parameterOf(url, 'outputFormat');
  return /json|csv/i.test(format ?? '') ? format : undefined;
}

async function* jsonPages(given: URL, client: PortalClient): AsyncGenerator<Page, void> {
  const { query, first } = await firstJsonPage(given, client);
  for (let page = first, startIndex = 0; ;) {
    yield page;
    startIndex += page.rows.length;
    if (page.rows.length === 0 || startIndex >= (page.total ?? Infinity)) return;
    page = parseFeatures(await client.get(withParameters(query, { startIndex })));
  }
}

async function firstJsonPage(given: URL, client: PortalClient): Promise<{ query: URL; first: Features }> {
  const queries = formatOf(given)
    ? [given]
    : JSON_FORMATS.map((outputFormat) => withParameters(given, { outputFormat }));
  const refusals: UpstreamError[] = [];
  for (const query of queries) {
    try {
      return { query, first: parseFeatures(await client.get(query)) };
    } catch (error) {
      if (!isRefusal(error)) throw error;
      refusals.push(error);
    }
  }
  throw new UpstreamError(`the WFS server gave no GeoJSON: ${refusals[0]?.message ?? ''}`);
}

/** CSV has no total, so only an empty page ends the data. */
async function* csvPages(query: URL, client: PortalClient): AsyncGenerator<Page, void> {
  let page = parseCsv(await client.get(query, '*/*'));
  const { header, rows: firstRows } = page;
  const pageAt = async (parameters: { startIndex: number; sortBy?: string }): Promise<typeof page> =>
    parseCsv(await client.get(withParameters(query, parameters), '*/*'), header);

  for (let startIndex = 0; ;) {
    yield { ...page, hasIds: header[0] === 'FID' };
    if (page.rows.length === 0) return;
    startIndex += page.rows.length;
    try {
      page = await pageAt({ startIndex });
    } catch (error) {
      // GeoServer pages a layer without a primary key only if it is sorted. Any order shows whether rows remain.
      const sortBy = header.find(
        (name, index) => name !== 'FID' && !/^[A-Z ]+\(/.test(firstRows[0]?.[index] ?? ''),
      );
      const needsOrder = error instanceof UpstreamError && /natural order/i.test(error.message);
      if (needsOrder && (await pageAt({ startIndex, sortBy })).rows.length === 0) return;
      throw error;
    }
  }
}
