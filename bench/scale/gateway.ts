// The child of bench/scale.ts: a server over generated works, which loads or refreshes them when it is told.
import { settingsSchema } from '../../dist/config/settings.js';
import { createApp } from '../../dist/server/app.js';
import { Gateway } from '../../dist/server/gateway.js';
import { batchesOf } from '../../dist/util/lists.js';
import { generateRecords, SOURCES } from '../generate.js';

const DAY_MS = 86_400_000;
const [works, cache] = [Number(process.argv[2]), process.argv[3]];
let edition = 0;

const settings = settingsSchema.parse({ cache, sources: {}, deadline: '1ms' });
for (const id of works > 0 ? SOURCES : []) {
  const load = async (_onProgress, emit) => {
    for (const batch of batchesOf(generateRecords(id, works, edition), 500)) await emit(batch);
    return { records: [], skipped: [], failedPages: [] };
  };
  const adapter = { info: { id, name: id, attribution: id }, datasets: [{ load }] };
  settings.sources.push({ id, refreshMs: DAY_MS, timeoutMs: 1000, own: {}, create: () => adapter });
}

const log = { info() {}, warn: console.error, error: console.error };
const gateway = await Gateway.open({ settings, log, allowSample: false });
const server = await createApp(gateway, settings, log);
const { port } = new URL(await server.listen({ host: '127.0.0.1', port: 0 }));

process.on('disconnect', () => process.exit());
process.on('message', async (message) => {
  const startedAt = performance.now();
  const { datasets } = gateway.registry;
  if (message === 'load') await Promise.all(datasets.map((dataset) => dataset.ensure()));
  if (message === 'refresh') {
    edition++;
    await Promise.all(datasets.map((dataset) => dataset.refresh()));
  }
  await gateway.settled();
  process.send({
    seconds: (performance.now() - startedAt) / 1000,
    states: gateway.registry.all.map((source) => source.status().state),
    peakBytes: process.resourceUsage().maxRSS * 1024,
  });
});
process.send({ port: Number(port) });
