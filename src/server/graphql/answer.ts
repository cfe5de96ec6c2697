import { hash } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import type { Headers } from '../cors.js';

export const JSON_TYPE = 'application/json; charset=utf-8';

/** Below this, compression saves less than a packet. */
const SMALLEST_COMPRESSED = 1400;

const COMPRESSORS = {
  // The default quality takes a hundred times as long, for a few per cent.
  br: (body: Buffer) => promisify(brotliCompress)(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 4 } }),
  gzip: (body: Buffer) => promisify(gzip)(body),
};
type Encoding = keyof typeof COMPRESSORS;

/** A finished response to a GraphQL request, which can be sent any number of times. */
export class Answer {
  readonly body: Buffer;
  private tag: string | undefined;
  private readonly compressed: Partial<Record<Encoding, Promise<Buffer>>> = {};

  /** `isWhole` says that it has no error and lacks nothing, so that it may be cached. */
  constructor(
    readonly status: number,
    text: string,
    readonly contentType: string,
    readonly isWhole = false,
  ) {
    this.body = Buffer.from(text);
  }

  /** Adds to `headers`. */
  send(request: IncomingMessage, response: ServerResponse, headers: Headers, maxAgeSeconds: number): void {
    const isCacheable = this.isWhole && request.method !== 'POST';
    headers['cache-control'] = isCacheable ? `public, max-age=${maxAgeSeconds}` : 'no-store';
    if (isCacheable) {
      headers.etag = `W/${(this.tag ??= `"${hash('sha1', this.body, 'base64url')}"`)}`;
      if (request.headers['if-none-match']?.includes(this.tag)) {
        response.writeHead(304, headers).end();
        return;
      }
    }

    const finish = (body: Buffer): void => {
      headers['content-type'] = this.contentType;
      headers['content-length'] = String(body.length);
      response.writeHead(this.status, headers).end(body);
    };
    const encoding =
      this.body.length >= SMALLEST_COMPRESSED && chooseEncoding(request.headers['accept-encoding']);
    if (encoding) {
      headers['content-encoding'] = encoding;
      (this.compressed[encoding] ??= COMPRESSORS[encoding](this.body)).then(finish, () => response.destroy());
    } else finish(this.body);
  }
}

function chooseEncoding(header: string | undefined): Encoding | undefined {
  if (header === undefined) return undefined;
  const accepted = header.split(',').filter((entry) => !/;\s*q=0(\.0*)?\s*$/.test(entry));
  return (['br', 'gzip'] as const).find((name) => accepted.some((entry) => entry.trim().startsWith(name)));
}
