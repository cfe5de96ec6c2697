import { finished, Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import type { FastifyReply } from 'fastify';
import { type MissingSource, reportMissing } from './missing-sources.js';

const CHUNK_LENGTH = 64 * 1024;

export interface Download {
  fileName: string;
  type: string;
  pieces: Iterable<string>;
  missing: readonly MissingSource[];
  /** Is called when the download has ended, whole or not. */
  close?: () => void;
}

export function sendDownload(
  reply: FastifyReply,
  { fileName, type, pieces, missing, close }: Download,
): FastifyReply {
  reply.headers({
    'content-type': type,
    'content-disposition': `attachment; filename="${fileName}"`,
    'x-content-type-options': 'nosniff',
  });
  reportMissing(reply, missing);
  const stream = Readable.from(chunksOf(pieces), { objectMode: false });
  // Ends the stream when the response ends, even if the client has left already or the compressor has not passed that
  // on.
  finished(reply.raw, () => stream.destroy());
  if (close) stream.once('close', close);
  return reply.send(stream);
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
