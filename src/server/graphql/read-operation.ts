import type { IncomingMessage } from 'node:http';
import { z } from 'zod';
import { HttpError } from '../http-error.js';

const withQuery = z.object({ query: z.string().min(1) });
const plainOperation = withQuery.extend({
  operationName: z.string().min(1).nullish(),
  variables: z
    .custom<Record<string, unknown>>((value) => typeof value === 'object' && !Array.isArray(value))
    .nullish(),
  extensions: z.undefined().optional(),
});

export interface Received {
  /** A POST's JSON. */
  body: unknown;
  search: string;
  query: string | undefined;
  /** Present where the request is well formed and asks for nothing but its query: no persisted query, say. */
  plain: z.infer<typeof plainOperation> | undefined;
}

export function readOperation(request: IncomingMessage, text: string): Received {
  const search = /\?.*/s.exec(request.url ?? '')?.[0] ?? '';
  const body = request.method === 'POST' ? parseBody(request, text) : undefined;
  const fields = request.method === 'POST' ? body : readSearch(search);
  const plain = ['GET', 'POST'].includes(request.method ?? '')
    ? plainOperation.safeParse(fields).data
    : undefined;
  return { body, search, plain, query: (plain ?? withQuery.safeParse(fields).data)?.query };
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

/** A fault is left for Apollo to explain: `extensions` marks the request as not plain. */
function readSearch(search: string): unknown {
  const parameters = new URLSearchParams(search);
  const fields: Record<string, unknown> = Object.fromEntries(parameters);
  if (Object.keys(fields).length < parameters.size) return { ...fields, extensions: true };
  try {
    const variables: unknown =
      typeof fields.variables === 'string' ? JSON.parse(fields.variables) : undefined;
    return variables === null ? { ...fields, extensions: true } : { ...fields, variables };
  } catch {
    return { ...fields, extensions: true };
  }
}
