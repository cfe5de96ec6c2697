import type { IncomingMessage } from 'node:http';
import { type ApolloServer, HeaderMap } from '@apollo/server';
import type { Context } from '../../resolvers/context.js';
import { Answer, JSON_TYPE } from './answer.js';
import type { Received } from './read-operation.js';

export async function askApollo(
  apollo: ApolloServer<Context>,
  request: IncomingMessage,
  { search, body }: Received,
  context: Context,
): Promise<Answer> {
  const method = request.method === 'HEAD' ? 'GET' : (request.method ?? 'GET');
  const headers = new HeaderMap(
    Object.entries(request.headers).map(([name, value]) => [name, String(value)]),
  );
  const result = await apollo.executeHTTPGraphQLRequest({
    httpGraphQLRequest: { method, headers, search, body },
    context: () => Promise.resolve(context),
  });
  if (result.body.kind !== 'complete')
    throw new Error('Apollo answered in parts, which the schema never asks for');

  const status = result.status ?? 200;
  const isWhole = status === 200 && context.reading.allowance.isWhole;
  return new Answer(status, result.body.string, result.headers.get('content-type') ?? JSON_TYPE, isWhole);
}
