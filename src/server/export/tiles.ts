import etag from '@fastify/etag';
import type { FastifyInstance } from 'fastify';
import type { Settings } from '../../config/settings.js';
import { encodeTile, TILE_TYPE, tileJson } from '../../exports/vector-tile.js';
import { reasonToSkip } from '../../ingest/scope.js';
import { InputError } from '../../model/errors.js';
import { boxOfTile, type TileAddress } from '../../model/mercator.js';
import { MAX_ZOOM } from '../../store/clusters.js';
import type { Gateway } from '../gateway.js';
import { readFilterParameter, soleParameter } from './filter-parameter.js';
import { missingIn, reportMissing } from './missing-sources.js';

/** Below this zoom a map's view is far wider than a city, and would ask on-demand sources for a whole region. */
const LOWEST_FETCHING_ZOOM = 11;

/** Adds /tiles.json and the tiles. `scope` must be their own, since it tags every response. */
export async function addTileRoutes(
  scope: FastifyInstance,
  gateway: Gateway,
  { maxAge }: Settings,
): Promise<void> {
  const publicCaching = `public, max-age=${Math.floor(maxAge / 1000)}`;
  await scope.register(etag, { weak: true });

  scope.get('/tiles.json', async (request, reply) => {
    const context = gateway.createContext(request);
    const json = soleParameter(request, 'filter');
    const filter = readFilterParameter(json, context);
    await context.sources.considerFallback();
    const { registry, isOnFallback } = context.sources;
    const sources = isOnFallback && registry.fallback ? [registry.fallback.source] : registry.all;
    // A work of a source that the filter names may be merged with any other's record, so all of those are credited.
    const credited = sources
      .map(({ info }) => info)
      .filter((info) => !reasonToSkip(info, { ...filter, sources: undefined }));
    const query = json?.trim() ? `?filter=${encodeURIComponent(json)}` : '';
    return reply
      .header('cache-control', context.cachePolicy.isCacheable ? publicCaching : 'no-store')
      .send(tileJson(`${context.baseUrl}/tiles/{z}/{x}/{y}.mvt${query}`, credited));
  });

  const options = { compress: { customTypes: (type: string) => type === TILE_TYPE } };
  scope.get<{ Params: Record<keyof TileAddress, string> }>(
    '/tiles/:z/:x/:y.mvt',
    options,
    async (request, reply) => {
      const tile = readAddress(request.params);
      const context = gateway.createContext(request);
      const filter = readFilterParameter(soleParameter(request, 'filter'), context);
      const kind = tile.z >= LOWEST_FETCHING_ZOOM ? 'art' : undefined;
      const reports = await context.sources.fetch({ ...filter, bbox: boxOfTile(tile) }, kind);
      const features = await context.loaders.query((queries) => queries.tile(filter, tile));

      reply
        .type(TILE_TYPE)
        .header('cache-control', context.cachePolicy.isCacheable ? publicCaching : 'no-store');
      reportMissing(reply, reports.flatMap(missingIn));
      return reply.send(Buffer.from(encodeTile(features)));
    },
  );
}

function readAddress(given: Record<keyof TileAddress, string>): TileAddress {
  const read = (name: keyof TileAddress, highest: number, where = ''): number => {
    if (/^\d+$/.test(given[name]) && Number(given[name]) <= highest) return Number(given[name]);
    throw new InputError(
      name,
      `must be a whole number from 0 to ${highest}${where}, but is "${given[name]}"`,
    );
  };
  const z = read('z', MAX_ZOOM);
  return { z, x: read('x', 2 ** z - 1, ` at zoom ${z}`), y: read('y', 2 ** z - 1, ` at zoom ${z}`) };
}
