import { HeaderMap } from '@apollo/server';
import etag from '@fastify/etag';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { codeOf } from '../../model/errors.js';
import { parseJson } from '../../util/json.js';
import type { Gateway } from '../gateway.js';
import { HttpError } from '../http-error.js';
import { sendGraphiql } from '../pages.js';
import type { Settings } from '../../config/settings.js';
import { ResponseCache } from './response-cache.js';

declare module 'fastify' {
  interface FastifyRequest {
    /** The body of a POST to /graphql, as it was sent. */
    bodyText: string;
  }
}

const MAX_BODY_BYTES = 250_000;

/** Adds /graphql. `scope` must be the route's own, as its body parser and its hooks suit no other. */
export async function addGraphqlRoute(
  scope: FastifyInstance,
  gateway: Gateway,
  settings: Settings,
): Promise<void> {
  const cache = new ResponseCache(gateway, settings);
  const publicCaching = `public, max-age=${Math.floor(settings.maxAge / 1000)}`;

  parseJsonBodies(scope);
  scope.addHook('preHandler', cache.hook);
  // The ETag plugin tags every response, so it is kept from POSTs and from what must not be stored.
  await scope.register(async (cacheable) => {
    await cacheable.register(etag, { weak: true });
    cacheable.addHook('onSend', (_request, reply, payload, next) => {
      if (reply.getHeader('cache-control') === 'no-store') reply.removeHeader('etag');
      next(null, payload);
    });
    cacheable.get('/graphql', (request, reply) =>
      request.headers.accept?.includes('text/html') ? sendGraphiql(reply) : askApollo(request, reply),
    );
  });
  // Apollo explains that it takes only GET and POST.
  scope.route({ method: ['POST', 'PUT', 'PATCH', 'DELETE'], url: '/graphql', handler: askApollo });

  async function askApollo(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const search = /\?.*/s.exec(request.url)?.[0] ?? '';
    const method = request.method === 'HEAD' ? 'GET' : request.method;
    gateway.checkQuery(method === 'GET' ? new URLSearchParams(search).get('query') : queryIn(request.body));

    const dataVersion = gateway.dataVersion;
    const context = gateway.createContext(request);
    const {
      status = 200,
      headers,
      body,
    } = await gateway.apollo.executeHTTPGraphQLRequest({
      httpGraphQLRequest: { method, search, headers: headerMapOf(request), body: request.body },
      context: () => Promise.resolve(context),
    });
    if (body.kind !== 'complete')
      throw new Error('Apollo answered in parts, which the schema never asks for');

    const isCacheable = status === 200 && context.cachePolicy.isCacheable;
    const response = { headers: Object.fromEntries(headers), body: Buffer.from(body.string) };
    response.headers['cache-control'] = isCacheable && method === 'GET' ? publicCaching : 'no-store';
    reply.status(status).headers(response.headers).send(response.body);
    // Kept with the response, so that the tag stays the same when the cache sends the body compressed.
    if (reply.hasHeader('etag')) response.headers.etag = String(reply.getHeader('etag'));
    if (isCacheable) cache.store(request, response, dataVersion);
    return reply;
  }
}

/** In place of Fastify's own parser, which does not keep the text that the response cache uses as a key. */
function parseJsonBodies(scope: FastifyInstance): void {
  scope.decorateRequest('bodyText', '');
  scope.removeAllContentTypeParsers();
  const options = { parseAs: 'string', bodyLimit: MAX_BODY_BYTES } as const;
  scope.addContentTypeParser<string>('application/json', options, (request, text, done) => {
    request.bodyText = text;
    const body = parseJson(text.replace(/^\uFEFF/, ''));
    done(body === undefined ? new HttpError(400, 'The body is not valid JSON.') : null, body);
  });
  scope.setErrorHandler((error) => {
    if (codeOf(error) === 'FST_ERR_CTP_BODY_TOO_LARGE')
      throw new HttpError(413, `The body is over the limit of ${MAX_BODY_BYTES} bytes.`);
    if (codeOf(error) === 'FST_ERR_CTP_INVALID_MEDIA_TYPE')
      throw new HttpError(415, 'A POST needs the header "content-type: application/json".');
    throw error;
  });
}

function queryIn(body: unknown): unknown {
  return typeof body === 'object' && body !== null && 'query' in body ? body.query : undefined;
}

function headerMapOf({ headers }: FastifyRequest): HeaderMap {
  return new HeaderMap(Object.entries(headers).map(([name, value]) => [name, String(value)]));
}
