import { isUtf8 } from 'node:buffer';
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
  contentLength?: string;
}

/** Often a server's default rather than the truth, or no charset at all, though iconv-lite knows the name. */
const DOUBTFUL_CHARSET = /^(utf-?8|iso[-_]?8859-?1|latin-?1|(us-)?ascii|binary|hex|base64)$/;

export async function readBody(stream: Readable, options: BodyOptions): Promise<string> {
  return decode(await readBytes(stream, options), options);
}

/** The cap holds before and after decompression. */
export async function readBytes(stream: Readable, options: BodyOptions): Promise<Buffer> {
  if (Number(options.contentLength) > options.maxBytes) {
    stream.on('error', () => undefined).destroy();
    throw tooLarge(options);
  }
  const chunks: Buffer[] = [];
  let size = 0;
  const incoming: AsyncIterable<Buffer> = stream;
  for await (const chunk of incoming) {
    size += chunk.length;
    if (size > options.maxBytes) throw tooLarge(options);
    chunks.push(chunk);
  }
  return size === 0 ? Buffer.alloc(0) : decompress(Buffer.concat(chunks), options);
}

function tooLarge({ maxBytes }: BodyOptions): UpstreamError {
  return new UpstreamError(`the reply is larger than ${maxBytes} bytes`);
}

async function decompress(bytes: Buffer, options: BodyOptions): Promise<Buffer> {
  const encoding = options.contentEncoding?.toLowerCase() ?? '';
  if (['br', 'deflate', 'zstd', 'compress'].includes(encoding))
    throw new UpstreamError(`the reply is compressed as ${encoding}, though only gzip was accepted`);
  if (encoding !== 'gzip' && encoding !== 'x-gzip') return bytes;
  try {
    return await promisify(gunzip)(bytes, { maxOutputLength: options.maxBytes });
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(options);
    throw new UpstreamError('the reply is not valid gzip', { transient: true, cause: error });
  }
}

/** Valid UTF-8 wins over the declared charset, which old servers often leave at a wrong default. */
function decode(bytes: Buffer, { contentType = '' }: BodyOptions): string {
  const declared = /charset="?([\w-]+)/.exec(contentType.toLowerCase())?.[1] ?? '';
  // ASCII text in UTF-16 is valid UTF-8 too.
  const isWide = /^utf-?(16|32)/.test(declared) && bytes.includes(0);
  if (!isWide && isUtf8(bytes)) return new TextDecoder().decode(bytes);
  if (iconv.encodingExists(declared) && !DOUBTFUL_CHARSET.test(declared))
    return iconv.decode(bytes, declared);
  return decodeMixed(bytes);
}

/** Each run of bytes beyond ASCII is judged alone, so one record in Windows-1252 does not garble the others. */
function decodeMixed(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (characters) => {
    const run = Buffer.from(characters, 'latin1');
    return iconv.decode(run, isUtf8(run) ? 'utf-8' : 'windows-1252');
  });
}
