import { readdirSync } from 'node:fs';
import { LoadProgress } from '../../src/ingest/datasets/load-progress.js';
import { PartialPublisher } from '../../src/ingest/datasets/partial-publisher.js';
import { recordingLog } from '../support/source-environment.js';
import { closeAll, temporaryFolder } from '../support/stand-ins.js';
import { overpassReply } from '../upstreams/overpass.js';
import {
  asksFor,
  DAY,
  FORBIDDEN,
  holdCalls,
  INSIDE,
  osmWorks,
  sochWorks,
  startWorld,
  wikidataWorks,
} from './harness.js';

afterEach(closeAll);

const OK = { state: 'OK', message: null };
/** It is on the second page of works, after the first 100. */
const LATE_WORK = 'Q1000110';
const refuse = (standIn, matches) => (standIn.intercept = (call) => (matches(call) ? FORBIDDEN : undefined));

describe('a first load', () => {
  it('is served as it arrives, with its progress, and is not cached before it is whole', async () => {
    const world = await startWorld({ wikidata: wikidataWorks(120) });
    const cache = temporaryFolder();
    const plinth = await world.open({ cache });
    const held = holdCalls(world.wikidata, asksFor(LATE_WORK));
    const loading = plinth.load();
    await held.reached();
    const calls = world.callCount();

    expect(await plinth.list({ bbox: INSIDE })).toEqual({
      count: 100,
      wikidata: {
        state: 'LOADING',
        message: expect.stringMatching(/^Old Town: .*83% done, about \d+ s left/),
      },
    });
    expect(world.callCount()).toBe(calls);
    expect(readdirSync(cache).filter((name) => /^plinth-collection-(?!.*pages)/.test(name))).toEqual([]);

    held.release();
    await loading;
    expect(await plinth.list({ bbox: INSIDE })).toEqual({ count: 120, wikidata: OK });
  });

  it('keeps no request to a server waiting, even before the first work', async () => {
    const world = await startWorld({ osm: osmWorks(2) });
    const plinth = await world.open({ deadline: '1h' });
    const held = holdCalls(world.osm, () => true);
    plinth.gateway.keepFresh();
    await held.reached();
    expect(await plinth.list({ bbox: INSIDE })).toMatchObject({ count: 0, osm: { state: 'LOADING' } });
    held.release();
  });

  it('is awaited whole by a single query', async () => {
    const plinth = await (await startWorld({ wikidata: wikidataWorks(120) })).open();
    expect(await plinth.list({ bbox: INSIDE })).toEqual({ count: 120, wikidata: OK });
  });

  it('resumes after a restart, and repeats no call that was answered', async () => {
    const world = await startWorld({ wikidata: wikidataWorks(120), soch: sochWorks(260) });
    const cache = temporaryFolder();
    const first = await world.open({ cache });
    refuse(world.wikidata, asksFor(LATE_WORK));
    refuse(world.soch, asksFor('startRecord=251'));
    await first.load();
    const truncated = { state: 'TRUNCATED', message: expect.stringContaining('403') };
    expect(await first.list()).toEqual({ count: 350, wikidata: truncated, soch: truncated });
    await first.close();

    world.wikidata.intercept = world.soch.intercept = undefined;
    const second = await world.open({ cache });
    await second.load();
    expect(await second.list({ bbox: INSIDE })).toEqual({ count: 380, wikidata: OK, soch: OK });
    const answered = [...world.wikidata.requests, ...world.soch.requests].map((one) => JSON.stringify(one));
    expect(answered).toEqual([...new Set(answered)]);
  });

  it('starts afresh once it has stood still for the refresh time', async () => {
    const world = await startWorld({ soch: sochWorks(260) });
    const plinth = await world.open();
    refuse(world.soch, asksFor('startRecord=251'));
    await plinth.load();
    world.soch.intercept = undefined;
    world.clock.advance(DAY);
    await plinth.load();
    expect(world.soch.requests.filter(({ startRecord }) => startRecord === '1')).toHaveLength(2);
  });

  it('that fails is reported, and leaves queries to ask the source themselves', async () => {
    const world = await startWorld({ osm: osmWorks(2) });
    const plinth = await world.open();
    refuse(world.osm, asksFor('59.3000000'));
    await plinth.load();
    expect((await plinth.list()).osm).toMatchObject({
      state: 'UNAVAILABLE',
      message: expect.stringContaining('403'),
    });
    expect(await plinth.list({ bbox: INSIDE })).toMatchObject({ count: 2, osm: { state: 'TRUNCATED' } });
  });

  it('keeps to ten calls a minute without a contact', async () => {
    const world = await startWorld({ wikidata: wikidataWorks(2) });
    const areas = Array.from({ length: 4 }, (_, index) => ({ name: `Part ${index}`, bbox: INSIDE }));
    const plinth = await world.open({ areas, contact: undefined });
    const ticking = setInterval(() => world.clock.advance(1000), 20);
    await plinth.load();
    world.clock.advance(DAY);
    await plinth.load().finally(() => clearInterval(ticking));
    expect(world.callCount()).toBeGreaterThan(10);
    expect(world.breaches()).toEqual([]);
  });
});

