import type { FastifyInstance, FastifyRequest } from 'fastify';
import { InputError } from '../../model/errors.js';
import { TOUR_GPX_PATH } from '../../resolvers/tour-gpx.js';
import type { Gateway } from '../gateway.js';
import { exportArtworks } from './artworks.js';
import { sendDownload } from './download.js';
import { exportTour } from './tour.js';

export function addExportRoutes(server: FastifyInstance, gateway: Gateway): void {
  server.get<{ Params: { format: string } }>('/export/artworks.:format', async (request, reply) => {
    const filter = soleParameter(request, 'filter');
    return sendDownload(
      reply,
      await exportArtworks(request.params.format, filter, gateway.createContext(request)),
    );
  });
  server.get(TOUR_GPX_PATH, async (request, reply) =>
    sendDownload(reply, await exportTour(soleParameter(request, 'id'), gateway.createContext(request))),
  );
}

/** Reads the one allowed query parameter. Others are refused: a misspelt `filter` would otherwise export everything. */
function soleParameter({ url }: FastifyRequest, name: string): string | undefined {
  const { searchParams } = new URL(url, 'http://localhost');
  const unknown = [...searchParams.keys()].find((key) => key !== name);
  if (unknown !== undefined) throw new InputError(unknown, `is unknown; the only parameter is "${name}"`);
  if (searchParams.size > 1) throw new InputError(name, 'is given more than once');
  return searchParams.get(name) ?? undefined;
}
