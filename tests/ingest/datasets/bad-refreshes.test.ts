import { openCache, stopClock } from '../../cache/harness.js';
import { closeAll } from '../../support/stand-ins.js';
import { DAY, many, record, startRefresher } from './harness.js';

const HOUR = DAY / 24;
let cache, clock;
beforeEach(async () => {
  clock = stopClock();
  ({ cache } = await openCache());
});
afterEach(() => jest.restoreAllMocks());
afterEach(closeAll);

const cachedRecords = async () => (await startRefresher(cache)).held();

async function dueWith(records) {
  const started = await startRefresher(cache);
  await started.refreshWith(records);
  clock.advance(DAY);
  return started;
}

it.each([
  ['has failed pages', many(20), { failedPages: [...'abcde'] }, 'parts are missing: a; b; c; and 2 more'],
  ['is empty', [], {}, 'the upstream returned no records'],
  ['is all unreadable', [], { skipped: [{ id: 'town:art:1', reason: 'garbled' }] }, 'could be read: garbled'],
  ['lost over a fifth', many(7), {}, 'gave 7 records where there were 10'],
  ['hides a loss behind artists', [...many(2), ...many(50, 'artist')], {}, 'gave 2 records'],
  ['hides a loss behind landmarks', many(50, 'landmark'), {}, 'gave 0 records'],
])('a refresh that %s replaces nothing', async (_, records, rest, reason) => {
  const { refresher, held, refreshWith } = await dueWith(many(10));
  await refreshWith(records, rest);
  expect(refresher.status()).toEqual({ state: 'STALE', message: expect.stringContaining(reason) });
  expect([held(), await cachedRecords()]).toEqual([many(10), many(10)]);
});

it('the fullest partial load is served until a whole one comes, and is never cached', async () => {
  const { refresher, held, refreshWith } = await startRefresher(cache);
  for (const count of [2, 5, 3]) {
    await refreshWith(many(count), { failedPages: ['page 2'] });
    clock.advance(HOUR);
  }
  expect(refresher.status()).toEqual({ state: 'TRUNCATED', message: 'parts are missing: page 2' });
  expect([held(), await cachedRecords()]).toEqual([many(5), undefined]);
  await refreshWith(many(6));
  expect([refresher.status().state, await cachedRecords()]).toEqual(['OK', many(6)]);
});

describe('a shrunken dataset', () => {
  /** How many records are held after each refresh, each in a new process, with a wait before it. */
  async function sizesAfter(waits, records) {
    const sizes = [];
    for (const wait of waits) {
      clock.advance(wait);
      const { held, refreshWith } = await startRefresher(cache);
      await refreshWith(records);
      sizes.push(held().length);
    }
    return sizes;
  }

  it.each([
    ['at once when it lost only a fifth', [0], many(8), [8]],
    ['not before the third confirmation', [0, DAY, DAY], many(5), [10, 10, 5]],
    ['not before an hour has passed', [0, 1, 1, HOUR - 3, 1], many(5), [10, 10, 10, 10, 5]],
    ['never when no work is left', [0, DAY, DAY, DAY], many(9, 'landmark'), [10, 10, 10, 10]],
  ])('is believed %s', async (_, waits, records, sizes) => {
    await dueWith(many(10));
    expect(await sizesAfter(waits, records)).toEqual(sizes);
  });

  it('needs confirming afresh after a good refresh', async () => {
    await dueWith(many(10));
    await sizesAfter([0, HOUR], many(5));
    await sizesAfter([HOUR], many(10));
    expect(await sizesAfter([DAY, HOUR, HOUR], many(5))).toEqual([10, 10, 5]);
  });

  it('is believed in the end when the cache takes nothing', async () => {
    jest.spyOn(cache, 'writeText').mockResolvedValue(false);
    const { held, refreshWith } = await dueWith(many(10));
    for (let round = 0; round < 3; round++) {
      expect(held()).toHaveLength(10);
      await refreshWith(many(5));
      clock.advance(HOUR);
    }
    expect(held()).toHaveLength(5);
  });

  it.each(['landmark', 'artist'])('of nothing but records of kind %s needs confirming too', async (kind) => {
    await dueWith(many(10, kind));
    expect(await sizesAfter([0], many(2, kind))).toEqual([10]);
  });

  it('is not suspected when a list of landmarks gains its first work', async () => {
    await dueWith(many(10, 'landmark'));
    expect(await sizesAfter([0], [...many(10, 'landmark'), ...many(1)])).toEqual([11]);
  });
});

describe('a skipped record', () => {
  const skipped = [{ id: 'town:art:9', reason: 'garbled' }];

  it('keeps its earlier copy, is reported after a restart, and goes once the source drops it', async () => {
    const { held, refreshWith } = await dueWith(many(10));
    await refreshWith(many(9), { skipped });
    const restarted = await startRefresher(cache);
    expect(restarted.held()).toEqual(many(10));
    expect(restarted.refresher.status()).toEqual({
      state: 'OK',
      message: 'Unreadable at the source: town:art:9: garbled',
    });
    clock.advance(DAY);
    await refreshWith(many(9));
    expect(held()).toEqual(many(9));
  });

  it('keeps the records that only it refers to', async () => {
    const only = [
      record('art', 9, { credits: [{ artist: 'town:artist:1' }] }),
      record('artist', 1, { asPerson: 'town:person:1' }),
      record('person', 1, { asArtist: 'town:artist:1' }),
    ];
    const { held, refreshWith } = await dueWith([...many(9), ...only, record('artist', 'dropped')]);
    await refreshWith(many(9), { skipped });
    expect(held()).toEqual([...many(9), ...only]);
  });

  it('does not bring back a work that the source dropped', async () => {
    const exhibit = record('exhibit', 1, { sections: [{ artworks: ['town:art:9'] }] });
    const { held, refreshWith } = await dueWith([...many(10), exhibit]);
    await refreshWith(many(9), { skipped: [{ id: exhibit.id, reason: 'garbled' }] });
    expect(held()).toEqual([...many(9), exhibit]);
  });

  it.each([
    ['a bad field', { location: { point: { latitude: 91, longitude: 0 } } }, 'location.point.latitude'],
    ['an id used before', { id: 'town:art:0', title: 'Twin' }, 'its id is used twice'],
    ['an id of another source', { id: 'city:art:1' }, '"town:art:'],
    ['an id of another kind', { id: 'town:artist:1' }, '"town:art:'],
    ['an id with no local part', { id: 'town:art:' }, '"town:art:'],
    ['an id with no colon', { id: 'towns' }, '"town:art:'],
  ])('may be one with %s, which costs no other', async (_, fields, reason) => {
    const { refresher, refreshWith } = await startRefresher(cache);
    await refreshWith([...many(3), record('art', 'bad', fields)]);
    expect(refresher.status()).toEqual({ state: 'OK', message: expect.stringContaining(reason) });
    expect(await cachedRecords()).toEqual(many(3));
  });
});
