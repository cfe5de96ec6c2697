import fc from 'fast-check';
import { MAX_CLUSTERS } from '../../src/store/clusters.js';
import { contains } from '../../src/model/geometry.js';
import { openIndex } from '../support/index.js';
import { at, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';

const WORLD = { south: -90, west: -180, north: 90, east: 180 };

let index;
beforeEach(() => (index = openIndex()));
afterEach(closeAll);

/** Without `key`, which differs from one publish to the next. */
const clustersAt = (zoom, view = WORLD) =>
  index.queries.clusters({}, view, zoom).map((cluster) => ({ ...cluster, key: undefined }));

const worksAt = (points) =>
  points.map(([latitude, longitude], number) => work(`${number}`, at(latitude, longitude)));
const pointsWithin = (north, east) =>
  fc.array(fc.tuple(...[north, east].map((max) => fc.double({ min: -max, max, noNaN: true }))), {
    maxLength: 80,
    size: 'max',
  });
const total = (clusters) => clusters.reduce((sum, { count }) => sum + count, 0);

describe('clusters', () => {
  it('hold every work once, also at the poles and the antimeridian', async () => {
    await fc.assert(
      fc.asyncProperty(pointsWithin(90, 180), fc.nat(22), async (points, zoom) => {
        await index.fill(worksAt(points));
        const clusters = clustersAt(zoom);
        expect(total(clusters)).toBe(points.length);
        for (const { bounds, point, count, artwork } of clusters) {
          expect(contains(bounds, point)).toBe(true);
          expect(artwork !== undefined).toBe(count === 1);
        }
      }),
    );
  });

  it('stay as they are, away from the edge, when the map pans', async () => {
    const cell = 360 / 4 / 2 ** 10;
    const steps = (max) => fc.integer({ min: -max, max }).map((step) => (step * cell) / 20);
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(steps(30), steps(200)), { minLength: 100, maxLength: 150 }),
        async (points) => {
          await index.fill(worksAt(points));
          const inner = (view) => clustersAt(10, view).filter(({ bounds }) => bounds.west > 0);
          expect(inner({ ...WORLD, west: -5 * cell })).toEqual(inner(WORLD));
        },
      ),
    );
  });

  it('join close works on either side of a grid line, and part them when zoomed in', async () => {
    const works = worksAt([
      [0.0001, 0.0001],
      [-0.0001, -0.0001],
    ]);
    await index.fill(works);
    expect([10, 20].map((zoom) => clustersAt(zoom).length)).toEqual([1, 2]);
  });

  it('grow larger rather than pass the cap', async () => {
    const points = Array.from({ length: 6400 }, (_, number) => [
      Math.floor(number / 80) / 10,
      (number % 80) / 10,
    ]);
    await index.fill(worksAt(points));
    const clusters = clustersAt(22);
    expect(clusters.length).toBeLessThanOrEqual(MAX_CLUSTERS);
    expect(clusters.length).toBeGreaterThan(MAX_CLUSTERS / 8);
    expect(total(clusters)).toBe(6400);
  });
});
