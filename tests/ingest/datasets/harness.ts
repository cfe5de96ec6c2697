import { DatasetRefresher } from '../../../src/ingest/datasets/refresher.js';
import { readListed } from '../../../src/store/datasets.js';
import { openIndex } from '../../support/index.js';
import { recordingLog } from '../../support/source-environment.js';

export const DAY = 86_400_000;
export const info = { id: 'town', name: 'Town', attribution: 'The town' };

const EMPTY = {
  art: { credits: [], materials: [], images: [], people: [], categories: [], related: [] },
  landmark: { name: 'A landmark', images: [] },
};

export function record(kind, local, fields = {}) {
  const common = {
    id: `town:${kind}:${local}`,
    kind,
    retrievedAt: 1,
    links: [],
    attributes: [],
    warnings: [],
  };
  return { ...common, ...(EMPTY[kind] ?? { name: 'A name' }), ...fields };
}

export const many = (count, kind = 'art') => Array.from({ length: count }, (_, index) => record(kind, index));
export const fetched = (records, rest = {}) => ({ records, failedPages: [], skipped: [], ...rest });

/**
 * A refresher as it is after a start, with an empty index unless one is given. `refreshWith` has the source give
 * these records, if a refresh is due. `held` gives the dataset's records in the index.
 */
export async function startRefresher(
  cache,
  { origin = 'a', details = undefined, source = info, index = openIndex([source.id]) } = {},
) {
  const load = jest.fn(() => Promise.reject(new Error('down')));
  const log = recordingLog();
  const refresher = new DatasetRefresher(
    source,
    { load, details },
    { cache, indexer: index.indexer, log, freshness: { maxAgeMs: DAY, origin } },
  );
  await refresher.restore();

  async function tick() {
    refresher.ensure();
    await refresher.settled();
  }
  const refreshWith = (records, rest?) => (load.mockResolvedValue(fetched(records, rest)), tick());
  const held = () =>
    refresher.stored &&
    JSON.parse(readListed(index.store.reader.database, refresher.stored, 0, Infinity).json);
  return { refresher, index, load, log, tick, refreshWith, held };
}
