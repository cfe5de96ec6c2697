import { once } from 'node:events';
import type { FastifyInstance } from 'fastify';
import { within } from '../model/timing.js';

/** Under the 10 s after which Docker kills a container. */
const GRACE_MS = 8000;

/**
 * Returns a function that closes the server once its running requests are answered. Fastify's own `close`
 * also waits for connections that browsers and proxies merely keep open, which takes over a minute.
 */
export function drainable(server: FastifyInstance): () => Promise<void> {
  const running = new Set<Promise<unknown>>();
  server.addHook('onRequest', (_request, reply, done) => {
    const answered: Promise<unknown> = once(reply.raw, 'close')
      .catch(() => undefined)
      .finally(() => running.delete(answered));
    running.add(answered);
    done();
  });

  return async () => {
    const closed = server.close();
    await within(GRACE_MS, Promise.all(running));
    // Repeated, because the server may accept one more connection before it has stopped listening.
    const sweep = setInterval(() => {
      server.server.closeAllConnections();
    }, 20);
    await closed.finally(() => {
      clearInterval(sweep);
    });
  };
}
