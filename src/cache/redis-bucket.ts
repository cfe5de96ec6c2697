import { z } from 'zod';
import type { BudgetLimits, SharedBucket } from '../upstream/budget.js';
import type { RunScript } from './leases.js';

/** Tokens may go below zero, which books a later turn. Only Redis's clock is used, as replicas' may differ. */
const UPDATE = `
local burst, interval, cost, pause = tonumber(ARGV[1]), tonumber(ARGV[2]), tonumber(ARGV[3]), tonumber(ARGV[4])
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local held = redis.call('HMGET', KEYS[1], 'tokens', 'at', 'pausedUntil')
local tokens = math.min(burst, (tonumber(held[1]) or burst) + math.max(0, now - (tonumber(held[2]) or now)) / interval)
pause = math.max(pause, (tonumber(held[3]) or now) - now)
if pause == 0 then tokens = math.min(burst, tokens - cost) end
redis.call('HSET', KEYS[1], 'tokens', tokens, 'at', now, 'pausedUntil', now + pause)
redis.call('PEXPIRE', KEYS[1], math.ceil(pause + (burst - tokens) * interval) + 1000)
return { pause, math.ceil(math.max(0, -tokens) * interval) }`;

const LONGEST_PAUSE_MS = 86_400_000;
const replySchema = z.tuple([z.number(), z.number()]).catch([0, 0]);

/** One upstream's token bucket and pause, for all replicas. It delays no call while Redis is unreachable. */
export function redisBucket(run: RunScript, name: string, { burst, perMinute }: BudgetLimits): SharedBucket {
  const update = (cost: number, pauseMs: number): Promise<unknown> =>
    run(UPDATE, `budget:${name}`, [burst, 60_000 / perMinute, cost, pauseMs]);
  return {
    async take(tokens) {
      const [pauseMs, waitMs] = replySchema.parse(await update(tokens, 0));
      return { pauseMs, waitMs };
    },
    pause: (milliseconds) => void update(0, Math.min(Math.ceil(milliseconds), LONGEST_PAUSE_MS)),
  };
}
