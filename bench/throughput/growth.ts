import { prepareData } from './data.js';
import { load, median } from './load.js';
import { printTable, verdict } from './report.js';
import { ask, startPlinth, withoutCacheHits } from './servers.js';
import { buildWorkloads } from './workloads.js';

const RESULT_SIZES = { viewport: 50, nearest: 20 };

/** Plinth's latency at 100,000 works against 10,000. */
export async function compareSizes({ workloads, seconds, rounds }) {
  const names = workloads.filter((name) => name in RESULT_SIZES);
  if (names.length === 0) return;
  console.error('Loading 10,000 and 100,000 works...');
  const rows = new Map(names.map((name) => [name, []]));
  for (const size of ['10000', '100000']) {
    const data = await prepareData(size);
    const port = await startPlinth(data.snapshot);
    const bodies = await buildWorkloads(port, data);
    for (const [name, cells] of rows) {
      const body = bodies[name].unseen;
      const text = await ask(port, body());
      const found = JSON.parse(text).data.artworks.nodes.length;
      if (found !== RESULT_SIZES[name]) throw new Error(`${name} found ${found} works among ${size}.`);
      cells.push({ port, body, answerBytes: Buffer.byteLength(text), latencies: [] });
    }
  }

  // Round 0 is the warm-up.
  for (let round = 0; round <= rounds; round++) {
    for (const cell of [...rows.values()].flat()) {
      const { latencyMs } = await withoutCacheHits(cell.port, () =>
        load({ ...cell, connections: 1, seconds }),
      );
      if (round > 0) cell.latencies.push(latencyMs);
    }
  }
  printTable(
    "Plinth's median latency by size of data (one connection, variables never seen before)",
    ['Workload', '10,000 works', '100,000 works', 'Ratio (≤ 1.5)'],
    [...rows].map(([name, cells]) => {
      const [small, large] = cells.map(({ latencies }) => median(latencies));
      const ratio = verdict(large / small, large / small <= 1.5);
      return [
        `${name} (${RESULT_SIZES[name]} works)`,
        `${small.toFixed(2)} ms`,
        `${large.toFixed(2)} ms`,
        ratio,
      ];
    }),
  );
}
