import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractBytes, writeExtract } from '../../../bench/extract/write-pbf.js';
import { settingsSchema } from '../../../src/config/settings.js';
import { testClock } from '../../support/clock.js';
import { startGateway } from '../../support/gateway.js';
import { closeAll, closeLater, temporaryFolder } from '../../support/stand-ins.js';
import { startOverpass } from '../../upstreams/overpass.js';
import { sculpture } from '../../upstreams/wikidata-entities.js';
import { wikidataEntities } from '../../upstreams/wikidata-works.js';
import { startWikidata } from '../../upstreams/wikidata.js';

afterEach(closeAll);

const DAY_MS = 86_400_000;
const work = (id, name, tags?) => ({
  type: 'node',
  id,
  lat: 59.3 + id / 1000,
  lon: 18.07,
  tags: { tourism: 'artwork', name, ...tags },
});
const works = (...names) => names.map((name, index) => work(index + 1, name));

/** A folder with a cache, and gateways on it. */
async function installation(files = ['town.osm.pbf'], otherSources = {}) {
  const folder = temporaryFolder();
  const overpass = closeLater(await startOverpass());
  const clock = testClock();
  const cache = join(folder, 'cache');
  const paths = files.map((name) => join(folder, name));
  async function start(extracts = paths, settings = {}) {
    const sources = { ...otherSources, osm: { ...overpass.settings, extracts } };
    const plinth = await startGateway({ cache, sources, ...settings }, { clock });
    /** Moves the time on, and does what a server's schedule would. */
    async function after(...waits) {
      for (const milliseconds of waits) {
        await plinth.gateway.settled();
        clock.advance(milliseconds);
        for (const dataset of plinth.gateway.registry.datasets) void dataset.ensure();
        await plinth.gateway.settled();
      }
    }
    const titles = async () =>
      (await plinth.data('{ artworks { nodes { title } } }')).artworks.nodes.map(({ title }) => title).sort();
    const status = async (source = 'osm') =>
      (await plinth.data('{ sources { id state message } }')).sources.find(({ id }) => id === source);
    const loads = () => plinth.log.lines.filter((line) => /osm\/.*: loaded/.test(line)).length;
    await after(0);
    return { ...plinth, after, titles, status, loads, noticeChange: () => after(1000, 5000) };
  }
  return { paths, path: paths[0], cache, overpass, start };
}

