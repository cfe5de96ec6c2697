import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { z } from 'zod';
import { offentligkonst } from '../src/sources/offentligkonst/index.js';
import { philart } from '../src/sources/philart/index.js';
import { wikipedia } from '../src/sources/wikipedia/index.js';
import { readWorks } from '../src/sources/files/read-works.js';
import { fileSettings } from '../src/sources/files/settings.js';
import { sharedDataFolder } from '../tests/support/shared-data.js';
import { sourceEnvironment } from '../tests/support/source-environment.js';
import { closeAll, startUpstreams } from '../tests/support/stand-ins.js';
import { seeded } from './random.js';

const SOURCES = { philart, offentligkonst, wikipedia };

/** The records of a source's datasets, read from its stand-in with the real data. */
export async function loadSource(id: keyof typeof SOURCES) {
  const { settings, create } = SOURCES[id];
  const environment = sourceEnvironment();
  try {
    const { sources } = await startUpstreams({ real: true });
    const records = [];
    for (const dataset of create(z.object(settings).parse(sources[id]), environment).datasets) {
      const result = await dataset.load(
        () => undefined,
        async (batch) => void records.push(...batch),
      );
      records.push(...result.records);
    }
    return records;
  } finally {
    await environment.close();
    await closeAll();
  }
}

/** The records of a city's file: its works in the order of the rows, then its artists. */
export async function loadFile(id, path, settings = {}) {
  const pages = [readFileSync(resolve(sharedDataFolder, path))];
  const { rows, artists } = await readWorks(id, { pages }, z.object(fileSettings).parse(settings));
  return [...rows.map(({ artwork }) => artwork), ...artists];
}

/** Deals a source's works to the sources `a` and `b`, and gives both its artists. No record is a declared copy. */
export function splitAtRandom(records, seed) {
  const random = seeded(seed);
  const moved = (id, source) => id.replace(/^[^:]+/, source);
  return records.flatMap((record) => {
    if (record.kind === 'artist')
      return ['a', 'b'].map((source) => ({ ...record, id: moved(record.id, source) }));
    if (record.kind !== 'art') return [];
    const source = random.pick(['a', 'b']);
    const credits = record.credits.map((credit) => ({ ...credit, artist: moved(credit.artist, source) }));
    return { ...record, id: moved(record.id, source), credits, sameAs: undefined };
  });
}
