import { CallWatch } from '../../src/ingest/on-demand/call-watch.js';
import { testClock } from '../support/clock.js';
import { eventually, startGateway } from '../support/gateway.js';
import { closeAll, closeLater } from '../support/stand-ins.js';
import { startUpstream } from '../upstream/harness.js';
import { FAULTS } from '../upstreams/faults.js';
import { philartWorks } from '../upstreams/philart-works.js';
import { startStandIn } from '../upstreams/stand-in.js';
import { listWorks, SOURCES } from './sources.js';

afterAll(closeAll);

async function start(source, settings = {}, options = {}) {
  const upstream = closeLater(await SOURCES[source].start(options));
  const sources = { [source]: { ...SOURCES[source].settings(upstream), ...settings } };
  const clock = testClock({ skipWaitsUpTo: 500 });
  return { upstream, clock, plinth: await startGateway({ sources }, { clock }) };
}
const ARTWORK = 'query ($id: ID!) { artwork(id: $id) { id title description } }';

describe('the breaker', () => {
  it('stops calling a host that fails different calls, and tries again by itself', async () => {
    let isDown = true;
    const clock = testClock();
    const { send, calls } = await startUpstream(() => (isDown ? { status: 500 } : undefined), { clock });
    for (const n of [1, 2, 3, 4, 5]) await expect(send(`/${n}`)).rejects.toThrow(/^HTTP 500$/);
    await expect(send('/6')).rejects.toThrow('HTTP 500 (calls are paused');
    expect(calls).not.toContain('/6');
    isDown = false;
    clock.advance(2000);
    expect(await send('/7')).toBe('ok');
  });

  it.each([
    ['one bad record', 500, () => '/bad'],
    ['refusals', 404, (n) => `/bad/${n}`],
  ])('stays closed for %s', async (_, status, path) => {
    const { send } = await startUpstream(({ url }) => (url.pathname === '/' ? undefined : { status }));
    for (let n = 0; n < 8; n++) await expect(send(path(n))).rejects.toThrow(new RegExp(`^HTTP ${status}$`));
    expect(await send()).toBe('ok');
  });
});

describe('an on-demand source', () => {
  it('is not waited for once its calls have long been outstanding', async () => {
    const upstream = closeLater(await SOURCES.soch.start());
    upstream.intercept = FAULTS.hang;
    const plinth = await startGateway({ deadline: '200ms', sources: { soch: upstream.settings } });
    const stalled = expect.stringContaining('still unanswered');
    await eventually(async () =>
      expect(await listWorks(plinth, 'soch')).toMatchObject({
        state: 'LOADING',
        message: stalled,
        cacheControl: 'no-store',
      }),
    );
    expect((await plinth.query(ARTWORK, { id: 'soch:art:exm/konst/1' })).errors[0].message).toEqual(stalled);
  });

  it('is waited for again when its calls have ended', async () => {
    const calls = new CallWatch(0);
    const call = calls.watch(Promise.resolve());
    expect(calls.isStalled).toBe(true);
    await call;
    expect(calls.isStalled).toBe(false);
  });

  it('keeps a vanished record until a second refresh agrees', async () => {
    const { upstream, plinth, clock } = await start('soch', { refresh: '1ms' });
    const id = 'soch:art:exm/konst/1';
    const find = async () => {
      clock.advance(2000);
      const { artwork } = await plinth.data(ARTWORK, { id });
      await plinth.gateway.settled();
      return artwork;
    };
    await find();
    upstream.intercept = ({ url }) =>
      url.pathname === '/ksamsok/api' ? SOURCES.soch.nothing() : { status: 404 };
    await find();
    expect(await find()).toMatchObject({ id });
    await eventually(async () => expect(await find()).toBeNull());
  });

  it('stays available when a client asks for too many unindexed ids', async () => {
    const { plinth } = await start('soch');
    const ids = Array.from({ length: 51 }, (_, n) => `soch:art:exm/none/${n}`);
    const { errors } = await plinth.query('query ($ids: [ID!]!) { nodes(ids: $ids) { id } }', { ids });
    expect(errors[0].message).toContain('at most 50');
    expect(plinth.gateway.registry.find('soch').capabilities.onDemand.status().state).not.toBe('UNAVAILABLE');
    expect(await plinth.data(ARTWORK, { id: ids[0] })).toEqual({ artwork: null });
  });
});

it('accepts in the end a dataset that really shrank, and its delisted works go', async () => {
  const works = [...philartWorks];
  const { plinth, clock } = await start('philart', { refresh: '200ms' }, { works });
  const before = await listWorks(plinth, 'philart');
  works.splice(1);
  const after = await eventually(async () => {
    await plinth.gateway.settled();
    clock.advance(200);
    const { ids } = await listWorks(plinth, 'philart');
    expect(ids).toHaveLength(1);
    return ids;
  });
  const id = before.ids.find((known) => !after.includes(known));
  expect(await plinth.data(ARTWORK, { id })).toEqual({ artwork: null });
});

it.each(Object.keys(SOURCES))('%s calls no host named by an id, cursor, link or redirect', async (source) => {
  const witness = closeLater(await startStandIn(() => ({ body: '' })));
  const { host } = new URL(witness.url);
  const real = closeLater(await SOURCES[source].start());
  const { upstream, plinth } = await start(source, { refresh: '1ms' });
  // Every link in the replies leads to the witness, but for the URIs that are names.
  upstream.intercept = async ({ url, method, headers, body }) => {
    const sent = {
      method,
      headers: { accept: headers.accept, 'user-agent': headers['user-agent'] },
      body: body || undefined,
      redirect: 'manual',
    };
    const reply = await fetch(real.url + url.pathname + url.search, sent);
    const link = /https?:\\?\/\\?\/(?!www\.(w3|wikidata)\.org|kulturarvsdata)[\w.-]+/g;
    return { status: reply.status, body: (await reply.text()).replace(link, witness.url) };
  };
  const { ids } = await listWorks(plinth, source);
  expect(ids).not.toEqual([]);
  const locals = [
    witness.url,
    `//${host}/a`,
    `\\\\${host}/a/b`,
    `@${host}/a/b`,
    `US-Philadelphia/${witness.url}`,
  ];
  for (const id of [ids[0], ...locals.map((local) => `${source}:art:${local}`)])
    await plinth.query(ARTWORK, { id });
  for (const after of [witness.url, Buffer.from(JSON.stringify([witness.url])).toString('base64url')]) {
    const { errors } = await plinth.query(
      'query ($after: String) { artworks(after: $after) { totalCount } }',
      { after },
    );
    expect(errors[0].extensions.code).toBe('BAD_USER_INPUT');
  }
  await plinth.gateway.settled();

  const redirected = await start(source);
  redirected.upstream.intercept = () => ({ status: 302, headers: { location: witness.url } });
  expect((await listWorks(redirected.plinth, source)).message).toContain('another host');
  expect(witness.calls).toEqual([]);
});
