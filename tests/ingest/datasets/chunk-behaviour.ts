import { openCache } from '../../cache/harness.js';
import { testClock } from '../../support/clock.js';
import { DAY, record, startRefresher } from './harness.js';

const KEY = 'collection:town';
const PADDING = 'x'.repeat(12_000);

/** Enough for two chunks and a rest. */
const large = (title) =>
  Array.from({ length: 1100 }, (_, number) => record('art', number, { title, warnings: [PADDING] }));
const summary = (records) => records && [records.length, ...new Set(records.map(({ title }) => title))];

/** The tests that every store must pass. `openStore` gives its location, and a count of the chunks in it. */
export function chunkBehaviour(openStore) {
  let clock, cache, log, countChunks;
  beforeEach(async () => {
    const store = await openStore();
    clock = testClock();
    ({ countChunks } = store);
    ({ cache, log } = await openCache(store.location, clock));
  });

  const restored = async () => summary((await startRefresher(cache)).held());
  const entry = async () => JSON.parse(await cache.readText(KEY)).value;

  it('is read back whole, and its chunks go when it is replaced', async () => {
    const { refreshWith } = await startRefresher(cache);
    await refreshWith(large('Old'));
    expect(await entry()).toMatchObject({ version: 2, value: { chunks: { count: 2 } } });
    clock.advance(DAY);
    await refreshWith(large('New'));
    expect([await restored(), await countChunks()]).toEqual([[1100, 'New'], 2]);

    clock.advance(DAY);
    await refreshWith(large('Small').map((work) => ({ ...work, warnings: [] })));
    expect([await restored(), await countChunks(), (await entry()).version]).toEqual([[1100, 'Small'], 0, 1]);
    expect(log.lines).toEqual([]);
  });

  it('outlasts a write that never ended, whose chunks go with the next', async () => {
    const { refresher, load, refreshWith } = await startRefresher(cache);
    await refreshWith(large('Old'));
    clock.advance(DAY);
    const writeText = cache.writeText.bind(cache);
    const dying = jest
      .spyOn(cache, 'writeText')
      .mockImplementation((key, ...rest) =>
        key === KEY ? Promise.reject(new Error('killed')) : writeText(key, ...rest),
      );
    load.mockResolvedValue({ records: large('Lost'), failedPages: [], skipped: [] });
    await expect(refresher.refresh()).rejects.toThrow('killed');
    dying.mockRestore();
    expect(await countChunks()).toBe(4);

    const next = await startRefresher(cache);
    expect(summary(next.held())).toEqual([1100, 'Old']);
    clock.advance(1);
    await next.refreshWith(large('New'));
    expect(await countChunks()).toBe(2);
  });

  it('counts as damaged when a chunk is missing, until an index that has it repairs it', async () => {
    const { index, refreshWith } = await startRefresher(cache);
    await refreshWith(large('Old'));
    await cache.delete(`${KEY}:chunk:${(await entry()).value.chunks.set}:0`);
    expect(await restored()).toBeUndefined();
    expect(log.lines).toEqual([expect.stringContaining(`entry ${KEY} is damaged`)]);

    const restarted = await startRefresher(cache, { index });
    expect(await restored()).toEqual([1100, 'Old']);
    clock.advance(DAY);
    await restarted.refreshWith(large('New'));
    expect(await countChunks()).toBe(2);
  });
}
