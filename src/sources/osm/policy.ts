import { z } from 'zod';
import type { BudgetLimits } from '../../upstream/budget.js';

export const PUBLIC_URL = 'https://overpass-api.de/api/interpreter';

/** What Overpass's manual allows one user of a public server. */
const PUBLIC_DAILY_BUDGET = { calls: 10_000, megabytes: 1000 };
/** The public server blocks a client that calls within 30 s of a 429. The extra second is a margin. */
const COOL_DOWN_MS = 31_000;

export const PUBLIC_SERVER_WARNING =
  'OpenStreetMap is read from the public Overpass server, which allows about 10,000 calls and 1 GB a day and is ' +
  'not meant as the back end of an app. Set sources.osm.url to your own server, or switch "osm" off.';

/** `dailyBudget` has no default in the schema, since one would change the settings' digest and make cached tiles stale. */
export const dailyBudgetSetting = z
  .union(
    [
      z.literal(false),
      z.strictObject({ calls: z.int().positive().optional(), megabytes: z.number().positive().optional() }),
    ],
    'expected false, or positive numbers for "calls" and "megabytes"',
  )
  .optional();

export function overpassBudget(daily: z.output<typeof dailyBudgetSetting>): BudgetLimits {
  const limits = { concurrency: 1, exclusive: true, perMinute: 30, burst: 12, coolDownMs: COOL_DOWN_MS };
  if (daily === false) return limits;
  const { calls = PUBLIC_DAILY_BUDGET.calls, megabytes = PUBLIC_DAILY_BUDGET.megabytes } = daily ?? {};
  return { ...limits, daily: { calls, bytes: megabytes * 1e6 } };
}

export function isPublicServer(url: string): boolean {
  return /(^|\.)overpass-api\.de\.?$/.test(new URL(url).hostname);
}
