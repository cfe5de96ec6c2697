import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { testClock } from '../support/clock.js';
import { startGateway } from '../support/gateway.js';
import { closeAll, closeLater, temporaryFolder } from '../support/stand-ins.js';
import { FAULTS } from '../upstreams/faults.js';
import { listWorks, recovered, SOURCES } from './sources.js';

const REFRESH_MS = 3_600_000;
const TIMEOUT_MS = 77_000;
const REFUSED = 'refused connection';
const NEEDS_TIMEOUT = ['hang', 'slow drip'];

const cases = Object.entries(SOURCES).flatMap(([source, { nothing, endless, area }]) => [
  ...Object.entries({ ...FAULTS, [REFUSED]: undefined }).map(([fault, intercept]) => ({
    source,
    fault,
    intercept,
  })),
  // With no earlier answer to compare, nobody can tell these from an empty tile.
  ...Object.entries({ 'a refresh that returns nothing': nothing, 'endless paging': endless })
    .filter(([, intercept]) => intercept)
    .map(([fault, intercept]) => ({ source, fault, intercept, needsEarlierData: area !== undefined })),
]);

/** The count of the day's calls is left out, as failed calls count too. So is the index, which is no cache entry. */
const entriesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !/^(plinth-usage|index)-/.test(entry.name))
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8'));

async function run({ source, fault, intercept, needsEarlierData }) {
  const row = SOURCES[source];
  const other = source === 'philart' ? 'offentligkonst' : 'philart';
  const clock = testClock({ skipWaitsUpTo: 2500 });
  let upstream = closeLater(await row.start({ clock }));
  const bystander = closeLater(await SOURCES[other].start());
  const cache = temporaryFolder();
  const plinth = await startGateway(
    {
      cache,
      maxAge: '1s',
      sources: {
        [source]: { ...row.settings(upstream), refresh: `${REFRESH_MS}ms`, timeout: `${TIMEOUT_MS}ms` },
        [other]: SOURCES[other].settings(bystander),
      },
    },
    { clock },
  );
  const port = Number(new URL(upstream.url).port);
  const timingOut = (call, response) => {
    // The client first gets some turns to read what the fault has sent.
    setTimeout(() => response.destroyed || clock.expire(TIMEOUT_MS), 5);
    return intercept(call, response);
  };
  const fail = async () => {
    if (fault === REFUSED) await upstream.close();
    else upstream.intercept = NEEDS_TIMEOUT.includes(fault) ? timingOut : intercept;
  };
  const heal = async () => {
    if (fault === REFUSED) upstream = closeLater(await row.start({ port, clock }));
    upstream.intercept = undefined;
  };

  if (!needsEarlierData) {
    await fail();
    const cold = await listWorks(plinth, source);
    expect(cold).toMatchObject({
      state: expect.stringMatching(/UNAVAILABLE|TRUNCATED|LOADING/),
      message: expect.any(String),
      cacheControl: 'no-store',
    });
    await plinth.gateway.settled();
    // The other source may have been loaded, to merge with.
    expect(entriesIn(cache).filter((entry) => !entry.includes(`"${other}:art:`))).toEqual([]);
    await heal();
  }
  const good = await recovered(plinth, source, clock);
  expect(good).toMatchObject({ state: 'OK', cacheControl: expect.stringContaining('public') });
  expect(good.ids).not.toEqual([]);
  await plinth.gateway.settled();
  clock.advance(REFRESH_MS);
  const stored = entriesIn(cache);
  expect(stored).not.toEqual([]);

  await fail();
  const stale = { ids: good.ids, state: 'STALE', cacheControl: 'no-store' };
  expect(await listWorks(plinth, source)).toMatchObject(stale);
  const unharmed = await listWorks(plinth, other);
  expect(unharmed.state).toBe('OK');
  expect(unharmed.ids).not.toEqual([]);
  await plinth.gateway.settled();
  expect(entriesIn(cache)).toEqual(expect.arrayContaining(stored));

  await heal();
  // What is held is served before any refresh, so this shows what the failed one left.
  expect(await listWorks(plinth, source)).toMatchObject(stale);
  expect(await recovered(plinth, source, clock)).toMatchObject({ ids: good.ids, state: 'OK' });
  expect(upstream.breaches ?? []).toEqual([]);
}

afterEach(closeAll);

describe('a failing upstream is reported, covered from the cache, harms no other, and recovers', () => {
  it.each(cases)('$source: $fault', run);
});
