import { parse } from 'csv-parse/sync';
import { distance } from '../../src/model/geometry.js';
import { checkCrs, crsKind, epsgCodeOf, fitsGrid, toWgs84 } from '../../src/normalize/projections.js';
import { readShared, readSharedJson } from '../support/shared-data.js';
import { describeWithSharedData } from '../support/with-shared-data.js';

it.each([
  [3021, 1627548, 6583052, 59.3489147, 18.0473189],
  [3006, 658185.201, 6652797.165, 59.9820083, 17.8350333],
  [32610, 500000, 0, 0, -123],
  [4326, 18, 59, 59, 18],
])('converts EPSG:%d', (code, x, y, latitude, longitude) => {
  expect(distance(toWgs84(code, [x, y]), { latitude, longitude })).toBeLessThan(1);
});

it("shifts Germany's old datum, whose central meridians lie some 75 m west of WGS84's", () => {
  expect(toWgs84(31467, [3_500_000, 5_540_000]).longitude).toBeCloseTo(8.99896, 4);
});

it.each([
  [99999, 1, 1],
  [4326, 658185, 6652797],
  [3006, NaN, 1],
])('gives no point for EPSG:%d at %d, %d', (code, x, y) => {
  expect(toWgs84(code, [x, y])).toBeUndefined();
});

it('reads the code in the names of a system', () => {
  const names = ['EPSG:3006', 'SDO:4326', 'urn:ogc:def:crs:EPSG::3021', 'local:1234'];
  expect(names.map(epsgCodeOf)).toEqual([3006, 4326, 3021, undefined]);
});

// The expected values are PROJ's.
it.each([
  ['EPSG:28992', 187576.4, 429153.2, 51.85, 5.86],
  ['EPSG:7415', 187576.4, 429153.2, 51.85, 5.86],
  ['EPSG:31370', 148679.4, 171066.8, 50.85, 4.35],
  ['EPSG:27700', 530591.2, 179571.1, 51.5, -0.12],
  ['EPSG:27572', 600990.9, 2427961.5, 48.85, 2.35],
  ['EPSG:2056', 2683186.3, 1247156.7, 47.37, 8.54],
  ['EPSG:5514', -743011.7, -1043823.2, 50.08, 14.42],
  ['EPSG:31256', 584.7, 340176.9, 48.2, 16.34],
  ['EPSG:3763', -76.5, 82.3, 39.669, -8.134],
  ['EPSG:2053', 95952.4, 2899347.4, -26.2, 28.04],
  ['EPSG:2263', 992558.4, 223453.3, 40.78, -73.97],
  ['ESRI:102718', 992558.4, 223453.3, 40.78, -73.97],
  ['EPSG:2877', 3143425.4, 1694825.0, 39.74, -104.99],
  ['EPSG:4230', 2.351274, 48.850912, 48.85, 2.35],
  ['EPSG:4301', 139.773234, 35.67676, 35.68, 139.77],
])('places %s within ten metres', (crs, x, y, latitude, longitude) => {
  expect(distance(toWgs84(crs, [x, y]), { latitude, longitude })).toBeLessThan(10);
  expect(fitsGrid(crs, [x, y])).toBe(true);
});

it.each(['102100', 'ESRI:102113', 'EPSG:900913'])('reads %s as Web Mercator', (crs) => {
  expect(toWgs84(crs, [1e6, 2e6])).toEqual(toWgs84(3857, [1e6, 2e6]));
  expect(crsKind(crs)).toBe('grid');
});

it.each([
  ['CRS84', 'degrees'],
  ['EPSG:4258', 'degrees'],
  ['EPSG:4269', 'degrees'],
  ['EPSG:4979', 'degrees'],
  ['+proj=longlat +datum=WGS84', 'degrees'],
  ['EPSG:4230', 'shifted-degrees'],
  ['EPSG:4301', 'shifted-degrees'],
  ['EPSG:2263', 'grid'],
  ['EPSG:4267', undefined],
])('takes %s for %s', (crs, kind) => {
  expect(crsKind(crs)).toBe(kind);
});

