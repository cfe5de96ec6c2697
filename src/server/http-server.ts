import { fastifyApolloHandler } from '@as-integrations/fastify';
import cors from '@fastify/cors';
import rateLimit from '@fastify/rate-limit';
import staticFiles from '@fastify/static';
import { fastify, type FastifyError, type FastifyInstance, type FastifyRequest } from 'fastify';
import type { Log } from '../model/log.js';
import type { Gateway } from './gateway.js';
import { addExportRoutes } from './export/routes.js';
import { answerAsExtractor } from './extractor-route.js';
import { describeFailure } from './http-error.js';
import { packagePath } from './package-info.js';
import type { Settings } from './settings.js';

// GraphiQL's editor sets inline styles, and its fonts are data URLs.
const PAGE_POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src data:; img-src 'self' data:; base-uri 'none'; frame-ancestors 'none'";

export async function createHttpServer(
  gateway: Gateway,
  settings: Settings,
  log: Log,
): Promise<FastifyInstance> {
  const server = fastify();
  await server.register(cors, { maxAge: 7200 });
  await server.register(staticFiles, { root: packagePath('dist/web'), prefix: '/assets/', index: false });
  await server.register(rateLimit, { global: false });

  server.setErrorHandler<FastifyError>((error, _request, reply) => {
    const { status, message, extensions } = describeFailure(error);
    if (status === 500) log.error(`A request failed: ${error.stack ?? error.message}`);
    return reply.status(status).send({ errors: [{ message, extensions }] });
  });
  const config = {
    rateLimit: settings.rateLimit !== false && { max: settings.rateLimit, timeWindow: 60_000 },
  };

  server.route({
    url: '/graphql',
    method: ['GET', 'POST'],
    config,
    preHandler: async (request, reply) => {
      reply.header('vary', 'accept');
      if (wantsPage(request))
        await reply.header('content-security-policy', PAGE_POLICY).sendFile('graphiql.html');
    },
    handler: fastifyApolloHandler(gateway.apollo, {
      context: (request) => Promise.resolve(gateway.createContext(request)),
    }),
  });

  addExportRoutes(server, gateway, config);
  server.get('/api/*', { config }, (request, reply) => answerAsExtractor(gateway, request, reply));
  server.get('/', (_request, reply) => reply.redirect('graphql'));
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

function wantsPage({ method, headers }: FastifyRequest): boolean {
  return method === 'GET' && (headers.accept?.includes('text/html') ?? false);
}
