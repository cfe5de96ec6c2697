import { readdirSync } from 'node:fs';
import { VectorTile } from '@mapbox/vector-tile';
import { PbfReader } from 'pbf';
import { request } from 'undici';
import { closeAll, temporaryFolder } from '../support/stand-ins.js';
import { point, sculpture } from '../upstreams/wikidata-entities.js';
import { INSIDE, OLD_TOWN, osmWorks, sochWorks, startWorld, wikidataWorks } from './harness.js';

afterEach(closeAll);

const UPPSALA = { south: 59.85, west: 17.63, north: 59.86, east: 17.64 };
const faraway = sculpture('Q2000000', 'Far heron', { P625: point(59.855, 17.635), P170: 'Q800' });
const church = { path: 'raa/bbr/1', type: 'building', label: 'Storkyrkan', at: [18.07, 59.325] };
const town = () =>
  startWorld({ wikidata: [...wikidataWorks(5), faraway], osm: osmWorks(4), soch: [...sochWorks(3), church] });
const OK = { state: 'OK', message: null };

describe('a city', () => {
  it('is loaded by name from three sources, and then answers with every upstream down', async () => {
    const world = await town();
    const plinth = await world.open({ areas: ['Stockholm'] });
    await plinth.load();
    expect(world.breaches()).toEqual([]);
    await world.goDown();

    const data = await plinth.data(
      `query ($bbox: BoundingBoxInput!) {
        artworks(filter: { bbox: $bbox }) { facet(by: SOURCE) { value count } sources { state message } }
        otters: artworks(filter: { bbox: $bbox, text: "otter" }) { totalCount sources { state } }
        search(text: "lynx") { label }
        landmarks(filter: { bbox: $bbox }) { nodes { name } }
        clusters(bbox: $bbox, zoom: 9) { count }
        planWalk(start: { latitude: 59.32, longitude: 18.03 }, minutes: 45) { stops { artwork { title } } }
      }`,
      { bbox: INSIDE },
    );
    expect(data.artworks).toEqual({
      facet: [
        { value: 'wikidata', count: 5 },
        { value: 'osm', count: 4 },
        { value: 'soch', count: 3 },
      ],
      sources: [OK, OK, OK],
    });
    expect(data.otters).toEqual({ totalCount: 4, sources: Array(3).fill({ state: 'OK' }) });
    expect(data.search.map(({ label }) => label).sort()).toEqual(['Lynx 0', 'Lynx 1', 'Lynx 2']);
    expect(data.landmarks.nodes).toEqual([{ name: 'Storkyrkan' }]);
    expect(data.clusters.reduce((sum, { count }) => sum + count, 0)).toBe(12);
    expect(data.planWalk.stops.length).toBeGreaterThanOrEqual(5);

    const tile = await (await request(`${plinth.url}/tiles/0/0/0.mvt`)).body.bytes();
    const layer = new VectorTile(new PbfReader(tile)).layers.artworks;
    const counts = Array.from({ length: layer.length }, (_, index) => layer.feature(index).properties.count);
    expect(counts.reduce((sum, count) => sum + count)).toBe(12);
  });

  it("needs no call for its streets, its works or an artist's works, but does for other places", async () => {
    const world = await town();
    const plinth = await world.open();
    await plinth.load();
    const calls = world.callCount();

    expect(await plinth.list({ bbox: INSIDE, text: 'heron' })).toMatchObject({ count: 5, wikidata: OK });
    expect((await plinth.list({ near: { latitude: 59.33, longitude: 18.03, radius: 900 } })).count).toBe(4);
    const { artist } = await plinth.data(`{
      artist(id: "wikidata:artist:Q800") { artworks { totalCount sources { message } } }
      artwork(id: "osm:art:node/1") { title }
    }`);
    expect(artist.artworks.totalCount).toBe(5);
    expect(artist.artworks.sources[0].message).toContain('only what earlier queries fetched');
    expect(world.callCount()).toBe(calls);

    expect(await plinth.list({ bbox: UPPSALA })).toMatchObject({ count: 1, wikidata: OK });
    expect(world.callCount()).toBeGreaterThan(calls);
  });

  it('is rebuilt from the cache with no call, even from a source that has nothing there', async () => {
    const world = await startWorld({ wikidata: wikidataWorks(2), osm: [] });
    const cache = temporaryFolder();
    await (await world.open({ cache })).load();
    const calls = world.callCount();
    expect(readdirSync(cache).filter((name) => name.includes('pages'))).toEqual([]);

    const rebuilt = await world.open({ cache, merge: { forbid: [['a:art:1', 'b:art:1']] } });
    await rebuilt.load();
    expect(await rebuilt.list({ bbox: INSIDE })).toEqual({ count: 2, wikidata: OK, osm: OK });
    expect(world.callCount()).toBe(calls);
  });

  it('is not served without its setting, and stays in a server that runs beside', async () => {
    const world = await town();
    const cache = temporaryFolder();
    const server = await world.open({ cache });
    await server.load();

    expect((await (await world.open({ cache, areas: [] })).list()).count).toBe(0);
    const redrawn = await world.open({ cache, areas: [{ ...OLD_TOWN, bbox: UPPSALA }] });
    expect((await redrawn.list()).count).toBe(1);
    expect((await server.list()).count).toBe(12);
  });

  it('is where the page tells the map to open', async () => {
    const plinth = await (await town()).open({ areas: ['world', OLD_TOWN] });
    expect(await (await request(plinth.url)).body.text()).toContain('data-area="59.3,18,59.4,18.2"');
  });
});

