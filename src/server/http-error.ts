import { z } from 'zod';
import { InputError, LimitError, messageOf, SourceUnavailableError, stackOf } from '../model/errors.js';
import type { Log } from '../model/log.js';

export const INTERNAL_ERROR = 'Internal error. The cause is in the log.';

export class HttpError extends Error {
  constructor(
    readonly statusCode: number,
    message: string,
  ) {
    super(message);
  }
}

const CODES: Record<number, string> = { 404: 'NOT_FOUND', 413: 'LIMIT_EXCEEDED', 429: 'RATE_LIMITED' };

/** Every route reports failure in the shape of a GraphQL error. A fault of our own is logged and not shown. */
export function describeFailure(
  error: unknown,
  log: Log,
  requestId: string,
): { status: number; body: object } {
  const failure = (
    status: number,
    extensions: object,
    message = messageOf(error),
  ): { status: number; body: object } => ({ status, body: { errors: [{ message, extensions }] } });
  if (error instanceof InputError || error instanceof LimitError) return failure(400, error.extensions);
  if (error instanceof SourceUnavailableError) return failure(503, error.extensions);

  const { statusCode = 500 } = z.object({ statusCode: z.int().min(400) }).safeParse(error).data ?? {};
  if (statusCode < 500) return failure(statusCode, { code: CODES[statusCode] ?? 'BAD_REQUEST' });
  log.error(`A request failed: ${stackOf(error)}`, { requestId });
  return failure(500, { code: 'INTERNAL_SERVER_ERROR' }, INTERNAL_ERROR);
}