it.each([
  ['EPSG:99999', 'is not known'],
  ['Lambert', 'is not known'],
  ['EPSG:26718', 'needs a grid file'],
  ['+proj=utm +zone=18 +datum=NAD27', 'needs a grid file'],
  ['EPSG:2333', 'no known shift'],
  ['EPSG:6991', 'no known shift'],
  ['+proj=utm +zone=30 +ellps=intl', 'no known shift'],
  ['EPSG:5709', 'vertical, geocentric'],
  ['EPSG:4978', 'vertical, geocentric'],
  ['EPSG:4807', 'cannot be converted'],
  ['EPSG:5513', 'cannot be converted'],
  ['ESRI:54042', 'cannot be converted'],
])('refuses %s, which %s', (crs, reason) => {
  expect(() => checkCrs(crs)).toThrow(reason);
  expect(toWgs84(crs, [10, 10])).toBeUndefined();
});

it.each([
  ['Vardø, in the zone of Oslo', 'EPSG:25833', 1_097_000, 7_887_000, true],
  ['a swapped pair', 'EPSG:25833', 6_650_000, 262_000, false],
  ['a swapped pair', 'EPSG:28992', 487_000, 121_000, false],
  ['another grid', 'EPSG:2263', 3_167_752, 1_665_535, false],
  ['a missing position', 'EPSG:27700', 0, 0, false],
  ['a position that wraps around', 'EPSG:3857', 5e7, 1e6, false],
  ['Fiji, east of the 180th meridian', 'EPSG:3460', 2_250_000, 3_870_000, true],
])('judges %s on %s', (_, crs, x, y, fits) => expect(fitsGrid(crs, [x, y])).toBe(fits));

describe('WKT', () => {
  const wkt = (datum, ending = '') =>
    `PROJCS["Local",GEOGCS["Local",DATUM[${datum}],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],` +
    'PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000],PARAMETER["Central_Meridian",15],' +
    `PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0],UNIT["Meter",1]${ending}]`;
  const GRS80 = 'SPHEROID["GRS_1980",6378137,298.257222101]';
  const HAYFORD = 'SPHEROID["International_1924",6378388,297]';
  const position = [658185, 6652797];

  it('is converted by its parameters', () => {
    expect(distance(toWgs84(wkt(`"D_ETRS_1989",${GRS80}`), position), toWgs84(3006, position))).toBeLessThan(
      0.01,
    );
  });

  it('is converted by its code where it states one', () => {
    const crs = wkt(`"ED50",${HAYFORD}`, ',AUTHORITY["EPSG","23033"]');
    expect(distance(toWgs84(crs, position), toWgs84(23033, position))).toBe(0);
  });

  it.each([`"D_European_1950",${HAYFORD}`, `"D_Belge_1972",${HAYFORD}`, `"D_GGRS_1987",${GRS80}`])(
    'is refused without a shift for %s',
    (datum) => expect(() => checkCrs(wkt(datum))).toThrow('no known shift'),
  );
});

describeWithSharedData("Denver's file", () => {
  it('lies around Denver on EPSG:2877', () => {
    const distances = parse(readShared('portals/denver.csv'), { columns: true })
      .map((row) => [Number(row.point_x), Number(row.point_y)])
      .filter((position) => fitsGrid('EPSG:2877', position))
      .map((position) => distance(toWgs84(2877, position), { latitude: 39.74, longitude: -104.99 }))
      .sort((a, b) => a - b);
    expect(distances.length).toBeGreaterThan(300);
    expect(distances[distances.length >> 1]).toBeLessThan(5000);
  });
});

describeWithSharedData('the reference points', () => {
  it('are all met within a metre', () => {
    const errors = readSharedJson('soch/coordinates.json').map(({ crs, easting, northing, lat, lon }) =>
      distance(toWgs84(epsgCodeOf(crs), [easting, northing]), { latitude: lat, longitude: lon }),
    );
    expect(errors).toHaveLength(22);
    expect(Math.max(...errors)).toBeLessThan(1);
  });
});