describe('a refresh', () => {
  it('asks the upstream again when it is due, and removes what has gone', async () => {
    const world = await startWorld({ osm: osmWorks(10) });
    const plinth = await world.open();
    await plinth.load();
    await plinth.load();
    expect(world.callCount()).toBe(1);

    world.osm.intercept = () => overpassReply(osmWorks(9));
    world.clock.advance(DAY);
    await plinth.load();
    expect(await plinth.list({ bbox: INSIDE })).toEqual({ count: 9, osm: OK });
  });

  it('replaces nothing until it is whole', async () => {
    const world = await startWorld({ wikidata: wikidataWorks(120) });
    const plinth = await world.open();
    await plinth.load();
    world.clock.advance(DAY);
    const held = holdCalls(world.wikidata, asksFor(LATE_WORK));
    const loading = plinth.load();
    await held.reached();
    expect(await plinth.list({ bbox: INSIDE })).toEqual({
      count: 120,
      wikidata: { state: 'STALE', message: expect.stringContaining('A refresh is under way: 83% done') },
    });
    held.release();
    await loading;
  });

  it('that has shrunk is checked against the upstream, not against its own pages', async () => {
    const world = await startWorld({ osm: osmWorks(10) });
    const plinth = await world.open();
    await plinth.load();
    world.clock.advance(DAY);
    world.osm.intercept = () => overpassReply(osmWorks(2));
    await plinth.load();
    expect(await plinth.list({ bbox: INSIDE })).toMatchObject({ count: 10, osm: { state: 'STALE' } });

    world.osm.intercept = undefined;
    world.clock.advance(5000);
    await plinth.load();
    expect(await plinth.list({ bbox: INSIDE })).toEqual({ count: 10, osm: OK });
  });
});

describe('an answer that is cut off', () => {
  it("at Overpass's cap is split until it is whole", async () => {
    const world = await startWorld({ osm: osmWorks(2050) });
    const plinth = await world.open();
    await plinth.load();
    expect(await plinth.list({ bbox: INSIDE })).toEqual({ count: 2050, osm: OK });
    expect(world.callCount()).toBe(5);
    expect(world.breaches()).toEqual([]);
  });

  it('by a timeout at Overpass is not taken for whole', async () => {
    const world = await startWorld({ osm: [] });
    const plinth = await world.open();
    world.osm.intercept = () => overpassReply(osmWorks(1), 'runtime error: Query timed out');
    await plinth.load();
    expect(await plinth.list()).toMatchObject({ count: 0, osm: { state: 'UNAVAILABLE' } });
  });

  it('by a record that leaves SOCH between two pages is read again', async () => {
    const works = sochWorks(260);
    const [world, later] = [await startWorld({ soch: works }), await startWorld({ soch: works.slice(1) })];
    let hasChanged = false;
    world.soch.intercept = async (call) => {
      if (!(hasChanged ||= asksFor('startRecord=251')(call))) return undefined;
      return { body: await (await fetch(later.soch.url + call.url.pathname + call.url.search)).text() };
    };
    const plinth = await world.open();
    await plinth.load();
    expect(await plinth.list({ bbox: INSIDE, title: 'Lynx 250' })).toEqual({ count: 1, soch: OK });
  });

  it.each([
    [1, 'OK', /did not send 1 of the hits/],
    [60, 'UNAVAILABLE', /cut off/],
  ])('by %i hits that SOCH does not send is %s', async (unsent, state, message) => {
    const soch = sochWorks(62).map((work, index) => ({ ...work, dropped: index < unsent }));
    const plinth = await (await startWorld({ soch })).open();
    await plinth.load();
    expect((await plinth.list()).soch).toEqual({ state, message: expect.stringMatching(message) });
  });
});

it('publishes at most three times as many records as a load has', async () => {
  let [staged, published] = [0, 0];
  const load = { add: async ({ length }) => (staged += length), publish: async () => (published += staged) };
  const publisher = new PartialPublisher(load, {}, () => ({}));
  for (let page = 0; page < 2000; page++) await publisher.add(Array(500));
  expect(published).toBeGreaterThan(staged);
  expect(published).toBeLessThanOrEqual(3 * staged);
});

it('estimates the time left from the pages that were fetched, and logs it now and then', () => {
  const [clock, pages, log] = [{ time: 0, now: () => clock.time }, { fetched: 0 }, recordingLog()];
  const progress = new LoadProgress('osm/Town', pages, clock, log);
  progress.update(500, 1000);
  expect(progress.summary).toBe('50% done');

  pages.fetched++;
  clock.time += 60_000;
  progress.update(600, 1000);
  progress.update(601, 1000);
  expect(log.lines).toEqual(['info: osm/Town: 60% done, about 4 min left']);
});
