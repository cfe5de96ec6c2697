import { RedisStore } from '../../src/cache/redis-store.js';
import { chunkBehaviour } from '../ingest/datasets/chunk-behaviour.js';
import { testClock } from '../support/clock.js';
import { eventually } from '../support/gateway.js';
import { describeWithProgram } from '../support/programs.js';
import { closeAll, closeLater } from '../support/stand-ins.js';
import { KIRUNA, startZoo, STOCKHOLM } from '../support/zoo.js';
import { startRedis } from './redis-server.js';

const UPKEEP_MS = 10_000;

afterEach(closeAll);

describeWithProgram('redis-server')('a large dataset in Redis', () => {
  chunkBehaviour(async () => {
    const { url } = await startRedis();
    const store = new RedisStore(url);
    closeLater({ close: () => store.disconnect() });
    const countChunks = () =>
      store.evaluate("return #redis.call('KEYS', 'plinth:collection:*:chunk:*')", [], []);
    return { location: url, countChunks };
  });
});

describeWithProgram('redis-server')('what one replica fetched on demand', () => {
  const ALL = ['Bear', 'Cat', 'Deer', 'Polar Bear'];
  let clock, redis, replicas;
  beforeEach(async () => {
    clock = testClock();
    redis = await startRedis();
    replicas = [
      await startZoo({ cache: redis.url }, { clock }),
      await startZoo({ cache: redis.url }, { clock }),
    ];
    await replicas[0].titles(STOCKHOLM);
    await replicas[1].titles(KIRUNA);
  });

  const expectEverywhere = () =>
    eventually(async () => {
      clock.expire(UPKEEP_MS);
      expect(await Promise.all(replicas.map((replica) => replica.titles()))).toEqual([ALL, ALL]);
    });
  /** A replica that starts now has all of it. */
  const expectInRedis = () =>
    eventually(async () => {
      clock.expire(UPKEEP_MS);
      const late = await startZoo({ cache: redis.url });
      const seen = [await late.titles(), late.calls()];
      await late.close();
      expect(seen).toEqual([ALL, 0]);
    });

  it('reaches the others, also when both fetched at once, with no further call', async () => {
    const calls = replicas.map((replica) => replica.calls());
    await expectEverywhere();
    expect(replicas.map((replica) => replica.calls())).toEqual(calls);
    await expectInRedis();
  });

  it('is put back after Redis has lost its data', async () => {
    await expectEverywhere();
    await redis.close();
    redis = await startRedis(redis.port);
    clock.expire(5000);
    await eventually(async () => {
      const store = new RedisStore(redis.url);
      const stored = await store.get('plinth:collection:town').finally(() => store.disconnect());
      expect(stored).toBeDefined();
    });
    await expectInRedis();
  });
});
