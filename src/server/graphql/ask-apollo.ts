import type { IncomingMessage } from 'node:http';
import { type ApolloServer, HeaderMap } from '@apollo/server';
import { z } from 'zod';
import type { Context } from '../../resolvers/context.js';
import { HttpError } from '../http-error.js';
import { parseWithinLimits } from '../limits/shape.js';
import { Answer } from './answer.js';

const withQuery = z.object({ query: z.string() });

export async function askApollo(
  apollo: ApolloServer<Context>,
  request: IncomingMessage,
  body: string,
  context: Context,
): Promise<Answer> {
  const { method = 'GET', url = '' } = request;
  const headers = new HeaderMap(
    Object.entries(request.headers).map(([name, value]) => [name, String(value)]),
  );
  const search = /\?.*/s.exec(url)?.[0] ?? '';
  const parsed = method === 'POST' ? parseBody(request, body) : undefined;
  const query =
    method === 'POST' ? withQuery.safeParse(parsed).data?.query : new URLSearchParams(search).get('query');
  if (query) parseWithinLimits(query);

  const result = await apollo.executeHTTPGraphQLRequest({
    httpGraphQLRequest: {
      method: method === 'HEAD' ? 'GET' : method,
      headers,
      search,
      body: parsed,
    },
    context: () => Promise.resolve(context),
  });
  if (result.body.kind !== 'complete')
    throw new Error('Apollo answered in parts, which the schema never asks for');

  const status = result.status ?? 200;
  const contentType = result.headers.get('content-type') ?? 'application/json; charset=utf-8';
  return new Answer(
    status,
    result.body.string,
    contentType,
    status === 200 && context.reading.allowance.isWhole,
  );
}

function parseBody({ headers }: IncomingMessage, body: string): unknown {
  if (!/^application\/json\s*(;|$)/i.test(headers['content-type'] ?? '')) {
    throw new HttpError(415, 'A POST needs the header "content-type: application/json".');
  }
  try {
    return JSON.parse(body.replace(/^\uFEFF/, ''));
  } catch {
    throw new HttpError(400, 'The body is not valid JSON.');
  }
}
