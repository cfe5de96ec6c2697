import fc from 'fast-check';
import {
  boxAround,
  contains,
  distance,
  narrowestBox,
  normalizeBox,
  overlaps,
  pathLength,
  splitAtAntimeridian,
} from '../../src/model/geometry.js';

const METRES_PER_DEGREE = 111_195.08;
const at = (latitude, longitude) => ({ latitude, longitude });
const box = (south, west, north, east) => ({ south, west, north, east });

// fc.double gives mostly tiny numbers, so whole microdegrees spread the points over the globe.
const degrees = (limit) => fc.integer({ min: -limit * 1e6, max: limit * 1e6 }).map((micro) => micro / 1e6);
const points = fc.record({ latitude: degrees(90), longitude: degrees(180) });
const boxes = fc
  .tuple(points, points)
  .map(([a, b]) =>
    box(Math.min(a.latitude, b.latitude), a.longitude, Math.max(a.latitude, b.latitude), b.longitude),
  );
const holds = (...parts) => fc.assert(fc.property(...parts), { numRuns: 500, seed: 1 });

describe('distance', () => {
  it.each([
    ['along a meridian', at(10, 5), at(11, 5), 1],
    ['across the antimeridian', at(0, 179.5), at(0, -179.5), 1],
    ['over a pole', at(89, 0), at(89, 180), 2],
    ['on a slant', at(0, 0), at(45, 45), 60],
    ['to the antipode', at(40, -75), at(-40, 105), 180],
  ])('is right %s', (_, from, to, arc) => {
    expect(Math.abs(distance(from, to) - arc * METRES_PER_DEGREE)).toBeLessThan(1);
  });

  it('is the same both ways, and never shortened by a detour', () => {
    holds(points, points, points, (a, b, c) => {
      expect(distance(a, b)).toBeCloseTo(distance(b, a), 3);
      expect(pathLength([a, b, c]) + 1).toBeGreaterThan(distance(a, c));
    });
  });

  it('adds up along a path', () => {
    expect([pathLength([]), pathLength([at(1, 1)])]).toEqual([0, 0]);
    expect(pathLength([at(0, 0), at(0, 1), at(1, 1)])).toBeCloseTo(2 * METRES_PER_DEGREE, 1);
  });
});

describe('a box', () => {
  it.each([
    [box(0, 0, 1, 1), at(1, 0), true],
    [box(0, 0, 1, 1), at(1.1, 0), false],
    [box(0, 0, 1, 1), at(0, -0.1), false],
    [box(0, 170, 1, -170), at(0, -175), true],
    [box(0, 170, 1, -170), at(0, 0), false],
  ])('%j contains %j: %s', (area, point, expected) => {
    expect(contains(area, point)).toBe(expected);
  });

  it.each([
    [box(0, 0, 1, 1), box(1, 1, 2, 2), true],
    [box(0, 0, 1, 1), box(2, 0, 3, 1), false],
    [box(0, 170, 1, -170), box(0, -175, 1, -160), true],
    [box(0, 170, 1, -170), box(0, -160, 1, 160), false],
  ])('%j overlaps %j: %s', (first, second, expected) => {
    expect([overlaps(first, second), overlaps(second, first)]).toEqual([expected, expected]);
  });

  it('holds the same points when split at the antimeridian', () => {
    holds(boxes, points, (area, point) => {
      const parts = splitAtAntimeridian(area);
      expect(parts.every(({ west, east }) => west <= east)).toBe(true);
      expect(parts.some((part) => contains(part, point))).toBe(contains(area, point));
    });
  });

  it('around a centre holds every point on the circle', () => {
    holds(points, points, (centre, point) => contains(boxAround(centre, distance(centre, point)), point));
  });

  it('around a centre is no larger than it must be, and wraps', () => {
    const { south, west, north, east } = boxAround(at(60, 180), METRES_PER_DEGREE / 10);
    expect([south, west, north, east].map((edge) => edge.toFixed(3))).toEqual([
      '59.900',
      '179.800',
      '60.100',
      '-179.800',
    ]);
  });

  it('around a centre holds it when the circle grazes a pole', () => {
    const metresPerDegree = distance(at(0, 0), at(1, 0));
    holds(degrees(89), fc.integer({ min: -20, max: 20 }), (latitude, nanometres) => {
      const radius = (90 - Math.abs(latitude)) * metresPerDegree - 0.01 + nanometres * 1e-9;
      return contains(boxAround(at(latitude, 0), radius), at(latitude, 0));
    });
  });

  function boundsOf(all) {
    const [latitudes, longitudes] = [
      all.map(({ latitude }) => latitude),
      all.map(({ longitude }) => longitude),
    ];
    const extent = box(
      Math.min(...latitudes),
      Math.min(...longitudes),
      Math.max(...latitudes),
      Math.max(...longitudes),
    );
    return narrowestBox(extent, () => new Float64Array(longitudes));
  }

  it('of bounds goes the short way round', () => {
    expect(boundsOf([at(1, 2)])).toEqual(box(1, 2, 1, 2));
    expect(boundsOf([at(5, 179), at(-3, -179)])).toEqual(box(-3, 179, 5, -179));
    expect(boundsOf([at(5, 179), at(-3, -179), at(0, 10)])).toEqual(box(-3, 10, 5, -179));
  });

  it('of bounds holds every point, and no narrower box does', () => {
    const widthOf = ({ west, east }) => (west <= east ? east - west : east - west + 360);
    holds(fc.array(points, { minLength: 1, maxLength: 6 }), (all) => {
      const holdsAll = (area) => all.every((point) => contains(area, point));
      const rivals = all.flatMap((a) => all.map((b) => box(-90, a.longitude, 90, b.longitude)));
      expect(holdsAll(boundsOf(all))).toBe(true);
      expect(widthOf(boundsOf(all))).toBeCloseTo(Math.min(...rivals.filter(holdsAll).map(widthOf)), 9);
    });
  });

  it('from a map holds just the points that the map shows, in any copy of the world', () => {
    // Edges fall on multiples of 45 degrees and points between them, so that the awkward edges come up often.
    const steps = (min, max) => fc.integer({ min, max }).map((step) => step * 45);
    holds(steps(-20, 20), steps(0, 10), steps(-4, 3), (west, width, from) => {
      const longitude = from + 20;
      const copies = [-3, -2, -1, 0, 1, 2, 3, 4].map((turns) => longitude + 360 * turns);
      const area = normalizeBox(box(-100, west, 100, west + width));
      expect(contains(area, at(90, longitude))).toBe(
        copies.some((copy) => copy >= west && copy <= west + width),
      );
      expect([area.south, area.north]).toEqual([-90, 90]);
      expect(Math.max(Math.abs(area.west), Math.abs(area.east))).toBeLessThanOrEqual(180);
    });
  });

  it('that is on the globe already is left as it is', () => {
    holds(boxes, (area) => void expect(normalizeBox(area)).toEqual(area));
  });
});
