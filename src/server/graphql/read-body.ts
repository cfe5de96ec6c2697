import type { IncomingMessage } from 'node:http';
import { HttpError } from '../http-error.js';

const MAX_BODY_BYTES = 250_000;

/** By callback, since a promise for each request is a cost that shows beside a stored answer. */
export function readBody(request: IncomingMessage, done: (body: string | HttpError) => void): void {
  const chunks: Buffer[] = [];
  let size = 0;
  request.on('data', (chunk: Buffer) => {
    if (size > MAX_BODY_BYTES) return;
    size += chunk.length;
    chunks.push(chunk);
    if (size > MAX_BODY_BYTES)
      done(new HttpError(413, `The body is over the limit of ${MAX_BODY_BYTES} bytes.`));
  });
  request.on('end', () => {
    if (size <= MAX_BODY_BYTES)
      done((chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks)).toString());
  });
}
