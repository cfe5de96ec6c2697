import type { MergeOverrides } from '../matching/rules.js';
import type { AnyRecord } from '../model/records.js';
import { Store, type StoreOptions } from '../store/store.js';
import { systemClock } from '../util/clock.js';
import { Indexer } from './indexer.js';

/**
 * A temporary index of records that never change, the most trusted source first. Replicas that pass the same
 * `indexId` for the same records can share a cursor of `changes`.
 */
export async function buildFixedIndex(
  sources: readonly { id: string; records: readonly AnyRecord[] }[],
  {
    force = [],
    forbid = [],
    indexId,
    ...options
  }: StoreOptions & Partial<MergeOverrides> & { indexId: string },
): Promise<Store> {
  const store = Store.open(undefined, options);
  const rules = { force, forbid, precedence: sources.map(({ id }) => id), onDemand: [] };
  const indexer = new Indexer(store, { ...options, rules, clock: systemClock });
  try {
    await indexer.setIndexId(indexId);
    for (const { id, records } of sources) {
      await indexer.load(id, async (load) => {
        await load.add(records);
        await load.publish({ name: id, source: id, fetchedAt: 0, origin: '' });
      });
    }
  } catch (error) {
    await indexer.close();
    await store.close();
    throw error;
  }
  await indexer.close();
  return store;
}
