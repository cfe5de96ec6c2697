import { deferred, openCache, stopClock } from '../../cache/harness.js';
import { closeAll } from '../../support/stand-ins.js';
import { DAY, harvest, many, startKeeper } from './harness.js';

let cache, clock;
beforeEach(async () => {
  clock = stopClock();
  ({ cache } = await openCache());
});
afterEach(() => jest.restoreAllMocks());
afterEach(closeAll);

describe('a cold collection', () => {
  it('is loaded once for 200 callers, and not again for a repeat or a restart', async () => {
    const { keeper, load, tick } = await startKeeper(cache);
    load.mockResolvedValue(harvest(many(3)));
    expect(keeper.status().state).toBe('SKIPPED');
    const waits = Array.from({ length: 200 }, () => keeper.ensure());
    expect(keeper.status().state).toBe('LOADING');
    await Promise.all(waits);
    expect([keeper.status(), keeper.records, keeper.refreshedAt]).toEqual([
      { state: 'OK' },
      many(3),
      Date.now(),
    ]);
    await tick();
    expect(load).toHaveBeenCalledTimes(1);

    const restarted = await startKeeper(cache);
    await restarted.tick();
    expect(restarted.keeper.records).toEqual(many(3));
    expect(restarted.load).not.toHaveBeenCalled();
  });

  it('is retried at doubling intervals up to 15 minutes, with one warning', async () => {
    const { keeper, load, log, tick } = await startKeeper(cache);
    await tick();
    for (const [index, seconds] of [2, 4, 8, 16, 32, 64, 128, 256, 512, 900, 900].entries()) {
      clock.advance(seconds * 1000 - 1);
      await tick();
      expect(load).toHaveBeenCalledTimes(index + 1);
      clock.advance(1);
      expect(keeper.ensure()).toBeUndefined();
      await keeper.settled();
      expect(load).toHaveBeenCalledTimes(index + 2);
    }
    expect(keeper.status()).toEqual({ state: 'UNAVAILABLE', message: 'down' });
    expect(log.lines).toEqual(['warn: town: could not load, and will try again: down']);
  });

  it('is served before a slow cache has taken it', async () => {
    const { keeper, load } = await startKeeper(cache);
    load.mockResolvedValue(harvest(many(3)));
    const [writing, written] = [deferred(), deferred()];
    jest.spyOn(cache, 'write').mockImplementation(() => (writing.resolve(), written.promise));
    const refresh = keeper.refresh();
    await writing.promise;
    expect(keeper.records).toEqual(many(3));
    written.resolve(false);
    expect([await refresh, keeper.status().state]).toEqual([false, 'OK']);
  });

  it('is not loaded after a stop', async () => {
    const { keeper, load, tick } = await startKeeper(cache);
    keeper.stop();
    await tick();
    expect(load).not.toHaveBeenCalled();
  });
});

describe('a stale collection', () => {
  it('is served at once while one refresh replaces it', async () => {
    const { keeper, load, refreshWith } = await startKeeper(cache);
    await refreshWith(many(3));
    clock.advance(DAY);
    const reply = deferred();
    load.mockReturnValue(reply.promise);
    expect([keeper.ensure(), keeper.ensure()]).toEqual([undefined, undefined]);
    expect([keeper.status().state, keeper.records]).toEqual(['STALE', many(3)]);
    reply.resolve(harvest(many(4)));
    await keeper.settled();
    expect([keeper.status().state, keeper.records]).toEqual(['OK', many(4)]);
    expect(load).toHaveBeenCalledTimes(2);
  });

  it('is served for as long as the upstream is down', async () => {
    await (await startKeeper(cache)).refreshWith(many(3));
    clock.advance(1000 * DAY);
    const { keeper, tick } = await startKeeper(cache);
    await tick();
    expect(keeper.records).toEqual(many(3));
    expect(keeper.status()).toEqual({ state: 'STALE', message: 'The last refresh failed: down' });
  });

  it('is taken from the cache when another process has refreshed it', async () => {
    const [first, second] = [await startKeeper(cache), await startKeeper(cache)];
    await first.refreshWith(many(3));
    clock.advance(DAY);
    await second.refreshWith(many(4));
    await first.tick();
    expect(first.keeper.records).toEqual(many(4));
    expect(first.load).toHaveBeenCalledTimes(1);
  });
});

describe('changed settings', () => {
  it('make the cached copy stale, and it covers for an outage', async () => {
    await (await startKeeper(cache)).refreshWith(many(10));
    const { keeper, load, tick } = await startKeeper(cache, { origin: 'b' });
    await tick();
    expect(load).toHaveBeenCalledTimes(1);
    expect([keeper.status().state, keeper.records]).toEqual(['STALE', many(10)]);
  });

  it('may give a far smaller collection', async () => {
    await (await startKeeper(cache)).refreshWith(many(10));
    const { keeper, refreshWith } = await startKeeper(cache, { origin: 'b' });
    await refreshWith(many(1));
    expect([keeper.status().state, keeper.records]).toEqual(['OK', many(1)]);
  });

  it('in another process do not displace what this one fetched', async () => {
    const { keeper, refreshWith } = await startKeeper(cache);
    await refreshWith(many(10));
    clock.advance(DAY);
    await (await startKeeper(cache, { origin: 'b' })).refreshWith(many(1));
    await refreshWith([]);
    expect(keeper.records).toEqual(many(10));
  });
});