describe('a country', () => {
  it('is loaded from Wikidata alone, with advice for the other sources and no failure', async () => {
    const world = await town();
    const plinth = await world.open({ areas: ['SE'] });
    await plinth.load();
    const calls = world.callCount();

    expect(await plinth.list({ countries: ['se'] })).toMatchObject({
      count: 6,
      wikidata: OK,
      osm: { state: 'SKIPPED' },
      soch: { state: 'SKIPPED' },
    });
    expect([...world.osm.calls, ...world.soch.calls]).toEqual([]);
    expect(plinth.log.lines.filter((line) => line.startsWith('warn'))).toEqual([
      expect.stringMatching(/Sweden is not loaded from SOCH .*at most a city/),
      expect.stringMatching(/Sweden is not loaded from OpenStreetMap: .*extract/),
    ]);
    await plinth.list({ countries: ['SE'], text: 'heron', sources: ['wikidata'] });
    expect(world.callCount()).toBe(calls);
    // The country's box also holds works that name another country.
    await plinth.list({ bbox: UPPSALA, sources: ['wikidata'] });
    expect(world.callCount()).toBeGreaterThan(calls);
  });
});

describe('live: false', () => {
  it('fetches no area, text or works of an artist, but still an id', async () => {
    const world = await town();
    const plinth = await world.open({ areas: [], sources: world.sources({ live: false }) });
    const skipped = { state: 'SKIPPED', message: expect.stringContaining('"live" is false') };
    for (const filter of [{ bbox: INSIDE }, { text: 'heron' }])
      expect(await plinth.list(filter)).toEqual({ count: 0, wikidata: skipped, osm: skipped, soch: skipped });
    expect(world.callCount()).toBe(0);

    expect(
      await plinth.data('{ artist(id: "wikidata:artist:Q800") { name artworks { totalCount } } }'),
    ).toEqual({
      artist: { name: 'Ada Berg', artworks: { totalCount: 0 } },
    });
  });

  it('leaves what is cached fresh, as does adding an area', async () => {
    const world = await town();
    const cache = temporaryFolder();
    const first = await world.open({ cache, areas: [] });
    await first.list({ bbox: UPPSALA });
    await first.close();
    const calls = world.callCount();

    const second = await world.open({ cache, sources: world.sources({ live: true }) });
    expect(await second.list({ bbox: UPPSALA })).toMatchObject({ count: 1, wikidata: OK });
    await second.gateway.settled();
    expect(world.callCount()).toBe(calls);

    await second.load();
    const loaded = world.callCount();
    const third = await world.open({ cache, sources: world.sources({ live: false }) });
    await third.load();
    expect(await third.list({ bbox: INSIDE })).toEqual({ count: 12, wikidata: OK, osm: OK, soch: OK });
    expect(world.callCount()).toBe(loaded);
  });
});
