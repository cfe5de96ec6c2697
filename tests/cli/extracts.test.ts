import { mkdirSync, writeFileSync } from 'node:fs';
import { onlyWorks } from '../../bench/extract/generate.js';
import { writeExtract } from '../../bench/extract/write-pbf.js';
import { closeAll, closeLater } from '../support/stand-ins.js';
import { startOverpass } from '../upstreams/overpass.js';
import { startWikidata } from '../upstreams/wikidata.js';
import { installation } from './harness.js';

afterEach(closeAll);

const work = (tags) => ({
  type: 'node',
  id: 1,
  lat: 59.32556,
  lon: 18.07222,
  tags: { tourism: 'artwork', ...tags },
});
const osmSettings = async (extracts?) => ({ ...closeLater(await startOverpass()).settings, extracts });

it('serves an extract that is read in a worker, and checks it', async () => {
  const plinth = installation({ deadline: '50s', sources: { osm: await osmSettings() } });
  writeExtract(plinth.path('big.osm.pbf'), onlyWorks(4000), { field: 1 });
  const { stdout } = await plinth.run(['query', '{ artworks { totalCount } }', '--file', 'big.osm.pbf']);
  expect(JSON.parse(stdout).data.artworks.totalCount).toBe(4000);
  expect((await plinth.run(['check', '--file', 'big.osm.pbf'])).stdout).toContain(
    '4000 works in big.osm.pbf',
  );
});

it('asks Overpass for no area, and for no id that the extract holds, with --file', async () => {
  const overpass = closeLater(await startOverpass());
  const plinth = installation({ deadline: '50s', sources: { osm: overpass.settings } });
  writeExtract(plinth.path('town.osm.pbf'), [work({ name: 'A' })], { takenAt: '2020-01-01' });
  const server = await plinth.serve(['--file', 'town.osm.pbf']);
  const { data } = await server.query(`{
    artworks(filter: { bbox: { south: 59.32, west: 18.07, north: 59.33, east: 18.08 } }) { totalCount } }`);
  const byId = await server.query('{ artwork(id: "osm:art:node/1") { title } }');
  expect([data.artworks.totalCount, byId.data.artwork.title, overpass.calls]).toEqual([1, 'A', []]);
});

it('names the fault of an extract, and does not serve the sample in its place', async () => {
  const plinth = installation({ sources: { osm: await osmSettings(['bad.osm.pbf']) } });
  writeFileSync(plinth.path('bad.osm.pbf'), '<html>');
  const { stdout } = await plinth.run(['query', '{ artworks { totalCount sources { state message } } }']);
  expect(stdout).toContain('it is a web page');
  expect(stdout).not.toContain('sample');
  for (const command of [['check'], ['sync'], ['snapshot', 'art.sqlite']]) {
    const { status, stdout, stderr } = await plinth.run(command);
    expect([status > 0, stdout + stderr]).toEqual([true, expect.stringContaining('it is a web page')]);
  }
});

it("syncs extracts and Wikidata's records of their works, and credits the ODbL in snapshots", async () => {
  const wikidata = closeLater(await startWikidata());
  const plinth = installation();
  mkdirSync(plinth.path('etc'));
  writeExtract(plinth.path('etc/old.osm.pbf'), [work({ inscription: 'Old' })], { takenAt: '2020-01-01' });
  writeExtract(plinth.path('etc/new.osm.pbf'), [work({ inscription: 'New', wikidata: 'Q900000001' })]);
  const sources = { wikidata: wikidata.settings, osm: await osmSettings(['old.osm.pbf', 'new.osm.pbf']) };
  writeFileSync(plinth.path('etc/plinth.yaml'), JSON.stringify({ contact: 'tests@example.org', sources }));
  const config = ['--config', 'etc/plinth.yaml'];

  const sync = await plinth.run(['sync', ...config]);
  expect(sync).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/wikidata\/linked .* 1 of the extracts' works/),
  });
  for (const file of ['art.sqlite', 'art.json']) {
    expect(await plinth.run(['snapshot', file, ...config])).toMatchObject({ status: 0 });
    const query =
      '{ artworks { nodes { inscription artists { name } } } sources { attribution license { name } } }';
    const { data } = JSON.parse((await plinth.run(['query', query, '--snapshot', file])).stdout);
    expect(data.artworks.nodes).toEqual([{ inscription: 'New', artists: [{ name: 'Liss Eriksson' }] }]);
    expect(data.sources).toHaveLength(2);
    expect(data.sources).toContainEqual({
      attribution: '© OpenStreetMap contributors',
      license: { name: 'ODbL 1.0' },
    });
  }
});
