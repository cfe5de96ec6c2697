// The child of bench/scale.ts: a server over generated works, whose collections turn stale when it is told.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { gunzipSync, gzipSync } from 'node:zlib';
import { restrainHeapGrowth } from '../../dist/cli/restrain-heap.js';
import { Gateway } from '../../dist/server/gateway.js';
import { createApp } from '../../dist/server/app.js';
import { settingsSchema } from '../../dist/server/settings.js';
import { generateRecords } from '../generate.js';

const DAY_MS = 86_400_000;
const [works, cache] = process.argv.slice(2);

/** Pages of JSON, as an upstream would send them, so that each load makes new records. */
function pagesBySource() {
  const records = generateRecords(Number(works));
  return ['north', 'south'].map((id) => {
    const own = records.filter((record) => record.id.startsWith(id));
    const pages = [];
    while (own.length > 0) pages.push(gzipSync(JSON.stringify(own.splice(0, 500))));
    return { id, pages };
  });
}

restrainHeapGrowth();
const settings = settingsSchema.parse({ cache, sources: {}, deadline: '50s', rateLimit: false });
for (const { id, pages } of pagesBySource()) {
  const load = async () => {
    const records = [];
    for (const page of pages) records.push(...JSON.parse(await nextTurn(gunzipSync(page).toString())));
    return { records, skipped: [], failedPages: [] };
  };
  const source = { info: { id, name: id, attribution: id }, datasets: [{ load }] };
  settings.sources.push({ id, refreshMs: DAY_MS, timeoutMs: 1000, own: {}, create: () => source });
}

const log = { debug() {}, info() {}, warn: console.error, error: console.error };
const gateway = await Gateway.open({ settings, log, allowSample: false });
const server = await createApp(gateway, settings, log);
const url = await server.listen({ host: '127.0.0.1', port: 0 });
gateway.keepFresh();

async function report() {
  await gateway.settled();
  const { rss } = process.memoryUsage();
  const states = gateway.holdings.all.map((holding) => holding.status().state);
  process.send({ url, states, rss, peak: process.resourceUsage().maxRSS * 1024 });
}

process.on('disconnect', () => process.exit());
process.on('message', () => {
  const now = Date.now;
  Date.now = () => now() + DAY_MS;
  for (const part of gateway.holdings.parts) void part.ensure();
  void report();
});
await report();
