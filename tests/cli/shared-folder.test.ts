import { eventually } from '../support/gateway.js';
import { deleteIndexes, indexesIn } from '../support/index-files.js';
import { closeAll } from '../support/stand-ins.js';
import { SURVEY, surveyOf, townInstallation } from './town.js';

afterEach(closeAll);

const COMPLAINT = /warn|error|could not/i;

it('`plinth sync` beside a running server updates it', async () => {
  const town = await townInstallation();
  town.offer(10, 'mural');
  const server = await town.serve();
  expect(await server.query(SURVEY)).toEqual(surveyOf(10, 'mural'));

  town.offer(20, 'statue');
  expect(await town.run(['sync'])).toMatchObject({ status: 0, stderr: '' });
  await eventually(async () => expect(await server.query(SURVEY)).toEqual(surveyOf(20, 'statue')));
  expect([town.upstream.calls.length, indexesIn(town.cache).length]).toEqual([2, 1]);
  expect(server.output.stderr).not.toMatch(COMPLAINT);
});

it('servers that start together on an empty folder share one index, and rebuild it together', async () => {
  const town = await townInstallation();
  town.offer(1000, 'mural');
  const servers = await Promise.all([town.serve(), town.serve()]);
  const whole = surveyOf(1000, 'mural');
  const surveys = () => Promise.all(servers.map((server) => server.query(SURVEY)));
  expect(await surveys()).toEqual([whole, whole]);
  await eventually(() =>
    expect(servers.map(({ output }) => output.stderr).join()).toContain('loaded 1000 records'),
  );
  expect(indexesIn(town.cache)).toHaveLength(1);

  town.offer();
  deleteIndexes(town.cache);
  await eventually(() => expect(indexesIn(town.cache)).toHaveLength(1));
  await eventually(async () => expect(await surveys()).toEqual([whole, whole]));
  town.offer(1100, 'statue');
  expect((await town.run(['sync'])).status).toBe(0);
  await eventually(async () => expect(await surveys()).toEqual(Array(2).fill(surveyOf(1100, 'statue'))));
  for (const { output } of servers) expect(output.stderr).not.toMatch(COMPLAINT);
});
