import { readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FileStore } from '../../src/cache/file-store.js';
import { RedisStore } from '../../src/cache/redis-store.js';
import { startRedis } from '../replicas/redis-server.js';
import { eventually } from '../support/gateway.js';
import { describeWithProgram } from '../support/programs.js';
import { closeAll, closeLater, temporaryFolder } from '../support/stand-ins.js';
import { entryOf, openCache } from './harness.js';

afterEach(closeAll);

const PERMANENT = ['plinth:collection:a/b', 'plinth:doubt:a'];
const TILES = Array.from({ length: 9 }, (_, index) => `plinth:${index % 2 ? 'doubt:' : ''}found:${index}`);

async function heldBy(store) {
  const keys = [...PERMANENT, ...TILES];
  const values = await Promise.all(keys.map((key) => store.get(key)));
  return keys.filter((_, index) => values[index]);
}

it('memory drops the entries used longest ago, and never a dataset', async () => {
  const { cache, read } = await openCache();
  for (const key of ['collection:a', 'used', 'unused']) await cache.write(key, entryOf('small'));
  const large = entryOf('x'.repeat(2 ** 20));
  for (let index = 0; index < 65; index++) await Promise.all([cache.write(`${index}`, large), read('used')]);
  expect(await Promise.all(['collection:a', 'used', 'unused'].map(read))).toEqual([
    'small',
    'small',
    undefined,
  ]);
});

it('a folder drops the oldest entries, and never a dataset or a stranger’s file', async () => {
  const folder = temporaryFolder();
  const roomy = new FileStore(folder, console.error);
  writeFileSync(join(folder, 'notes.tmp'), '');
  for (const key of [...PERMANENT, ...TILES]) await roomy.set(key, 'x');
  for (const name of readdirSync(folder))
    utimesSync(join(folder, name), 1, Number(/found-(\d)/.exec(name)?.[1] ?? 0));

  const store = new FileStore(folder, console.error, 4 * 4096);
  await store.set(TILES[8], 'x');
  await eventually(async () => expect(await heldBy(store)).toEqual([...PERMANENT, ...TILES.slice(-3)]));
  expect(readdirSync(folder)).toContain('notes.tmp');
});

describeWithProgram('redis-server')('Redis', () => {
  it('drops the oldest entries and expires the rest, but never a dataset', async () => {
    const store = new RedisStore((await startRedis()).url, 3 * 4096);
    closeLater({ close: () => store.disconnect().catch(() => undefined) });
    for (const key of [...PERMANENT, ...TILES, TILES[8], TILES[8]]) await store.set(key, 'x');
    expect(await heldBy(store)).toEqual([...PERMANENT, ...TILES.slice(-3)]);
    expect(await store.client.ttl(PERMANENT[0])).toBe(-1);
    expect((await store.client.ttl(TILES[8])) / 86_400).toBeCloseTo(30);
  });
});