describe('an extract', () => {
  it('is read once, whatever restarts and days pass, and is not copied into the cache', async () => {
    const { path, cache, overpass, start } = await installation();
    writeExtract(path, works('A', 'B'));
    const first = await start();
    await first.after(3 * DAY_MS);
    expect([await first.titles(), first.loads()]).toEqual([['A', 'B'], 1]);
    await first.close();

    const second = await start();
    expect([await second.titles(), second.loads()]).toEqual([['A', 'B'], 0]);
    expect(await second.status()).toMatchObject({ state: 'OK' });
    expect(readdirSync(cache).filter((name) => name.includes('collection'))).toEqual([]);
    expect(overpass.calls).toEqual([]);
  });

  it('loses what a newer file lacks, in a running server and at a restart', async () => {
    const { path, start } = await installation();
    writeExtract(path, works('A', 'B', 'C', 'D'));
    const plinth = await start();
    writeExtract(path, works('A', 'Bee'));
    await plinth.after(1000);
    expect(plinth.loads()).toBe(1);
    await plinth.after(5000);
    expect(await plinth.titles()).toEqual(['A', 'Bee']);
    await plinth.close();

    writeExtract(path, works('Z'));
    expect(await (await start()).titles()).toEqual(['Z']);
  });

  it.each([
    ['cut off', extractBytes(works('X', 'Y'), { blockSize: 1 }).subarray(0, -5)],
    ['not in the .osm.pbf format', 'title,lat,lon'],
    ['holds no artwork', extractBytes([{ type: 'node', id: 1, lat: 1, lon: 1 }])],
  ])(
    'keeps its earlier data, also after a restart, if the new file is refused as "%s"',
    async (cause, bytes) => {
      const { path, start } = await installation();
      writeExtract(path, works('A', 'B'));
      const expectKept = async (plinth) => {
        expect(await plinth.titles()).toEqual(['A', 'B']);
        expect(await plinth.status()).toMatchObject({
          state: 'STALE',
          message: expect.stringContaining(cause),
        });
      };
      const first = await start();
      writeFileSync(path, bytes);
      await first.noticeChange();
      await expectKept(first);
      await first.close();

      const second = await start();
      await expectKept(second);
      writeExtract(path, works('C'));
      await second.noticeChange();
      expect([await second.titles(), (await second.status()).state]).toEqual([['C'], 'OK']);
    },
  );

  it('is still served when its file is deleted, but then stops the next start', async () => {
    const { path, start } = await installation();
    writeExtract(path, works('A'));
    const plinth = await start();
    rmSync(path);
    await plinth.noticeChange();
    expect(await plinth.titles()).toEqual(['A']);
    expect((await plinth.status()).message).toBe(
      'town.osm.pbf: The last refresh failed: there is no such file',
    );
    await expect(start()).rejects.toThrow(`Cannot read ${path}: there is no such file.`);
  });

  it.each([
    ['2025-01-01', 'Second'],
    ['2023-01-01', 'First'],
  ])('of 2024 shares a work with one of %s, and the newer wins', async (takenAt, winner) => {
    const { paths, start } = await installation(['a.osm.pbf', 'b.osm.pbf']);
    writeExtract(paths[0], [work(1, 'First'), work(2, 'X')], { takenAt: '2024-01-01' });
    writeExtract(paths[1], [work(1, 'Second'), work(3, 'Y')], { takenAt });
    const both = await start();
    expect(await both.titles()).toEqual([winner, 'X', 'Y']);
    await both.close();
    expect(await (await start(paths.slice(1))).titles()).toEqual(['Second', 'Y']);
  });

  it('names works that were never uploaded, and serves the rest', async () => {
    const { path, start } = await installation();
    writeExtract(path, [work(-1, 'Draft'), work(1, 'A')]);
    const plinth = await start();
    expect(await plinth.titles()).toEqual(['A']);
    expect((await plinth.status()).message).toContain('never uploaded: 1');
  });

  it("covers its header's box, in whatever countries that is", async () => {
    const { path, start } = await installation();
    const box = { south: 59, west: 18, north: 60, east: 19 };
    writeExtract(path, [work(1, 'A', { 'addr:country': 'SE' })], { box });
    const plinth = await start();
    expect(plinth.gateway.registry.datasets[0].coverage.area).toEqual(box);
    const { artworks } = await plinth.data(
      '{ artworks(filter: { countries: ["SE"] }) { totalCount sources { state } } }',
    );
    expect(artworks).toEqual({ totalCount: 1, sources: [{ state: 'OK' }] });
  });

  it.each(['geojson', 'csv', 'kml', 'gpx'])('is credited under the ODbL in a %s export', async (format) => {
    const { path, start } = await installation();
    writeExtract(path, works('A'));
    const text = await (await fetch(`${(await start()).url}/export/artworks.${format}`)).text();
    expect(text).toContain('© OpenStreetMap contributors');
    expect(text).toContain('ODbL 1.0');
  });

  it("leaves the settings' digest alone, so that cached tiles stay fresh", () => {
    const parse = (osm) => settingsSchema.parse({ sources: { osm } }).sources[0];
    for (const osm of [{}, { extracts: ['a.osm.pbf'] }])
      expect(JSON.stringify(parse(osm).own)).toBe('{"url":"https://overpass-api.de/api/interpreter"}');
  });
});

