import { z } from 'zod';
import { durationSetting, urlSetting, waitSetting } from '../sources/setting-types.js';
import type { RoutingSettings } from '../walks/routing/router.js';

const RATE_HINT = 'expected a number of calls per minute';

/** FOSSGIS's servers allow one request a second, and count each cell of a table as one. */
const PUBLIC_HOST = /(^|\.)(openstreetmap\.de|project-osrm\.org)\.?$/;

export const routingKeys = {
  engine: z.enum(['osrm', 'valhalla'], 'expected osrm or valhalla'),
  url: urlSetting.refine((text) => {
    const url = URL.parse(text);
    return !url?.username && !url?.password;
  }, 'expected a URL with no user or password'),
  perMinute: z.int(RATE_HINT).min(1, RATE_HINT).optional(),
  tables: z.boolean('expected true or false').optional(),
  refresh: durationSetting.prefault('7d'),
  timeout: waitSetting.prefault('10s'),
};

export function withDefaultLimits(given: z.output<z.ZodObject<typeof routingKeys>>): RoutingSettings {
  const { engine, url, perMinute, tables, refresh, timeout } = given;
  const isPublic = PUBLIC_HOST.test(URL.parse(url)?.hostname ?? '');
  return {
    engine,
    url,
    perMinute: perMinute ?? (isPublic ? 60 : 1200),
    tables: tables ?? !isPublic,
    refreshMs: refresh,
    timeoutMs: timeout,
  };
}
