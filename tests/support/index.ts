import { Indexer } from '../../src/ingest/indexer.js';
import { recordsOf } from '../../src/model/entity.js';
import { sourceOf } from '../../src/model/ids.js';
import { Queries } from '../../src/store/queries.js';
import { Store } from '../../src/store/store.js';
import { systemClock } from '../../src/util/clock.js';
import { recordingLog } from './source-environment.js';
import { closeLater } from './stand-ins.js';

/** An index with its pipeline on this thread, unless `threads`. `sources` are in order of precedence; `closeAll` closes it. */
export function openIndex(
  sources = ['test'],
  { path = undefined, clock = systemClock, retention = undefined, threads = false, ...rules } = {},
) {
  const options = { log: recordingLog(), threads };
  const store = Store.open(path, options);
  const indexer = new Indexer(store, {
    ...options,
    clock,
    retention,
    rules: { precedence: sources, onDemand: [], force: [], forbid: [], ...rules },
  });

  const index = {
    store,
    indexer,
    log: options.log,
    get queries() {
      return new Queries(store.reader);
    },
    /** Replaces one dataset, and fails if a record is invalid. */
    put: (source, records, name = source) =>
      indexer.load(source, async (load) => {
        await load.add(records);
        const { skipped } = await load.finish(name, []);
        if (skipped) throw new Error(skipped);
        await load.publish({ name, source, fetchedAt: clock.now(), origin: '' });
      }),
    /** Replaces every source's dataset. */
    async fill(records) {
      for (const source of sources)
        await index.put(
          source,
          records.filter(({ id }) => sourceOf(id) === source),
        );
      return index;
    },
    get: (id) => store.reader.entities.get(id),
    list: (filter = {}, { kind = 'art', order = 'TITLE' } = {}) =>
      index.queries
        .list({ kind, filter, order }, { page: { first: Infinity } })
        .page.map(({ entity }) => entity),
    /** The ids of each entity's records. */
    groups: (kind = 'art') =>
      index
        .list({}, { kind })
        .map((entity) => recordsOf(entity).map(({ id }) => id))
        .sort(),
    async close() {
      await indexer.close();
      await store.close();
    },
  };
  return closeLater(index);
}
