import { readdirSync, statSync, watch } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Database, isLocked } from '../../src/store/database.js';
import { eventually } from '../support/gateway.js';
import { deleteIndexes, indexesIn } from '../support/index-files.js';
import { closeAll, closeLater } from '../support/stand-ins.js';
import { makeReadOnly } from './harness.js';
import { SURVEY, surveyOf, townInstallation } from './town.js';

afterEach(closeAll);

const OLD = surveyOf(200, 'mural');
const NEW = surveyOf(8000, 'statue');

/** The folder holds the old edition, and the upstream offers the new one. */
async function dueForRefresh(settings?) {
  const town = await townInstallation(settings);
  town.offer(200, 'mural');
  expect((await town.run(['sync'])).status).toBe(0);
  town.offer(8000, 'statue');
  return town;
}

async function until(condition) {
  while (!condition()) await sleep(1);
}

/** Whether another process is in the middle of a publish. */
function isPublishing({ cache }) {
  const database = new Database(indexesIn(cache)[0], { busyTimeoutMs: 0 });
  try {
    return database.transaction(() => false);
  } catch (error) {
    if (isLocked(error)) return true;
    throw error;
  } finally {
    database.close();
  }
}

const logSize = ({ cache }) => statSync(`${indexesIn(cache)[0]}-wal`, { throwIfNoEntry: false })?.size ?? 0;
const draftAppears = ({ cache }) =>
  new Promise((resolve) =>
    closeLater(watch(cache, (_, name) => /^plinth-collection-.*\.tmp$/.test(name) && resolve())),
  );

describe('kill -9', () => {
  it.each([
    ['while records arrive', (town) => until(() => town.upstream.calls.length > 1), [OLD]],
    [
      'while they are merged',
      (town) => until(() => town.upstream.calls.length > 1 && isPublishing(town)),
      [OLD],
    ],
    ['while the publish is committed', (town) => until(() => logSize(town) > 100_000), [OLD, NEW]],
    ['while the cache entry is written', draftAppears, [NEW]],
  ])('%s leaves a whole edition, in the index and in the cache', async (_, reachPoint, outcomes) => {
    const town = await dueForRefresh();
    const { child, ended } = town.start(['sync']);
    await reachPoint(town);
    child.kill('SIGKILL');
    await ended;

    town.offer();
    const { stdout, stderr } = await town.run(['query', SURVEY]);
    expect([outcomes, stderr]).toEqual([expect.arrayContaining([JSON.parse(stdout)]), '']);
    deleteIndexes(town.cache);
    expect(await town.survey()).toEqual(JSON.parse(stdout));
  });

  it('of a server keeps the edition that it had just begun to serve', async () => {
    const town = await dueForRefresh({ refresh: '1s' });
    const server = await town.serve();
    await eventually(async () => expect(await server.query(SURVEY)).toEqual(NEW));
    server.child.kill('SIGKILL');
    await server.ended;
    town.offer();
    expect(await town.survey()).toEqual(NEW);
  });
});

// A limit on file size fails a write part-way, as a full disk does, and needs no right to mount.
it('a full disk leaves the old edition in service, and the new one comes when there is room', async () => {
  const town = await dueForRefresh({ refresh: '1s' });
  const server = await town.serve([], { limit: 'ulimit -f 2000' });
  await eventually(() => expect(server.output.stderr).toContain('could not load, and will try again'));
  expect(await server.query(SURVEY)).toEqual(OLD);
  server.child.kill('SIGTERM');
  expect((await server.ended).status).toBe(0);
  expect(readdirSync(town.cache).filter((name) => name.endsWith('.tmp'))).toEqual([]);

  town.offer();
  expect(await town.survey()).toEqual(OLD);
  town.offer(8000, 'statue');
  expect((await town.run(['sync'])).status).toBe(0);
  expect(await town.survey()).toEqual(NEW);
});

it('a read-only folder is served from its cache entries, and refreshed in a temporary index', async () => {
  const town = await dueForRefresh({ refresh: '1s' });
  town.offer();
  makeReadOnly(town.cache);
  const names = readdirSync(town.cache);
  const server = await town.serve([], { obeysPermissions: true });
  expect(await server.query(SURVEY)).toEqual(OLD);
  expect(server.output.stderr).toContain('so it is temporary');

  town.offer(300, 'statue');
  await eventually(async () => expect(await server.query(SURVEY)).toEqual(surveyOf(300, 'statue')));
  expect(readdirSync(town.cache)).toEqual(names);
});
