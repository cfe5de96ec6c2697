// OpenStreetMap extracts: the reader against osmium, and a file's way to the map. Needs a build in dist/.
// Usage: npx tsx bench/extract.ts [the number of works]
import { fork, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { extractDatasets } from '../dist/sources/osm/extract/index.js';
import { findProgram } from '../tests/support/programs.js';
import { closeAll, closeLater, temporaryFolder } from '../tests/support/stand-ins.js';
import { startOverpass } from '../tests/upstreams/overpass.js';
import { FIRST_TOWN, mostlyOthers, onlyWorks } from './extract/generate.js';
import { writeExtract } from './extract/write-pbf.js';
import { median } from './throughput/load.js';
import { printTable, verdict, whole } from './throughput/report.js';
import { ask } from './throughput/servers.js';

const WORKS = Number(process.argv[2] ?? 1_000_000);
const OTHER_NODES = WORKS * 30;
const ROUNDS = 3;
const MOST_MEGABYTES = 400;
const FILTERS = ['nwr/tourism=artwork', 'nwr/historic=memorial,monument'];

const { latitude, longitude } = FIRST_TOWN;
const VIEWPORT = JSON.stringify({
  query: `{ artworks(first: 50, filter: { bbox: { south: ${latitude - 0.05}, west: ${longitude - 0.05},
    north: ${latitude + 0.05}, east: ${longitude + 0.05} } }) { nodes { id title } } }`,
});
const STATE = JSON.stringify({ query: '{ sources { state message } }' });
const COUNT = JSON.stringify({ query: '{ artworks { totalCount } }' });

const megabytes = (bytes) => `${whole(bytes / 1e6)} MB`;

async function secondsOf(work) {
  const startedAt = performance.now();
  await work();
  return (performance.now() - startedAt) / 1000;
}

function osmium(...args) {
  const { status, stdout, stderr } = spawnSync('osmium', args, { encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (status !== 0) throw new Error(`osmium failed: ${stderr}`);
  return stdout;
}

async function compareWithOsmium() {
  console.error(`Writing an extract of ${whole(OTHER_NODES)} nodes...`);
  const folder = temporaryFolder();
  const file = writeExtract(join(folder, 'country.osm.pbf'), mostlyOthers(OTHER_NODES));
  const [dataset] = extractDatasets([file], folder);
  const expected = osmium('tags-filter', '-R', '-f', 'opl', file, ...FILTERS).split('\n').length - 1;
  const [ours, theirs] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    let works = 0;
    const count = async (records) => (works += records.filter(({ kind }) => kind === 'art').length);
    ours.push(await secondsOf(() => dataset.load(() => undefined, count)));
    if (works !== expected) throw new Error(`The reader found ${works} works, and osmium ${expected}.`);
    // Without -R, osmium also collects the parts of ways and relations, as the reader must.
    theirs.push(
      await secondsOf(() => osmium('tags-filter', '-O', '-o', join(folder, 'out.pbf'), file, ...FILTERS)),
    );
  }
  const ratio = median(ours) / median(theirs);
  printTable(
    'Reading an extract of mostly other objects',
    ['File', 'Works', 'Plinth', 'osmium tags-filter', 'Ratio (≤ 3)'],
    [
      [
        megabytes(statSync(file).size),
        whole(expected),
        ...[ours, theirs].map((times) => `${median(times).toFixed(2)} s`),
        verdict(ratio, ratio <= 3),
      ],
    ],
  );
}

/** Starts the server, and waits until it answers a viewport. */
async function serve(folder, file) {
  const startedAt = performance.now();
  const child = fork(resolve('dist/cli/main.js'), ['serve', '--port', '0', '--file', file], {
    cwd: folder,
    env: {},
    execArgv: ['--import', pathToFileURL('bench/extract/report-peak.js').href],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  const ended = once(child, 'exit');
  const { close } = closeLater({ close: () => (child.kill('SIGKILL'), ended) });
  let [log, port] = ['', undefined];
  child.stderr.on('data', (chunk) => (log += chunk));
  for (let state; state !== 'OK'; await sleep(100)) {
    if (child.exitCode !== null || state === 'UNAVAILABLE') throw new Error(`The server failed: ${log}`);
    port ??= /127\.0\.0\.1:(\d+)\/graphql/.exec(log)?.[1];
    if (port) [{ state }] = JSON.parse(await ask(port, STATE)).data.sources;
  }
  const { nodes } = JSON.parse(await ask(port, VIEWPORT)).data.artworks;
  const seconds = (performance.now() - startedAt) / 1000;
  const { totalCount } = JSON.parse(await ask(port, COUNT)).data.artworks;
  if (nodes.length < 50 || totalCount !== WORKS) throw new Error(`Only ${totalCount} works are served.`);
  child.send('peak');
  const [peakBytes] = await once(child, 'message');
  await close();
  return [
    `${seconds.toFixed(1)} s`,
    `${megabytes(peakBytes)} ${peakBytes <= MOST_MEGABYTES * 1e6 ? 'met' : '**missed**'}`,
  ];
}

async function fromFileToMap() {
  console.error(`Serving an extract of ${whole(WORKS)} works...`);
  const folder = temporaryFolder();
  const box = { south: -90, west: -180, north: 90, east: 180 };
  const file = writeExtract(join(folder, 'works.osm.pbf'), onlyWorks(WORKS), { box });
  // An empty stand-in, so that no request can reach the public server.
  const overpass = closeLater(await startOverpass({ elements: [] }));
  writeFileSync(join(folder, 'plinth.config.yaml'), JSON.stringify({ sources: { osm: overpass.settings } }));
  const [first, again] = [await serve(folder, file), await serve(folder, file)];
  // With its write-ahead log, which holds most of a large publish until it has been copied in.
  const indexBytes = readdirSync(join(folder, '.plinth'))
    .filter((name) => name.includes('.sqlite'))
    .reduce((sum, name) => sum + statSync(join(folder, '.plinth', name)).size, 0);
  printTable(
    `An extract of ${whole(WORKS)} works (${megabytes(statSync(file).size)}), with an index of ` +
      megabytes(indexBytes),
    ['Start', 'To the first viewport', `Peak resident (≤ ${MOST_MEGABYTES} MB)`],
    [
      ['First', ...first],
      ['Restart', ...again],
    ],
  );
}

try {
  if (!Number.isInteger(WORKS) || WORKS < 1000) throw new Error('The number of works must be 1000 or more.');
  if (findProgram('osmium')) await compareWithOsmium();
  else console.error('Skipping the comparison with osmium: it is not on the PATH.');
  await fromFileToMap();
} finally {
  await closeAll();
}
