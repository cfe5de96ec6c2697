import { readFileSync } from 'node:fs';
import { distance } from '../../../src/model/geometry.js';
import { locateRows } from '../../../src/sources/files/points/locate-rows.js';
import { readTable } from '../../../src/sources/files/table/read-table.js';
import { sharedDataFolder } from '../../support/shared-data.js';
import { describeWithSharedData } from '../../support/with-shared-data.js';

const COLUMNS = { latitude: 'y', longitude: 'x', point: 'point' };
function locate(cells, crs?) {
  const rows = cells.map((row, line) => ({ line, cells: new Map(Object.entries(row)), warnings: [] }));
  return locateRows({ headers: [], rows, refused: [], notes: [] }, COLUMNS, crs);
}

it.each([
  { y: '59,5', x: '18,25' },
  { point: '59.5, 18.25' },
  { point: '(59.5,18.25)' },
  { point: '59,5; 18,25' },
  { point: '59,5 18,25' },
  { point: '59,5,18,25' },
  { point: `59°30'N 18°15'E` },
  { point: 'POINT Z (18.25 59.5 3)' },
  { point: 'POLYGON ((18 59, 18.5 59, 18.5 60, 18 60, 18 59))' },
  { point: '{"type":"LineString","coordinates":[[18,59],[18.5,60]]}' },
  { y: '0', x: '0', point: '59.5 18.25' },
])('reads %j', (row) => {
  expect(locate([row]).points[0].point).toEqual({ latitude: 59.5, longitude: 18.25 });
});

it.each([
  { y: '0', x: '0' },
  { y: '59' },
  { point: '59,33' },
  { point: 'POINT (1' },
  { point: 'by the lake' },
])('gives a warning and no point for %j', (row) => {
  expect(locate([row], 'EPSG:3006').points).toEqual([{ warnings: [expect.any(String)] }]);
});

it('judges swapped columns for the whole file', () => {
  const { points, notes } = locate([{ y: '-90.1', x: '30' }, { y: '-89.9', x: '30' }, {}]);
  expect(points.map(({ point }) => point?.longitude)).toEqual([-90.1, -89.9, undefined]);
  expect(notes).toEqual([expect.stringContaining('swapped')]);
});

it.each([
  ['EPSG:3006', '658 185,201', '6 652 797,165', 59.9820083, 17.8350333],
  ['3006', '6652797.165', '658185.201', 59.9820083, 17.8350333],
  ['EPSG:27700', '651,409.903', '313,177.270', 52.65798, 1.71605],
  ['EPSG:3857', '1113194.91', '1118889.97', 10, 10],
  ['+proj=utm +zone=33 +ellps=GRS80', '658185.201', '6652797.165', 59.9820083, 17.8350333],
])('projects %s', (crs, x, y, latitude, longitude) => {
  expect(distance(locate([{ x, y }], crs).points[0].point, { latitude, longitude })).toBeLessThan(5);
});

it('says what to set for a grid that is not named, or not known', () => {
  const rows = [{ x: '1000061', y: '222088' }];
  expect(locate(rows).points[0].point).toBeUndefined();
  expect(locate(rows).notes).toEqual([expect.stringContaining('Set `crs`')]);
  expect(() => locate(rows, 'EPSG:99999')).toThrow('"EPSG:99999" is not known');
});

describeWithSharedData('the city files', () => {
  const named = { latitude: 'latitude', longitude: 'longitude' };
  it.each([
    ['malmo-city.geojson', {}, undefined, [55.6, 13], [193, 193, 193]],
    ['melbourne-outdoor-artworks.csv', named, undefined, [-37.81, 144.96], [202, 202, 202]],
    // The file itself places a few works far from the city.
    ['sf-civic-art.csv', { point: 'geometry' }, undefined, [37.77, -122.42], [691, 691, 690]],
    [
      'nyc-parks-monuments.csv',
      { latitude: 'Y', longitude: 'X' },
      'EPSG:2263',
      [40.7, -73.95],
      [3762, 2797, 2797],
    ],
  ])(
    '%s has its rows, and its points in the city',
    async (file, columns, crs, [latitude, longitude], counts) => {
      const bytes = readFileSync(`${sharedDataFolder}/cities/${file}`);
      const table = await readTable(bytes, { isKnownHeader: (header) => /^(title|name)$/.test(header) });
      const points = locateRows(table, columns, crs).points.flatMap(({ point }) => point ?? []);
      const near = points.filter((point) => distance(point, { latitude, longitude }) < 60_000);
      expect([table.rows.length, points.length, near.length]).toEqual(counts);
    },
  );
});
