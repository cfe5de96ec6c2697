import { Cache, type Freshness } from '../cache/cache.js';
import { CachedLookup } from '../cache/cached-lookup.js';
import type { Settings } from '../config/settings.js';
import type { Log } from '../model/log.js';
import { areaDatasets } from '../sources/areas/area-dataset.js';
import type { SourceAdapter } from '../sources/source.js';
import { type HttpClient, HttpPool } from '../upstream/http-client.js';
import { type Clock, systemClock } from '../util/clock.js';
import { digest } from '../util/digest.js';
import { version } from '../util/package-info.js';
import { Router, ROUTING } from '../walks/routing/router.js';
import type { Metrics } from './metrics.js';

export interface Upstreams {
  cache: Cache;
  adapters: { adapter: SourceAdapter; freshness: Freshness; isLive?: boolean }[];
  /** Set if `routing` is. */
  router?: Router;
  /** Resolves when none of the adapters' or the router's own fetches is under way. */
  settled(): Promise<unknown>;
  /** Fails every call that is under way. The cache stays open, for those that have just ended. */
  stopCalls(): Promise<void>;
  close(): Promise<void>;
}

export interface Runtime {
  log: Log;
  metrics?: Metrics;
  clock?: Clock;
  /** False in tests, which run the workers' code on their own thread. */
  threads?: boolean;
}

/** Wires the router, and the adapters of the sources that are on, to the HTTP client and the cache. It calls no upstream. */
export async function openUpstreams(
  settings: Settings,
  { log, metrics, clock = systemClock }: Runtime,
): Promise<Upstreams> {
  const { contact, folder = '.', routing } = settings;
  const cache = await Cache.open(settings.cache, log, clock);
  cache.onLookup = metrics?.cacheCounter('lookups');
  const pool = new HttpPool({
    clock,
    environment: process.env,
    sharedState: (name, limits) => cache.sharedState(name, limits),
    userAgent: `plinth-gateway/${version}${contact ? ` (${contact})` : ''}`,
  });
  const clientFor = (id: string, timeoutMs: number): HttpClient => {
    const http = pool.withTimeout(timeoutMs);
    return metrics?.counting(id, http) ?? http;
  };
  const router = routing && new Router(routing, clientFor(ROUTING, routing.timeoutMs), cache);
  const announcements = new Set<string>();
  const ownCaches: { settled(): Promise<void> }[] = router ? [router] : [];

  const adapters = settings.sources.map((configured) => {
    const freshness = { maxAgeMs: configured.refreshMs, origin: digest(JSON.stringify(configured.own)) };
    const adapter = configured.create({
      http: clientFor(configured.id, configured.timeoutMs),
      log,
      contact,
      folder,
      isProduction: process.env.NODE_ENV === 'production',
      announce: (message) => announcements.add(message),
      cached(name, schema) {
        const lookup = new CachedLookup(cache, schema, freshness, `own:${configured.id}:${name}:`);
        ownCaches.push(lookup);
        return lookup;
      },
    });
    const areas = areaDatasets(adapter, settings.areas, (message) => announcements.add(message));
    const withAreas = { ...adapter, datasets: [...(adapter.datasets ?? []), ...areas] };
    return { adapter: areas.length > 0 ? withAreas : adapter, freshness, isLive: configured.isLive };
  });
  for (const message of announcements) log.warn(message);

  const settled = (): Promise<unknown> => Promise.all(ownCaches.map((lookup) => lookup.settled()));
  let stopping: Promise<void> | undefined;
  const stopCalls = (): Promise<void> => {
    cache.leases?.stopWaiting();
    return (stopping ??= pool.close());
  };
  return {
    cache,
    adapters,
    router,
    settled,
    stopCalls,
    async close() {
      await stopCalls();
      await settled();
      await cache.close();
    },
  };
}
