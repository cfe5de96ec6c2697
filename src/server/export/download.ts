import { finished, Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import type { FastifyReply } from 'fastify';

const CHUNK_LENGTH = 64 * 1024;
/** Proxies refuse a response whose headers pass a few kilobytes. */
const REASON_LENGTH = 200;
const MISSING_HEADER = 'plinth-missing-sources';

export interface Gap {
  source: string;
  reason: string;
}

export interface Download {
  fileName: string;
  type: string;
  pieces: Iterable<string>;
  gaps: readonly Gap[];
  /** Is called when the download has ended, whole or not. */
  close?: () => void;
}

export function sendDownload(
  reply: FastifyReply,
  { fileName, type, pieces, gaps, close }: Download,
): FastifyReply {
  reply.headers({
    'content-type': type,
    'content-disposition': `attachment; filename="${fileName}"`,
    'x-content-type-options': 'nosniff',
    'access-control-expose-headers': `content-disposition, ${MISSING_HEADER}`,
  });
  if (gaps.length > 0)
    reply.headers({ [MISSING_HEADER]: gaps.map(describeGap).join(', '), 'cache-control': 'no-store' });
  const stream = Readable.from(chunksOf(pieces), { objectMode: false });
  // Ends the stream when the response ends, even if the client has left already or the compressor has not passed that
  // on.
  finished(reply.raw, () => stream.destroy());
  if (close) stream.once('close', close);
  return reply.send(stream);
}

/** Percent-encodes what a header cannot hold, and what would end the quoted text. */
function describeGap({ source, reason }: Gap): string {
  const safe = reason
    .slice(0, REASON_LENGTH)
    .replace(/[^ -~]|["\\%,]/gu, (character) =>
      Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&'),
    );
  return `${source};reason="${safe}"`;
}

async function* chunksOf(pieces: Iterable<string>): AsyncGenerator<string> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
    // A client that reads as fast as this writes would otherwise keep other requests waiting.
    await setImmediate();
  }
  if (chunk !== '') yield chunk;
}
