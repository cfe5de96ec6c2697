import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import iconv from 'iconv-lite';
import { codeOf } from '../model/errors.js';
import { UpstreamError } from './upstream-error.js';

interface BodyOptions {
  maxBytes: number;
  contentEncoding: string | undefined;
  contentType: string | undefined;
}

/** The cap holds before and after decompression. */
export async function readBody(stream: Readable, options: BodyOptions): Promise<string> {
  const { maxBytes, contentEncoding, contentType } = options;
  const tooLarge = (): UpstreamError => new UpstreamError(`the reply is larger than ${maxBytes} bytes`);
  const chunks: Buffer[] = [];
  let size = 0;
  const incoming: AsyncIterable<Buffer> = stream;
  for await (const chunk of incoming) {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge();
    chunks.push(chunk);
  }

  const bytes = Buffer.concat(chunks);
  if (contentEncoding?.toLowerCase() !== 'gzip' || size === 0) return decode(bytes, contentType);
  try {
    return decode(await promisify(gunzip)(bytes, { maxOutputLength: maxBytes }), contentType);
  } catch (error) {
    throw codeOf(error) === 'ERR_BUFFER_TOO_LARGE' ? tooLarge() : error;
  }
}

/** Valid UTF-8 wins over the declared charset, which old servers often leave at a wrong default. */
function decode(bytes: Buffer, contentType = ''): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const declared = /charset="?([\w-]+)/i.exec(contentType)?.[1] ?? '';
    const usable = iconv.encodingExists(declared) && !/^iso-8859-1$/i.test(declared);
    return iconv.decode(bytes, usable ? declared : 'windows-1252');
  }
}
