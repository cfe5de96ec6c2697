import fc from 'fast-check';
import { boxOf, splitTile } from '../../src/ingest/on-demand/tiles.js';
import { contains } from '../../src/model/geometry.js';
import { testClock } from '../support/clock.js';
import { eventually, startGateway } from '../support/gateway.js';
import { onDemandSource } from '../support/own-sources.js';
import { at, work } from '../support/records.js';
import { closeAll, closeLater, temporaryFolder } from '../support/stand-ins.js';
import { overpassReply, startOverpass } from '../upstreams/overpass.js';
import { startSoch } from '../upstreams/soch.js';
import { point, sculpture } from '../upstreams/wikidata-entities.js';
import { startWikidata } from '../upstreams/wikidata.js';

afterEach(closeAll);

// Both places lie in one tile of 1/16 degree, about 4 km apart.
const [HERE, CROWD] = [
  { latitude: 59.32, longitude: 18.02 },
  { latitude: 59.356, longitude: 18.02 },
];
const NEAR = { near: { ...HERE, radius: 50 } };
const many = (length, make) => Array.from({ length }, (_, index) => make(index + 1));

async function list({ data }, filter) {
  const { artworks } = await data(
    'query ($filter: ArtworkFilter) { artworks(filter: $filter, orderBy: TITLE) { nodes { title } sources { state } } }',
    { filter },
  );
  return [artworks.sources[0].state, ...artworks.nodes.map(({ title }) => title)];
}

describe('a crowd 4 km away hides no work of a 50 m search', () => {
  const node = (id, { latitude, longitude }, tags?) => ({
    type: 'node',
    id,
    lat: latitude,
    lon: longitude,
    tags,
  });

  it('in OpenStreetMap', async () => {
    const elements = [
      ...many(2001, (id) => node(id, CROWD, { historic: 'memorial' })),
      node(9001, HERE, { tourism: 'artwork', name: 'Bear' }),
      node(9002, HERE),
      { type: 'way', id: 1, nodes: [9002], tags: { tourism: 'artwork', name: 'Wall' } },
    ];
    const osm = closeLater(await startOverpass({ elements }));
    const plinth = await startGateway({ sources: { osm: osm.settings } });
    expect(await list(plinth, NEAR)).toEqual(['OK', 'Bear', 'Wall']);
    expect(osm.calls).toHaveLength(2);
  });

  it('in SOCH', async () => {
    const item = (id, { latitude, longitude }, label?) => ({
      path: `exm/konst/${id}`,
      at: [longitude, latitude],
      label,
    });
    const records = [...many(501, (n) => item(1000 + n, CROWD)), item(9001, HERE, 'Bear')];
    const soch = closeLater(await startSoch({ records }));
    expect(await list(await startGateway({ sources: { soch: soch.settings } }), NEAR)).toEqual([
      'OK',
      'Bear',
    ]);
  });

  it('in Wikidata', async () => {
    const item = (id, { latitude, longitude }, label) =>
      sculpture(`Q${id}`, label, { P625: point(latitude, longitude) });
    const entities = [...many(501, (n) => item(1000 + n, CROWD, `Stone ${n}`)), item(9001, HERE, 'Bear')];
    const wikidata = closeLater(await startWikidata({ entities }));
    const plinth = await startGateway({ sources: { wikidata: wikidata.settings } });
    expect(await list(plinth, NEAR)).toEqual(['OK', 'Bear']);
  });

  it('but a tile that is short for another cause is not split', async () => {
    const osm = closeLater(await startOverpass());
    osm.intercept = () =>
      overpassReply([node(1, HERE, { tourism: 'artwork', name: 'Bear' }), { type: 'area' }]);
    const plinth = await startGateway({ sources: { osm: osm.settings } });
    expect(await list(plinth, NEAR)).toEqual(['TRUNCATED', 'Bear']);
    expect(osm.calls).toHaveLength(1);
  });
});

describe('splitting a capped tile', () => {
  const titled = (title, { latitude, longitude }) =>
    work(`far:art:${title}`, { title, ...at(latitude, longitude) });
  const crowdAt = (place) => many(3, (n) => titled(`Stone ${n}`, place));

  async function start(works, settings = {}, options = {}) {
    const far = onDemandSource('far', works, { cap: 2 });
    const plinth = await startGateway(settings, { ownSources: [far], ...options });
    return { far, plinth, scales: () => far.questions.map(({ south, north }) => 1 / (north - south)) };
  }

  it('goes on until the crowd is left out, and costs no call the next time or after a restart', async () => {
    const works = [...crowdAt({ ...HERE, latitude: 59.3222 }), titled('Bear', HERE)];
    const cache = temporaryFolder();
    const { plinth, scales } = await start(works, { cache });
    expect(await list(plinth, NEAR)).toEqual(['OK', 'Bear']);
    expect(await list(plinth, { near: { ...HERE, radius: 40 } })).toEqual(['OK', 'Bear']);
    expect(scales()).toEqual([16, 64, 256, 256, 256, 256, 1024, 1024]);

    const restarted = await start(works, { cache });
    expect(await list(restarted.plinth, NEAR)).toEqual(['OK', 'Bear']);
    expect(restarted.scales()).toEqual([]);
  });

  it('stops at a floor', async () => {
    const { plinth, scales } = await start(crowdAt(HERE));
    expect(await list(plinth, { near: { ...HERE, radius: 1 } })).toEqual(['TRUNCATED', 'Stone 1', 'Stone 2']);
    expect(scales()).toEqual([16, 64, 256, 1024]);
  });

  it('spends a bounded number of calls on a wide view', async () => {
    const { plinth, far } = await start(crowdAt(HERE));
    const wide = { bbox: { south: 59, west: 18, north: 60, east: 19 } };
    expect((await list(plinth, wide))[0]).toBe('TRUNCATED');
    expect(far.questions).toHaveLength(13);
  });

  it("keeps the tile's own works if a part fails", async () => {
    const { plinth, far } = await start([titled('Bear', HERE), ...crowdAt(CROWD)]);
    far.fault = () => far.questions.length > 1 && Promise.reject(new Error('HTTP 500'));
    expect(await list(plinth, NEAR)).toEqual(['TRUNCATED', 'Bear']);
  });

  it("keeps the tile's own works if a part is late", async () => {
    const clock = testClock();
    const { plinth, far } = await start([titled('Bear', HERE), ...crowdAt(CROWD)], {}, { clock });
    let release;
    far.fault = () => far.questions.length > 1 && new Promise((resolve) => (release = resolve));
    const answer = list(plinth, NEAR);
    await eventually(() => expect(far.questions).toHaveLength(2));
    clock.advance(50_000);
    expect(await answer).toEqual(['LOADING', 'Bear']);
    release();
    expect(await list(plinth, NEAR)).toEqual(['OK', 'Bear']);
  });

  it('gives at most four parts, which hold all that the box shares with the tile', () => {
    const edges = fc
      .array(fc.integer({ min: 0, max: 16 }), { minLength: 3, maxLength: 3 })
      .map((steps) => steps.sort((a, b) => a - b).map((step) => step / 16));
    const property = fc.property(edges, edges, ([south, latitude, north], [west, longitude, east]) => {
      const parts = splitTile({ scale: 1, x: 0, y: 0 }, [{ south, west, north, east }]);
      expect(parts.length).toBeLessThanOrEqual(4);
      expect(parts.some((part) => contains(boxOf(part), { latitude, longitude }))).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
