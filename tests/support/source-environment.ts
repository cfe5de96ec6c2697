import { HttpPool } from '../../src/upstream/http-client.js';

export function recordingLog() {
  const lines = [];
  const write = (level) => (message) => lines.push(`${level}: ${message}`);
  return { lines, info: write('info'), warn: write('warn'), error: write('error') };
}

/** What an adapter needs to run without the gateway around it. Call `close` afterwards. */
export function sourceEnvironment({ timeoutMs = 10_000, contact = 'tests@example.org' } = {}) {
  const pool = new HttpPool({ userAgent: 'plinth-tests', retryDelayMs: 1 });
  return { http: pool.withTimeout(timeoutMs), log: recordingLog(), contact, close: () => pool.close() };
}
