import { StartReport } from '../../src/cli/start-report.js';
import { startGateway } from '../support/gateway.js';
import { datasetSource, onDemandSource } from '../support/own-sources.js';
import { work } from '../support/records.js';
import { recordingLog } from '../support/source-environment.js';
import { closeAll } from '../support/stand-ins.js';

afterEach(closeAll);

const failing = (id, reason) => ({
  ...datasetSource(id, []),
  datasets: [{ load: () => Promise.reject(new Error(reason)) }],
});

async function start(...ownSources) {
  const log = recordingLog();
  const report = new StartReport(log);
  const { gateway } = await startGateway({}, { ownSources, log: report, allowSample: true });
  gateway.keepFresh();
  await gateway.settled();
  await report.print(gateway.registry, 'http://plinth.test', new Promise(() => {}));
  const warnings = () => log.lines.filter((line) => line.startsWith('warn'));
  return { report, warnings, summary: log.lines.at(-1) };
}

it('says what is loaded, what failed and what is fetched on demand', async () => {
  const { summary, warnings } = await start(
    datasetSource('town', [work('town:art:1'), work('town:art:2')]),
    failing('broken', 'HTTP 500'),
    onDemandSource('live', []),
  );
  expect(summary).toMatch(/Loaded +2 works from town\n +Failed +broken\n +On demand +live\n/);
  expect(warnings()).toEqual([expect.stringContaining('broken: could not load')]);
});

it('says once that the machine is offline, and still reports other faults', async () => {
  const { report, summary, warnings } = await start(
    failing('one', 'a.json: host name could not be looked up'),
    failing('two', 'host name could not be looked up'),
  );
  report.warn('one: could not load, and will try again: b.json: host name not found');
  report.warn('The disk is full.');
  expect(warnings()).toEqual([
    expect.stringMatching(/offline.*keeps trying one and two/),
    'warn: The disk is full.',
  ]);
  expect(summary).toContain('the built-in sample');
});

it('names a single source whose host is not found', async () => {
  const { warnings } = await start(
    datasetSource('town', [work('town:art:1')]),
    failing('typo', 'host name not found'),
  );
  expect(warnings()).toEqual([expect.stringMatching(/typo: could not load.*host name not found/)]);
});
