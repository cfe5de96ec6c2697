import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { z } from 'zod';
import { FileStore } from '../../src/cache/file-store.js';
import { closeAll, temporaryFolder } from '../support/stand-ins.js';
import { deferred, entryOf, openCache, stopClock } from './harness.js';

afterEach(() => jest.useRealTimers().restoreAllMocks());
afterEach(closeAll);

it.each([
  ['just fetched', 0, 'a', true],
  ['nearly due', 999, 'a', true],
  ['due', 1000, 'a', false],
  ['fetched under other settings', 0, 'b', false],
  ['written by a clock slightly ahead', -50, 'a', true],
  ['dated far in the future', -1e9, 'a', false],
])('freshness of an entry %s', async (_, age, origin, expected) => {
  stopClock();
  expect(
    (await openCache()).cache.isFresh(
      { fetchedAt: Date.now() - age, origin },
      { maxAgeMs: 1000, origin: 'a' },
    ),
  ).toBe(expected);
});

it('keeps a memory cache to itself', async () => {
  const { cache, read } = await openCache('memory');
  await cache.write('key', entryOf('kept'));
  expect(await read('key')).toBe('kept');
  expect(await (await openCache('memory')).read('key')).toBeUndefined();
});

describe('a cache folder', () => {
  it('is made at the first write, and outlives the process', async () => {
    const folder = join(temporaryFolder(), 'not', 'yet');
    const first = await openCache(folder);
    expect(await first.read('key')).toBeUndefined();
    expect(await first.cache.write('key', entryOf('kept'))).toBe(true);
    expect(await (await openCache(folder)).cache.read('key', z.string())).toEqual(entryOf('kept'));
    expect(first.log.lines).toEqual([]);
  });

  it('gives every key a file of its own inside the folder', async () => {
    const parent = temporaryFolder();
    const { cache, read } = await openCache(join(parent, 'cache'));
    const awkward = ['../up', 'a/b', 'a:b', 'A:B', 'x'.repeat(999), `${'x'.repeat(999)}y`];
    const keys = [...new Set([...awkward, ...fc.sample(fc.string({ unit: 'binary' }), 30)])];
    for (const key of keys) await cache.write(key, entryOf(key));
    expect(await Promise.all(keys.map(read))).toEqual(keys);
    expect(readdirSync(parent)).toEqual(['cache']);
    expect(readdirSync(join(parent, 'cache'))).toHaveLength(keys.length);
  });

  it('never shows part of an entry while several write it', async () => {
    const folder = temporaryFolder();
    const values = [...'abcdefgh'].map((letter) => letter.repeat(600_000));
    const seen = await Promise.all(
      values.map(async (value) => {
        const { cache, read } = await openCache(folder);
        await cache.write('key', entryOf(value));
        return values.includes(await read('key'));
      }),
    );
    expect(seen).not.toContain(false);
    expect(readdirSync(folder)).toHaveLength(1);
  });

  it.each([
    ['empty', () => ''],
    ['cut short', (text) => text.slice(0, 30)],
    ['full of zeros', () => Buffer.alloc(64)],
    ['of a later format', (text) => text.replace('"version":1', '"version":3')],
    ['of the wrong shape', (text) => text.replace('"first"', '7')],
  ])('loses only the entry whose file is %s, until it is written again', async (_, damage) => {
    const folder = temporaryFolder();
    const { cache, read, log } = await openCache(folder);
    await cache.write('bad', entryOf('first'));
    const file = join(folder, readdirSync(folder)[0]);
    await cache.write('good', entryOf('second'));
    writeFileSync(file, damage(readFileSync(file, 'utf8')));

    expect([await read('bad'), await read('good')]).toEqual([undefined, 'second']);
    expect(log.lines).toEqual([expect.stringContaining('entry bad is damaged or from a newer release')]);
    await cache.write('bad', entryOf('mended'));
    expect(await read('bad')).toBe('mended');
  });

  it('that cannot be written costs a warning a minute, and is used once it can be', async () => {
    const clock = stopClock();
    // Permissions do not stop root, but a file in the way stops anyone.
    const obstacle = join(temporaryFolder(), 'file');
    writeFileSync(obstacle, '');
    const { cache, read, log } = await openCache(join(obstacle, 'cache'));
    const write = () => cache.write('key', entryOf('kept'));

    expect([await write(), await write()]).toEqual([false, false]);
    expect(log.lines).toEqual([expect.stringMatching(/^warn: Could not write to the cache.*ENOTDIR/)]);
    clock.advance(60_000);
    await write();
    expect(log.lines).toHaveLength(2);
    expect(await read('key')).toBeUndefined();

    rmSync(obstacle);
    expect([await write(), await read('key')]).toEqual([true, 'kept']);
  });

  it('is cleared of its own files only, if it exists at all', async () => {
    const folder = join(temporaryFolder(), 'cache');
    const store = new FileStore(folder, () => undefined);
    await store.clear();
    await Promise.all([store.set('a', '1'), store.set('b', '2')]);
    writeFileSync(join(folder, 'notes.json'), '');
    await store.delete('a');
    expect([await store.get('a'), await store.get('b')]).toEqual([undefined, '2']);
    await store.clear();
    expect(readdirSync(folder)).toEqual(['notes.json']);
  });
});

it('waits once for a store that hangs, and leaves it alone until it answers', async () => {
  const { cache, read, log } = await openCache(temporaryFolder());
  await cache.write('key', entryOf('kept'));
  jest.useFakeTimers();
  const answer = deferred();
  const get = jest.spyOn(FileStore.prototype, 'get').mockReturnValueOnce(answer.promise);

  const first = read('key');
  await jest.advanceTimersByTimeAsync(3000);
  expect([await first, await read('key')]).toEqual([undefined, undefined]);
  expect(get).toHaveBeenCalledTimes(1);
  expect(log.lines).toEqual([expect.stringContaining('no answer within 3000 ms')]);

  answer.resolve(undefined);
  await jest.advanceTimersByTimeAsync(0);
  expect(await read('key')).toBe('kept');
});
