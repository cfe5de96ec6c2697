import { z } from 'zod';
import type { SharedWindow, WindowLimit } from '../upstream/call-window.js';
import type { RunScript } from './leases.js';

/** A sorted set of slots, scored by when each becomes free. Only Redis's clock is used, as replicas' may differ. */
const HOLD = `
local id, hold, limit = ARGV[1], tonumber(ARGV[2]), tonumber(ARGV[3])
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
redis.call('ZREMRANGEBYSCORE', KEYS[1], '-inf', now - 1)
if limit and redis.call('ZCARD', KEYS[1]) >= limit then
  return redis.call('ZRANGE', KEYS[1], 0, 0, 'WITHSCORES')[2] - now + 1
end
if hold == 0 then redis.call('ZREM', KEYS[1], id) return 0 end
redis.call('ZADD', KEYS[1], now + hold, id)
if redis.call('PTTL', KEYS[1]) <= hold then redis.call('PEXPIRE', KEYS[1], hold + 1000) end
return 0`;

const waitSchema = z.number().catch(0);

/** One sliding-window rate limit for all replicas. It delays no call while Redis is unreachable. */
export function redisWindow(run: RunScript, { name, calls }: WindowLimit): SharedWindow {
  const key = `window:${name}`;
  return {
    acquire: async (id, holdMs) => waitSchema.parse(await run(HOLD, key, [id, Math.ceil(holdMs), calls])),
    async release(id, afterMs) {
      await run(HOLD, key, [id, afterMs]);
    },
  };
}
