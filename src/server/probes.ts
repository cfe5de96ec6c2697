import type { FastifyInstance } from 'fastify';
import type { Gateway } from './gateway.js';

/** The routes that monitoring and load balancers call. */
export function addProbeRoutes(app: FastifyInstance, gateway: Gateway): void {
  app.get('/metrics', async (_request, reply) => {
    const { registry } = gateway.metrics;
    return reply.type(registry.contentType).send(await registry.metrics());
  });
  app.get('/health', () => ({ status: 'ok' }));
  app.get('/ready', (_request, reply) => {
    const { isReady, registry } = gateway;
    const sources = Object.fromEntries(registry.all.map((source) => [source.info.id, source.status().state]));
    return reply
      .status(isReady ? 200 : 503)
      .send({ ready: isReady, sample: isReady && registry.needsFallback, sources });
  });
}
