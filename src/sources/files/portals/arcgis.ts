import { unescape } from 'node:querystring';
import { z } from 'zod';
import { parameterOf, withoutParameters, withParameters, withPath } from '../../../upstream/query.js';
import { UpstreamError } from '../../../upstream/upstream-error.js';
import { isRefusal, type PortalClient, type PortalReply } from './client.js';
import { haveIds, mentions, parseReply } from './parse-reply.js';
import type { Page, Portal } from './portal.js';

const ADDRESS = /^(.*\/([^/]+)\/(?:Feature|Map)Server)(?:\/(\d+)(\/query)?)?\/?$/i;

const flagSchema = z.object({ exceededTransferLimit: z.boolean().optional() });
const resultSchema = flagSchema.extend({
  features: z.array(z.unknown()),
  properties: flagSchema.nullish(),
  objectIdFieldName: z.string().nullish(),
});
const serviceSchema = z.object({
  layers: z.array(z.object({ id: z.number(), name: z.string(), subLayerIds: z.array(z.number()).nullish() })),
});
const layerSchema = z.object({
  fields: z.array(z.object({ name: z.string(), type: z.string() })),
  advancedQueryCapabilities: z.object({ supportsPagination: z.boolean().optional() }).optional(),
});
const idsSchema = z.object({ objectIdFieldName: z.string(), objectIds: z.array(z.number()) });

type Result = Page & { rows: unknown[]; hasMore: boolean; idField: string | undefined };

export const arcgis: Portal = {
  matchesAddress: ({ pathname }) => ADDRESS.test(pathname),
  matchesReply: (reply) => mentions(reply, /"exceededTransferLimit"\s*:\s*true/),

  nameOf(url) {
    const [, , service, , query] = ADDRESS.exec(url.pathname) ?? [];
    const isGeoJson = query !== undefined && parameterOf(url, 'f')?.toLowerCase() === 'geojson';
    return service === undefined || isGeoJson ? undefined : unescape(service);
  },

  async *pages(url, client, reply) {
    const query = reply ? url : await queryAddress(url, client);
    // The first call has no paging parameters, which some servers refuse. Most layers need no other page.
    const first = parseResult(reply ?? (await client.get(query)));
    // GeoJSON may lack `exceededTransferLimit`, so the rows are checked against the count too.
    const total = await countOf(query, client);
    if (!first.hasMore && first.rows.length >= (total ?? 0)) {
      yield first;
      return;
    }
    let hasPaged = false;
    try {
      for await (const page of pagesOf(query, client, { ...first, total })) {
        hasPaged = true;
        yield { ...page, total: page.total ?? total };
      }
    } catch (error) {
      if (!hasPaged) yield { ...first, total };
      throw error;
    }
  },
};

async function queryAddress(url: URL, client: PortalClient): Promise<URL> {
  const [, service = '', , layer, query] = ADDRESS.exec(url.pathname) ?? [];
  const path = `${service}/${layer ?? (await onlyLayer(withPath(url, service), client))}/query`;
  const isData = query !== undefined && /^(p|geo)?json$/i.test(parameterOf(url, 'f') ?? '');
  return withParameters(withPath(url, path), {
    where: parameterOf(url, 'where') ?? '1=1',
    resultOffset: undefined,
    resultRecordCount: undefined,
    // Every version gives Esri JSON, while only later ones give GeoJSON.
    ...(!isData && { outFields: parameterOf(url, 'outFields') ?? '*', outSR: 4326, f: 'json' }),
  });
}

async function onlyLayer(service: URL, client: PortalClient): Promise<number> {
  const reply = await client.get(descriptionAddress(service));
  const all = parseReply(reply, serviceSchema, 'an ArcGIS service').layers;
  const layers = all.filter(({ subLayerIds }) => !subLayerIds?.length);
  if (layers[0] && layers.length === 1) return layers[0].id;
  const choices = layers.slice(0, 20).map(({ id, name }) => `/${id} (${name})`);
  const advice = choices.length > 0 ? `; end the address with one of ${choices.join(', ')}` : '';
  throw new UpstreamError(`the ArcGIS service has ${layers.length} layers${advice}`);
}

