// Memory and hold-ups during refreshes at scale, and the start on a warm cache. Needs a build in dist/.
// Usage: npx tsx bench/scale.ts [options for the gateway's node]
import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { build } from 'esbuild';
import { hasSharedData } from '../tests/support/shared-data.js';
import { closeAll, startCollections, temporaryFolder } from '../tests/support/stand-ins.js';

const REFRESHES = 2;
const STARTS = 5;
const NEAREST = `query ($latitude: Float!) {
  artworks(filter: { near: { latitude: $latitude, longitude: 5.05, radius: 500 } }, first: 20) { nodes { id title } } }`;
const FIRST_PAGE = '{ artworks(first: 20) { nodes { id title } } }';

const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function countWorks(url, query, variables?) {
  const response = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query, variables }),
  });
  const { data, errors } = await response.json();
  if (!data || errors) throw new Error(`HTTP ${response.status}: ${JSON.stringify(errors)}`);
  return data.artworks.nodes.length;
}

/** Compiled beforehand, since a TypeScript loader in the child would count towards its memory. */
async function compileChild() {
  const outfile = join(temporaryFolder(), 'gateway.mjs');
  const inPlace = ({ path, resolveDir }) => ({ path: join(resolveDir, path), external: true });
  const plugins = [{ name: 'dist', setup: ({ onResolve }) => onResolve({ filter: /\/dist\// }, inPlace) }];
  await build({
    entryPoints: ['bench/scale/gateway.ts'],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    plugins,
  });
  return outfile;
}

async function measureRefreshes(program, works) {
  const child = fork(program, [String(works), temporaryFolder()], { execArgv: process.argv.slice(2) });
  const ended = once(child, 'exit').then(() => [{ states: ['ended'] }]);
  const nextReport = async () => {
    const [report] = await Promise.race([once(child, 'message'), ended]);
    if (report.states.some((state) => state !== 'OK')) throw new Error(`Not loaded: ${report.states}`);
    return report;
  };
  try {
    const loaded = await nextReport();
    const ask = async () => {
      const start = performance.now();
      if ((await countWorks(loaded.url, NEAREST, { latitude: 45.03 + Math.random() / 25 })) === 0)
        throw new Error('An answer was empty.');
      return performance.now() - start;
    };
    for (let warmUp = 0; warmUp < 20; warmUp++) await ask();
    const waits = [];
    let refreshed;
    for (let round = 0; round < REFRESHES; round++) {
      refreshed = undefined;
      child.send('refresh');
      void nextReport().then((report) => (refreshed = report));
      for (; !refreshed; await sleep(5)) waits.push(await ask());
      // The first request after the swap pays for whatever was left undone.
      waits.push(await ask());
    }
    const times = [median(waits), Math.max(...waits)].map((ms) => `${ms.toFixed(0)} ms`);
    return [works, megabytes(loaded.rss), megabytes(refreshed.peak), waits.length, ...times];
  } finally {
    child.kill();
  }
}

async function timeToFirstAnswer(config, expected) {
  const start = performance.now();
  const child = spawn(
    process.execPath,
    ['dist/cli/main.js', 'serve', '--config', config, '--host', '127.0.0.1', '--port', '0'],
    { env: {} },
  );
  const ended = once(child, 'exit');
  try {
    const url = await new Promise((resolve, reject) => {
      let output = '';
      for (const stream of [child.stdout, child.stderr])
        stream.on('data', (chunk) => {
          const address = /(http:\/\/127\.0\.0\.1:\d+)\/graphql/.exec((output += chunk))?.[1];
          if (address) resolve(address);
        });
      void ended.then(() => reject(new Error(output)));
    });
    if ((await countWorks(url, FIRST_PAGE)) < expected) throw new Error('The first answer lacks works.');
    return performance.now() - start;
  } finally {
    child.kill();
    await ended;
  }
}

async function measureStarts() {
  const { sources, callCount } = await startCollections({ real: true });
  const [warm, bare] = [sources, {}].map((on) => {
    const file = join(temporaryFolder(), 'plinth.yaml');
    writeFileSync(
      file,
      JSON.stringify({
        sources: on,
        cache: temporaryFolder(),
        deadline: '50s',
        contact: 'bench@example.org',
      }),
    );
    return file;
  });
  await timeToFirstAnswer(warm, 20);
  const calls = callCount();
  const [withData, without] = [[], []];
  for (let round = 0; round < STARTS; round++) {
    without.push(await timeToFirstAnswer(bare, 0));
    withData.push(await timeToFirstAnswer(warm, 20));
  }
  if (callCount() > calls) throw new Error('The cache was not warm.');
  const [none, real] = [median(without), median(withData)];
  return [`${none.toFixed(0)} ms`, `${real.toFixed(0)} ms`, (real / none).toFixed(2)];
}

const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);
function printHead(...cells) {
  console.log();
  printRow(cells);
  printRow(cells.map(() => '---:'));
}

try {
  const program = await compileChild();
  printHead(
    'Works',
    'Resident once loaded',
    'Peak, with refreshes',
    'Requests during them',
    'Median',
    'Slowest',
  );
  for (const works of [10_000, 100_000]) printRow(await measureRefreshes(program, works));
  if (hasSharedData) {
    printHead('First answer with no source', 'On a warm cache', 'Ratio');
    printRow(await measureStarts());
  } else console.log('\nThe warm start is not measured: it needs the recorded data.');
} finally {
  await closeAll();
}
