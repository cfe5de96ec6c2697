import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { load } from 'cheerio/slim';
import { z } from 'zod';
import { files } from '../src/sources/files/index.js';
import { offentligkonst } from '../src/sources/offentligkonst/index.js';
import { extractDatasets } from '../src/sources/osm/extract/index.js';
import { isWork } from '../src/sources/osm/lifecycle.js';
import { toRecords } from '../src/sources/osm/records.js';
import { philart } from '../src/sources/philart/index.js';
import { wikipedia } from '../src/sources/wikipedia/index.js';
import { readShared, readSharedJson, sharedDataFolder } from '../tests/support/shared-data.js';
import { sourceEnvironment } from '../tests/support/source-environment.js';
import { closeAll, startUpstreams } from '../tests/support/stand-ins.js';

const filesIn = (folder) => readdirSync(resolve(sharedDataFolder, folder)).map((name) => `${folder}/${name}`);

async function recordsOf(datasets) {
  const all = [];
  for (const dataset of datasets) {
    const { records } = await dataset.load(
      () => undefined,
      async (batch) => void all.push(...batch),
    );
    all.push(...records);
  }
  return all;
}

/** The elements of OpenStreetMap that the test data holds as Overpass JSON, GeoJSON and XML. */
function overpassRecords() {
  const $ = load(readShared('osm/osm-italy-stolpersteine.osm'), { xml: true });
  const tagsOf = (node) =>
    Object.fromEntries([...$(node).find('tag')].map(({ attribs }) => [attribs.k, attribs.v]));
  const tagSets = [
    ...readSharedJson('cities/osm-overpass-artwork-russia.json').elements.map(({ tags }) => tags ?? {}),
    ...readSharedJson('osm/overpass-turbo-memorials-salzburg.geojson').features.map((one) => one.properties),
    ...[...$('node')].map(tagsOf),
  ];
  return tagSets
    .filter(isWork)
    .map(({ '@relations': _relations, ...tags }, id) => toRecords({ type: 'node', id, tags }, 0)[0]);
}

/** Every work in the test data, as its adapter maps it, with its source and the names of its categories. */
export async function loadRealWorks() {
  const environment = sourceEnvironment();
  const bySource = new Map();
  try {
    const { sources } = await startUpstreams({ real: true });
    for (const { id, settings, create } of [philart, offentligkonst, wikipedia])
      bySource.set(id, await recordsOf(create(z.object(settings).parse(sources[id]), environment).datasets));
    const extracts = filesIn('osm').filter((path) => path.endsWith('.pbf'));
    bySource.set('osm', [
      ...(await recordsOf(extractDatasets(extracts, sharedDataFolder))),
      ...overpassRecords(),
    ]);
    for (const file of [...filesIn('cities'), ...filesIn('portals')]) {
      if (/\/(?:index\.json|osm-)/.test(file)) continue;
      const settings = z.object(files.entry).parse({ path: resolve(sharedDataFolder, file) });
      const id = file.replace(/^\w+\/|\.\w+$/g, '');
      bySource.set(id, await recordsOf(files.create(id, settings, environment).datasets));
    }
  } finally {
    await environment.close();
    await closeAll();
  }
  return [...bySource].flatMap(([source, records]) => {
    const names = new Map(records.map(({ id, name }) => [id, name]));
    return records
      .filter(({ kind }) => kind === 'art')
      .map((record) => ({ source, record, categories: record.categories.map((id) => names.get(id)) }));
  });
}
