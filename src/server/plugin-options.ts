import type { FastifyCorsOptions } from '@fastify/cors';
import type { RateLimitPluginOptions } from '@fastify/rate-limit';
import { HttpError } from './http-error.js';
import type { Settings } from '../config/settings.js';

export function corsOptions({ cors }: Settings): FastifyCorsOptions {
  return {
    // "*" is sent even with no Origin, so that a cached answer suits a browser too.
    origin: cors === true ? '*' : cors,
    methods: 'GET, POST',
    exposedHeaders: 'etag, retry-after, x-request-id, plinth-missing-sources',
    maxAge: 7200,
    strictPreflight: false,
  };
}

export function rateLimitOptions(perMinute: number): RateLimitPluginOptions {
  return {
    max: perMinute,
    timeWindow: 60_000,
    cache: 50_000,
    // A shared cache would show one client's count to the others.
    addHeadersOnExceeding: {
      'x-ratelimit-limit': false,
      'x-ratelimit-remaining': false,
      'x-ratelimit-reset': false,
    },
    errorResponseBuilder: (_request, { ttl }) =>
      new HttpError(
        429,
        `Over the limit of ${perMinute} requests a minute. Try again in ${Math.ceil(ttl / 1000)} s.`,
      ),
  };
}
