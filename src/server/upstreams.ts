import { createHash } from 'node:crypto';
import { Cache } from '../cache/cache.js';
import { CollectionKeeper } from '../catalog/holdings/collection-keeper.js';
import type { Log } from '../model/log.js';
import type { Source } from '../sources/source.js';
import { HttpPool } from '../upstream/http-client.js';
import { version } from './package-info.js';
import type { Settings } from './settings.js';

export interface Upstreams {
  sources: Source[];
  keepers: CollectionKeeper[];
  close(): Promise<void>;
}

/** Wires the sources that are on to the HTTP client and the cache. It reads the cache and calls no upstream. */
export async function openUpstreams(settings: Settings, log: Log): Promise<Upstreams> {
  const { contact } = settings;
  const pool = new HttpPool({ userAgent: `plinth-gateway/${version}${contact ? ` (${contact})` : ''}` });
  const cache = await Cache.open(settings.cache, log);

  const wired = settings.sources.map((configured) => {
    const source = configured.create({ http: pool.withTimeout(configured.timeoutMs), log, contact });
    const origin = createHash('sha256').update(JSON.stringify(configured.own)).digest('hex').slice(0, 16);
    const freshness = { maxAgeMs: configured.refreshMs, origin };
    return {
      source,
      keeper: new CollectionKeeper(source.info, source.collection, { cache, freshness, log }),
    };
  });
  const keepers = wired.map(({ keeper }) => keeper);
  await Promise.all(keepers.map((keeper) => keeper.readCache()));

  return {
    sources: wired.map(({ source }) => source),
    keepers,
    async close() {
      for (const keeper of keepers) keeper.stop();
      await pool.close();
      await Promise.all(keepers.map((keeper) => keeper.settled()));
      await cache.close();
    },
  };
}
