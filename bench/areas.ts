// Loads a made-up city from each stand-in, and prints what that cost. The clock skips the budgets' waits.
// Usage: npx tsx bench/areas.ts [works]
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { osmWorks, sochWorks, startWorld } from '../tests/areas/harness.js';
import { closeAll, temporaryFolder } from '../tests/support/stand-ins.js';
import { human, point, sculpture, year } from '../tests/upstreams/wikidata-entities.js';

const works = Number(process.argv[2] ?? 3000);
const artists = Math.ceil(works / 3);
const wikidata = [
  ...Array.from({ length: artists }, (_, index) => human(`Q${2e6 + index}`, `Artist ${index}`)),
  ...osmWorks(works).map(({ id, lat, lon }) =>
    sculpture(`Q${1e6 + id}`, `Heron ${id}`, {
      P17: 'Q34',
      P131: 'Q1754',
      P170: `Q${2e6 + (id % artists)}`,
      P186: 'Q34095',
      P571: year(1900 + (id % 100)),
      P625: point(lat, lon),
    }),
  ),
];

async function measure(name, content, area) {
  const world = await startWorld(content);
  const cache = temporaryFolder();
  const plinth = await world.open({ cache, areas: [area] });
  await plinth.load();
  const { count } = await plinth.list();
  await plinth.close();
  const megabytes = (pattern) => {
    const files = readdirSync(cache).filter((file) => pattern.test(file));
    return (
      Math.round(files.reduce((sum, file) => sum + statSync(join(cache, file)).blocks * 512, 0) / 1e5) / 10
    );
  };
  const disk = {
    indexMB: megabytes(/^index/),
    datasetMB: megabytes(/^plinth-collection/),
    itemsMB: megabytes(/^plinth-own/),
  };
  const row = { name, works: count, calls: world.callCount(), breaches: world.breaches().length, ...disk };
  await closeAll();
  return row;
}

console.table([
  await measure('Wikidata, a city', { wikidata, engine: 'blazegraph' }, 'Stockholm'),
  await measure('Wikidata, a country', { wikidata, engine: 'blazegraph' }, 'Sweden'),
  await measure('OpenStreetMap, a city', { osm: osmWorks(works) }, 'Stockholm'),
  await measure('SOCH, a city', { soch: sochWorks(works) }, 'Stockholm'),
]);
