import { deepStrictEqual } from 'node:assert';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { temporaryFolder } from '../../tests/support/stand-ins.js';
import { prepareData } from './data.js';
import { load, median } from './load.js';
import { atLeast, printTable, whole } from './report.js';
import { ask, startBare, startPeer, startPlinth, withoutCacheHits } from './servers.js';
import { buildWorkloads } from './workloads.js';

const CONNECTIONS = 16;
const NAMES = {
  plinth: 'Plinth',
  apollo: 'Stock Apollo',
  yoga: 'Yoga',
  mercurius: 'Mercurius + jit',
  bare: 'Bare node:http',
};

/** Requests per second of Plinth and its peers. `baseline` is the folder of another build of Plinth to compare with. */
export async function compareServers({ data: dataName, workloads: names, seconds, rounds, baseline }) {
  const data = await prepareData(dataName);
  const ports = { plinth: await startPlinth(data.snapshot) };
  for (const peer of ['apollo', 'yoga', 'mercurius']) ports[peer] = await startPeer(peer, data.snapshot);
  const workloads = await buildWorkloads(ports.plinth, data);

  const answers = {};
  for (const name of names) answers[`/${name}`] = await ask(ports.plinth, workloads[name].repeated);
  const answersFile = join(temporaryFolder(), 'answers.json');
  writeFileSync(answersFile, JSON.stringify(answers));
  ports.bare = await startBare(answersFile);

  if (baseline) ports.baseline = await startPlinth(data.snapshot, resolve(baseline, 'dist/cli/main.js'));

  const cells = await checkedCells(names, workloads, ports, answers);
  // Round 0 is the warm-up.
  for (let round = 0; round <= rounds; round++) {
    console.error(round === 0 ? 'The peers agree. Warming up...' : `Round ${round} of ${rounds}...`);
    for (const cell of round % 2 ? cells : cells.toReversed()) {
      const measure = () => load({ ...cell, connections: CONNECTIONS, seconds });
      const mustMiss = cell.server === 'plinth' && cell.mode === 'unseen';
      const result = await (mustMiss ? withoutCacheHits(cell.port, measure) : measure());
      if (round > 0) cell.results.push(result);
    }
  }
  report(cells, names, dataName);
}

/** One cell for each workload, mode and server, once its answer is known to equal Plinth's. */
async function checkedCells(names, workloads, ports, answers) {
  const cells = [];
  for (const name of names) {
    for (const [mode, body] of Object.entries(workloads[name])) {
      for (const [server, port] of Object.entries(ports)) {
        if (server === (mode === 'unseen' ? 'bare' : 'baseline')) continue;
        const path = server === 'bare' ? `/${name}` : '/graphql';
        let text;
        // More than once, since a server may compile or store a query only when it comes again.
        for (let time = 0; time < 3; time++) {
          text = await ask(port, mode === 'unseen' ? body() : body, path);
          const fault = `${NAMES[server] ?? 'The baseline'} gives another answer to ${name} (${mode}).`;
          // Another release may match and rank otherwise, so it need only answer.
          if (server === 'baseline') deepStrictEqual(JSON.parse(text).errors, undefined, fault);
          else deepStrictEqual(JSON.parse(text), JSON.parse(answers[`/${name}`]), fault);
        }
        cells.push({
          name,
          mode,
          server,
          port,
          path,
          body,
          answerBytes: Buffer.byteLength(text),
          results: [],
        });
      }
    }
  }
  return cells;
}

function report(cells, names, dataName) {
  const rows = (mode, ratios) =>
    names.map((name) => {
      const row = cells.filter((cell) => cell.name === name && cell.mode === mode);
      const rates = Object.fromEntries(
        row.map(({ server, results }) => [server, median(results.map(({ perSecond }) => perSecond))]),
      );
      const label = `${name} (${(row[0].answerBytes / 1000).toFixed(1)} KB)`;
      return [label, ...Object.values(rates).map(whole), ...ratios(rates)];
    });
  const hasBaseline = cells.some(({ server }) => server === 'baseline');
  const servers = Object.values(NAMES);
  printTable(
    `A repeated query, requests per second (data: ${dataName})`,
    ['Workload', ...servers, '× bare (≥ 0.8)', '× Apollo (≥ 20)'],
    rows('repeated', ({ plinth, bare, apollo }) => [
      atLeast(0.8, plinth / bare),
      atLeast(20, plinth / apollo),
    ]),
  );
  printTable(
    `Variables never seen before, requests per second (data: ${dataName})`,
    [
      'Workload',
      ...servers.slice(0, -1),
      ...(hasBaseline ? ['Baseline', '× baseline (≥ 0.75)'] : []),
      '× Apollo (≥ 4)',
      '× Mercurius (≥ 1)',
    ],
    rows('unseen', ({ plinth, apollo, mercurius, baseline }) => [
      ...(hasBaseline ? [atLeast(0.75, plinth / baseline)] : []),
      atLeast(4, plinth / apollo),
      atLeast(1, plinth / mercurius),
    ]),
  );
  const bareRuns = cells.filter(({ server }) => server === 'bare').flatMap(({ results }) => results);
  const clientLoad = Math.max(...bareRuns.map((run) => run.clientLoad));
  console.log(`
${CONNECTIONS} connections. The peers' answers equalled Plinth's, and Plinth's response cache had no hit on new variables.
The peers run Plinth's own schema, resolvers and context, so they share its indexes; none has a response cache.
Against bare node:http the load generator used at most ${whole(clientLoad * 100)}% of a core; near 100% it would be the limit.`);
}
