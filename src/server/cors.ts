import type { IncomingMessage } from 'node:http';
import type { Settings } from './settings.js';

export type Headers = Record<string, string>;

const EXPOSED = 'etag, retry-after, x-request-id, plinth-missing-sources';

export function addCorsHeaders(
  headers: Headers,
  cors: Settings['cors'],
  { headers: { origin } }: IncomingMessage,
): void {
  // "*" is sent even with no Origin, so that a cached answer suits a browser too.
  const allowed = cors === true ? '*' : cors && origin !== undefined && cors.includes(origin) && origin;
  if (!allowed) return;
  headers['access-control-allow-origin'] = allowed;
  if (origin !== undefined) headers['access-control-expose-headers'] = EXPOSED;
}

export function preflightHeaders({ headers }: IncomingMessage): Headers {
  return {
    'access-control-allow-methods': 'GET, POST',
    'access-control-allow-headers': headers['access-control-request-headers'] ?? '',
    'access-control-max-age': '7200',
  };
}
