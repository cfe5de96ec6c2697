import { setImmediate as nextTurn } from 'node:timers/promises';
import { openCache } from '../../cache/harness.js';
import { openIndex } from '../../support/index.js';
import { closeAll } from '../../support/stand-ins.js';
import { fetched, info, many, startRefresher } from './harness.js';

const large = many(5000);

afterEach(closeAll);

/** The pipeline runs in a real worker, so this thread reads while it writes. */
async function startTowns(...ids) {
  const { cache } = await openCache();
  const index = openIndex(ids, { threads: true });
  const towns = await Promise.all(ids.map((id) => startRefresher(cache, { source: { ...info, id }, index })));
  const count = () => index.queries.list({ kind: 'art', filter: {}, order: 'TITLE' }, { count: true }).count;
  return { towns, index, count };
}

async function atEachTurnOf(work, check) {
  let isDone = false;
  const finished = work.finally(() => (isDone = true));
  for (; !isDone; await nextTurn()) check();
  await finished;
  check();
}

test('the old dataset is served until a large refresh is published, and then the new one', async () => {
  const { towns, index, count } = await startTowns('town');
  const [{ refresher, load, refreshWith }] = towns;
  await refreshWith(many(3));
  const { version } = index.store;
  load.mockResolvedValue(fetched(large));

  const seen = new Set();
  await atEachTurnOf(refresher.refresh(), () => {
    const hasLast = index.get(large.at(-1).id) !== undefined;
    seen.add([count(), refresher.stored.counts.art, hasLast, index.store.version !== version].join());
  });
  expect([...seen]).toEqual(['3,3,false,false', '5000,5000,true,true']);
});

test('sources that load together are each OK exactly when the index has their records', async () => {
  const { towns, index, count } = await startTowns('town', 'village');
  const [town, village] = towns;
  const other = large.map((work) => ({ ...work, id: work.id.replace('town', 'village') }));
  const states = () => towns.map(({ refresher }) => refresher.status().state === 'OK');

  await atEachTurnOf(Promise.all([town.refreshWith(large), village.refreshWith(other)]), () => {
    expect(['town:art:1', 'village:art:1'].map((id) => Boolean(index.get(id)))).toEqual(states());
  });
  expect(states()).toEqual([true, true]);
  expect(count()).toBe(10_000);
});
