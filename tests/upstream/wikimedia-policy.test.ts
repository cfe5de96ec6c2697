import fc from 'fast-check';
import { request } from 'undici';
import { queryServiceBudget, wikimediaBudget } from '../../src/sources/wikimedia/budget.js';
import { Budget } from '../../src/upstream/budget.js';
import { CallWindow } from '../../src/upstream/call-window.js';
import { systemClock } from '../../src/util/clock.js';
import { openCache } from '../cache/harness.js';
import { startRedis } from '../replicas/redis-server.js';
import { testClock } from '../support/clock.js';
import { eventually } from '../support/gateway.js';
import { describeWithProgram } from '../support/programs.js';
import { closeAll, closeLater, temporaryFolder } from '../support/stand-ins.js';
import { startMediaWiki } from '../upstreams/mediawiki.js';
import { startWikidata } from '../upstreams/wikidata.js';
import { enforceWikimediaRules } from '../upstreams/wikimedia-rules.js';
import { startUpstream } from './harness.js';

afterEach(closeAll);
afterEach(() => jest.useRealTimers());

function budgets(contact?) {
  const environment = { contact, announce: () => undefined };
  return [wikimediaBudget(environment), queryServiceBudget(environment)];
}

it.each([
  [10, undefined, 50],
  [200, 'art@example.org', 4],
])('lets at most %i calls arrive in any 60 s, whatever their timing', async (limit, contact, numRuns) => {
  jest.useFakeTimers();
  const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const call = fc.record({
    askedAt: fc.nat(90_000),
    service: fc.nat(1),
    outbound: fc.nat(40_000 / limit),
    inbound: fc.nat(20_000 / limit),
    fails: fc.boolean(),
  });
  const calls = fc.array(call, { minLength: 2 * limit, maxLength: 2 * limit + 40 });
  const property = fc.asyncProperty(calls, async (planned) => {
    const limits = budgets(contact);
    const window = new CallWindow(limits[0].window, systemClock);
    const services = limits.map((one) => new Budget(one, { window }));
    const arrivals = [];
    const done = Promise.allSettled(
      planned.map(async ({ askedAt, service, outbound, inbound, fails }) => {
        await wait(askedAt);
        await services[service].spend(async () => {
          await wait(outbound);
          arrivals.push(Date.now());
          await wait(inbound);
          if (fails) throw new Error('failed');
        });
      }),
    );
    await jest.runAllTimersAsync();
    await done;
    expect(arrivals).toHaveLength(planned.length);
    expect(arrivals.slice(limit).filter((time, index) => time - arrivals[index] <= 60_000)).toEqual([]);
  });
  await fc.assert(property, { numRuns });
});

describe('over HTTP', () => {
  async function startWikimedia(clock) {
    const standIns = [closeLater(await startMediaWiki({ pages: {} })), closeLater(await startWikidata())];
    const breaches = enforceWikimediaRules(standIns, { clock });
    return { standIns, breaches, callCount: () => standIns[0].calls.length + standIns[1].calls.length };
  }

  it.each([
    [10, undefined, 4],
    [200, 'art@example.org', 40],
  ])('retries and redirects count towards the %i, on all hosts', async (limit, contact, count) => {
    const clock = testClock({ skipWaitsUpTo: 10_000 });
    const { standIns, breaches, callCount } = await startWikimedia(clock);
    const userAgent = contact ? `plinth (${contact})` : 'plinth';
    const { send } = await startUpstream(undefined, { clock, userAgent });
    for (const standIn of standIns)
      standIn.intercept = ({ url }) => {
        if (url.pathname !== '/moved') return { status: 307, headers: { location: '/moved' } };
        return standIn.calls.length % 4 === 2 ? { status: 503 } : { body: 'ok' };
      };
    const sendInTurn = async (budget, index) => {
      for (let n = 0; n < count; n++) await send(standIns[index].url, { budget });
    };
    await Promise.all(budgets(contact).map(sendInTurn));
    expect(callCount()).toBe(count * 8);
    expect(callCount()).toBeGreaterThan(limit);
    expect(breaches).toEqual([]);
  });

  it('the calls of the last minute count after a restart with a folder cache', async () => {
    const clock = testClock({ skipWaitsUpTo: 2500 });
    const { standIns, breaches, callCount } = await startWikimedia(clock);
    standIns[0].intercept = () => ({ body: 'ok' });
    const folder = temporaryFolder();
    for (let run = 0; run < 3; run++) {
      const { cache } = await openCache(folder, clock);
      const sharedState = (name, limits) => cache.sharedState(name, limits);
      const { send } = await startUpstream(undefined, { clock, sharedState });
      await Promise.all(Array.from({ length: 6 }, () => send(standIns[0].url, { budget: budgets()[0] })));
      await cache.close();
    }
    expect([callCount(), breaches]).toEqual([18, []]);
  });

  it('the stand-ins refuse an eleventh call', async () => {
    const { standIns, breaches } = await startWikimedia(testClock());
    const statuses = [];
    for (let n = 0; n < 11; n++) {
      standIns[n % 2].intercept = () => ({ body: 'ok' });
      const { statusCode, body } = await request(standIns[n % 2].url);
      await body.dump();
      statuses.push(statusCode);
    }
    expect(statuses).toEqual([...Array(10).fill(200), 429]);
    expect(breaches).toHaveLength(1);
  });

  it('slow queries leave the wikis their connections', async () => {
    const [wikis, queries] = budgets('art@example.org');
    const { send, calls } = await startUpstream(({ url }) => url.pathname === '/sparql' || undefined);
    for (let n = 0; n < 5; n++) send('/sparql', { budget: queries }).catch(() => undefined);
    await eventually(() => expect(calls).toHaveLength(2));
    expect(await send('/w/api.php', { budget: wikis })).toBe('ok');
    expect(calls).toEqual(['/sparql', '/sparql', '/w/api.php']);
  });

  describeWithProgram('redis-server')('replicas on one Redis', () => {
    it('make 10 calls between them', async () => {
      const redis = await startRedis();
      const { standIns, breaches, callCount } = await startWikimedia(systemClock);
      const refusals = [];
      for (const standIn of standIns) standIn.intercept = () => ({ body: 'ok' });
      for (let replica = 0; replica < 3; replica++) {
        const { cache } = await openCache(redis.url);
        const sharedState = (name, limits) => {
          const { window, ...rest } = cache.sharedState(name, limits);
          const acquire = async (...values) => {
            const waitMs = await window.acquire(...values);
            if (waitMs > 0) refusals.push(waitMs);
            return waitMs;
          };
          return { ...rest, window: { ...window, acquire } };
        };
        const { send } = await startUpstream(undefined, { sharedState });
        for (const [index, budget] of budgets().entries())
          for (let n = 0; n < 3; n++) send(standIns[index].url, { budget }).catch(() => undefined);
      }
      await eventually(() => expect([callCount(), refusals.length >= 8]).toEqual([10, true]));
      expect(breaches).toEqual([]);
    });

    it('free a slot after its call, and at once if the call was never sent', async () => {
      const { cache } = await openCache((await startRedis()).url);
      const { window } = cache.sharedState('host', { window: { name: 'one', calls: 1 } });
      expect(await window.acquire('a', 900_000)).toBe(0);
      expect(await window.acquire('b', 900_000)).toBeGreaterThan(600_000);
      await window.release('a', 0);
      expect(await window.acquire('b', 900_000)).toBe(0);
      await window.release('b', 1);
      await eventually(async () => expect(await window.acquire('c', 900_000)).toBe(0));
    });
  });
});
