// The routes import resolvers, whose decorators need this first.
import 'reflect-metadata';
import compress from '@fastify/compress';
import cors from '@fastify/cors';
import rateLimit from '@fastify/rate-limit';
import { fastify, type FastifyInstance } from 'fastify';
import type { Log } from '../model/log.js';
import { addExportRoutes } from './export/routes.js';
import { addTileRoutes } from './export/tiles.js';
import { answerAsExtractor } from './extractor-route.js';
import type { Gateway } from './gateway.js';
import { addGraphqlRoute } from './graphql/route.js';
import { describeFailure, HttpError } from './http-error.js';
import { corsOptions, rateLimitOptions } from './plugin-options.js';
import { addPageRoutes } from './pages.js';
import { addProbeRoutes } from './probes.js';
import { logRequests, measureRequests, requestIds, setCommonHeaders } from './request-hooks.js';
import type { Settings } from '../config/settings.js';

/** For receiving a request, so that a client cannot hold a connection by sending slowly. */
const REQUEST_TIMEOUT_MS = 30_000;

/** Every plugin, hook and route, in the order in which a request meets them. */
export async function createApp(gateway: Gateway, settings: Settings, log: Log): Promise<FastifyInstance> {
  const app = fastify({
    genReqId: requestIds(),
    trustProxy: settings.trustedProxies.length > 0 && settings.trustedProxies,
    requestTimeout: REQUEST_TIMEOUT_MS,
  });
  app.setErrorHandler((error, request, reply) => {
    const { status, body } = describeFailure(error, log, request.id);
    return reply.status(status).header('cache-control', 'no-store').send(body);
  });
  app.setNotFoundHandler(() => {
    throw new HttpError(404, 'There is no such route. GraphQL is at /graphql.');
  });

  app.addHook('onRequest', setCommonHeaders);
  app.addHook('onResponse', measureRequests(gateway.metrics));
  await app.register(cors, corsOptions(settings));
  await app.register(compress, { globalDecompression: false, encodings: ['br', 'gzip'] });

  await addPageRoutes(app, gateway, settings);
  addProbeRoutes(app, gateway);

  // The routes that serve data are logged, and share one rate limit.
  await app.register(async (api) => {
    api.addHook('onResponse', logRequests(log));
    if (settings.rateLimit !== false) await api.register(rateLimit, rateLimitOptions(settings.rateLimit));
    await api.register((scope) => addGraphqlRoute(scope, gateway, settings));
    await api.register((scope) => addTileRoutes(scope, gateway, settings));
    addExportRoutes(api, gateway);
    api.get('/api/*', (request, reply) => answerAsExtractor(gateway, request, reply));
  });
  return app;
}
