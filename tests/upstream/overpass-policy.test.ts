import { request } from 'undici';
import { settingsSchema } from '../../src/config/settings.js';
import { openUpstreams } from '../../src/server/upstreams.js';
import { deferred, entryOf, openCache } from '../cache/harness.js';
import { startRedis } from '../replicas/redis-server.js';
import { testClock } from '../support/clock.js';
import { eventually, startGateway } from '../support/gateway.js';
import { describeWithProgram } from '../support/programs.js';
import { recordingLog } from '../support/source-environment.js';
import { closeAll, closeLater, temporaryFolder } from '../support/stand-ins.js';
import { FAULTS } from '../upstreams/faults.js';
import { overpassReply, startOverpass } from '../upstreams/overpass.js';

const HOUR_MS = 3_600_000;
const FOUND = '3 works found in central Oslo';
const PAUSED = /too busy, and gets no calls for another \d+ s/;
const VIEWPORT = `{ artworks(filter: { bbox: { south: 59.89, west: 10.69, north: 59.93, east: 10.76 } }) {
  totalCount sources { state message } } }`;

let clock, overpass;
beforeEach(async () => {
  clock = testClock({ skipWaitsUpTo: 500 });
  overpass = closeLater(await startOverpass({ clock }));
});
afterEach(closeAll);

/** The source as a gateway wires it. `check` makes one uncached call. */
async function open(osm = {}, cache = 'memory') {
  const log = recordingLog();
  const settings = settingsSchema.parse({ cache, sources: { osm: { ...overpass.settings, ...osm } } });
  const upstreams = closeLater(await openUpstreams(settings, { log, clock }));
  return { check: () => upstreams.adapters[0].adapter.check(), close: upstreams.close, log };
}

/** Keeps each call open for some turns of the event loop, so that a parallel one would meet it. */
async function slowly() {
  for (let turn = 0; turn < 200; turn++) await new Promise(setImmediate);
}

describe('a viewport', () => {
  const start = () => startGateway({ sources: { osm: overpass.settings } }, { clock });

  it('has its tiles fetched one at a time', async () => {
    overpass.intercept = slowly;
    expect((await (await start()).data(VIEWPORT)).artworks.totalCount).toBe(3);
    expect(overpass.calls.length).toBeGreaterThan(1);
    expect(overpass.breaches).toEqual([]);
  });

  it.each([429, 504])('answered with %i costs one call, and is UNAVAILABLE for 30 s', async (status) => {
    const plinth = await start();
    const report = async () => (await plinth.data(VIEWPORT)).artworks.sources[0];
    const unavailable = { state: 'UNAVAILABLE', message: expect.stringMatching(PAUSED) };
    overpass.intercept = () => ({ status });
    expect(await report()).toEqual(unavailable);
    overpass.intercept = undefined;
    clock.advance(20_000);
    expect(await report()).toEqual(unavailable);
    expect(overpass.calls).toHaveLength(1);
    clock.advance(11_000);
    expect(await report()).toMatchObject({ state: 'OK' });
    expect(overpass.breaches).toEqual([]);
  });
});

describe('the pause', () => {
  it('starts even if the body of the 429 breaks off', async () => {
    overpass.intercept = (_, response) => {
      response.writeHead(429, { 'content-length': 100 }).write('half', () => response.destroy());
      return true;
    };
    await expect((await open()).check()).rejects.toThrow(PAUSED);
    expect(overpass.calls).toHaveLength(1);
  });

  it('follows a timeout, since Overpass may still be running the query', async () => {
    const { check } = await open();
    overpass.intercept = () => (clock.advance(30_000), FAULTS.hang());
    await expect(check()).rejects.toThrow('no complete reply');
    await expect(check()).rejects.toThrow(PAUSED);
    expect(overpass.calls).toHaveLength(1);
  });

  it('outlasts a restart with a folder cache', async () => {
    const folder = temporaryFolder();
    overpass.intercept = () => ({ status: 429 });
    await expect((await open({}, folder)).check()).rejects.toThrow(PAUSED);
    await expect((await open({}, folder)).check()).rejects.toThrow(PAUSED);
    expect(overpass.calls).toHaveLength(1);
  });
});

