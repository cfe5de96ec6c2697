import type { FastifyReply } from 'fastify';
import type { SourceReport } from '../../resolvers/request/sources.js';

/** Proxies refuse a response whose headers pass a few kilobytes. */
const REASON_LENGTH = 200;
const MISSING_HEADER = 'plinth-missing-sources';

/** A source whose works a file or a tile may lack. */
export interface MissingSource {
  source: string;
  reason: string;
}

export function missingIn({ source, state, message }: SourceReport): MissingSource[] {
  if (state === 'OK' || state === 'STALE' || state === 'SKIPPED') return [];
  return [{ source: source.info.id, reason: message ? `${state}: ${message}` : state }];
}

/** Names them in a header, and keeps the response from being cached. */
export function reportMissing(reply: FastifyReply, missing: readonly MissingSource[]): void {
  reply.headers({ 'access-control-expose-headers': `content-disposition, ${MISSING_HEADER}` });
  if (missing.length > 0)
    reply.headers({ [MISSING_HEADER]: missing.map(describe).join(', '), 'cache-control': 'no-store' });
}

/** Percent-encodes what a header cannot hold, and what would end the quoted text. */
function describe({ source, reason }: MissingSource): string {
  const safe = reason
    .slice(0, REASON_LENGTH)
    .replace(/[^ -~]|["\\%,]/gu, (character) =>
      Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&'),
    );
  return `${source};reason="${safe}"`;
}