function descriptionAddress(url: URL): URL {
  return withParameters(
    withoutParameters(url, (name) => name.toLowerCase() !== 'token'),
    { f: 'json' },
  );
}

async function countOf(query: URL, client: PortalClient): Promise<number | undefined> {
  if (mergesRows(query)) return undefined;
  const address = withParameters(query, { returnCountOnly: 'true', orderByFields: undefined, f: 'json' });
  return (await ifOffered(address, client, z.object({ count: z.number() })))?.count;
}

/** Starts again from the first row, since the first reply came in no stated order. */
async function* pagesOf(query: URL, client: PortalClient, first: Result): AsyncGenerator<Page, void> {
  const layerAddress = descriptionAddress(withPath(query, query.pathname.replace(/\/query\/?$/i, '')));
  const layer = await ifOffered(layerAddress, client, layerSchema);
  if (layer && !layer.advancedQueryCapabilities?.supportsPagination)
    return yield* pagesByIds(query, client, first.rows.length);

  const idField = layer?.fields.find(({ type }) => type === 'esriFieldTypeOID')?.name ?? first.idField;
  const ordered = withParameters(query, { orderByFields: orderOf(query, idField) });
  for (let offset = 0; ;) {
    const page = parseResult(await client.get(withParameters(ordered, { resultOffset: offset })), idField);
    if (page.rows.length === 0 && page.hasMore)
      throw new UpstreamError('it is empty, yet says that more follow');
    yield page;
    offset += page.rows.length;
    if (page.rows.length === 0 || (!page.hasMore && offset >= (first.total ?? 0))) return;
  }
}

/** A server that cannot page still lists every id, and so can be asked for one range of them at a time. */
async function* pagesByIds(query: URL, client: PortalClient, pageSize: number): AsyncGenerator<Page, void> {
  if (mergesRows(query) || pageSize === 0) throw new UpstreamError('the server cannot page this query');
  const reply = await client.get(withParameters(query, { returnIdsOnly: 'true', f: 'json' }));
  const { objectIdFieldName: field, objectIds } = parseReply(reply, idsSchema, 'a list of object ids');
  const ids = objectIds.toSorted((a, b) => a - b);
  for (let start = 0; start < ids.length; start += pageSize) {
    const range = ids.slice(start, start + pageSize);
    const where = `(${parameterOf(query, 'where') ?? '1=1'}) AND ${field} >= ${range[0] ?? 0} AND ${field} <= ${range.at(-1) ?? 0}`;
    yield { ...parseResult(await client.get(withParameters(query, { where })), field), total: ids.length };
  }
}

/** Rows that tie in the order could change places between two calls, so the object id comes last. */
function orderOf(query: URL, idField: string | undefined): string | undefined {
  const order = parameterOf(query, 'orderByFields');
  if (idField === undefined || mergesRows(query)) return order;
  if (order === undefined) return idField;
  return order
    .toLowerCase()
    .split(/[\s,]+/)
    .includes(idField.toLowerCase())
    ? order
    : `${order},${idField}`;
}

function mergesRows(query: URL): boolean {
  return (
    parameterOf(query, 'outStatistics') !== undefined || parameterOf(query, 'returnDistinctValues') === 'true'
  );
}

/** Undefined where the server refuses the call, as a proxy in front of it may. */
async function ifOffered<T>(url: URL, client: PortalClient, schema: z.ZodType<T>): Promise<T | undefined> {
  try {
    return parseReply(await client.get(url), schema, 'a description');
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

function parseResult(reply: PortalReply, knownIdField?: string): Result {
  const { features, properties, exceededTransferLimit, objectIdFieldName } = parseReply(
    reply,
    resultSchema,
    'ArcGIS features',
  );
  const idField = knownIdField ?? objectIdFieldName ?? undefined;
  const attributedSchema = z.object({ attributes: z.object({ [idField ?? 'OBJECTID']: z.number() }) });
  return {
    bytes: reply.bytes,
    rows: features,
    hasIds: haveIds(features) || attributedSchema.safeParse(features[0]).success,
    hasMore: exceededTransferLimit === true || properties?.exceededTransferLimit === true,
    idField,
  };
}
