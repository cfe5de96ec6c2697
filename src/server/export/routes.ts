import type { FastifyInstance } from 'fastify';
import { TOUR_GPX_PATH } from '../../resolvers/tour-gpx.js';
import type { Gateway } from '../gateway.js';
import { exportArtworks } from './artworks.js';
import { sendDownload } from './download.js';
import { soleParameter } from './filter-parameter.js';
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
