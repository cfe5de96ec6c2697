import type { ServerResponse } from 'node:http';
import type { FastifyInstance } from 'fastify';
import { within } from '../util/clock.js';

/** How long running requests get to finish. Docker kills a container 10 s after SIGTERM. */
const GRACE_MS = 8000;

/**
 * Returns a function that closes the server once its running requests are answered. Fastify's own `close`
 * also waits for connections that browsers and proxies merely keep open, which takes over a minute.
 */
export function drainable(server: FastifyInstance): () => Promise<void> {
  let running = 0;
  let onIdle: (() => void) | undefined;
  const finish = (): void => {
    if (--running === 0) onIdle?.();
  };
  // On Node's own server, which also sees a request end when its client goes away.
  server.server.prependListener('request', (_request, response: ServerResponse) => {
    running++;
    response.on('close', finish);
  });

  return async () => {
    const closed = server.close();
    if (running > 0) await within(GRACE_MS, new Promise<void>((resolve) => (onIdle = resolve)));
    // Repeated, because the server may accept one more connection before it has stopped listening.
    const sweep = setInterval(() => {
      server.server.closeAllConnections();
    }, 20);
    await closed.finally(() => {
      clearInterval(sweep);
    });
  };
}
