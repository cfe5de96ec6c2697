import { resolve } from 'node:path';
import { startGateway } from '../support/gateway.js';
import { sharedDataFolder } from '../support/shared-data.js';
import { closeAll, startDatasets } from '../support/stand-ins.js';
import { titlesOf } from '../support/walks.js';
import { describeWithSharedData } from '../support/with-shared-data.js';

afterEach(closeAll);

async function anHourFrom(plinth, latitude, longitude) {
  const { planWalk } = await plinth.data(
    'query ($start: PointInput!) { planWalk(start: $start) { length stops { artwork { title kinds } } } }',
    { start: { latitude, longitude } },
  );
  expect(planWalk.stops.length).toBeGreaterThanOrEqual(10);
  expect(planWalk.stops.length).toBeLessThanOrEqual(12);
  expect(planWalk.length).toBeGreaterThan(1700);
  expect(planWalk.stops.filter(({ artwork }) => artwork.kinds.includes('PLAQUE')).length).toBeLessThan(3);
  return planWalk;
}

describeWithSharedData('an hour is a dozen stops and about 2 km', () => {
  it("from each side of Philadelphia's City Hall, past LOVE", async () => {
    const { philart } = (await startDatasets({ real: true })).sources;
    const plinth = await startGateway({ sources: { philart } });
    for (const start of [
      [39.9524, -75.1636],
      [39.9526, -75.1652],
      [39.9533, -75.1634],
      [39.9523, -75.1625],
      [39.9516, -75.1638],
    ])
      expect(titlesOf(await anHourFrom(plinth, ...start))).toContain('LOVE');
  });

  it("from San Francisco's City Hall, where most works share a few points", async () => {
    const files = [{ id: 'sf', path: resolve(sharedDataFolder, 'cities/sf-civic-art.csv') }];
    await anHourFrom(await startGateway({ sources: { files } }), 37.7793, -122.4193);
  });
});
