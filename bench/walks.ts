// Plans walks on the real data: tsx bench/walks.ts [--stops] [--valhalla <url of a router that has Helsinki>]
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { startGateway } from '../tests/support/gateway.js';
import { sharedDataFolder } from '../tests/support/shared-data.js';
import { closeAll, startDatasets } from '../tests/support/stand-ins.js';

const { values } = parseArgs({ options: { stops: { type: 'boolean' }, valhalla: { type: 'string' } } });
const path = (name) => resolve(sharedDataFolder, name);
const file = (name) => ({ files: [{ id: 'city', path: path(name) }] });
const { philart, offentligkonst } = (await startDatasets({ real: true })).sources;
const helsinki = {
  osm: { url: 'http://127.0.0.1:9', live: false, extracts: [path('osm/helsinki.osm.pbf')] },
};

const CITIES = [
  ['Philadelphia, City Hall', 39.9526, -75.1635, { philart }],
  ['San Francisco, City Hall', 37.7793, -122.4193, file('cities/sf-civic-art.csv')],
  ['Stockholm, Royal Palace', 59.3268, 18.0717, { offentligkonst }],
  ['Helsinki, station', 60.1709, 24.9414, helsinki],
  ['Melbourne, Town Hall', -37.815, 144.9668, file('cities/melbourne-outdoor-artworks.csv')],
  ['Malmö, Stortorget', 55.6062, 13.0001, file('cities/malmo-city.geojson')],
  ['New York, City Hall', 40.7127, -74.006, file('cities/nyc-design-commission.csv')],
];
if (values.valhalla)
  CITIES.push([
    'Helsinki, on streets',
    60.1709,
    24.9414,
    helsinki,
    { engine: 'valhalla', url: values.valhalla },
  ]);

const QUERY = `query ($start: PointInput!, $minutes: Int!) { planWalk(start: $start, minutes: $minutes) {
  length minutes followsStreets stops { artwork { title kinds prominence } alsoHere { id } } } }`;

for (const [name, latitude, longitude, sources, routing] of CITIES) {
  const plinth = await startGateway({ sources, ...(routing && { routing }) }, { threads: true });
  const plan = (minutes) => plinth.data(QUERY, { start: { latitude, longitude }, minutes });
  // The first walk waits for the data and the worker.
  await plan(5);
  console.log(name);
  for (const minutes of [15, 30, 60, 120, 480]) {
    const startedAt = performance.now();
    const { planWalk: walk } = await plan(minutes);
    const summary = walk
      ? `${walk.stops.length} stops, ${Math.round(walk.length)} m${walk.followsStreets ? ' of streets' : ''}, ${walk.minutes.toFixed(1)} minutes`
      : 'none';
    console.log(
      `  ${minutes} minutes: ${summary} (planned in ${Math.round(performance.now() - startedAt)} ms)`,
    );
    for (const { artwork, alsoHere } of values.stops && minutes === 60 ? walk.stops : [])
      console.log(
        `    ${artwork.prominence} ${artwork.kinds[0] ?? '-'} ${artwork.title} +${alsoHere.length}`,
      );
  }
  await plinth.close();
}
await closeAll();
