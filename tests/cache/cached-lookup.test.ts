import { z } from 'zod';
import { CachedLookup } from '../../src/cache/cached-lookup.js';
import { closeAll } from '../support/stand-ins.js';
import { deferred, openCache, stopClock } from './harness.js';

let cache, clock, lookup;
const restart = (origin = 'a') => new CachedLookup(cache, z.string(), { maxAgeMs: 1000, origin });
const giving = (value) => jest.fn(async () => value);
const failing = () => jest.fn(() => Promise.reject(new Error('down')));
const valueOf = async (entry) => (await entry).value;

beforeEach(async () => {
  clock = stopClock();
  ({ cache } = await openCache());
  lookup = restart();
});
afterEach(() => jest.restoreAllMocks());
afterEach(closeAll);

it('makes one read, one fetch and one request to the quota for 200 callers', async () => {
  const [fetch, acquire, read] = [giving('one'), jest.fn(), jest.spyOn(cache, 'read')];
  const values = await Promise.all(
    Array.from({ length: 200 }, () => valueOf(lookup.get('key', fetch, { acquire }))),
  );
  expect(values).toEqual(Array(200).fill('one'));
  expect([read, fetch, acquire].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
});

it('fetches nothing that is fresh, even after a restart', async () => {
  await lookup.get('key', giving('one'));
  const fetch = giving('two');
  expect(await valueOf(lookup.get('key', fetch))).toBe('one');
  expect(await valueOf(restart().get('key', fetch))).toBe('one');
  expect(fetch).not.toHaveBeenCalled();
  expect(await valueOf(lookup.get('other', fetch))).toBe('two');
});

it.each([
  ['its age', () => clock.advance(1000)],
  ['changed settings', () => (lookup = restart('b'))],
])('serves a value made stale by %s while one fetch replaces it', async (_, makeStale) => {
  await lookup.get('key', giving('old'));
  makeStale();
  const reply = deferred();
  const fetch = giving(reply.promise);
  expect([await valueOf(lookup.get('key', fetch)), await valueOf(lookup.get('key', fetch))]).toEqual([
    'old',
    'old',
  ]);
  reply.resolve('new');
  await lookup.settled();
  expect(await valueOf(lookup.get('key', fetch))).toBe('new');
  expect(fetch).toHaveBeenCalledTimes(1);
});

it('keeps a stale value when its refresh fails', async () => {
  await lookup.get('key', giving('old'));
  clock.advance(1e9);
  await lookup.get('key', failing());
  await lookup.settled();
  expect(await valueOf(lookup.get('key', failing()))).toBe('old');
  expect(await valueOf(restart().peek('key'))).toBe('old');
});

it('repeats a failure for five seconds, then asks again', async () => {
  await expect(lookup.get('key', failing())).rejects.toThrow('down');
  await expect(lookup.get('key', giving('back'))).rejects.toThrow('down');
  clock.advance(5000);
  expect(await valueOf(lookup.get('key', giving('back')))).toBe('back');
});

it('does not hold one caller’s exhausted quota against the next', async () => {
  const fetch = giving('one');
  const refuse = () => {
    throw new Error('over the limit');
  };
  await expect(lookup.get('key', fetch, { acquire: refuse })).rejects.toThrow('over the limit');
  expect(fetch).not.toHaveBeenCalled();
  expect(await valueOf(lookup.get('key', fetch))).toBe('one');
});
