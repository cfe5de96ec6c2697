import { HttpPool, statusError } from '../../src/upstream/http-client.js';
import { closeLater } from '../support/stand-ins.js';
import { startStandIn } from '../upstreams/stand-in.js';

export const AMPLE = { concurrency: 50, perMinute: 6e6, burst: 1000 };

function readText(reply) {
  if (reply.status !== 200) throw statusError(reply);
  return reply.text;
}

/** A stand-in that gives `answer(call, response)`, and a client that points at it. */
export async function startUpstream(answer, { timeoutMs = 30_000, ...options } = {}) {
  const upstream = closeLater(await startStandIn(() => ({ body: 'ok' })));
  upstream.intercept = answer;
  const pool = closeLater(new HttpPool({ userAgent: 'plinth-tests', retryDelayMs: 1, ...options }));
  const send = (path = '/', call = {}) =>
    pool.withTimeout(timeoutMs).send({
      url: new URL(path, upstream.url),
      accept: 'text/plain',
      budget: AMPLE,
      read: readText,
      ...call,
    });
  return { url: upstream.url, calls: upstream.calls, stop: upstream.close, pool, send };
}

/** Gives each reply once, and "ok" after that. */
export function inTurn(...replies) {
  return () => replies.shift();
}
