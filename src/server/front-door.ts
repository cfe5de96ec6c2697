import { randomBytes } from 'node:crypto';
import type { FastifyRequest, onRequestHookHandler } from 'fastify';
import type { Log } from '../model/log.js';
import { addCorsHeaders, type Headers, preflightHeaders } from './cors.js';
import type { Gateway } from './gateway.js';
import { type Exchange, GraphqlEndpoint } from './graphql/endpoint.js';
import { HttpError } from './http-error.js';
import { clientOf, RateLimiter } from './limits/rate-limiter.js';
import type { Settings } from './settings.js';

/** The routes that do work for a client, unlike pages and probes. They are rate-limited and logged. */
const WORKING_ROUTES = /^\/(graphql|export|api)\b/;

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

/** What every request passes first: CORS, the rate limit, metrics and the log. GraphQL leaves Fastify here. */
export function frontDoor(gateway: Gateway, settings: Settings, log: Log): onRequestHookHandler {
  const endpoint = new GraphqlEndpoint(gateway, settings, log);
  const limiter = settings.rateLimit === false ? undefined : new RateLimiter(settings.rateLimit);
  const vary = `accept, accept-encoding${Array.isArray(settings.cors) ? ', origin' : ''}`;

  return (request, reply, next) => {
    const startedAt = performance.now();
    const route = request.url === '/graphql' ? '/graphql' : (request.routeOptions.url ?? 'other');
    const isWork = WORKING_ROUTES.test(route);
    const headers: Headers = { vary, 'x-request-id': request.id, 'x-content-type-options': 'nosniff' };
    addCorsHeaders(headers, settings.cors, request.raw);
    const exchange: Exchange = {
      request: request.raw,
      response: reply.raw,
      headers,
      arrival: request,
      isReplay: false,
    };

    reply.raw.on('finish', () => {
      const [status, ms] = [reply.raw.statusCode, performance.now() - startedAt];
      gateway.metrics.observeRequest(route, status, ms / 1000);
      // The query is left out: it may hold where a person is.
      if (isWork && !exchange.isReplay)
        log.info(`${request.method} ${route}`, { requestId: request.id, status, ms: Math.round(ms) });
    });

    if (request.method === 'OPTIONS') {
      void reply
        .status(204)
        .headers({ ...headers, ...preflightHeaders(request.raw) })
        .send();
      return;
    }
    const wait = limiter && isWork && limiter.secondsToWait(clientOf(request.ip));
    if (wait) {
      reply.headers({ ...headers, 'retry-after': wait });
      next(
        new HttpError(
          429,
          `Over the limit of ${limiter.perMinute} requests a minute. Try again in ${wait} s.`,
        ),
      );
    } else if (route === '/graphql' && !wantsPage(request)) {
      reply.hijack();
      endpoint.handle(exchange);
    } else {
      reply.headers(headers);
      next();
    }
  };
}

function wantsPage({ method, headers }: FastifyRequest): boolean {
  return method === 'GET' && (headers.accept?.includes('text/html') ?? false);
}
