import { randomBytes } from 'node:crypto';
import type { onRequestHookHandler, onResponseHookHandler } from 'fastify';
import type { Log } from '../model/log.js';
import type { Metrics } from './metrics.js';

/** Takes a proxy's request id if it is safe to log, and otherwise makes one. */
export function requestIds(): (request: { headers: Record<string, unknown> }) => string {
  const prefix = randomBytes(4).toString('hex');
  let count = 0;
  return ({ headers }) => {
    const given = headers['x-request-id'];
    return typeof given === 'string' && /^[\w.:-]{1,128}$/.test(given)
      ? given
      : `${prefix}-${(++count).toString(36)}`;
  };
}

export const setCommonHeaders: onRequestHookHandler = (request, reply, next) => {
  reply
    .header('vary', 'accept, accept-encoding')
    .header('x-request-id', request.id)
    .header('x-content-type-options', 'nosniff');
  next();
};

export function measureRequests(metrics: Metrics): onResponseHookHandler {
  return (request, reply, next) => {
    metrics.observeRequest(request.routeOptions.url ?? 'other', reply.statusCode, reply.elapsedTime / 1000);
    next();
  };
}

/** Logs the route and not the URL, whose query may hold where a person is. */
export function logRequests(log: Log): onResponseHookHandler {
  return ({ id, method, routeOptions }, { statusCode, elapsedTime }, next) => {
    log.info(`${method} ${routeOptions.url ?? ''}`, {
      requestId: id,
      status: statusCode,
      ms: Math.round(elapsedTime),
    });
    next();
  };
}
