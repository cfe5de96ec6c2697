import { distance } from '../../src/model/geometry.js';
import { epsgCodeOf, toWgs84 } from '../../src/normalize/projections.js';
import { readSharedJson } from '../support/shared-data.js';
import { describeWithSharedData } from '../support/with-shared-data.js';

it.each([
  [3021, 1627548, 6583052, 59.3489147, 18.0473189],
  [3006, 658185.201, 6652797.165, 59.9820083, 17.8350333],
  [32610, 500000, 0, 0, -123],
  [4326, 18, 59, 59, 18],
])('converts EPSG:%d', (code, x, y, latitude, longitude) => {
  expect(distance(toWgs84(code, [x, y]), { latitude, longitude })).toBeLessThan(1);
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

describeWithSharedData('the reference points', () => {
  it('are all met within a metre', () => {
    const errors = readSharedJson('soch/coordinates.json').map(({ crs, easting, northing, lat, lon }) =>
      distance(toWgs84(epsgCodeOf(crs), [easting, northing]), { latitude: lat, longitude: lon }),
    );
    expect(errors).toHaveLength(22);
    expect(Math.max(...errors)).toBeLessThan(1);
  });
});
