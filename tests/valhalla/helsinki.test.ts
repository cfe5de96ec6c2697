import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { gpx } from '@tmcw/togeojson';
import { pathLength } from '../../src/model/geometry.js';
import { download, readXml } from '../server/export-harness.js';
import { startGateway } from '../support/gateway.js';
import { datasetSource } from '../support/own-sources.js';
import { hasValhalla } from '../support/programs.js';
import { at, work } from '../support/records.js';
import { hasSharedData, sharedDataFolder } from '../support/shared-data.js';
import { closeAll, closeLater, temporaryFolder } from '../support/stand-ins.js';
import { expectFieldsToAgree, pointsOf, titlesOf, TOUR_FIELDS } from '../support/walks.js';

const extract = resolve(sharedDataFolder, 'osm/helsinki.osm.pbf');
const STATION = 'start: { latitude: 60.1709, longitude: 24.9414 }';

const own = [
  ['Station', 60.1705, 24.9414],
  ['Esplanade', 60.1675, 24.9476],
  // Valhalla moves it 1 km to the edge of its map, with no error.
  ['Beyond the map', 60.188, 24.95],
  ['Square', 60.1695, 24.9522],
  // Valhalla refuses any route to it.
  ['Tampere', 61.4978, 23.761],
].map(([title, latitude, longitude]) => work(title, { title, ...at(latitude, longitude) }));
const tour = {
  ...work('test:tour:t'),
  kind: 'tour',
  name: 'Own',
  stops: own.map(({ id }) => ({ artwork: id })),
  ordered: true,
  extensions: [],
};

function startValhalla() {
  const child = spawn(process.execPath, [resolve('tests/valhalla/serve.js'), extract, temporaryFolder()]);
  const ended = once(child, 'close');
  closeLater({ close: () => (child.kill(), ended) });
  let output = '';
  return new Promise((ready, fail) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        const url = /Listening on (\S+)\n/.exec((output += chunk))?.[1];
        if (url) ready(url);
      });
    }
    void ended.then(() => fail(new Error(`Valhalla ended: ${output}`)));
  });
}

(hasValhalla && hasSharedData ? describe : describe.skip)('real Valhalla on the streets of Helsinki', () => {
  let url;
  beforeAll(async () => (url = await startValhalla()), 180_000);
  afterAll(closeAll);

  describe.each([
    ['valhalla', true],
    ['valhalla', false],
    ['osrm', true],
    ['osrm', false],
  ])('through the %s client, with tables: %s', (engine, tables) => {
    let plinth;
    beforeAll(async () => {
      const sources = { osm: { url, live: false, extracts: [extract] } };
      const ownSources = [datasetSource('test', [...own, tour])];
      plinth = await startGateway({ sources, routing: { engine, url, tables } }, { ownSources });
    });

    async function ask(field) {
      const { data, errors, extensions } = await plinth.query(`{ tour: ${field} { ${TOUR_FIELDS} } }`);
      expect([errors, extensions]).toEqual([undefined, undefined]);
      expectFieldsToAgree(data.tour);
      return data.tour;
    }

    it('plans an hour that fits on the streets, and gives it again by id and as GPX', async () => {
      const walk = await ask(`planWalk(${STATION})`);
      expect(walk.followsStreets).toBe(true);
      expect(walk.minutes).toBeLessThanOrEqual(60);
      expect(walk.stops.length).toBeGreaterThanOrEqual(tables ? 11 : 8);
      const corners = walk.legs.map((leg) => pointsOf(leg.geoJson)[0]);
      expect(walk.length).toBeGreaterThan(Math.max(1800, 1.15 * pathLength([...corners, corners[0]])));
      expect(await ask(`tour(id: "${walk.id}")`)).toEqual(walk);
      const [track] = gpx(readXml((await download(walk.gpxUrl)).text)).features;
      expect(pathLength(pointsOf(track.geometry)) / walk.length).toBeCloseTo(1, 1);
    });

    it.each([
      [20, 'roundTrip: false'],
      [45, 'end: { latitude: 60.1675, longitude: 24.9525 }'],
      [300, ''],
    ])('fits %i minutes %s', async (minutes, args) => {
      const walk = await ask(`planWalk(${STATION}, minutes: ${minutes} ${args})`);
      expect(walk.followsStreets).toBe(true);
      expect(walk.minutes).toBeLessThanOrEqual(minutes);
      expect(walk.stops.length).toBeGreaterThanOrEqual(minutes / 10);
    });

    it('leaves a work beyond the map out of a planned walk', async () => {
      const walk = await ask(`planWalk(${STATION}, minutes: 120, filter: { sources: ["test"] })`);
      expect(titlesOf(walk).sort()).toEqual(['Esplanade', 'Square', 'Station']);
    });

    it("keeps such works on a source's tour, with straight legs", async () => {
      const routed = await ask('tour(id: "test:tour:t")');
      expect(routed.legs.map((leg) => leg.followsStreets)).toEqual([true, false, false, false]);
    });
  });
});
