import { CollectionKeeper } from '../../../src/ingest/datasets/refresher.js';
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
export const harvest = (records, rest = {}) => ({ records, failedPages: [], skipped: [], ...rest });

/** A keeper as it is after a start. `refreshWith` has the source give a harvest, if one is due. */
export async function startKeeper(cache, { origin = 'a', details, source = info } = {}) {
  const load = jest.fn(() => Promise.reject(new Error('down')));
  const log = recordingLog();
  const keeper = new CollectionKeeper(
    source,
    { load, details },
    { cache, log, freshness: { maxAgeMs: DAY, origin } },
  );
  await keeper.readCache();

  async function tick() {
    keeper.ensure();
    await keeper.settled();
  }
  const refreshWith = (records, rest?) => (load.mockResolvedValue(harvest(records, rest)), tick());
  return { keeper, load, log, tick, refreshWith };
}
