import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { openCache, stopClock } from '../../cache/harness.js';
import { startGateway } from '../../support/gateway.js';
import { closeAll, temporaryFolder } from '../../support/stand-ins.js';
import { startRefresher } from './harness.js';

// These files stand for what users have on disk. If a test here fails, change the code: see src/store/README.md.
const JSON_SNAPSHOT = 'tests/fixtures/format-1/snapshot.json';
const [{ info, refreshedAt, records }] = JSON.parse(readFileSync(JSON_SNAPSHOT, 'utf8')).sources;
/** What `changes` gave before the sample's last two publishes. */
const CURSOR = 'WyJjaGFuZ2VzLTEiLCI3ZVotZlNPeiIsNSw1XQ';

afterEach(() => jest.restoreAllMocks());
afterEach(closeAll);

it.each([
  ['cache-2', 'e15734a971e402490d73bf7493e0972469914478cdce4e658325f2034a314e58'],
  ['index-1', '4ed5961991f6d79a99ea3cc9be78bf7cf8bd192c5ef51c2a75fd7f23e73159d4'],
])('the files of %s are frozen', (name, expected) => {
  const hash = createHash('sha256');
  for (const file of readdirSync(join('tests/fixtures', name)).sort())
    hash.update(readFileSync(join('tests/fixtures', name, file)));
  expect(hash.digest('hex')).toBe(expected);
});

it('a dataset in chunks, of cache format 2, opens whole with no call to the upstream', async () => {
  stopClock(refreshedAt);
  const copy = temporaryFolder();
  cpSync('tests/fixtures/cache-2', copy, { recursive: true });
  const { cache, log } = await openCache(copy);
  const { held, load, tick } = await startRefresher(cache, { source: info, origin: '0123456789abcdef' });
  await tick();
  const byId = (all) => all.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  expect(byId(held())).toEqual(byId(records));
  expect([load.mock.calls, log.lines]).toEqual([[], []]);
});

describe('a snapshot of index format 1', () => {
  function serve() {
    const snapshot = join(temporaryFolder(), 'art.sqlite');
    writeFileSync(snapshot, gunzipSync(readFileSync('tests/fixtures/index-1/snapshot.sqlite.gz')));
    return startGateway({}, { snapshot });
  }

  it("gives what this release makes of the same records, so no change to the index's format has gone unnoticed", async () => {
    const query = `{
      artworks(filter: { sources: ["fixture"] }) { totalCount facet(by: MATERIAL) { value count } bounds { south west }
        nodes { id title sortTitle kinds materialKinds date { text } location { address country } images { url } description inscription status
          artists { name birthYear artworks { totalCount } } people { name } landmark { name } categories { name }
          tours { name } exhibits { name } } }
      near: artworks(filter: { near: { latitude: 39.95, longitude: -75.16, radius: 9000 }, title: "enn" }) { nodes { id } }
      search(text: "calde") { label }
    }`;
    const expected = await (await startGateway({}, { snapshot: JSON_SNAPSHOT })).data(query);
    expect([expected.near.nodes.length, expected.search.length]).not.toContain(0);
    expect(await (await serve()).data(query)).toEqual(expected);
  });

  it('keeps its on-demand records, its details and its log of changes', async () => {
    const query = `{ artwork(id: "live:art:1") { id } search(text: "jarnpojke") { label } tours { nodes { description } }
      changes(after: "${CURSOR}") { artworks { id } removedIds reset } }`;
    expect(await (await serve()).data(query)).toMatchObject({
      artwork: { id: 'fixture:art:penn' },
      search: [{ label: 'Järnpojke' }],
      tours: { nodes: expect.arrayContaining([{ description: 'From the details.' }]) },
      changes: {
        artworks: [{ id: 'fixture:art:penn' }, { id: 'live:art:2' }],
        removedIds: ['fixture:art:gone'],
        reset: false,
      },
    });
  });
});
