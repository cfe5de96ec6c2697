import { Cache } from '../../src/cache/cache.js';
import { CachedLookup } from '../../src/cache/cached-lookup.js';
import { HttpPool } from '../../src/upstream/http-client.js';
import { systemClock } from '../../src/util/clock.js';

export function recordingLog() {
  const lines = [];
  const write = (level) => (message) => lines.push(`${level}: ${message}`);
  return { lines, info: write('info'), warn: write('warn'), error: write('error') };
}

/** What an adapter needs to run without the gateway around it. Call `close` afterwards. */
export function sourceEnvironment({
  timeoutMs = 10_000,
  contact = 'tests@example.org',
  clock = systemClock,
} = {}) {
  const pool = new HttpPool({ userAgent: 'plinth-tests', retryDelayMs: 1, clock });
  const log = recordingLog();
  const freshness = { maxAgeMs: 3_600_000, origin: 'tests' };
  return {
    http: pool.withTimeout(timeoutMs),
    log,
    contact,
    folder: process.cwd(),
    announce: log.warn,
    cached: (_name, schema) => new CachedLookup(new Cache(new Map(), log, clock), schema, freshness),
    close: () => pool.close(),
  };
}
