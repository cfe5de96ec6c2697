import { Budget } from '../../src/upstream/budget.js';
import { deferred, stopClock } from '../cache/harness.js';
import { eventually } from '../support/gateway.js';
import { closeAll } from '../support/stand-ins.js';
import { AMPLE, inTurn, startUpstream } from './harness.js';

describe('a budget', () => {
  beforeEach(() => jest.useFakeTimers({ now: 0 }));
  afterEach(() => jest.useRealTimers());

  async function startTimes(budget, count) {
    const times = Promise.all(Array.from({ length: count }, () => budget.spend(async () => Date.now())));
    await jest.runAllTimersAsync();
    return times;
  }

  it('allows a burst, then the sustained rate, in order of arrival', async () => {
    const budget = new Budget({ concurrency: 9, perMinute: 60, burst: 2 });
    expect(await startTimes(budget, 5)).toEqual([0, 0, 1000, 2000, 3000]);
  });

  it('saves up no more than one burst', async () => {
    const budget = new Budget({ concurrency: 9, perMinute: 60, burst: 2 });
    jest.advanceTimersByTime(100_000);
    expect(await startTimes(budget, 3)).toEqual([100_000, 100_000, 101_000]);
  });

  it('keeps to the longest pause that it was given', async () => {
    const budget = new Budget(AMPLE);
    budget.pause(7000);
    budget.pause(1000);
    expect(await startTimes(budget, 2)).toEqual([7000, 7000]);
  });

  it('frees the place of a call that failed', async () => {
    const budget = new Budget({ ...AMPLE, concurrency: 1 });
    await expect(budget.spend(() => Promise.reject(new Error('down')))).rejects.toThrow('down');
    expect(await startTimes(budget, 1)).toEqual([0]);
  });

  it('refuses a call when 500 are waiting', async () => {
    const budget = new Budget(AMPLE);
    budget.pause(1000);
    const outcomes = Promise.allSettled(Array.from({ length: 501 }, () => budget.spend(async () => 1)));
    await jest.runAllTimersAsync();
    const refused = (await outcomes).filter(({ status }) => status === 'rejected');
    expect(refused.map(({ reason }) => reason.message)).toEqual([expect.stringContaining('too many calls')]);
  });
});

describe('over HTTP', () => {
  afterEach(() => jest.restoreAllMocks());
  afterEach(closeAll);

  const busy = (retryAfter, headers = {}) => ({
    status: 429,
    headers: { 'retry-after': retryAfter, date: new Date(Date.now()).toUTCString(), ...headers },
  });

  it('no more calls are under way than the budget allows', async () => {
    const gate = deferred();
    let [active, peak] = [0, 0];
    const { send, calls } = await startUpstream(async () => {
      peak = Math.max(peak, ++active);
      await gate.promise;
      active--;
    });
    const replies = Array.from({ length: 12 }, () => send('/', { budget: { ...AMPLE, concurrency: 3 } }));
    await eventually(() => expect(active).toBeGreaterThanOrEqual(3));
    gate.resolve();
    await Promise.all(replies);
    expect([peak, calls.length]).toEqual([3, 12]);
  });

  it('a retry spends from the rate budget, which is kept per host', async () => {
    const clock = stopClock();
    const budget = { concurrency: 9, perMinute: 6000, burst: 2 };
    const other = await startUpstream();
    const { send, calls } = await startUpstream(inTurn({ status: 503 }));
    await send('/retried', { budget });
    const held = send('/held', { budget });
    await send(other.url, { budget });
    await send(other.url, { budget });
    expect(calls).toEqual(['/retried', '/retried']);
    clock.advance(10);
    expect(await held).toBe('ok');
  });

  it.each([
    ['seconds', '120', {}],
    ['a date', 'Wed, 01 Jan 2025 00:02:00 GMT', {}],
    ['a date by a slow clock', 'Tue, 31 Dec 2024 23:02:00 GMT', { date: 'Tue, 31 Dec 2024 23:00:00 GMT' }],
    ['a date, with no clock to go by', 'Wed, 01 Jan 2025 00:02:00 GMT', { date: 'unknown' }],
    ['a fraction', '119.5', {}],
  ])('Retry-After as %s holds back every call to the host until then', async (_, value, headers) => {
    const clock = stopClock(Date.UTC(2025, 0, 1));
    const { send, calls } = await startUpstream(inTurn(busy(value, headers)));
    await expect(send('/a')).rejects.toThrow('no calls for another 120 s');
    await expect(send('/b')).rejects.toThrow('no calls for another 120 s');
    clock.advance(120_000);
    expect(await send('/c')).toBe('ok');
    expect(calls).toEqual(['/a', '/c']);
  });

  it('a short Retry-After is waited out', async () => {
    const clock = stopClock();
    const other = await startUpstream();
    const { send, calls } = await startUpstream(inTurn({ ...busy('1'), status: 503 }));
    const reply = send();
    await eventually(() => expect(calls).toHaveLength(1));
    for (let trip = 0; trip < 10; trip++) await other.send();
    expect(calls).toHaveLength(1);
    clock.advance(1000);
    expect(await reply).toBe('ok');
  });

  it('Retry-After counts for an hour at most', async () => {
    stopClock();
    const { send } = await startUpstream(() => busy('9'.repeat(400)));
    await expect(send()).rejects.toThrow('another 3600 s');
  });

  it.each(['soon', '-5', '', 'Thu, 01 Jan 1970 00:00:00 GMT'])(
    'Retry-After "%s" is ignored',
    async (value) => {
      const { send } = await startUpstream(inTurn(busy(value)));
      expect(await send()).toBe('ok');
    },
  );

  it('hosts that share a budget share its pause, and others go on', async () => {
    const other = await startUpstream();
    const { send } = await startUpstream(() => busy('600'));
    const budget = { ...AMPLE, sharedAs: 'family' };
    await expect(send('/', { budget })).rejects.toThrow('no calls');
    await expect(send(other.url, { budget })).rejects.toThrow('no calls');
    expect(await send(other.url)).toBe('ok');
  });
});
