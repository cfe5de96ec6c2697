import fc from 'fast-check';
import { normalizePoint } from '../../src/normalize/coordinates.js';

const SWEDEN = { south: 55, west: 10, north: 70, east: 25 };

function read(latitude, longitude, area?) {
  const warnings = [];
  const point = normalizePoint(latitude, longitude, warnings, area);
  return [point && [point.latitude, point.longitude], ...warnings];
}

describe('normalizePoint', () => {
  it.each([
    [39.5, -75.25],
    [' 39,5 ', '−75,25'],
    ['39.5° N', 'w 75.25'],
    ['39°30′N', '75° 15\' 0" W'],
    ['39 30 00', '-75:15'],
  ])('reads %j, %j', (latitude, longitude) => expect(read(latitude, longitude)).toEqual([[39.5, -75.25]]));

  it('takes a blank for no point', () => {
    expect(read(null, ' ')).toEqual([undefined]);
    expect(read(undefined, '')).toEqual([undefined]);
  });

  it.each([
    [0, '0.0'],
    ['59', ''],
    [95, 200],
    ['59°61′', '18'],
    ['59 N', '18 S'],
    ['-59 N', '18'],
    ['95 N', '18 E'],
    ['0x10', '18'],
    [NaN, 18],
  ])('drops %j, %j and quotes it', (latitude, longitude) => {
    expect(read(latitude, longitude)).toEqual([
      undefined,
      expect.stringContaining(`"${latitude}, ${longitude}" were dropped`),
    ]);
  });

  it.each([
    [18, 59, SWEDEN, [59, 18]],
    [144, -37, undefined, [-37, 144]],
    ['18 E', '59 N', undefined, [59, 18]],
  ])('puts %j, %j in order', (latitude, longitude, area, point) => {
    expect(read(latitude, longitude, area)).toEqual([point, expect.stringContaining('swapped')]);
  });

  it('keeps a point that is only outside the area', () => {
    expect(read(48, 2, SWEDEN)).toEqual([[48, 2], 'The coordinates "48, 2" lie outside the expected area.']);
  });

  it('reads back any valid point', () => {
    const degrees = (max) => fc.double({ min: -max, max, noNaN: true }).filter((value) => value !== 0);
    fc.assert(
      fc.property(degrees(90), degrees(180), (latitude, longitude) => {
        expect(read(String(latitude).replace('.', ','), longitude)).toEqual([[latitude, longitude]]);
      }),
    );
  });
});