describe('the daily budget', () => {
  it('holds for any 24 hours, and across a restart with a folder cache', async () => {
    overpass = closeLater(await startOverpass({ clock, callsPerDay: 2 }));
    const folder = temporaryFolder();
    const restart = () => open({ dailyBudget: { calls: 2 } }, folder);
    await (await restart()).check();
    clock.advance(12 * HOUR_MS);
    await (await restart()).check();
    const { check } = await restart();
    await expect(check()).rejects.toThrow('the daily budget of 2 calls is spent; calls resume within 13 h');
    clock.advance(11.99 * HOUR_MS);
    await expect(check()).rejects.toThrow('daily budget');
    clock.advance(1.01 * HOUR_MS);
    expect(await check()).toBe(FOUND);
    await expect(check()).rejects.toThrow('daily budget');
    expect(overpass.breaches).toEqual([]);
  });

  it('counts retries', async () => {
    overpass.intercept = FAULTS[500];
    await expect((await open({ dailyBudget: { calls: 2 } })).check()).rejects.toThrow('daily budget');
    expect(overpass.calls).toHaveLength(2);
  });

  it('counts bytes', async () => {
    const { check } = await open({ dailyBudget: { megabytes: 0.01 } });
    overpass.intercept = () => overpassReply([], `runtime remark ${'å'.repeat(3000)}`);
    await check();
    await check();
    await expect(check()).rejects.toThrow('the daily budget of 0.01 MB is spent');
  });

  it.each([
    [{ calls: 10_000, bytes: 0 }, '10000 calls'],
    [{ calls: 1, bytes: 1e9 }, '1000 MB'],
  ])('refuses by default after %j, unless it is switched off', async (used, spent) => {
    const folder = temporaryFolder();
    const { cache } = await openCache(folder);
    const value = { hours: [{ start: clock.now(), ...used }], pausedUntil: 0 };
    await cache.write(`usage:${new URL(overpass.url).host}`, entryOf(value));
    await expect((await open({}, folder)).check()).rejects.toThrow(spent);
    expect(await (await open({ dailyBudget: false }, folder)).check()).toBe(FOUND);
  });

  it.each([true, 500, { calls: 0 }, { call: 5 }])('is not %j', async (dailyBudget) => {
    await expect(open({ dailyBudget })).rejects.toThrow('dailyBudget');
  });
});

describe('the warning about the public server', () => {
  afterEach(() => jest.restoreAllMocks());

  // Opening the sources calls no upstream.
  it.each([
    ['production', undefined, 1],
    ['production', 'https://lz4.overpass-api.de/api/interpreter', 1],
    ['production', 'http://127.0.0.1:1/api/interpreter', 0],
    ['development', undefined, 0],
  ])('in %s with the url %s is given %i times', async (NODE_ENV, url, times) => {
    jest.replaceProperty(process, 'env', { NODE_ENV });
    const { log } = await open({ url });
    expect(log.lines).toEqual(Array(times).fill(expect.stringMatching(/^warn: .*public Overpass server/)));
  });
});

describeWithProgram('redis-server')('replicas on one Redis', () => {
  async function replicas(settings = {}) {
    clock = testClock();
    const { url } = await startRedis();
    return Promise.all([1, 2, 3].map(() => open(settings, url)));
  }
  const checkAll = (all) => Promise.all(all.map(({ check }) => check().catch(({ message }) => message)));

  it('make one call at a time, and share the daily budget', async () => {
    const all = await replicas({ dailyBudget: { calls: 4 } });
    overpass.intercept = slowly;
    const outcomes = await checkAll([...all, ...all]);
    expect(outcomes.filter((outcome) => outcome !== FOUND)).toEqual(
      Array(2).fill(expect.stringContaining('daily budget')),
    );
    expect([overpass.calls.length, overpass.breaches]).toEqual([4, []]);
  });

  it('all pause after one has had a 429', async () => {
    const all = await replicas({ dailyBudget: false });
    overpass.intercept = () => slowly().then(() => ({ status: 429 }));
    expect(await checkAll(all)).toEqual(Array(3).fill(expect.stringMatching(PAUSED)));
    expect(overpass.calls).toHaveLength(1);
  });
});

describe('the stand-in blocks a client', () => {
  async function call(headers = { 'user-agent': 'a-careless-app' }) {
    const { statusCode, body } = await request(overpass.settings.url, { headers });
    await body.dump();
    return statusCode;
  }

  it('that makes parallel calls', async () => {
    const gate = deferred();
    overpass.intercept = () => gate.promise;
    const first = call();
    await eventually(() => expect(overpass.calls).toHaveLength(1));
    expect(await call()).toBe(403);
    gate.resolve();
    await first;
    expect([await call(), overpass.breaches]).toEqual([403, ['parallel calls']]);
  });

  it('that calls within 30 s of a 429', async () => {
    overpass.intercept = () => ({ status: 429 });
    await call();
    clock.advance(25_000);
    expect([await call(), overpass.breaches]).toEqual([403, ['a call within 30 s of a 429']]);
  });

  it('that makes too many calls in a day', async () => {
    overpass = closeLater(await startOverpass({ clock, callsPerDay: 1 }));
    await call();
    expect([await call(), overpass.breaches]).toEqual([403, ['too many calls in a day']]);
  });

  it('that has no User-Agent', async () => {
    expect([await call({}), overpass.breaches]).toEqual([403, ['no User-Agent of its own']]);
  });
});
