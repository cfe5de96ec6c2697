import { NO_QUOTA } from '../../src/cache/cached-lookup.js';
import { OnDemandFetcher } from '../../src/ingest/on-demand/fetcher.js';
import { openCache } from '../cache/harness.js';
import { testClock } from '../support/clock.js';
import { eventually } from '../support/gateway.js';
import { deleteIndexes } from '../support/index-files.js';
import { openIndex } from '../support/index.js';
import { onDemandSource } from '../support/own-sources.js';
import { work } from '../support/records.js';
import { closeAll, temporaryFolder } from '../support/stand-ins.js';
import { KIRUNA, startZoo, STOCKHOLM } from '../support/zoo.js';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const BEAR = '{ artwork(id: "far:art:1") { title } }';

let clock;
beforeEach(() => (clock = testClock()));
afterEach(closeAll);

describe('what was fetched on demand', () => {
  it('is bounded in size, and the oldest answers go first', async () => {
    const index = openIndex(['far'], {
      clock,
      onDemand: ['far'],
      retention: { maxAgeMs: DAY, maxRecords: 250 },
    });
    const animals = ['ant', 'bee', 'cow'];
    const works = animals.flatMap((title) =>
      Array.from({ length: 100 }, (_, number) => work(`far:art:${title}${number}`, { title })),
    );
    const { info, search } = onDemandSource('far', works);
    const { cache } = await openCache('memory', clock);
    const fetcher = new OnDemandFetcher(info, search, {
      cache,
      indexer: index.indexer,
      freshness: { maxAgeMs: HOUR, origin: '' },
    });
    async function heldAfter(text) {
      clock.advance(1);
      await Promise.all(fetcher.ask('art', { text }, NO_QUOTA));
      return animals.map((title) => index.list({ title }).length);
    }

    expect(await heldAfter('ant')).toEqual([100, 0, 0]);
    expect(await heldAfter('bee')).toEqual([100, 100, 0]);
    expect(await heldAfter('cow')).toEqual([0, 100, 100]);
    expect(await heldAfter('ant')).toEqual([100, 0, 100]);
    expect(await heldAfter('no such animal')).toEqual([100, 0, 100]);
    const { database } = index.store.reader;
    expect(
      ['datasets', 'bodies'].map((table) => database.column(`SELECT key AS value FROM ${table}`).length),
    ).toEqual([2, 200]);
  });

  it('ages out after a week with no request, stays out of a new index, and returns when asked for', async () => {
    const cache = temporaryFolder();
    const zoo = await startZoo({ cache }, { clock });
    await zoo.titles(STOCKHOLM);
    clock.advance(4 * DAY);
    await zoo.titles(KIRUNA);
    expect(await zoo.titles()).toEqual(['Bear', 'Cat', 'Deer', 'Polar Bear']);
    await zoo.gateway.settled();
    clock.advance(4 * DAY);
    await eventually(async () => expect(await zoo.titles()).toEqual(['Cat', 'Polar Bear']));

    await zoo.close();
    deleteIndexes(cache);
    const restarted = await startZoo({ cache }, { clock });
    expect(await restarted.titles()).toEqual(['Cat', 'Polar Bear']);
    expect(await restarted.titles(STOCKHOLM)).toEqual(['Bear', 'Cat', 'Deer']);
  });

  it('survives a restart, with no call', async () => {
    const cache = temporaryFolder();
    const zoo = await startZoo({ cache });
    await zoo.titles(KIRUNA);
    await zoo.data(BEAR);
    await zoo.close();
    const restarted = await startZoo({ cache });
    expect([await restarted.titles(), restarted.calls()]).toEqual([['Bear', 'Cat', 'Polar Bear'], 0]);
  });
});

describe('a work that its source no longer gives', () => {
  /** The bear is in two answers, which are stale by the time it is taken from the upstream. */
  async function withoutBear(settings = {}) {
    const zoo = await startZoo(settings, { clock });
    await zoo.titles({ text: 'bear' });
    await zoo.titles(STOCKHOLM);
    clock.advance(2 * HOUR);
    zoo.upstream.works.shift();
    return zoo;
  }

  it('is withdrawn from older answers when its refreshed tile lacks it', async () => {
    const zoo = await withoutBear();
    await zoo.titles(STOCKHOLM);
    await zoo.gateway.settled();
    expect(await zoo.titles()).toEqual(['Cat', 'Deer', 'Polar Bear']);
  });

  it('stays when it has only ceased to match a text', async () => {
    const zoo = await withoutBear();
    await zoo.titles({ text: 'bear' });
    await zoo.gateway.settled();
    expect(await zoo.titles()).toEqual(['Bear', 'Cat', 'Deer', 'Polar Bear']);
  });

  it.each([
    ['says that it is gone', { 'far:art:1': { gone: 'It was deleted.', successors: [] } }],
    ['does not know it', {}],
  ])('goes for good when it is asked by id and the source %s', async (_, lookups) => {
    const cache = temporaryFolder();
    const zoo = await withoutBear({ cache });
    zoo.upstream.lookups = lookups;
    expect(await zoo.data(BEAR)).toEqual({ artwork: { title: 'Bear' } });
    await eventually(async () => expect(await zoo.titles()).toEqual(['Cat', 'Deer', 'Polar Bear']));
    expect((await zoo.query(BEAR)).data).toEqual({ artwork: null });

    await zoo.close();
    deleteIndexes(cache);
    expect(await (await startZoo({ cache }, { clock, threads: true })).titles()).toEqual([
      'Cat',
      'Deer',
      'Polar Bear',
    ]);
  });
});

it('a record that is asked by id is fetched again only once it is stale, and then changes in every list', async () => {
  const zoo = await startZoo({}, { clock });
  await zoo.titles(STOCKHOLM);
  const calls = zoo.calls();
  zoo.upstream.works[0].title = 'Brown Bear';
  await zoo.data(BEAR);
  await zoo.gateway.settled();
  expect(zoo.calls()).toBe(calls);

  clock.advance(2 * HOUR);
  expect(await zoo.data(BEAR)).toEqual({ artwork: { title: 'Bear' } });
  await eventually(async () => expect(await zoo.titles()).toEqual(['Brown Bear', 'Cat', 'Deer']));
  expect(await zoo.data(BEAR)).toEqual({ artwork: { title: 'Brown Bear' } });
});
