import { once } from 'node:events';
import { createServer } from 'node:net';
import { UpstreamError } from '../../src/upstream/upstream-error.js';
import { deferred } from '../cache/harness.js';
import { testClock } from '../support/clock.js';
import { eventually } from '../support/gateway.js';
import { closeAll, closeLater } from '../support/stand-ins.js';
import { inTurn, startUpstream } from './harness.js';

afterEach(closeAll);

describe('a call', () => {
  it('carries the User-Agent and says what it accepts', async () => {
    const { send } = await startUpstream(({ headers }) => ({ body: JSON.stringify(headers) }), {
      userAgent: 'plinth-gateway/1.2.3 (art@example.org)',
    });
    expect(JSON.parse(await send())).toMatchObject({
      'user-agent': 'plinth-gateway/1.2.3 (art@example.org)',
      accept: 'text/plain',
      'accept-encoding': 'gzip',
    });
  });

  it('posts a form', async () => {
    const { send } = await startUpstream(({ method, headers, body }) => ({
      body: `${method} ${headers['content-type']} ${body}`,
    }));
    expect(await send('/', { form: new URLSearchParams({ q: 'å&b' }) })).toBe(
      'POST application/x-www-form-urlencoded q=%C3%A5%26b',
    );
  });

  it('lets the adapter read an error status', async () => {
    const { send } = await startUpstream(() => ({ status: 404, headers: { 'X-Why': 'gone' }, body: 'no' }));
    const reply = await send('/', { read: (reply) => reply });
    expect(reply).toMatchObject({ status: 404, headers: { 'x-why': 'gone' }, text: 'no' });
  });
});

describe('retries', () => {
  it.each([408, 429, 500, 503])('get past HTTP %i', async (status) => {
    const { send, calls } = await startUpstream(inTurn({ status }, { status }));
    expect(await send()).toBe('ok');
    expect(calls).toHaveLength(3);
  });

  it.each([
    [503, 3],
    [429, 3],
    [400, 1],
    [404, 1],
  ])('end on a lasting HTTP %i after %i calls', async (status, count) => {
    const { send, calls } = await startUpstream(() => ({ status }));
    await expect(send()).rejects.toThrow(`HTTP ${status}`);
    expect(calls).toHaveLength(count);
  });

  it.each([
    [new UpstreamError('busy', { transient: true }), 3],
    [new UpstreamError('changed shape'), 1],
    [new TypeError('a bug'), 1],
  ])('follow what the adapter throws: %s', async (error, count) => {
    const { send, calls } = await startUpstream();
    const read = () => {
      throw error;
    };
    await expect(send('/', { read })).rejects.toBe(error);
    expect(calls).toHaveLength(count);
  });

  it('never pass on a body that was cut short', async () => {
    const { send, calls } = await startUpstream((_, response) => {
      response.writeHead(200, { 'content-length': 100 }).write('half', () => response.destroy());
      return true;
    });
    await expect(send()).rejects.toThrow('connection closed before the reply was complete');
    expect(calls).toHaveLength(3);
  });

  it('name a refused connection without its address', async () => {
    const { send, stop } = await startUpstream();
    await stop();
    await expect(send()).rejects.toThrow(/^connection refused$/);
  });
});

describe('the timeout', () => {
  it('ends a call that gets no reply', async () => {
    const { send } = await startUpstream(() => true, { timeoutMs: 50 });
    await expect(send()).rejects.toThrow('no complete reply within 50 ms');
  });

  it.each([
    [undefined, 3],
    [false, 1],
  ])('with retryTimeouts %s ends after %i calls', async (retryTimeouts, count) => {
    const clock = testClock();
    const { send, calls } = await startUpstream(() => (clock.advance(30_000), true), { clock });
    await expect(send('/', { retryTimeouts })).rejects.toThrow('no complete reply');
    expect(calls).toHaveLength(count);
  });

  it('covers a call and its redirects together', async () => {
    const clock = testClock();
    const redirect = () => (clock.advance(20_000), { status: 302, headers: { location: '/' } });
    const { send, calls } = await startUpstream(redirect, { clock });
    await expect(send('/', { retryTimeouts: false })).rejects.toThrow('no complete reply within 30000 ms');
    expect(calls).toHaveLength(2);
  });

  it('ends a reply that drips for ever', async () => {
    const drip = (_, response) => {
      const timer = setInterval(() => response.write('.'), 5);
      response.on('close', () => clearInterval(timer));
      return true;
    };
    const { send } = await startUpstream(drip, { timeoutMs: 100 });
    await expect(send()).rejects.toThrow('no complete reply within 100 ms');
  });

  it('covers a handshake that stalls, whose socket is then freed by close', async () => {
    const open = new Set();
    let accepted = 0;
    const server = createServer((socket) => {
      accepted++;
      open.add(socket.resume().on('close', () => open.delete(socket)));
    });
    closeLater(server);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const { send, pool } = await startUpstream(undefined, { timeoutMs: 50 });

    await expect(send(`https://127.0.0.1:${server.address().port}/`)).rejects.toThrow('within 50 ms');
    // Had the call waited for undici to give up on each connection, they would be closed by now.
    await eventually(() => expect(accepted).toBe(3));
    expect(open.size).toBe(3);
    await pool.close();
    await eventually(() => expect(open.size).toBe(0));
  });
});

describe('redirects', () => {
  const to = (location, status = 302) => ({ status, headers: { location } });

  it('are followed within the origin', async () => {
    const { send, calls } = await startUpstream(inTurn(to('/a/b', 301), to('c?d=1', 307), to('/e', 308)));
    expect(await send()).toBe('ok');
    expect(calls).toEqual(['/', '/a/b', '/a/c?d=1', '/e']);
  });

  it('are not followed round a loop', async () => {
    const { send, calls } = await startUpstream(() => to('/'));
    await expect(send()).rejects.toThrow('more than 3 redirects');
    expect(calls).toHaveLength(4);
  });

  it('are not followed to another origin', async () => {
    const other = await startUpstream();
    const { send, calls } = await startUpstream(() => to(other.url));
    await expect(send()).rejects.toThrow('redirected to another host');
    expect([calls.length, other.calls.length]).toEqual([1, 0]);
  });

  it('are an error without a target', async () => {
    const { send } = await startUpstream(() => ({ status: 302 }));
    await expect(send()).rejects.toThrow('HTTP 302');
  });

  it.each([
    [301, 'POST q=1'],
    [307, 'POST q=1'],
    [303, 'GET '],
  ])('of status %i turn a POST into "%s"', async (status, expected) => {
    const { send } = await startUpstream(({ url, method, body }) =>
      url.pathname === '/' ? to('/next', status) : { body: `${method} ${body}` },
    );
    expect(await send('/', { form: new URLSearchParams({ q: '1' }) })).toBe(expected);
  });
});

it('fails running, waiting and later calls once the pool is closed', async () => {
  const arrived = deferred();
  const { send, pool, calls } = await startUpstream(() => (arrived.resolve(), true));
  const budget = { concurrency: 1, perMinute: 6000, burst: 10 };
  const attempt = () => send('/', { budget }).catch(({ message }) => message);
  const early = [attempt(), attempt()];
  await arrived.promise;
  await pool.close();
  expect(await Promise.all([...early, attempt()])).toEqual(Array(3).fill('the gateway is stopping'));
  expect(calls).toHaveLength(1);
});
