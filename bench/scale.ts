// The index at scale: ingest, memory, start, latency, stalls and tiles. Needs a build in dist/.
// Usage: npx tsx bench/scale.ts [the largest number of works]
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { build } from 'esbuild';
import { closeAll, closeLater, temporaryFolder } from '../tests/support/stand-ins.js';
import { HEAVY, SMALL } from './scale/queries.js';
import { compareTiles } from './scale/tiles.js';
import { median } from './throughput/load.js';
import { printTable, verdict, whole } from './throughput/report.js';
import { ask, post } from './throughput/servers.js';

const LARGE = Number(process.argv[2] ?? 1_000_000);
const SIZES = [LARGE / 100, LARGE / 10, LARGE].map((size) => Math.max(size, 10_000));
const STARTS = 5;
const ROUNDS = 8;
const REQUESTS_PER_ROUND = 200;
const HEAP_MEGABYTES = 1024;

const atMost = (limit, value) => verdict(value, value <= limit);
const shown = (value, unit, limit) => `${whole(value)} ${unit}${value > limit ? ' **missed**' : ''}`;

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

async function startChild(program, works, cache) {
  const child = fork(program, [String(works), cache], {
    execArgv: [`--max-old-space-size=${HEAP_MEGABYTES}`],
  });
  const ended = once(child, 'exit');
  const next = () =>
    Promise.race([once(child, 'message'), ended.then(() => Promise.reject(new Error('The gateway ended.')))]);
  const [{ port }] = await next();
  return closeLater({
    port,
    async tell(message) {
      child.send(message);
      const [report] = await next();
      if (report.states.some((state) => state !== 'OK')) throw new Error(`Not loaded: ${report.states}`);
      return report;
    },
    close: () => (child.kill('SIGKILL'), ended),
  });
}

async function timed(port, body) {
  const startedAt = performance.now();
  await ask(port, body);
  return performance.now() - startedAt;
}

/** Sends small requests until the work ends. Gives its result, and the time of the slowest request. */
async function whileAsking(port, work, names = ['viewport', 'nearest', 'work', 'typeAhead']) {
  let [isDone, slowest] = [false, 0];
  const done = work.finally(() => (isDone = true));
  // The requests after a publish pay for reading what it changed.
  for (let isLast = false; !isLast; await sleep(50)) {
    isLast = isDone;
    for (const name of names) slowest = Math.max(slowest, await timed(port, SMALL[name]()));
  }
  return { ...(await done), slowest };
}

async function ingest(program, works) {
  console.error(`Ingesting ${whole(works)} works...`);
  const cache = temporaryFolder();
  const child = await startChild(program, works, cache);
  await ask(child.port, '{"query":"{ __typename }"}');
  const first = await whileAsking(child.port, child.tell('load'), ['viewport', 'nearest']);
  await child.close();
  const files = readdirSync(cache).filter((name) => name.endsWith('.sqlite'));
  return { works, cache, ...first, indexBytes: statSync(join(cache, files[0])).size };
}

async function timeToFirstAnswer(program, works, cache) {
  const startedAt = performance.now();
  const child = await startChild(program, works, cache);
  const { nodes } = JSON.parse(await ask(child.port, SMALL.viewport())).data.artworks;
  const milliseconds = performance.now() - startedAt;
  await child.close();
  if (works > 0 && nodes.length < 50) throw new Error('The first answer lacks works.');
  return milliseconds;
}

async function measureStarts(program, { works, cache }) {
  const [empty, full] = [[], []];
  for (let round = 0; round < STARTS; round++) {
    empty.push(await timeToFirstAnswer(program, 0, temporaryFolder()));
    full.push(await timeToFirstAnswer(program, works, cache));
  }
  const [without, withData] = [median(empty), median(full)];
  printTable(
    'Start to first answer',
    ['Empty', `${whole(works)} works`, 'Ratio (≤ 1.3)'],
    [[shown(without, 'ms'), shown(withData, 'ms'), atMost(1.3, withData / without)]],
  );
}

async function measureLatencies(small, large) {
  const names = Object.keys(SMALL);
  const times = [small, large].map(() => Object.fromEntries(names.map((name) => [name, []])));
  // Round 0 is the warm-up.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const name of names) {
      for (const [index, { port }] of [small, large].entries()) {
        for (let count = 0; count < REQUESTS_PER_ROUND; count++) {
          const milliseconds = await timed(port, SMALL[name]());
          if (round > 0) times[index][name].push(milliseconds);
        }
      }
    }
  }
  const [few, many] = times.map((all) => (name) => median(all[name]));
  printTable(
    'Median latency, one request at a time',
    ['Request', `${whole(SIZES[0])} works`, `${whole(LARGE)} works`, 'Ratio (≤ 1.5)', '× one work (≤ 10)'],
    names.map((name, index) => [
      name,
      ...[few, many].map((of) => `${of(name).toFixed(2)} ms`),
      ...(index < 3
        ? [atMost(1.5, many(name) / few(name)), '']
        : ['', atMost(10, many(name) / many('work'))]),
    ]),
  );
}

async function measureStalls(child) {
  const { port } = child;
  const refresh = await whileAsking(port, child.tell('refresh'));
  const rows = [
    [
      'a refresh that edits 1%',
      `${refresh.seconds.toFixed(1)} s`,
      'published',
      shown(refresh.slowest, 'ms', 250),
    ],
  ];
  for (const [name, query] of Object.entries(HEAVY)) {
    const startedAt = performance.now();
    // Only its start is read, as parsing it would hold up this process's own requests.
    const heavy = post(port, JSON.stringify({ query })).then(({ text }) => ({
      seconds: (performance.now() - startedAt) / 1000,
      outcome: /^\{"errors".*?"code":"(\w+)"/.exec(text)?.[1] ?? 'answered',
    }));
    const { seconds, outcome, slowest } = await whileAsking(port, heavy);
    rows.push([name, `${seconds.toFixed(1)} s`, outcome, shown(slowest, 'ms', 250)]);
  }
  printTable(
    `Beside other work, at ${whole(LARGE)} works`,
    ['Work', 'Time', 'Outcome', 'Slowest small request (≤ 250 ms)'],
    rows,
  );
  const { peakBytes } = await child.tell('report');
  printTable(
    "The server's peak resident memory",
    ['Serving and refreshing (≤ 400 MB)', 'After the heavy queries too'],
    [[shown(refresh.peakBytes / 1e6, 'MB', 400), shown(peakBytes / 1e6, 'MB')]],
  );
}

try {
  const program = await compileChild();
  const loads = [];
  for (const works of SIZES) loads.push(await ingest(program, works));
  printTable(
    `First ingest, with a heap of at most ${HEAP_MEGABYTES} MB`,
    ['Works', 'Time', '× the row above (≤ 12)', 'Peak resident', 'Slowest small request', 'Index'],
    loads.map(({ works, seconds, peakBytes, slowest, indexBytes }, index) => [
      whole(works),
      `${seconds.toFixed(1)} s`,
      index > 0 ? atMost(12, seconds / loads[index - 1].seconds) : '',
      shown(peakBytes / 1e6, 'MB'),
      shown(slowest, 'ms', 250),
      shown(indexBytes / 1e6, 'MB'),
    ]),
  );
  await measureStarts(program, loads[2]);
  const [small, large] = await Promise.all(
    [loads[0], loads[2]].map(({ works, cache }) => startChild(program, works, cache)),
  );
  await measureLatencies(small, large);
  await measureStalls(large);
  await compareTiles(large.port, LARGE);
} finally {
  await closeAll();
}
