import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { promisify } from 'node:util';
import { createClient } from '@keyv/redis';
import { testClock } from '../support/clock.js';
import { eventually } from '../support/gateway.js';
import { describeWithProgram } from '../support/programs.js';
import { closeAll, closeLater, temporaryFolder } from '../support/stand-ins.js';
import { entryOf, openCache } from './harness.js';

let port, url;

async function startRedis(...flags) {
  const address = ['--bind', '127.0.0.1', '--port', String(port)];
  const child = spawn('redis-server', [...address, '--save', '', '--dir', temporaryFolder(), ...flags]);
  const exited = once(child, 'exit');
  const redis = closeLater({
    freeze: () => child.kill('SIGSTOP'),
    thaw: () => child.kill('SIGCONT'),
    close: () => (child.kill('SIGKILL'), exited),
  });
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  await eventually(() => expect(output).toMatch(/ready to accept connections/i));
  return redis;
}

/** Rejects if the process has to be killed. */
async function runUntilExit(steps) {
  const script = `
    import { Cache } from './src/cache/cache.ts';
    import { testClock } from './tests/support/clock.ts';
    const clock = testClock();
    const cache = await Cache.open(process.argv[1], { warn() {} }, clock);
    const write = () => cache.write('key', { value: 1, fetchedAt: 1, origin: '' });
    ${steps}`;
  const flags = ['--import', 'tsx', '--input-type=module', '--eval', script, url];
  return (await promisify(execFile)(process.execPath, flags, { timeout: 40_000 })).stdout.trim();
}

describeWithProgram('redis-server')('a Redis cache', () => {
  beforeEach(async () => {
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    port = server.address().port;
    url = `redis://127.0.0.1:${port}`;
    await once(server.close(), 'close');
  });
  afterEach(closeAll);

  it('is shared between gateways, under the documented keys', async () => {
    await startRedis();
    const [first, second] = [await openCache(url), await openCache(url)];
    const keys = ['a', 'b', 'c'];
    await Promise.all(keys.map((key) => first.cache.write(key, entryOf(`å ${key}`))));
    expect(await Promise.all([...keys, 'd'].map(second.read))).toEqual(['å a', 'å b', 'å c', undefined]);
    expect([...first.log.lines, ...second.log.lines]).toEqual([]);

    const client = await createClient({ url }).connect();
    closeLater(client);
    expect((await client.keys('*')).sort()).toEqual([
      'plinth:a',
      'plinth:b',
      'plinth:c',
      'plinth:index:ages',
      'plinth:index:sizes',
    ]);
  });

  it('that is absent at the start costs a miss and no wait, and is used once it is there', async () => {
    const { cache, read, log } = await openCache(url);
    expect([await read('key'), await cache.write('key', entryOf('lost'))]).toEqual([undefined, false]);
    expect(log.lines).toContainEqual(expect.stringMatching(/Could not read the cache.*ECONNREFUSED/));
    expect(log.lines.join()).not.toContain('no answer within');

    await startRedis();
    expect(await read('key')).toBeUndefined();
    expect([await cache.write('key', entryOf('kept')), await read('key')]).toEqual([true, 'kept']);
  });

  it('that stops costs a miss and no wait, each time, and is used when it is back', async () => {
    const { cache, read, log } = await openCache(url);
    for (const value of ['first', 'second', 'third']) {
      const redis = await startRedis();
      expect([await cache.write('key', entryOf(value)), await read('key')]).toEqual([true, value]);
      await redis.close();
      expect([await read('key'), await cache.write('key', entryOf('lost'))]).toEqual([undefined, false]);
    }
    expect(log.lines.join()).not.toContain('no answer within');
  });

  it('that hangs costs a miss, and is used when it answers again', async () => {
    const redis = await startRedis();
    const clock = testClock();
    const { cache, read } = await openCache(url, clock);
    await cache.write('key', entryOf('kept'));
    redis.freeze();
    const unanswered = read('key');
    clock.advance(3000);
    expect(await unanswered).toBeUndefined();
    redis.thaw();
    await eventually(async () => expect(await read('key')).toBe('kept'));
  });

  it('names a wrong password as the cause, without showing it', async () => {
    await startRedis('--requirepass', 'right');
    const withPassword = (password) => openCache(`redis://:${password}@127.0.0.1:${port}`);
    const { read, log } = await withPassword('mistaken');
    expect(await read('key')).toBeUndefined();
    expect(log.lines.join()).toContain('WRONGPASS');
    expect(log.lines.join()).not.toContain('mistaken');
    expect(await (await withPassword('right')).cache.write('key', entryOf('kept'))).toBe(true);
  });

  describe('lets the process exit after close', () => {
    const writeAndClose = 'console.log(await write()); await cache.close();';

    it('when it is running', async () => {
      await startRedis();
      expect(await runUntilExit(writeAndClose)).toBe('true');
    });

    it('when it is absent', async () => {
      expect(await runUntilExit(writeAndClose)).toBe('false');
    });

    it('when it hangs', async () => {
      (await startRedis()).freeze();
      const hurry = 'setInterval(() => clock.expire(3000), 100).unref();';
      expect(await runUntilExit(hurry + writeAndClose)).toBe('false');
    });

    it('when a connection is being made, or a write comes late', async () => {
      await startRedis();
      const steps = `
        const early = write();
        for (let turn = 0; turn < 20; turn++) await null;
        await cache.close();
        console.log(await early, await write());`;
      expect(await runUntilExit(steps)).toBe('false false');
    });
  });
});
