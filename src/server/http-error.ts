import type { FastifyError } from 'fastify';
import { InputError, SourceUnavailableError } from '../model/errors.js';

export const INTERNAL_ERROR = 'Internal error. The cause is in the log.';

export class HttpError extends Error {
  constructor(
    readonly statusCode: number,
    message: string,
  ) {
    super(message);
  }
}

const CODES: Record<number, string> = { 404: 'NOT_FOUND', 429: 'RATE_LIMITED' };

/** Every route reports failure in the shape of a GraphQL error. */
export function describeFailure(error: FastifyError): {
  status: number;
  message: string;
  extensions: object;
} {
  const { message, statusCode = 500 } = error;
  if (error instanceof InputError) return { status: 400, message, extensions: error.extensions };
  if (error instanceof SourceUnavailableError) return { status: 503, message, extensions: error.extensions };
  if (statusCode >= 500)
    return { status: 500, message: INTERNAL_ERROR, extensions: { code: 'INTERNAL_SERVER_ERROR' } };
  return { status: statusCode, message, extensions: { code: CODES[statusCode] ?? 'BAD_REQUEST' } };
}
