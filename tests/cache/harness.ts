import { z } from 'zod';
import { Cache } from '../../src/cache/cache.js';
import { recordingLog } from '../support/source-environment.js';
import { closeLater } from '../support/stand-ins.js';

export const entryOf = (value) => ({ value, fetchedAt: 1000, origin: 'settings' });

export async function openCache(location = 'memory', clock?) {
  const log = recordingLog();
  const cache = closeLater(await Cache.open(location, log, clock));
  return { cache, log, read: async (key) => (await cache.read(key, z.string()))?.value };
}

/** Stops `Date.now` until `jest.restoreAllMocks`. Timers and sockets stay real. */
export function stopClock(now = Date.UTC(2025, 0, 1)) {
  jest.spyOn(Date, 'now').mockImplementation(() => now);
  return { advance: (milliseconds) => (now += milliseconds) };
}

export function deferred() {
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  return { promise, resolve };
}
