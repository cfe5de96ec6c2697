import { readdirSync } from 'node:fs';
import { testClock } from '../support/clock.js';
import { eventually, startGateway } from '../support/gateway.js';
import { closeAll, startDatasets, temporaryFolder } from '../support/stand-ins.js';

let clock, upstreams;
beforeEach(async () => {
  clock = testClock({ skipWaitsUpTo: 500 });
  upstreams = await startDatasets();
});
afterEach(closeAll);

const start = (settings = {}, options = {}) =>
  startGateway({ sources: upstreams.sources, ...settings }, { clock, ...options });
const fail = () => ({ status: 500, body: '' });

async function survey(plinth, filter = {}) {
  const { artworks } = await plinth.data(
    'query ($filter: ArtworkFilter) { artworks(first: 500, filter: $filter) { nodes { id } sources { source { id } state } } }',
    { filter },
  );
  return {
    from: [...new Set(artworks.nodes.map(({ id }) => id.split(':')[0]))].sort(),
    ...Object.fromEntries(artworks.sources.map(({ source, state }) => [source.id, state])),
  };
}

describe('with an upstream down', () => {
  it("returns the other's data, says which is missing, and recovers", async () => {
    upstreams.philart.intercept = fail;
    const plinth = await start();
    expect(await survey(plinth)).toEqual({
      from: ['offentligkonst'],
      philart: 'UNAVAILABLE',
      offentligkonst: 'OK',
    });
    upstreams.philart.intercept = undefined;
    clock.advance(2000);
    await eventually(async () => expect((await survey(plinth)).from).toEqual(['offentligkonst', 'philart']));
  });

  it('gives SOURCE_UNAVAILABLE for its ids, and leaves the rest of the batch alone', async () => {
    await upstreams.philart.close();
    const { data, errors } = await (
      await start()
    ).query('{ nodes(ids: ["philart:art:75", "offentligkonst:art:k0180/001"]) { id } }');
    expect(data.nodes).toEqual([null, { id: 'offentligkonst:art:k0180/001' }]);
    expect(errors).toMatchObject([
      { path: ['nodes', 0], extensions: { code: 'SOURCE_UNAVAILABLE', source: 'philart' } },
    ]);
  });

  it('answers at the deadline while a source hangs', async () => {
    upstreams.philart.intercept = () => true;
    const plinth = await start({ deadline: '600ms' });
    await eventually(async () =>
      expect(await survey(plinth)).toEqual({
        from: ['offentligkonst'],
        philart: 'LOADING',
        offentligkonst: 'OK',
      }),
    );
  });

  it('serves what is cached as STALE', async () => {
    const plinth = await start({ sources: { philart: { url: upstreams.philart.url, refresh: '1ms' } } });
    await survey(plinth);
    upstreams.philart.intercept = fail;
    await eventually(async () =>
      expect(await survey(plinth)).toEqual({ from: ['philart'], philart: 'STALE' }),
    );
  });

  it("lists a tour's works without its order, and says so", async () => {
    upstreams.philart.intercept = ({ url }) => (url.pathname.includes('tours/') ? fail() : undefined);
    const { data, errors, extensions } = await (
      await start()
    ).query('{ tour(id: "philart:tour:3") { ordered stops { position } } }');
    expect(errors).toBeUndefined();
    expect(data.tour).toEqual({ ordered: false, stops: [{ position: 1 }, { position: 2 }] });
    expect(extensions.omissions).toEqual([
      { source: 'philart', ids: ['philart:tour:3'], message: expect.stringContaining('500') },
    ]);
  });
});

describe('a query outside a source', () => {
  it.each([
    [{ near: { latitude: 59.325, longitude: 18.064 } }],
    [{ bbox: { south: 55, west: 10, north: 70, east: 25 } }],
    [{ countries: ['se'] }],
    [{ sources: ['offentligkonst'] }],
  ])('does not call it: %j', async (filter) => {
    expect(await survey(await start(), filter)).toEqual({
      from: ['offentligkonst'],
      philart: 'SKIPPED',
      offentligkonst: 'OK',
    });
    expect(upstreams.philart.calls).toEqual([]);
  });
});

describe('the sample', () => {
  beforeEach(() => (upstreams.philart.intercept = upstreams.offentligkonst.intercept = fail));

  it('is served, announced and not cached while no source has data, and goes when one has', async () => {
    const cache = temporaryFolder();
    const plinth = await start({ cache }, { allowSample: true });
    expect(await survey(plinth)).toEqual({
      from: ['sample'],
      philart: 'UNAVAILABLE',
      offentligkonst: 'UNAVAILABLE',
      sample: 'OK',
    });
    expect(plinth.log.lines.filter((line) => line.includes('sample'))).toHaveLength(1);
    expect(readdirSync(cache).filter((name) => !name.startsWith('index-'))).toEqual([]);
    expect(plinth.gateway.registry.store.reader.state.version).toBe(0);

    upstreams.philart.intercept = undefined;
    clock.advance(2000);
    await eventually(async () =>
      expect(await survey(plinth)).toEqual({
        from: ['philart'],
        philart: 'OK',
        offentligkonst: 'UNAVAILABLE',
      }),
    );
    expect(await plinth.data('{ artwork(id: "sample:art:clothespin") { id } }')).toEqual({ artwork: null });
  });

  it('does not stand in for one source while another has data', async () => {
    upstreams.offentligkonst.intercept = undefined;
    expect((await survey(await start({}, { allowSample: true }), { countries: ['US'] })).from).toEqual([]);
  });

  it('is not served where it is not allowed', async () => {
    expect(await survey(await start())).toEqual({
      from: [],
      philart: 'UNAVAILABLE',
      offentligkonst: 'UNAVAILABLE',
    });
  });
});
