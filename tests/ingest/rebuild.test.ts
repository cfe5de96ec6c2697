import { readdirSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../support/gateway.js';
import { deleteIndexes, indexesIn, runSql, zeroPages } from '../support/index-files.js';
import { closeAll, temporaryFolder } from '../support/stand-ins.js';
import { KIRUNA, startZoo, STOCKHOLM } from '../support/zoo.js';

const ALL = ['Bear', 'Cat', 'Polar Bear'];

afterEach(closeAll);

/** The folder holds a dataset, a tile and a look-up. */
async function fill(cache, options?) {
  const zoo = await startZoo({ cache }, options);
  await zoo.titles(KIRUNA);
  await zoo.data('{ artwork(id: "far:art:1") { id } }');
  await zoo.gateway.settled();
  return zoo;
}

let cache;
beforeEach(() => (cache = temporaryFolder()));

/** The write-ahead log is emptied, as it would hide damage to the file. */
async function fillAndStop() {
  await (await fill(cache)).close();
  runSql(indexesIn(cache)[0], 'PRAGMA wal_checkpoint(TRUNCATE)');
}

const warningsOf = ({ log }) => log.lines.filter((line) => !line.startsWith('info'));

describe('an index is rebuilt from the cache, with no upstream call,', () => {
  it.each([
    ['is garbage', (path) => writeFileSync(path, 'garbage '.repeat(2000)), /damaged/],
    ['is cut short', (path) => truncateSync(path, statSync(path).size / 2), /damaged/],
    ['has zeroed pages in the middle', (path) => zeroPages(path, 0.4, 0.6), /damaged/],
    ['is of another version', (path) => runSql(path, 'PRAGMA user_version = 99'), /format version 99/],
    ['is of another program', (path) => runSql(path, 'PRAGMA application_id = 7'), /not written by Plinth/],
  ])('at the start if it %s', async (_, damage, cause) => {
    await fillAndStop();
    damage(indexesIn(cache)[0]);
    const zoo = await startZoo({ cache });
    expect([await zoo.titles(), zoo.calls()]).toEqual([ALL, 0]);
    expect(warningsOf(zoo)).toEqual([expect.stringMatching(cause)]);
  });

  it.each([false, true])('if it is damaged while it is served (threads: %s)', async (threads) => {
    await fillAndStop();
    const zoo = await startZoo({ cache }, { threads });
    zeroPages(indexesIn(cache)[0], 0.1, 1);
    const { errors } = await zoo.query('{ artworks { nodes { title } } }');
    expect(errors.map(({ extensions }) => extensions.code)).toEqual(['SOURCE_UNAVAILABLE']);
    await eventually(async () => expect(await zoo.titles()).toEqual(ALL));
    expect([zoo.calls(), warningsOf(zoo)]).toEqual([0, [expect.stringContaining('The index is damaged')]]);
  });

  it.each([false, true])(
    'if it is deleted while it is served, just after a fetch (threads: %s)',
    async (threads) => {
      const zoo = await fill(cache, { threads });
      const calls = zoo.calls();
      deleteIndexes(cache);
      await eventually(() => expect(indexesIn(cache)).toHaveLength(1));
      await zoo.gateway.settled();
      expect([await zoo.titles(), zoo.calls()]).toEqual([ALL, calls]);
      expect(await zoo.titles(STOCKHOLM)).toEqual(['Bear', 'Cat', 'Deer']);
    },
  );

  it('if it is deleted after a kill that left its side files', async () => {
    const zoo = await fill(cache);
    const [path] = indexesIn(cache);
    await zoo.close();
    rmSync(path);
    writeFileSync(`${path}-wal`, 'left behind');
    const restarted = await startZoo({ cache });
    expect([await restarted.titles(), restarted.calls()]).toEqual([ALL, 0]);
  });
});

it.each([
  ['damaged', (path) => writeFileSync(path, '{"value":')],
  ['missing', (path) => rmSync(path)],
])(
  'a dataset whose cache entry is %s is served from the index, which repairs the entry',
  async (_, damage) => {
    await fillAndStop();
    damage(
      join(
        cache,
        readdirSync(cache).find((name) => name.startsWith('plinth-collection-town.')),
      ),
    );
    const zoo = await startZoo({ cache });
    expect([await zoo.titles(), zoo.calls()]).toEqual([ALL, 0]);
    await zoo.close();

    deleteIndexes(cache);
    const rebuilt = await startZoo({ cache });
    expect([await rebuilt.titles(), rebuilt.calls(), warningsOf(rebuilt)]).toEqual([ALL, 0, []]);
  },
);

it('gateways with different settings share a folder and its entries, each with its own index', async () => {
  const merge = { force: [['town:art:1', 'far:art:3']] };
  const first = await fill(cache);
  const second = await startZoo({ cache, merge });
  expect([await second.titles(KIRUNA), await second.titles(), second.calls()]).toEqual([[], ['Cat'], 0]);
  expect(await first.titles()).toEqual(ALL);
  expect(indexesIn(cache)).toHaveLength(2);
});
