import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../support/gateway.js';
import { closeAll, closeLater, temporaryFolder } from '../support/stand-ins.js';
import { entryOf, openCache } from './harness.js';

afterEach(closeAll);

/** Another process with a cache on the folder. `limit` is a shell command that runs first. */
function startProcess(folder, steps, limit = ':') {
  const script = `
    import { Cache } from './src/cache/cache.ts';
    import { z } from 'zod';
    const cache = await Cache.open(process.argv[1], { warn: console.log });
    const write = (value) => cache.write('key', { value, fetchedAt: 1, origin: '' });
    const read = async () => (await cache.read('key', z.string()))?.value;
    ${steps}`;
  const node = [process.execPath, '--import', 'tsx', '--input-type=module', '--eval', script, folder];
  const child = spawn('sh', ['-c', `${limit}; exec "$@"`, 'sh', ...node], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  const lines = once(child, 'close').then(() => output.trim().split('\n'));
  return closeLater({ child, lines, close: () => (child.kill('SIGKILL'), lines) });
}

async function folderWithEntry() {
  const folder = temporaryFolder();
  await (await openCache(folder)).cache.write('key', entryOf('old'));
  return folder;
}

const draftsIn = (folder) => readdirSync(folder).filter((name) => name.endsWith('.tmp'));

describe('a cache folder', () => {
  it('keeps the earlier entry after kill -9 during a write, and sweeps the draft once it is old', async () => {
    const folder = await folderWithEntry();
    const { child, lines } = startProcess(
      folder,
      `(await import('node:fs')).watch(process.argv[1], () => process.kill(process.pid, 'SIGKILL'));
       await write('x'.repeat(20_000_000));`,
    );
    await lines;
    expect([child.signalCode, draftsIn(folder).length]).toEqual(['SIGKILL', 1]);

    utimesSync(join(folder, draftsIn(folder)[0]), 1, 1);
    const { cache, read, log } = await openCache(folder);
    expect(await read('key')).toBe('old');
    await cache.write('other', entryOf('new'));
    await eventually(() => expect(draftsIn(folder)).toEqual([]));
    expect(log.lines).toEqual([]);
  });

  // A limit on file size fails a write part-way, as a full disk does, and needs no right to mount.
  it('that has no room keeps the earlier entry, leaves no draft and warns once', async () => {
    const folder = await folderWithEntry();
    const steps = `const large = 'x'.repeat(5_000_000); console.log(await write(large), await write(large), await read());`;
    expect(await startProcess(folder, steps, 'ulimit -f 2000').lines).toEqual([
      expect.stringMatching(/^Could not write to the cache.*EFBIG/),
      'false false old',
    ]);
    expect(draftsIn(folder)).toEqual([]);
  });

  it('that is read-only is still read, and warns once', async () => {
    const folder = await folderWithEntry();
    chmodSync(folder, 0o555);
    closeLater({ close: () => chmodSync(folder, 0o700) });
    const steps = `if (process.getuid() === 0) process.setuid(65534);
      console.log(await write('new'), await write('new'), await read());`;
    expect(await startProcess(folder, steps).lines).toEqual([
      expect.stringMatching(/^Could not write to the cache.*EACCES/),
      'false false old',
    ]);
  });

  it('shows two processes that write one entry only whole values', async () => {
    const folder = await folderWithEntry();
    const steps = (own, other) => `
      let whole = true;
      for (let met = 0; met < 10; ) {
        await write('${own}'.repeat(200_000));
        const value = await read();
        whole &&= value === '${own}'.repeat(200_000) || value === '${other}'.repeat(200_000);
        if (value?.[0] !== '${own}' && ++met === 10) console.log(whole);
      }
      for (;;) await write('${own}'.repeat(200_000));`;
    const writers = [startProcess(folder, steps('a', 'b')), startProcess(folder, steps('b', 'a'))];
    await Promise.all(writers.map(({ child }) => once(child.stdout, 'data')));
    expect(await Promise.all(writers.map((writer) => writer.close()))).toEqual([['true'], ['true']]);
  });
});
