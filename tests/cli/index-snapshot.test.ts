import {
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { request } from 'undici';
import { indexesIn, runSql, zeroPages } from '../support/index-files.js';
import { closeAll, startUpstreams } from '../support/stand-ins.js';
import { installation, makeReadOnly } from './harness.js';

afterAll(closeAll);

const OSLO =
  '{ artworks(filter: { near: { latitude: 59.912, longitude: 10.732, radius: 900 } }) { totalCount } }';
const EVERYTHING = `{
  artworks(first: 100) { totalCount facet(by: SOURCE) { value count }
    nodes { id title form images { url } artists { id name } records { retrievedAt source { id name attribution } } } }
  tours { nodes { name ordered description stops { artwork { id } } } }
  search(text: "fiske") { node { id } }
  artwork(id: "osm:art:node/1") { title nearby(first: 2) { id } }
}`;

let builder, built, written;
beforeAll(async () => {
  const { philart, offentligkonst, osm } = (await startUpstreams()).sources;
  builder = installation({ sources: { philart, offentligkonst, osm }, cache: 'cache', deadline: '50s' });
  await builder.run(['sync', '--details']);
  await builder.run(['query', OSLO]);
  built = JSON.parse((await builder.run(['query', EVERYTHING])).stdout);
  written = await builder.run(['snapshot', 'art.sqlite']);
});

const csvOf = async ({ url }) => (await request(`${url}/export/artworks.csv`)).body.text();

describe('a snapshot of the index', () => {
  it('is one file, with what was fetched on demand and the cached details', () => {
    expect(written).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(/\nosm: what queries have fetched is included\nWrote art.sqlite\n$/),
    });
    expect(readdirSync(builder.path('.')).filter((name) => name.startsWith('art.sqlite'))).toEqual([
      'art.sqlite',
    ]);
    expect(built.errors).toBeUndefined();
    expect(built.data).toMatchObject({
      search: [{ node: { id: 'osm:art:node/1' } }],
      tours: { nodes: [{ ordered: true }, { ordered: true }] },
    });
  });

  it('is served by two replicas from a read-only folder, with the answers of its builder', async () => {
    const replica = installation();
    const [folder, path] = [replica.path('data'), replica.path('data/art.sqlite')];
    mkdirSync(folder);
    copyFileSync(builder.path('art.sqlite'), path);
    makeReadOnly(folder);
    const options = { obeysPermissions: true, env: { NODE_ENV: 'production' } };
    const servers = await Promise.all([1, 2].map(() => replica.serve(['--snapshot', path], options)));
    for (const server of servers) {
      expect(await server.query(EVERYTHING)).toEqual(built);
      expect(await server.get('/ready')).toMatchObject({ status: 200, body: { sample: false } });
      expect(await csvOf(server)).toContain('Fiskeren');
    }
  });

  it('is left as it was by a server that could write to it, which goes on when it is written again', async () => {
    const path = builder.path('served/art.sqlite');
    mkdirSync(builder.path('served'));
    copyFileSync(builder.path('art.sqlite'), path);
    const server = await installation().serve(['--snapshot', path]);
    expect(await csvOf(server)).toContain('Fiskeren');
    expect(readdirSync(builder.path('served'))).toEqual(['art.sqlite']);
    expect(readFileSync(path).equals(readFileSync(builder.path('art.sqlite')))).toBe(true);

    expect((await builder.run(['snapshot', path])).status).toBe(0);
    expect(await server.query(EVERYTHING)).toEqual(built);
    expect(readdirSync(builder.path('served'))).toEqual(['art.sqlite']);
  });

  it.each([
    ['is cut short', (path) => truncateSync(path, statSync(path).size / 2), 'it is damaged or cut short'],
    ['has zeroed pages', (path) => zeroPages(path, 0.4, 0.6), 'it is damaged'],
    ['is of a later version', (path) => runSql(path, 'PRAGMA user_version = 99'), 'it has format version 99'],
    [
      'is of another program',
      (path) => (rmSync(path), runSql(path, 'CREATE TABLE notes (text)')),
      'it was not written by Plinth',
    ],
    ['has no tables', (path) => (rmSync(path), runSql(path, 'VACUUM')), 'it was not written by Plinth'],
    [
      'is the index of a cache folder',
      (path) => copyFileSync(indexesIn(builder.path('cache'))[0], path),
      'it is an index from a cache folder',
    ],
  ])('is refused with the cause if it %s', async (_, damage, cause) => {
    const replica = installation();
    copyFileSync(builder.path('art.sqlite'), replica.path('bad.sqlite'));
    damage(replica.path('bad.sqlite'));
    expect(await replica.run(['query', '{ __typename }', '--snapshot', 'bad.sqlite'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`Cannot read the snapshot bad.sqlite: ${cause}`),
    });
  });

  it('is never written over the index of a cache folder', async () => {
    expect(await builder.run(['snapshot', indexesIn(builder.path('cache'))[0]])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('exists and is not a snapshot'),
    });
  });
});

it.each([
  ['a .json name', 'art.JSON', undefined],
  ['an existing JSON snapshot', 'art.snapshot', readFileSync('tests/fixtures/format-1/snapshot.json')],
])('`plinth snapshot` writes the datasets as JSON for %s', async (_, name, earlier) => {
  if (earlier) writeFileSync(builder.path(name), earlier);
  expect((await builder.run(['snapshot', name])).stdout).toContain(
    'osm: what queries have fetched is left out',
  );
  const { version, sources } = JSON.parse(readFileSync(builder.path(name), 'utf8'));
  expect([version, ...sources.map(({ info }) => info.id)]).toEqual([1, 'philart', 'offentligkonst']);
});
