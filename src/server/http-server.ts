import compress from '@fastify/compress';
import { fastify, type FastifyInstance } from 'fastify';
import type { Log } from '../model/log.js';
import { addExportRoutes } from './export/routes.js';
import { answerAsExtractor } from './extractor-route.js';
import { frontDoor, requestIds } from './front-door.js';
import type { Gateway } from './gateway.js';
import { describeFailure, HttpError } from './http-error.js';
import { addPageRoutes, sendGraphiql } from './pages.js';
import type { Settings } from './settings.js';

/** For receiving a request, so that a client cannot hold a connection by sending slowly. */
const REQUEST_TIMEOUT_MS = 30_000;

export async function createHttpServer(
  gateway: Gateway,
  settings: Settings,
  log: Log,
): Promise<FastifyInstance> {
  const server = fastify({
    genReqId: requestIds(),
    trustProxy: settings.trustedProxies.length > 0 && settings.trustedProxies,
    requestTimeout: REQUEST_TIMEOUT_MS,
  });
  server.addHook('onRequest', frontDoor(gateway, settings, log));
  await server.register(compress, { globalDecompression: false, encodings: ['br', 'gzip'] });

  server.setErrorHandler((error, request, reply) => {
    const { status, body } = describeFailure(error, log, request.id);
    return reply.status(status).header('cache-control', 'no-store').send(body);
  });
  server.setNotFoundHandler(() => {
    throw new HttpError(404, 'There is no such route. GraphQL is at /graphql.');
  });

  // The front door answers every other request to this path.
  server.all('/graphql', (_request, reply) => sendGraphiql(reply));
  await addPageRoutes(server, settings);
  addExportRoutes(server, gateway);
  server.get('/api/*', (request, reply) => answerAsExtractor(gateway, request, reply));
  server.get('/metrics', async (_request, reply) => {
    const { registry } = gateway.metrics;
    return reply.type(registry.contentType).send(await registry.metrics());
  });
  server.get('/health', () => ({ status: 'ok' }));
  server.get('/ready', (_request, reply) => {
    const { isReady, holdings } = gateway;
    const sources = Object.fromEntries(
      holdings.all.map((holding) => [holding.info.id, holding.status().state]),
    );
    return reply
      .status(isReady ? 200 : 503)
      .send({ ready: isReady, sample: isReady && holdings.needsFallback, sources });
  });
  return server;
}
