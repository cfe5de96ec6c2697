import { inspect } from 'node:util';
import { closeAll } from '../../support/stand-ins.js';
import { json, makeWorks, ogcFeatures } from '../../upstreams/portals.js';
import { idsIn, ITEMS, startPortal } from './harness.js';

afterEach(closeAll);

const FILE = { body: 'id,title\n1,Arch\n' };
const PRIVATE = 'led from a public address to a private one';
const to = (location) => ({ status: 302, headers: { location } });
const named = ({ url }, host) => url.replace('127.0.0.1', host);
const pageLinkingTo = (href) => json({ features: [{ id: href }], links: [{ rel: 'next', href }] });

/** Every name is loopback, and the test says whether loopback counts as public just now. */
function fakeNetwork(isPublicNow) {
  const network = {
    isPublicNow,
    lookups: [],
    isPublic: () => network.isPublicNow,
    lookup(host, { all }, done) {
      network.lookups.push(host);
      setImmediate(() => done(null, all ? [{ address: '127.0.0.1', family: 4 }] : '127.0.0.1', 4));
    },
  };
  return network;
}

/** A public server, after whose reply every address is private. */
async function startLastPublic(answer, options = {}) {
  const network = fakeNetwork(true);
  return startPortal((call) => ((network.isPublicNow = false), answer(call)), { network, ...options });
}

describe('a download’s redirect', () => {
  it.each([true, false])('is followed to another host of the same kind (public: %s)', async (isPublic) => {
    const network = fakeNetwork(isPublic);
    const store = await startPortal(() => FILE);
    const portal = await startPortal(() => to(`${named(store, 'store.test')}/a?sig=x%2Fy~+z`), { network });
    expect(idsIn(await portal.read('/art.csv'))).toEqual([1]);
    expect([store.calls, network.lookups]).toEqual([['/a?sig=x%2Fy~+z'], ['store.test']]);
  });

  it('is followed five times and no more', async () => {
    const portal = await startPortal(({ url }) =>
      url.pathname === '/0' ? FILE : to(`/${url.pathname.slice(1) - 1}`),
    );
    expect(idsIn(await portal.read('/5'))).toEqual([1]);
    await expect(portal.read('/6')).rejects.toThrow('more than 5 redirects');
  });

  it('is asked for anew each time, as its address may expire', async () => {
    const store = await startPortal(() => FILE);
    const portal = await startPortal(() => to(`${store.url}/${portal.calls.length}`));
    await portal.read('/art.csv');
    await portal.read('/art.csv');
    expect(store.calls).toEqual(['/1', '/2']);
  });

  it('is refused in a proxied download if it names a private address, and else left to the proxy', async () => {
    const network = fakeNetwork(false);
    const store = await startPortal(() => FILE);
    const proxy = await startPortal(({ url }) =>
      url.searchParams.has('to') ? to(url.searchParams.get('to')) : FILE,
    );
    const { read } = await startPortal(() => FILE, { network, environment: { HTTP_PROXY: proxy.url } });
    await expect(read(`http://portal.test/?to=${store.url}`)).rejects.toThrow(PRIVATE);
    await expect(read(`http://portal.test/?to=${named(store, 'localhost')}`)).rejects.toThrow(PRIVATE);
    expect(idsIn(await read('http://portal.test/?to=http://store.test/'))).toEqual([1]);
    expect([proxy.calls.length, store.calls, network.lookups]).toEqual([4, [], []]);
  });

  it('is refused to the same name, once that has become private', async () => {
    const portal = await startLastPublic(() => to('/again'));
    await expect(portal.read(named(portal, 'portal.test'))).rejects.toThrow(PRIVATE);
    expect(portal.calls).toEqual(['/']);
  });

  it('cannot lead back to a private address by way of a public one', async () => {
    const network = fakeNetwork(false);
    const inside = await startPortal(() => ((network.isPublicNow = true), to(outside.url)), { network });
    const outside = await startPortal(
      () => ((network.isPublicNow = false), to(`${named(inside, 'inside.test')}/b`)),
    );
    await expect(inside.read(`${named(inside, 'inside.test')}/a`)).rejects.toThrow(PRIVATE);
    expect([inside.calls, outside.calls]).toEqual([['/a'], ['/']]);
  });
});

describe.each([
  ['a redirect', to],
  ['a next link', pageLinkingTo],
])('%s', (_, leadTo) => {
  const problemOf = (reading) => reading.then(({ incomplete }) => incomplete, inspect);

  it.each(['127.0.0.1', 'inside.test', '[::ffff:127.0.0.1]', '2130706433'])(
    'from a public address does not reach a private one written as %s',
    async (host) => {
      const witness = await startPortal(() => FILE);
      const portal = await startLastPublic(() => leadTo(named(witness, host)));
      expect(await problemOf(portal.read('/collections/art/items'))).toContain(PRIVATE);
      expect(witness.calls).toEqual([]);
    },
  );

  it.each(['file:///art.csv', 'data:text/csv,id', 'http://'])('to %s is refused', async (target) => {
    const portal = await startPortal(() => leadTo(target));
    expect(await problemOf(portal.read(ITEMS))).toContain('other than an http or https address');
  });

  it('takes credentials to the same origin only', async () => {
    const seen = [];
    const note = ({ url, headers }) =>
      seen.push([url.searchParams.get('token'), headers.authorization, headers.referer]);
    const other = await startPortal((call) => (note(call), ogcFeatures(makeWorks(1))(call)));
    const portal = await startPortal((call) => {
      note(call);
      return leadTo(`${seen.length === 1 ? '' : named(other, 'bob:own@127.0.0.1')}/on${call.url.search}`);
    });
    await portal.read(`${named(portal, 'ann:p%40ss@127.0.0.1')}${ITEMS}?token=s3cret`);
    const withCredentials = ['s3cret', `Basic ${btoa('ann:p@ss')}`, undefined];
    expect(seen).toEqual([withCredentials, withCredentials, [null, undefined, undefined]]);
  });
});

it('keeps tokens, passwords and signatures out of errors', async () => {
  const message = 'Bad token s3cret for hunter2 at /store?X-Sig=signed';
  const portal = await startPortal(() => json({ error: { code: 498, message } }));
  const error = await portal
    .read(`${named(portal, 'ann:hunter2@127.0.0.1')}/a?token=s3cret`)
    .catch((fault) => fault);
  expect(error.message).toBe('the portal reported an error: Bad token … for … at /store?…');
  expect(error.cause).toBeUndefined();
});
