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
  { y: '59.5,', x: '18.25' },
  { y: 'NULL', x: 'NULL', point: '5th Street\n(59.5, 18.25)' },
  { point: '12 High St, Town 11122 (59.5, 18.25)' },
  { point: 'By the lake at 59.5000, 18.2500, facing north' },
  { point: "{'type': 'MultiPoint', 'coordinates': [[18.25, 59.5]]}" },
  { point: "{u'type': u'Point', u'coordinates': (18.25, 59.5)}" },
  { point: '{"lon": 18.25, "lat": 59.5}' },
  { point: '{"latitude": "59.5", "longitude": "18.25", "human_address": "{}"}' },
  { point: '[18.25, 59.5]' },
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

it('shifts degrees that are on another datum', () => {
  const [{ point }] = locate([{ y: '40.4', x: '-3.7' }], 'EPSG:4230').points;
  expect(distance(point, { latitude: 40.4, longitude: -3.7 })).toBeGreaterThan(100);
  expect(distance(point, { latitude: 40.4, longitude: -3.7 })).toBeLessThan(250);
});

describe('among many points in one city', () => {
  const city = (y, x) =>
    Array.from({ length: 50 }, (_, n) => ({ y: `${y + n / 1000}`, x: `${x + (n % 7) / 100}` }));
  const lastOf = (rows) => locate(rows).points.at(-1);

  it.each([
    [{ y: '40.72', x: '73.98' }, 'the longitude had the wrong sign'],
    [{ y: '-40.72', x: '-73.98' }, 'the latitude had the wrong sign'],
    [{ y: '-73.98', x: '40.72' }, 'the two were swapped'],
  ])('repairs %j', (row, reason) => {
    expect(lastOf([...city(40.7, -74), row])).toMatchObject({
      point: { latitude: 40.72, longitude: -73.98 },
      warnings: [expect.stringContaining(reason)],
    });
  });

  it('warns of a far point that no slip explains, and drops one number given twice', () => {
    expect(lastOf([...city(40.7, -74), { y: '29.1', x: '-111' }])).toMatchObject({
      point: { latitude: 29.1, longitude: -111 },
      warnings: [expect.stringContaining("km from the file's other works")],
    });
    expect(lastOf([...city(40.7, -74), { y: '40.7', x: '40.7' }]).point).toBeUndefined();
  });

  it('leaves alone a point just across the meridian', () => {
    expect(lastOf([...city(51.5, -0.13), { y: '51.5', x: '0.1' }])).toMatchObject({
      point: { longitude: 0.1 },
      warnings: [],
    });
  });

  it('puts columns in order that are swapped into the sea', () => {
    expect(lastOf(city(18.05, 59.3)).point.latitude).toBeCloseTo(59.3);
    expect(lastOf(city(59.3, 18.05)).point.latitude).toBeCloseTo(59.35);
  });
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