describe("with Wikidata on, an extract's works", () => {
  const CLOTHESPIN = `{ artwork(id: "osm:art:node/1") { id images { url } artists { name } } artworks { totalCount } }`;
  const item = (number) => `Q${800_000_000 + number}`;

  async function withWikidata(count = 0) {
    const numbers = Array.from({ length: count }, (_, index) => index + 10);
    const entities = [...wikidataEntities, ...numbers.map((at) => sculpture(item(at), `Item ${at}`, {}))];
    const wikidata = closeLater(await startWikidata({ entities }));
    const made = await installation(undefined, { wikidata: wikidata.settings });
    writeExtract(made.path, [
      { ...work(1, 'Pin', { wikidata: 'Q900000003' }), lat: 39.9524, lon: -75.1657 },
      work(2, 'Plain'),
      ...numbers.map((at) => work(at, `Work ${at}`, { wikidata: item(at) })),
    ]);
    const asked = () => wikidata.requests.flatMap(({ ids }) => ids?.match(/Q8\d{8}/g) ?? []);
    return { ...made, wikidata, asked };
  }
  const mergedIn = async (plinth) =>
    (await plinth.data('{ artworks(filter: { sources: ["wikidata"] }) { totalCount } }')).artworks.totalCount;

  it('get their pictures and artists, and keep them past the age of on-demand records', async () => {
    const { wikidata, start } = await withWikidata();
    const plinth = await start();
    const expected = {
      artwork: {
        id: 'wikidata:art:Q900000003',
        images: [{ url: expect.stringContaining('Clothespin.jpg') }],
        artists: [{ name: 'Claes Oldenburg' }],
      },
      artworks: { totalCount: 2 },
    };
    await plinth.after(2000);
    expect(await plinth.data(CLOTHESPIN)).toEqual(expected);
    await wikidata.close();
    await plinth.after(9 * DAY_MS);
    expect(await plinth.data(CLOTHESPIN)).toEqual(expected);
    expect(await plinth.status('wikidata')).toMatchObject({ state: 'STALE' });
  });

  it('are loaded part by part with a pause, and go on after a restart where they stopped', async () => {
    const { start, asked } = await withWikidata(220);
    const first = await start();
    await first.after(2000, 2000);
    expect(await mergedIn(first)).toBe(111);
    expect(await first.status('wikidata')).toMatchObject({
      state: 'LOADING',
      message: expect.stringContaining('1 of 2'),
    });
    await first.close();

    const second = await start();
    await second.after(2000);
    expect([await mergedIn(second), (await second.status('wikidata')).state]).toEqual([221, 'OK']);
    expect(asked()).toHaveLength(220);
  });

  it('come back from the cache into a new index, with Wikidata down', async () => {
    const { wikidata, cache, start } = await withWikidata();
    const first = await start();
    await first.after(2000);
    await Promise.all([first.close(), wikidata.close()]);
    for (const name of readdirSync(cache)) if (name.includes('.sqlite')) rmSync(join(cache, name));
    const second = await start();
    await second.after(2000);
    expect(await mergedIn(second)).toBe(1);
  });

  it('lose their Wikidata records when they leave the extract', async () => {
    const { path, start } = await withWikidata(220);
    const plinth = await start();
    await plinth.after(2000, 5000);
    expect(await mergedIn(plinth)).toBe(221);
    // Stockholm is no artwork, so the one part that is left has no record.
    writeExtract(path, [work(2, 'Plain', { wikidata: 'Q1754' })]);
    await plinth.noticeChange();
    await plinth.after(5000);
    expect(await plinth.titles()).toEqual(['Plain']);
    expect(await plinth.status('wikidata')).toMatchObject({ state: 'OK' });
  });

  it('are served as the extract has them while Wikidata is down', async () => {
    const { wikidata, start } = await withWikidata();
    await wikidata.close();
    const plinth = await start();
    await plinth.after(2000);
    expect(await plinth.titles()).toEqual(['Pin', 'Plain']);
    expect(await plinth.status('wikidata')).toMatchObject({
      state: 'UNAVAILABLE',
      message: expect.stringContaining('0 of 1'),
    });
  });
});
