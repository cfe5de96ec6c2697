import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { connect } from 'node:net';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { SetupError } from '../../src/model/errors.js';
import { proxySettings } from '../../src/upstream/proxy.js';
import { eventually, startGateway } from '../support/gateway.js';
import { closeAll, closeLater, startDatasets } from '../support/stand-ins.js';
import { startUpstream } from './harness.js';

afterEach(closeAll);
afterEach(() => jest.restoreAllMocks());

/** A forward proxy to loopback. `onConnect(socket, port)` deals with each CONNECT. */
async function startProxy(onConnect = (socket) => socket.end('HTTP/1.1 403 Forbidden\r\n\r\n')) {
  const seen = [];
  const sockets = new Set();
  const note = ({ method, url, headers }) => seen.push({ method, url, auth: headers['proxy-authorization'] });
  const server = createServer((incoming, response) => {
    note(incoming);
    const { port, pathname, search } = new URL(incoming.url);
    const { method, headers } = incoming;
    const target = { host: '127.0.0.1', port, path: pathname + search, method, headers, agent: false };
    incoming.pipe(
      request(target, (reply) => reply.pipe(response.writeHead(reply.statusCode, reply.headers))),
    );
  });
  server.on('connect', (incoming, socket) => {
    note(incoming);
    socket.on('error', () => undefined).on('end', () => socket.destroy());
    onConnect(socket, Number(incoming.url.split(':')[1]));
  });
  server.on('connection', (socket) => sockets.add(socket.on('close', () => sockets.delete(socket))));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  const close = () => (sockets.forEach((socket) => socket.destroy()), server.close());
  return closeLater({ host, url: `http://${host}`, seen, sockets, close });
}

const ESTABLISHED = 'HTTP/1.1 200 Connection established\r\n\r\n';
const secure = (url) => url.replace('http:', 'https:');

it.each(['HTTP_PROXY', 'http_proxy'])('sends a gateway’s calls through %s', async (name) => {
  const proxy = await startProxy();
  const { sources, callCount } = await startDatasets();
  jest.replaceProperty(process, 'env', { [name]: proxy.url });
  const { artworks } = await (await startGateway({ sources })).data('{ artworks { sources { state } } }');
  expect(artworks.sources).toEqual([{ state: 'OK' }, { state: 'OK' }]);
  expect(proxy.seen).toHaveLength(callCount());
});

it('posts through a proxy, with its password decoded', async () => {
  const proxy = await startProxy();
  const environment = { HTTP_PROXY: `ann:p%40ss@${proxy.host}` };
  const { send, url } = await startUpstream(({ body }) => ({ body }), { environment });
  expect(await send('/a', { form: new URLSearchParams({ q: '1' }) })).toBe('q=1');
  expect(proxy.seen).toEqual([{ method: 'POST', url: `${url}/a`, auth: `Basic ${btoa('ann:p@ss')}` }]);
});

it.each(['HTTPS_PROXY', 'https_proxy', 'HTTP_PROXY'])('tunnels https through %s', async (name) => {
  const proxy = await startProxy((socket, port) => {
    socket.write(ESTABLISHED);
    socket.pipe(connect(port, '127.0.0.1').on('error', () => socket.destroy())).pipe(socket);
  });
  const { send, url } = await startUpstream(undefined, { environment: { [name]: proxy.url } });
  // The target speaks plain HTTP, so a TLS error shows that the handshake reached it.
  await expect(send(secure(url))).rejects.toThrow('ERR_SSL');
  expect(proxy.seen[0]).toMatchObject({ method: 'CONNECT', url: new URL(url).host });
});

it.each([
  [{ NO_PROXY: 'example.org, 127.0.0.1' }, 0],
  [{ no_proxy: '127.0.0.1' }, 0],
  [{ NO_PROXY: '*' }, 0],
  [{ NO_PROXY: '127.0.0.1:1' }, 1],
  [{ http_proxy: ' ' }, 1],
  [{ HTTP_PROXY: '', HTTPS_PROXY: 'http://127.0.0.1:1' }, 0],
])('with %j, %i calls go through the proxy', async (variables, count) => {
  const proxy = await startProxy();
  const { send } = await startUpstream(undefined, { environment: { HTTP_PROXY: proxy.url, ...variables } });
  expect([await send(), proxy.seen.length]).toEqual(['ok', count]);
});

it('says that it was the proxy that refused', async () => {
  const { send, url } = await startUpstream(undefined, {
    environment: { HTTPS_PROXY: (await startProxy()).url },
  });
  await expect(send(secure(url))).rejects.toThrow(/^the proxy answered HTTP 403$/);
});

it('says that the proxy wants a password', async () => {
  const proxy = await startUpstream(() => ({ status: 407 }));
  const { send } = await startUpstream(undefined, { environment: { HTTP_PROXY: proxy.url } });
  await expect(send()).rejects.toThrow(/^the proxy answered HTTP 407$/);
});

it.each([
  ['CONNECT', ''],
  ['the handshake in the tunnel', ESTABLISHED],
])('frees its socket on close while %s is unanswered', async (_, answer) => {
  let isStalled = false;
  const proxy = await startProxy((socket) => {
    isStalled = answer === '';
    socket.on('data', () => (isStalled = true)).write(answer);
  });
  const { send, url, pool } = await startUpstream(undefined, { environment: { HTTPS_PROXY: proxy.url } });
  const outcome = send(secure(url)).catch(({ message }) => message);
  await eventually(() => expect(isStalled).toBe(true));
  await pool.close();
  expect(await outcome).toBe('the gateway is stopping');
  await eventually(() => expect(proxy.sockets.size).toBe(0));
});

describe('a proxy’s URL', () => {
  function faultOf(environment) {
    try {
      return void proxySettings(environment);
    } catch (error) {
      return error;
    }
  }

  it.each([
    'http://ann:secret@',
    'ftp://ann:secret@127.0.0.1',
    'http://ann:secret%@127.0.0.1',
    'http://ann:1/secret@127.0.0.1',
    'ann:secret@127.0.0.1:port',
  ])('is refused by name, without its password: %s', (value) => {
    const fault = faultOf({ https_proxy: value });
    expect(fault).toBeInstanceOf(SetupError);
    expect(fault.message).toMatch(/^https_proxy: expected an http or https URL/);
    expect(inspect(fault)).not.toContain('secret');
  });

  it('is accepted or refused with the same message, whatever the password', () => {
    const { message } = faultOf({ HTTP_PROXY: 'http://' });
    fc.assert(
      fc.property(fc.string(), (password) => {
        const fault = faultOf({ HTTP_PROXY: `http://ann:${password}@127.0.0.1:3128` });
        expect([undefined, message]).toContain(fault?.message);
        expect(faultOf({ HTTP_PROXY: `ann:${encodeURIComponent(password)}@127.0.0.1` })).toBeUndefined();
      }),
    );
  });

  it('is taken from the lower-case name first', () => {
    const environment = { http_proxy: '127.0.0.1:1', HTTP_PROXY: '127.0.0.1:2' };
    expect(proxySettings(environment).httpProxy).toBe('http://127.0.0.1:1/');
  });
});
