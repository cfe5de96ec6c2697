import { deferred, openCache, stopClock } from '../../cache/harness.js';
import { closeAll } from '../../support/stand-ins.js';
import { DAY, fetched, many, startRefresher } from './harness.js';

let cache, clock;
beforeEach(async () => {
  clock = stopClock();
  ({ cache } = await openCache());
});
afterEach(() => jest.restoreAllMocks());
afterEach(closeAll);

describe('a cold dataset', () => {
  it('is loaded once for 200 callers, and not again for a repeat or a restart', async () => {
    const { refresher, held, load, tick } = await startRefresher(cache);
    load.mockResolvedValue(fetched(many(3)));
    expect(refresher.status().state).toBe('SKIPPED');
    const waits = Array.from({ length: 200 }, () => refresher.ensure());
    expect(refresher.status().state).toBe('LOADING');
    await Promise.all(waits);
    expect([refresher.status(), held(), refresher.refreshedAt]).toEqual([
      { state: 'OK' },
      many(3),
      Date.now(),
    ]);
    await tick();
    expect(load).toHaveBeenCalledTimes(1);

    const restarted = await startRefresher(cache);
    await restarted.tick();
    expect(restarted.held()).toEqual(many(3));
    expect(restarted.load).not.toHaveBeenCalled();
  });

  it('is retried at doubling intervals up to 15 minutes, with one warning', async () => {
    const { refresher, load, log, tick } = await startRefresher(cache);
    await tick();
    for (const [index, seconds] of [2, 4, 8, 16, 32, 64, 128, 256, 512, 900, 900].entries()) {
      clock.advance(seconds * 1000 - 1);
      await tick();
      expect(load).toHaveBeenCalledTimes(index + 1);
      clock.advance(1);
      expect(refresher.ensure()).toBeUndefined();
      await refresher.settled();
      expect(load).toHaveBeenCalledTimes(index + 2);
    }
    expect(refresher.status()).toEqual({ state: 'UNAVAILABLE', message: 'down' });
    expect(log.lines).toEqual(['warn: town: could not load, and will try again: down']);
  });

  it('is served before a slow cache has taken it', async () => {
    const { refresher, held, load } = await startRefresher(cache);
    load.mockResolvedValue(fetched(many(3)));
    const [writing, written] = [deferred(), deferred()];
    jest.spyOn(cache, 'writeText').mockImplementation(() => (writing.resolve(), written.promise));
    const refresh = refresher.refresh();
    await writing.promise;
    expect(held()).toEqual(many(3));
    written.resolve(false);
    expect([await refresh, refresher.status().state]).toEqual([false, 'OK']);
  });

  it('is not loaded after a stop', async () => {
    const { refresher, load, tick } = await startRefresher(cache);
    refresher.stop();
    await tick();
    expect(load).not.toHaveBeenCalled();
  });
});

describe('a stale dataset', () => {
  it('is served at once while one refresh replaces it', async () => {
    const { refresher, held, load, refreshWith } = await startRefresher(cache);
    await refreshWith(many(3));
    clock.advance(DAY);
    const reply = deferred();
    load.mockReturnValue(reply.promise);
    expect([refresher.ensure(), refresher.ensure()]).toEqual([undefined, undefined]);
    expect([refresher.status().state, held()]).toEqual(['STALE', many(3)]);
    reply.resolve(fetched(many(4)));
    await refresher.settled();
    expect([refresher.status().state, held()]).toEqual(['OK', many(4)]);
    expect(load).toHaveBeenCalledTimes(2);
  });

  it('is served for as long as the upstream is down', async () => {
    await (await startRefresher(cache)).refreshWith(many(3));
    clock.advance(1000 * DAY);
    const { refresher, held, tick } = await startRefresher(cache);
    await tick();
    expect(held()).toEqual(many(3));
    expect(refresher.status()).toEqual({ state: 'STALE', message: 'The last refresh failed: down' });
  });

  it('is taken from the cache when another process has refreshed it', async () => {
    const [first, second] = [await startRefresher(cache), await startRefresher(cache)];
    await first.refreshWith(many(3));
    clock.advance(DAY);
    await second.refreshWith(many(4));
    await first.tick();
    expect(first.held()).toEqual(many(4));
    expect(first.load).toHaveBeenCalledTimes(1);
  });
});

describe('changed settings', () => {
  it('make the cached copy stale, and it covers for an outage', async () => {
    await (await startRefresher(cache)).refreshWith(many(10));
    const { refresher, held, load, tick } = await startRefresher(cache, { origin: 'b' });
    await tick();
    expect(load).toHaveBeenCalledTimes(1);
    expect([refresher.status().state, held()]).toEqual(['STALE', many(10)]);
  });

  it('may give a far smaller dataset', async () => {
    await (await startRefresher(cache)).refreshWith(many(10));
    const { refresher, held, refreshWith } = await startRefresher(cache, { origin: 'b' });
    await refreshWith(many(1));
    expect([refresher.status().state, held()]).toEqual(['OK', many(1)]);
  });

  it('in another process do not displace what this one fetched', async () => {
    const { held, refreshWith } = await startRefresher(cache);
    await refreshWith(many(10));
    clock.advance(DAY);
    await (await startRefresher(cache, { origin: 'b' })).refreshWith(many(1));
    await refreshWith([]);
    expect(held()).toEqual(many(10));
  });
});
