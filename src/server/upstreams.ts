import { createHash } from 'node:crypto';
import { Cache } from '../cache/cache.js';
import { CachedLookup } from '../cache/cached-lookup.js';
import { CollectionKeeper } from '../catalog/holdings/collection-keeper.js';
import { Holding } from '../catalog/holdings/holding.js';
import { ImageKeeper } from '../catalog/searched/image-keeper.js';
import { SearchKeeper } from '../catalog/searched/search-keeper.js';
import type { Log } from '../model/log.js';
import type { Source } from '../sources/source.js';
import { HttpPool } from '../upstream/http-client.js';
import { systemClock } from '../util/clock.js';
import type { Metrics } from './metrics.js';
import { version } from './package-info.js';
import type { Settings } from './settings.js';

export interface Upstreams {
  sources: Source[];
  holdings: Holding[];
  keepers: CollectionKeeper[];
  /** Resolves when no background fetch is under way. */
  settled(): Promise<void>;
  close(): Promise<void>;
}

/** Wires the sources that are on to the HTTP client and the cache. It reads the cache and calls no upstream. */
export async function openUpstreams(
  settings: Settings,
  log: Log,
  metrics?: Metrics,
  clock = systemClock,
): Promise<Upstreams> {
  const { contact, folder = '.' } = settings;
  const cache = await Cache.open(settings.cache, log, clock);
  cache.onLookup = metrics?.cacheCounter('lookups');
  const pool = new HttpPool({
    clock,
    environment: process.env,
    sharedState: (name, limits) => cache.sharedState(name, limits),
    userAgent: `plinth-gateway/${version}${contact ? ` (${contact})` : ''}`,
  });
  const announcements = new Set<string>();
  const workers: { settled(): Promise<void> }[] = [];
  const tracked = <W extends { settled(): Promise<void> }>(worker: W): W => {
    workers.push(worker);
    return worker;
  };

  const wired = settings.sources.map((configured) => {
    const origin = digest(configured.own);
    const around = { cache, log, freshness: { maxAgeMs: configured.refreshMs, origin } };
    const http = pool.withTimeout(configured.timeoutMs);
    const source = configured.create({
      http: metrics?.counting(configured.id, http) ?? http,
      log,
      contact,
      folder,
      isProduction: process.env.NODE_ENV === 'production',
      announce: (message) => announcements.add(message),
      cached: (name, schema) =>
        tracked(new CachedLookup(cache, schema, around.freshness, `own:${configured.id}:${name}:`)),
    });
    const { info, collections = [], search, describeImages, service } = source;
    const keepers = collections.map((collection) => {
      const { version: held } = collection;
      const freshness = { ...around.freshness, origin: held === undefined ? origin : digest([origin, held]) };
      return tracked(new CollectionKeeper(info, collection, { ...around, freshness }));
    });
    const abilities = {
      search: search && tracked(new SearchKeeper(info, search, { ...around, deadlineMs: settings.deadline })),
      images: describeImages && tracked(new ImageKeeper(describeImages, around)),
      service,
    };
    return { source, keepers, holding: new Holding(info, keepers, abilities) };
  });
  for (const message of announcements) log.warn(message);
  const keepers = wired.flatMap((source) => source.keepers);
  await cache.writeBack?.watch();
  await Promise.all(keepers.map((keeper) => keeper.readCache()));

  const settled = async (): Promise<void> => {
    await Promise.all(workers.map((worker) => worker.settled()));
  };
  return {
    sources: wired.map(({ source }) => source),
    holdings: wired.map(({ holding }) => holding),
    keepers,
    settled,
    async close() {
      for (const keeper of keepers) keeper.stop();
      cache.leases?.stopWaiting();
      await pool.close();
      await settled();
      await cache.close();
    },
  };
}

function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);
}
