import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeJsonSnapshot } from '../../dist/ingest/snapshots/json-snapshot.js';
import { startDatasets, temporaryFolder } from '../../tests/support/stand-ins.js';
import { FIRST_CITY, generateRecords, SOURCES } from '../generate.js';
import { runPlinth } from './servers.js';

/** The snapshot that every server reads, and a place and a word that find many works in it. */
export const prepareData = (name) => (name === 'real' ? realData() : generatedData(Number(name)));

async function realData() {
  const folder = temporaryFolder();
  const [config, snapshot] = [join(folder, 'config.yaml'), join(folder, 'snapshot.json')];
  const { sources } = await startDatasets({ real: true });
  writeFileSync(config, JSON.stringify({ cache: 'cache', sources }));
  await runPlinth('sync', '--details', '--config', config);
  await runPlinth('snapshot', snapshot, '--config', config);
  return { snapshot, latitude: 39.9526, longitude: -75.1635, text: 'memorial' };
}

async function generatedData(count) {
  const records = SOURCES.flatMap((source) => [...generateRecords(source, count)]);
  const stops = records.filter(({ id }) => id.startsWith('north:art:')).slice(500, 520);
  records.push({
    kind: 'tour',
    id: 'north:tour:1',
    name: 'Twenty works',
    ordered: true,
    stops: stops.map(({ id }) => ({ artwork: id })),
    extensions: [],
    retrievedAt: 0,
    links: [],
    attributes: [],
    warnings: [],
  });
  const snapshot = join(temporaryFolder(), 'snapshot.json');
  const sources = SOURCES.map((id) => ({
    info: { id, name: id, attribution: 'Generated' },
    refreshedAt: Date.now(),
    records: records.filter((record) => record.id.startsWith(`${id}:`)),
  }));
  await writeJsonSnapshot(snapshot, sources);
  return { snapshot, ...FIRST_CITY, text: 'memorial' };
}
