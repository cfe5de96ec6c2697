import { gunzipSync } from 'node:zlib';
import { VectorTile } from '@mapbox/vector-tile';
import fc from 'fast-check';
import { PbfReader } from 'pbf';
import { request } from 'undici';
import { boxOfTile, mercatorX, mercatorY } from '../../src/model/mercator.js';
import { filters, works as anyWorks, artists } from '../store/arbitraries.js';
import { startGateway } from '../support/gateway.js';
import { openIndex } from '../support/index.js';
import { datasetSource, onDemandSource } from '../support/own-sources.js';
import { at, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';

afterEach(closeAll);

const tileAt = (z, latitude, longitude) => ({
  z,
  x: Math.floor(mercatorX(longitude) * 2 ** z),
  y: Math.floor(mercatorY(latitude) * 2 ** z),
});
const pathOf = ({ z, x, y }) => `/tiles/${z}/${x}/${y}.mvt`;
const withFilter = (path, filter) => `${path}?filter=${encodeURIComponent(JSON.stringify(filter))}`;

async function get({ url }, path, headers = {}) {
  const response = await request(url + path, { headers });
  return { ...response, bytes: Buffer.from(await response.body.arrayBuffer()) };
}

async function featuresOf(plinth, tile, filter = {}) {
  const layer = new VectorTile(new PbfReader((await get(plinth, withFilter(pathOf(tile), filter))).bytes))
    .layers.artworks;
  return Array.from({ length: layer?.length ?? 0 }, (_, index) =>
    layer.feature(index).toGeoJSON(tile.x, tile.y, tile.z),
  );
}
const propertiesOf = async (...given) =>
  (await featuresOf(...given)).map(({ properties }) => ({ ...properties }));

const town = [
  work('town:art:1', { title: 'Järnpojke <b>', form: 'bronsstaty', ...at(59.3251, 18.0729) }),
  work('town:art:2', { ...at(59.3251, 18.0729) }),
  work('town:art:3', { title: 'Far', form: 'mural', ...at(-33.86, 151.21) }),
  work('town:art:4', { title: 'Nowhere' }),
];
const start = (records = town, info = {}) =>
  startGateway({}, { ownSources: [datasetSource('town', records, info)] });

describe('a tile', () => {
  it('clusters at a low zoom, and names a work that stands alone', async () => {
    const plinth = await start();
    expect(await propertiesOf(plinth, tileAt(0, 0, 0))).toEqual([
      { count: 2 },
      { count: 1, id: 'town:art:3', title: 'Far', kind: 'MURAL' },
    ]);
    expect(await propertiesOf(plinth, tileAt(0, 0, 0), { hasTitle: false })).toEqual([
      { count: 1, id: 'town:art:2' },
    ]);
    expect(await propertiesOf(plinth, tileAt(5, 0, 0))).toEqual([]);
  });

  it('parts works on one point at zoom 16, and puts them within half a metre', async () => {
    const features = await featuresOf(await start(), tileAt(16, 59.3251, 18.0729));
    expect(features.map(({ properties }) => ({ ...properties }))).toEqual([
      { count: 1, id: 'town:art:1', title: 'Järnpojke <b>', kind: 'STATUE' },
      { count: 1, id: 'town:art:2' },
    ]);
    expect(features[0].geometry.coordinates).toEqual([
      expect.closeTo(18.0729, 5),
      expect.closeTo(59.3251, 5),
    ]);
  });

  it('is compressed, and is not sent again to a client that has it', async () => {
    const many = Array.from({ length: 200 }, (_, number) =>
      work(`town:art:${number}`, at(number / 3, number / 2)),
    );
    const plinth = await start(many);
    const [plain, packed] = [
      await get(plinth, '/tiles/2/2/1.mvt'),
      await get(plinth, '/tiles/2/2/1.mvt', { 'accept-encoding': 'gzip' }),
    ];
    expect(packed.headers).toMatchObject({
      'content-type': 'application/vnd.mapbox-vector-tile',
      'content-encoding': 'gzip',
      'cache-control': 'public, max-age=60',
      etag: plain.headers.etag,
    });
    expect(gunzipSync(packed.bytes)).toEqual(plain.bytes);

    const again = () =>
      get(plinth, '/tiles/2/2/1.mvt', { 'if-none-match': plain.headers.etag, 'accept-encoding': 'gzip' });
    expect((await again()).statusCode).toBe(304);
    many.splice(50, 1);
    await plinth.gateway.registry.datasets[0].refresh();
    expect((await again()).statusCode).toBe(200);
  });

  it('asks an on-demand source only from zoom 11, and names one that fails', async () => {
    const far = onDemandSource('far', [work('far:art:1', { title: 'Bear', ...at(48.2, 16.37) })]);
    const plinth = await startGateway({}, { ownSources: [far] });
    const counts = [];
    for (const z of [10, 11, 3]) counts.push((await propertiesOf(plinth, tileAt(z, 48.2, 16.37))).length);
    expect(counts).toEqual([0, 1, 1]);

    far.fault = () => Promise.reject(new Error('HTTP 500'));
    expect((await get(plinth, pathOf(tileAt(14, 10, 10)))).headers).toMatchObject({
      'plinth-missing-sources': 'far;reason="UNAVAILABLE: HTTP 500"',
      'cache-control': 'no-store',
    });
  });
});

it.each([
  ['/tiles/23/0/0.mvt', '"z" must be a whole number from 0 to 22, but is "23"'],
  ['/tiles/3/8/0.mvt', '"x" must be a whole number from 0 to 7 at zoom 3, but is "8"'],
  ['/tiles/3/0/-1.mvt', '"y" must be'],
  ['/tiles/1.5/0/0.mvt', '"z" must be'],
  ['/tiles/%7Bz%7D/0/0.mvt', 'but is "{z}"'],
  ['/tiles/0/0/0.mvt?filter=%7B', '"filter" is not JSON'],
  [withFilter('/tiles/0/0/0.mvt', { form: 'x' }), 'Did you mean "forms"'],
  [withFilter('/tiles.json', { sources: ['twon'] }), 'names "twon"'],
  ['/tiles.json?filtre=1', 'the only parameter is "filter"'],
])('%s is refused with the cause', async (path, cause) => {
  const { statusCode, bytes } = await get(await start(), path);
  expect([statusCode, JSON.parse(bytes.toString()).errors[0].message]).toEqual([
    400,
    expect.stringContaining(cause),
  ]);
});

it('TileJSON leads to the filtered tiles, and credits each source as text', async () => {
  const license = { name: 'ODbL 1.0', url: 'https://example.org/odbl?a="b"' };
  const plinth = await start(town, { attribution: '© <script>Town</script>', license });
  const json = JSON.parse(
    (await get(plinth, withFilter('/tiles.json', { title: '{z} & far' }))).bytes.toString(),
  );
  expect(json).toMatchObject({
    tilejson: '3.0.0',
    tiles: [plinth.url + withFilter('/tiles/{z}/{x}/{y}.mvt', { title: '{z} & far' })],
    attribution:
      '© &lt;script&gt;Town&lt;/script&gt; (<a href="https://example.org/odbl?a=&quot;b&quot;">ODbL 1.0</a>)',
    vector_layers: [{ id: 'artworks' }],
  });
});

describe("a zoom's counts add up to the located works", () => {
  /** Over the tiles that hold a work and all their neighbours. */
  function total(index, filter, z) {
    const tiles = new Map();
    for (const { location } of index.list({ hasPoint: true })) {
      const { x, y } = tileAt(z, location.point.latitude, location.point.longitude);
      for (const right of [-1, 0, 1])
        for (const down of [-1, 0, 1])
          tiles.set(`${x + right} ${y + down}`, { z, x: x + right, y: y + down });
    }
    const onMap = [...tiles.values()].filter(({ x, y }) => Math.min(x, y) >= 0 && Math.max(x, y) < 2 ** z);
    return onMap
      .flatMap((tile) => index.queries.tile(filter, tile))
      .reduce((sum, { count }) => sum + count, 0);
  }

  it('for every filter, also at the poles and the antimeridian', async () => {
    const index = openIndex(['one', 'two', 'test']);
    const property = fc.asyncProperty(anyWorks, filters, fc.nat(22), async (all, filter, z) => {
      await index.fill([...artists, ...all]);
      expect(total(index, filter, z)).toBe(
        index.list(filter).filter(({ location }) => location?.point).length,
      );
    });
    await fc.assert(property, { numRuns: 60 });
  });

  it("for works that lie just on a tile's corner", async () => {
    const index = openIndex();
    const property = fc.asyncProperty(
      fc.integer({ min: 1, max: 22 }),
      fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1 }),
      async (z, places) => {
        const corners = places.map(([x, y]) => boxOfTile({ z, x: x % 2 ** z, y: y % 2 ** z }));
        await index.fill(
          corners.flatMap(({ south, west, north, east }, number) => [
            work(`a${number}`, at(south, west)),
            work(`b${number}`, at(north, east)),
          ]),
        );
        expect(total(index, {}, z)).toBe(2 * corners.length);
      },
    );
    await fc.assert(property, { numRuns: 40 });
  });
});
