import { createClient } from '@keyv/redis';
import { z } from 'zod';
import { CachedLookup } from '../../src/cache/cached-lookup.js';
import { Budget } from '../../src/upstream/budget.js';
import { deferred, openCache } from '../cache/harness.js';
import { installation } from '../cli/harness.js';
import { eventually, startGateway } from '../support/gateway.js';
import { datasetSource } from '../support/own-sources.js';
import { describeWithProgram } from '../support/programs.js';
import { closeAll, closeLater, startDatasets } from '../support/stand-ins.js';
import { startRedis } from './redis-server.js';

const PAGE = `query ($first: Int, $after: String) {
  page: artworks(first: $first, after: $after) { nodes { id } pageInfo { endCursor } }
}`;
const three = (start) => Promise.all([start(), start(), start()]);
const pageOf = async (replica, variables = { first: 50 }) => (await replica.data(PAGE, variables)).page;

describeWithProgram('redis-server')('replicas on one Redis', () => {
  let redis;
  beforeEach(async () => (redis = await startRedis()));
  afterEach(closeAll);

  it('call the upstreams as often as one gateway, and take each other’s cursors', async () => {
    const { sources, callCount } = await startDatasets();
    const whole = await pageOf(await startGateway({ sources }));
    const callsOfOne = callCount();

    const replicas = await three(() => startGateway({ sources, cache: redis.url }));
    expect(await Promise.all(replicas.map((replica) => pageOf(replica)))).toEqual([whole, whole, whole]);
    expect(callCount() - callsOfOne).toBe(callsOfOne);

    const first = await pageOf(replicas[0], { first: 2 });
    const rest = await pageOf(replicas[1], { first: 48, after: first.pageInfo.endCursor });
    expect(rest.nodes).not.toEqual([]);
    expect([...first.nodes, ...rest.nodes]).toEqual(whole.nodes);
  });

  it('lose nothing when the one that is refreshing is killed', async () => {
    const { philart } = await startDatasets();
    const sources = { philart: { url: philart.url } };
    const whole = await pageOf(await startGateway({ sources }));
    const callsOfOne = philart.calls.splice(0).length;

    philart.intercept = () => true;
    const doomed = installation({ sources, cache: redis.url }).start(['serve', '--port', '0']);
    await eventually(() => expect(philart.calls).not.toEqual([]));
    const start = () => startGateway({ sources, cache: redis.url });
    const answers = Promise.all([await start(), await start()].map((replica) => pageOf(replica)));
    doomed.child.kill('SIGKILL');
    await doomed.ended;
    philart.intercept = undefined;
    philart.calls.length = 0;
    // Redis ends the lease by its own clock, so the test shortens what is left of it.
    const client = closeLater(await createClient({ url: redis.url }).connect());
    const leaseLeftMs = await client.pTTL('plinth:lease:collection:philart');
    expect(await client.pExpire('plinth:lease:collection:philart', 1)).toBe(1);
    expect(leaseLeftMs).toBeGreaterThan(0);
    expect(leaseLeftMs).toBeLessThanOrEqual(5000);

    expect(await answers).toEqual([whole, whole]);
    expect(philart.calls).toHaveLength(callsOfOne);
  });

  it('share a failed load instead of each repeating it', async () => {
    const load = jest.fn(() => Promise.reject(new Error('out of order')));
    const ownSources = [{ ...datasetSource('own', []), datasets: [{ load }] }];
    const replicas = await three(() => startGateway({ cache: redis.url }, { ownSources }));
    await Promise.all(replicas.map((replica) => replica.query(PAGE)));
    for (const { log } of replicas) expect(log.lines.join()).toContain('out of order');
    expect(load).toHaveBeenCalledTimes(1);
  });

  it('fetch a tile once between them', async () => {
    const fetch = jest.fn(async () => 'tile');
    const entries = await three(async () => {
      const { cache } = await openCache(redis.url);
      return new CachedLookup(cache, z.string(), { maxAgeMs: 60_000, origin: '' }).get('key', fetch);
    });
    expect(entries.map(({ value }) => value)).toEqual(['tile', 'tile', 'tile']);
    expect(fetch).toHaveBeenCalledTimes(1);
  });

  it('stop waiting for a lease when they close', async () => {
    const [holder, waiter] = await three(() => openCache(redis.url));
    const [held, done] = [deferred(), deferred()];
    const lease = holder.cache.leases.hold('key', () => (held.resolve(), done.promise));
    await held.promise;
    const waiting = waiter.cache.leases.hold('key', async () => 'ran');
    waiter.cache.leases.stopWaiting();
    await expect(waiting).rejects.toThrow('stopping');
    done.resolve();
    await lease;
  });

  describe('have one budget for an upstream', () => {
    const limits = { concurrency: 4, perMinute: 1, burst: 3 };
    const openBudget = async () => {
      const { bucket } = (await openCache(redis.url)).cache.sharedState('host', limits);
      return { bucket, budget: new Budget(limits, { shared: { bucket } }) };
    };
    /** How many of three calls through each budget start before the rest are refused. */
    async function callsThrough(replicas) {
      const call = jest.fn(async () => undefined);
      const calls = Promise.allSettled(
        replicas.flatMap(({ budget }) => [1, 2, 3].map(() => budget.spend(call))),
      );
      // A call asks Redis twice: for a token, and whether a pause has begun.
      for (let trip = 0; trip < 2; trip++) {
        await new Promise(setImmediate);
        await Promise.all(replicas.map(({ bucket }) => bucket.take(0)));
      }
      await new Promise(setImmediate);
      for (const { budget } of replicas) budget.refuseWaiting('enough');
      await calls;
      return call.mock.calls.length;
    }

    it('with one burst', async () => expect(await callsThrough(await three(openBudget))).toBe(3));

    it('with one Retry-After pause', async () => {
      const [told, other] = await three(openBudget);
      told.budget.pause(120_000);
      await told.bucket.take(0);
      await expect(other.budget.spend(async () => 'called')).rejects.toThrow('asked for no calls');
    });

    it('and each its own while Redis is away', async () => {
      await redis.close();
      const replica = await openBudget();
      expect([await callsThrough([replica]), await callsThrough([replica])]).toEqual([3, 0]);
    });
  });
});
