import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import type { FastifyRequest, preHandlerHookHandler } from 'fastify';
import { LRUCache } from 'lru-cache';
import type { Gateway } from '../gateway.js';
import type { CacheResult } from '../metrics.js';
import type { Settings } from '../../config/settings.js';

const BYTES_KEPT = 24 * 1024 * 1024;
const KEYS_KEPT_BYTES = 4 * 1024 * 1024;
const LARGEST_KEPT = 2 * 1024 * 1024;
const ENTRY_OVERHEAD = 1000;
const LONGEST_LIFE_MS = 10_000;
/** As in @fastify/compress. */
const SMALLEST_COMPRESSED = 1024;

/** @fastify/compress would compress a cached response again at each hit, at several times the cost of sending it. */
const COMPRESSORS = {
  br: (body: Buffer) => promisify(brotliCompress)(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 4 } }),
  gzip: (body: Buffer) => promisify(gzip)(body),
};
type Encoding = keyof typeof COMPRESSORS;

interface Response {
  headers: Record<string, string>;
  body: Buffer;
}

interface Entry extends Response {
  dataVersion: unknown;
  expiresAt: number;
  compressed: Partial<Record<Encoding, Promise<Buffer>>>;
}

/**
 * Caches complete responses that were asked for twice. A publish invalidates every entry. Entries also expire soon,
 * because on-demand answers and details are refreshed only when an executed query finds them stale.
 */
export class ResponseCache {
  private readonly entries = new LRUCache<string, Entry>({
    maxSize: BYTES_KEPT,
    maxEntrySize: LARGEST_KEPT,
    sizeCalculation: ({ body }, key) => body.length + key.length + ENTRY_OVERHEAD,
  });
  /** Most of a map's queries never come again, and storing each would push out those that do. */
  private readonly seenOnce = new LRUCache<string, true>({
    maxSize: KEYS_KEPT_BYTES,
    sizeCalculation: (_seen, key) => key.length + ENTRY_OVERHEAD,
  });
  private readonly lifeMs: number;
  private readonly count: (result: CacheResult) => void;

  constructor(
    private readonly gateway: Pick<Gateway, 'clock' | 'dataVersion' | 'metrics'>,
    { sources }: Settings,
  ) {
    this.lifeMs = Math.min(LONGEST_LIFE_MS, ...sources.map(({ refreshMs }) => refreshMs / 10));
    this.count = gateway.metrics.cacheCounter('responses');
  }

  /** Answers from the cache where it can. The reply still passes every `onSend` and `onResponse` hook. */
  readonly hook: preHandlerHookHandler = (request, reply, next) => {
    const entry = this.get(request);
    this.count(entry ? 'hit' : 'miss');
    if (!entry) {
      next();
      return;
    }
    reply.headers(entry.headers);
    const encoding = entry.body.length >= SMALLEST_COMPRESSED && chooseEncoding(request);
    if (!encoding) reply.send(entry.body);
    else {
      (entry.compressed[encoding] ??= COMPRESSORS[encoding](entry.body)).then((body) => {
        reply.header('content-encoding', encoding).send(body);
      }, next);
    }
  };

  get(request: FastifyRequest): Entry | undefined {
    const entry = this.entries.get(keyOf(request));
    const { clock, dataVersion } = this.gateway;
    return entry && entry.dataVersion === dataVersion && clock.now() < entry.expiresAt ? entry : undefined;
  }

  /** `dataVersion` is the one from before the query ran, as the data may have changed meanwhile. */
  store(request: FastifyRequest, response: Response, dataVersion: unknown): void {
    const key = keyOf(request);
    if (!this.seenOnce.has(key)) this.seenOnce.set(key, true);
    else {
      const expiresAt = this.gateway.clock.now() + this.lifeMs;
      this.entries.set(key, { ...response, dataVersion, expiresAt, compressed: {} });
    }
  }
}

/** Everything that a response can depend on. No header holds a line break. */
function keyOf({ method, protocol, host, headers, url, bodyText }: FastifyRequest): string {
  return `${method} ${protocol} ${host}\n${headers.accept ?? ''}\n${headers['content-type'] ?? ''}\n${url}\n${bodyText}`;
}

function chooseEncoding({ headers }: FastifyRequest): Encoding | undefined {
  const accepted = headers['accept-encoding']
    ?.split(',')
    .filter((entry) => !/;\s*q=0(\.0*)?\s*$/.test(entry));
  return (['br', 'gzip'] as const).find((name) => accepted?.some((entry) => entry.trim().startsWith(name)));
}
