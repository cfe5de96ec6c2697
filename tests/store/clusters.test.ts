import fc from 'fast-check';
import { clustersOf, MAX_CLUSTERS } from '../../src/store/clusters.js';
import { contains } from '../../src/model/geometry.js';
import { at, work } from '../support/records.js';

const worksAt = (points) =>
  points.map(([latitude, longitude], index) => work(`${index}`, at(latitude, longitude)));
const pointsWithin = (north, east) =>
  fc.array(fc.tuple(...[north, east].map((max) => fc.double({ min: -max, max, noNaN: true }))), {
    maxLength: 80,
    size: 'max',
  });
const total = (clusters) => clusters.reduce((sum, { count }) => sum + count, 0);

describe('clusters', () => {
  it('hold every work once, also at the poles and the antimeridian', () => {
    fc.assert(
      fc.property(pointsWithin(90, 180), fc.nat(22), (points, zoom) => {
        const clusters = clustersOf(worksAt(points), zoom);
        expect(total(clusters)).toBe(points.length);
        for (const { bounds, point, count, artwork } of clusters) {
          expect(contains(bounds, point)).toBe(true);
          expect(artwork !== undefined).toBe(count === 1);
        }
      }),
    );
  });

  it('stay as they are, away from the edge, when the map pans', () => {
    const cell = 360 / 4 / 2 ** 10;
    const steps = (max) => fc.integer({ min: -max, max }).map((step) => (step * cell) / 20);
    fc.assert(
      fc.property(fc.array(fc.tuple(steps(30), steps(200)), { minLength: 100, maxLength: 150 }), (points) => {
        const works = worksAt(points);
        const inner = (shown) => clustersOf(shown, 10).filter(({ bounds }) => bounds.west > 0);
        expect(inner(works.filter(({ location }) => location.point.longitude > -5 * cell))).toEqual(
          inner(works),
        );
      }),
    );
  });

  it('join close works on either side of a grid line, and part them when zoomed in', () => {
    const works = worksAt([
      [0.0001, 0.0001],
      [-0.0001, -0.0001],
    ]);
    expect([10, 20].map((zoom) => clustersOf(works, zoom).length)).toEqual([1, 2]);
  });

  it('grow larger rather than pass the cap', () => {
    const points = Array.from({ length: 6400 }, (_, index) => [
      Math.floor(index / 80) / 10,
      (index % 80) / 10,
    ]);
    const clusters = clustersOf(worksAt(points), 22);
    expect(clusters.length).toBeLessThanOrEqual(MAX_CLUSTERS);
    expect(clusters.length).toBeGreaterThan(MAX_CLUSTERS / 8);
    expect(total(clusters)).toBe(6400);
  });
});
