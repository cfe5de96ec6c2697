import { setImmediate as nextTurn } from 'node:timers/promises';
import { Cache } from '../../../src/cache/cache.js';
import { Holding } from '../../../src/ingest/source.js';
import { Holdings } from '../../../src/ingest/source-registry.js';
import { recordingLog } from '../../support/source-environment.js';
import { harvest, info, many, record, startKeeper } from './harness.js';

const large = many(10_000);

async function startTowns(...ids) {
  const cache = new Cache(new Map(), recordingLog());
  const towns = await Promise.all(ids.map((id) => startKeeper(cache, { source: { ...info, id } })));
  const all = towns.map(({ keeper }) => new Holding(keeper.info, [keeper]));
  return { towns, holdings: new Holdings(all, undefined, recordingLog()) };
}

async function atEachTurnOf(work, check) {
  let isDone = false;
  const finished = work.finally(() => (isDone = true));
  for (; !isDone; await nextTurn()) check();
  await finished;
}

test('the old catalog answers until a large refresh is indexed, and then the new one', async () => {
  const { towns, holdings } = await startTowns('town');
  const [{ keeper, load, refreshWith }] = towns;
  await refreshWith(many(3));
  const old = holdings.catalog();
  let seenWhileIndexing;
  const watched = Object.defineProperty(record('art', 'new'), 'sortTitle', {
    get: () => void (seenWhileIndexing = keeper.records.length),
  });
  load.mockResolvedValue(harvest([...large, watched]));

  await atEachTurnOf(keeper.refresh(), () => {
    expect(holdings.catalog() === old).toBe(keeper.records.length === 3);
  });
  expect(holdings.catalog().shelves.art.byName().length).toBe(10_001);
  expect(seenWhileIndexing).toBe(3);
  expect(holdings.catalog() === holdings.catalog()).toBe(true);
  expect(old.get(watched.id)).toBeUndefined();
});

test('sources that load together are each OK exactly when the catalog has their records', async () => {
  const { towns, holdings } = await startTowns('town', 'village');
  const [town, village] = towns;
  holdings.base.indexAhead();
  const other = large.map((work) => ({ ...work, id: work.id.replace('town', 'village') }));
  const states = () => towns.map(({ keeper }) => keeper.status().state === 'OK');

  await atEachTurnOf(Promise.all([town.refreshWith(large), village.refreshWith(other)]), () => {
    expect(['town:art:1', 'village:art:1'].map((id) => Boolean(holdings.catalog().get(id)))).toEqual(
      states(),
    );
  });
  expect(states()).toEqual([true, true]);
  expect(holdings.catalog().shelves.art.byName().length).toBe(20_000);
});
