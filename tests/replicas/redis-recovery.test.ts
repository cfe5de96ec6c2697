import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { z } from 'zod';
import { CachedLookup } from '../../src/cache/cached-lookup.js';
import { entryOf, openCache } from '../cache/harness.js';
import { testClock } from '../support/clock.js';
import { eventually, startGateway } from '../support/gateway.js';
import { describeWithProgram } from '../support/programs.js';
import { closeAll, closeLater, startDatasets } from '../support/stand-ins.js';
import { startRedis } from './redis-server.js';

const COUNT = '{ artworks { totalCount } }';

/** A relay to Redis. Connections that are open, or made, while it is silenced never answer again. */
async function startRelay(redis) {
  const sockets = [];
  const relay = { isSilent: false, sockets };
  const server = createServer((socket) => {
    sockets.push(socket.on('error', () => undefined));
    if (relay.isSilent) return socket.resume();
    const onward = connect(redis.port, '127.0.0.1').on('error', () => socket.destroy());
    socket.on('close', () => onward.destroy());
    socket.pipe(onward).pipe(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return closeLater(
    Object.assign(relay, {
      url: `redis://127.0.0.1:${server.address().port}`,
      silence() {
        relay.isSilent = true;
        for (const socket of sockets) socket.unpipe().resume();
      },
      close: () => (sockets.forEach((socket) => socket.destroy()), server.close()),
    }),
  );
}

describeWithProgram('redis-server')('Redis', () => {
  let clock, redis;
  beforeEach(async () => {
    clock = testClock();
    redis = await startRedis();
  });
  afterEach(closeAll);

  async function restartEmpty() {
    await redis.close();
    redis = await startRedis(redis.port);
  }

  async function replicaWith(value) {
    const { cache } = await openCache(redis.url, clock);
    await cache.writeBack.watch();
    const lookup = new CachedLookup(cache, z.string(), { maxAgeMs: 1e9, origin: 'a' }, 'found:');
    return { cache, lookup, entry: await lookup.refresh('tile', async () => value) };
  }

  /** Has the next check run, and waits for its end. */
  async function check({ cache }) {
    const watch = jest.spyOn(cache.writeBack, 'watch');
    clock.expire(5000);
    await watch.mock.results[0].value;
    watch.mockRestore();
  }

  it('gets the datasets back after an empty restart, with no request and no upstream call', async () => {
    const { sources, callCount } = await startDatasets();
    const first = await startGateway({ sources, cache: redis.url }, { clock });
    const whole = await first.data(COUNT);
    await first.gateway.settled();
    const calls = callCount();
    await restartEmpty();
    clock.expire(5000);

    const { cache } = await openCache(redis.url);
    for (const id of Object.keys(sources))
      await eventually(async () => expect(await cache.read(`collection:${id}`, z.unknown())).toBeDefined());
    expect(await (await startGateway({ sources, cache: redis.url })).data(COUNT)).toEqual(whole);
    expect(callCount()).toBe(calls);
  });

  it('gets a look-up back with its age, each time', async () => {
    const replica = await replicaWith('held');
    for (let restarts = 0; restarts < 2; restarts++) {
      await restartEmpty();
      await check(replica);
      expect(await replica.cache.read('found:tile', z.string())).toEqual(replica.entry);
    }
  });

  it('keeps a newer entry that another replica has stored', async () => {
    const replica = await replicaWith('old');
    await restartEmpty();
    const other = await openCache(redis.url);
    await other.cache.write('found:tile', { ...entryOf('new'), fetchedAt: replica.entry.fetchedAt + 1 });
    // As if the other's write had come just after this replica looked.
    jest.spyOn(replica.cache.redis, 'lacks').mockResolvedValue(true);
    await check(replica);
    expect(await other.read('found:tile')).toBe('new');
  });

  it('gets a write that it missed', async () => {
    const replica = await replicaWith('old');
    clock.advance(10);
    jest.spyOn(replica.cache.redis, 'set').mockRejectedValueOnce(new Error('away'));
    await replica.lookup.refresh('tile', async () => 'new');
    await check(replica);
    expect(await (await openCache(redis.url)).read('found:tile')).toBe('new');
  });

  it('has a silent connection replaced until one answers, while reads do not wait', async () => {
    const relay = await startRelay(redis);
    const { cache, read } = await openCache(relay.url, clock);
    await cache.write('key', entryOf('kept'));
    relay.silence();
    const unanswered = read('key');
    clock.advance(3000);
    expect(await unanswered).toBeUndefined();

    clock.advance(10_000);
    await eventually(() => expect(relay.sockets.map(({ destroyed }) => destroyed)).toEqual([true, false]));
    expect(await Promise.race([read('key'), new Promise(setImmediate).then(() => 'waited')])).toBeUndefined();

    relay.isSilent = false;
    clock.advance(10_000);
    await eventually(async () => expect(await read('key')).toBe('kept'));
    expect(relay.sockets.map(({ destroyed }) => destroyed)).toEqual([true, true, false]);
  });
});
