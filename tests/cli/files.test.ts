import { rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadSettings } from '../../src/config/load-settings.js';
import { sharedDataFolder } from '../support/shared-data.js';
import { closeAll, closeLater } from '../support/stand-ins.js';
import { describeWithSharedData } from '../support/with-shared-data.js';
import { startStandIn } from '../upstreams/stand-in.js';
import { installation } from './harness.js';

afterEach(closeAll);

const CSV = 'id,Title,Artist,Lat,Lon\n1,Vågen,Ann Lee,59.33,18.06\n';
const WORKS = '{ artworks { nodes { id title } } }';
const nodesOf = ({ stdout }) => JSON.parse(stdout).data.artworks.nodes;

function withFile(files?, content = CSV) {
  const plinth = installation(files && { sources: { files } });
  writeFileSync(plinth.path('art.csv'), content);
  return plinth;
}

describe('a file as a source', () => {
  it('is served as it is now, not as it was cached', async () => {
    const plinth = withFile();
    const ask = async () => nodesOf(await plinth.run(['query', WORKS, '--file', 'art.csv']));
    expect(await ask()).toEqual([{ id: 'art:art:1', title: 'Vågen' }]);
    writeFileSync(plinth.path('art.csv'), CSV.replace('Vågen', 'Båten'));
    expect(await ask()).toEqual([{ id: 'art:art:1', title: 'Båten' }]);
  });

  it('is the only source when there are no settings', () => {
    const config = withFile().path('plinth.config.yaml');
    writeFileSync(config, '');
    const { sources } = loadSettings({ config, file: ['a/My Art.csv', 'b/my_art.json', 'sample.csv'] }, {});
    expect(sources.map(({ id }) => id)).toEqual(['my-art', 'my-art-2', 'file-sample']);
  });

  it('is fetched as bytes from a URL, and merges with another source', async () => {
    const body = Buffer.from(`\uFEFF${CSV}2,Arch,Tom Roe,59.4,18.1\n`, 'utf16le');
    const server = await startStandIn(() => ({ body }));
    closeLater(server);
    const plinth = withFile([
      { id: 'near', path: 'art.csv' },
      { id: 'far', url: `${server.url}/a.csv` },
    ]);
    const titles = nodesOf(await plinth.run(['query', WORKS])).map(({ title }) => title);
    expect(titles.sort()).toEqual(['Arch', 'Vågen']);
  });

  it('is refused by its declared or actual size', async () => {
    const server = await startStandIn(() => ({ headers: { 'content-length': 300e6 }, body: 'x' }));
    closeLater(server);
    const plinth = withFile();
    expect((await plinth.run(['check', '--file', `${server.url}/a.csv`])).stdout).toContain('larger than');
    truncateSync(plinth.path('art.csv'), 300e6);
    expect((await plinth.run(['check', '--file', 'art.csv'])).stderr).toContain('limit of 256 MB');
    rmSync(plinth.path('art.csv'));
  });

  it('is reported on row by row', async () => {
    const { status, stdout } = await withFile(undefined, `${CSV}1,Arch,,59.4,18.1\n`).run([
      'check',
      '--file',
      'art.csv',
    ]);
    expect(status).toBe(0);
    expect(stdout).toContain('2 rows read, 2 with a point, 2 repaired, 0 refused');
    expect(stdout).toContain('  columns:\n    id: "id"\n    title: "Title"');
    expect(stdout).toContain('line 3 repaired: Several rows have the id "1"');
  });

  it('fails the check when all its positions are lost', async () => {
    const plinth = withFile(undefined, 'Title,Ost,Nord\nWave,674032,6580822\n');
    const { status, stdout } = await plinth.run(['check', '--file', 'art.csv']);
    expect(status).toBe(1);
    expect(stdout).toMatch(/FAILED +none of its positions can be used[^]*Set `crs`/);
  });

  it('serves identical rows as one work, by any of their ids, and merges it with another source', async () => {
    const row = 'Vågen,Ann Lee,59.33,18.06\n';
    const plinth = withFile([
      { id: 'a', path: 'a.csv' },
      { id: 'b', path: 'art.csv' },
    ]);
    writeFileSync(plinth.path('a.csv'), `Title,Artist,Lat,Lon\n${row.repeat(3)}`);
    const [work, ...others] = nodesOf(await plinth.run(['query', WORKS]));
    expect(others).toEqual([]);
    const { stdout } = await plinth.run(['query', `{ artwork(id: "${work.id}~3") { id } }`]);
    expect(JSON.parse(stdout).data.artwork).toEqual({ id: work.id });
  });

  it.each([
    [[{ id: 'a', path: 'art.csv', columns: { url: ['a', 'b'] } }], 2, 'expected one header'],
    [[{ id: 'a', path: 'none.csv' }], 2, 'there is no such file'],
    [[{ id: 'a' }], 2, 'expected either "path" or "url"'],
    [[{ id: 'walk', path: 'art.csv' }], 2, 'a built-in source has it'],
    [
      [
        { id: 'a', path: 'art.csv' },
        { id: 'a', path: 'art.csv' },
      ],
      2,
      'an earlier source has it',
    ],
    [[{ id: 'a', path: 'art.csv', crs: 'EPSG:1' }], 2, 'sources.files.0.crs'],
    [[{ id: 'a', path: 'art.csv', columns: { title: 'Nom' } }], 0, 'columns.title: "Nom" is not a header'],
  ])('gives an error and not the sample for %j', async (files, status, message) => {
    const result = await withFile(files).run(['query', WORKS]);
    expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
    expect(result.stdout).not.toContain('sample:');
  });
});

describeWithSharedData("cities' real files", () => {
  it.each([
    ['malmo-city.geojson', 193],
    ['melbourne-outdoor-artworks.csv', 202],
    ['sf-civic-art.csv', 592],
    ['nyc-parks-monuments.csv', 1901],
  ])('give a work for each distinct row of %s', async (name, totalCount) => {
    const query = '{ artworks { totalCount } }';
    const { stdout } = await installation().run([
      'query',
      query,
      '--file',
      join(sharedDataFolder, 'cities', name),
    ]);
    expect(JSON.parse(stdout)).toEqual({ data: { artworks: { totalCount } } });
  });
});
