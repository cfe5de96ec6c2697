import type { FastifyRequest, onRequestHookHandler } from 'fastify';
import type { Log } from '../model/log.js';
import { corsHeaders, preflightHeaders } from './cors.js';
import type { Gateway } from './gateway.js';
import { GraphqlEndpoint } from './graphql/endpoint.js';
import { HttpError } from './http-error.js';
import { RateLimiter } from './rate-limiter.js';
import type { Settings } from './settings.js';

const LIMITED_ROUTES = /^\/(graphql|export|api)\b/;

/** What every request passes first: CORS and the rate limit. GraphQL requests leave Fastify here. */
export function frontDoor(gateway: Gateway, settings: Settings, log: Log): onRequestHookHandler {
  const endpoint = new GraphqlEndpoint(gateway, settings, log);
  const limiter = settings.rateLimit === false ? undefined : new RateLimiter(settings.rateLimit);
  const vary = `accept, accept-encoding${Array.isArray(settings.cors) ? ', origin' : ''}`;

  return (request, reply, next) => {
    const route = request.routeOptions.url ?? '';
    const headers = corsHeaders(settings.cors, request.raw);
    headers.vary = vary;
    if (request.method === 'OPTIONS') {
      void reply
        .status(204)
        .headers({ ...headers, ...preflightHeaders(request.raw) })
        .send();
      return;
    }

    const wait = limiter && LIMITED_ROUTES.test(route) && limiter.secondsToWait(request.ip);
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
      endpoint.handle({ request: request.raw, response: reply.raw, headers, arrival: request });
    } else {
      reply.headers(headers);
      next();
    }
  };
}

function wantsPage({ method, headers }: FastifyRequest): boolean {
  return method === 'GET' && (headers.accept?.includes('text/html') ?? false);
}
