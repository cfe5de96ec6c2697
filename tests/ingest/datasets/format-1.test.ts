import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJsonSnapshot } from '../../../src/ingest/snapshots/json-snapshot.js';
import { openCache, stopClock } from '../../cache/harness.js';
import { startGateway } from '../../support/gateway.js';
import { closeAll, temporaryFolder } from '../../support/stand-ins.js';
import { startRefresher } from './harness.js';

// These files stand for what users have on disk. If a test here fails, change the code: see src/store/README.md.
const FOLDER = 'tests/fixtures/format-1';
const SNAPSHOT = join(FOLDER, 'snapshot.json');
const { sources } = JSON.parse(readFileSync(SNAPSHOT, 'utf8'));
const [{ info, refreshedAt, records }] = sources;

afterEach(() => jest.restoreAllMocks());
afterEach(closeAll);

it('the files of format 1 are frozen', () => {
  const entries = readdirSync(join(FOLDER, 'cache')).sort();
  const hash = createHash('sha256');
  for (const path of [...entries.map((name) => join(FOLDER, 'cache', name)), SNAPSHOT])
    hash.update(readFileSync(path));
  expect(hash.digest('hex')).toBe('5152b75f5b5ad3edb24970925403924c2a7b0c74645d75bccc416c244f9846d8');
});

it('a snapshot of format 1 opens whole', async () => {
  expect(await readJsonSnapshot(SNAPSHOT)).toEqual(sources);
  expect(new Set(records.map(({ kind }) => kind)).size).toBe(7);
});

it('a snapshot of format 1 is served', async () => {
  const plinth = await startGateway({}, { snapshot: SNAPSHOT });
  const { artwork } = await plinth.data(
    '{ artwork(id: "fixture:art:penn") { title artists { name } tours { name } } }',
  );
  expect(artwork).toEqual({
    title: 'William Penn',
    artists: [{ name: 'Alexander Milne Calder' }],
    tours: [{ name: 'Around City Hall' }],
  });
});

it('a cache folder of format 1 opens whole, with no call to the upstream', async () => {
  stopClock(refreshedAt);
  const copy = temporaryFolder();
  cpSync(join(FOLDER, 'cache'), copy, { recursive: true });
  const { cache, log } = await openCache(copy);
  const details = {
    fields: ({ kind }) => (kind === 'tour' ? ['description', 'stops', 'ordered', 'map', 'extensions'] : []),
    load: jest.fn(),
  };
  const { refresher, held, load, tick } = await startRefresher(cache, {
    source: info,
    origin: '0123456789abcdef',
    details,
  });
  await tick();

  const completed = await Promise.all(held().map((record) => refresher.details.peek(record)));
  expect(new Set(completed)).toEqual(new Set(records));
  expect(refresher.refreshedAt).toBe(refreshedAt);
  expect(refresher.status()).toEqual({ state: 'OK', message: expect.stringContaining('fixture:art:torn') });
  expect(load).not.toHaveBeenCalled();
  expect(log.lines).toEqual([]);
});
