import fc from 'fast-check';
import { minutesFor } from '../../src/walks/route.js';
import { decodeWalkId, encodeWalkId } from '../../src/walks/id.js';
import { chooseStops, reachOf } from '../../src/walks/plan.js';
import { pathLength } from '../../src/model/geometry.js';
import { openIndex } from '../support/index.js';
import { at, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';

afterEach(closeAll);

function stopsAmong(works, plan) {
  const candidates = works.map(({ id, location }) => ({ id, point: location.point }));
  return chooseStops(candidates, plan).map((id) => works.find((one) => one.id === id));
}

const wrap = (longitude) => (longitude > 180 ? longitude - 360 : longitude);
const offset = fc.integer({ min: -1500, max: 1500 }).map((steps) => steps / 1e5);
const cities = fc
  .record({
    start: fc.constantFrom(
      ...[
        [39.95, -75.16],
        [78.2, 15.6],
        [-16.8, 179.999],
      ].map(([latitude, longitude]) => ({ latitude, longitude })),
    ),
    minutes: fc.integer({ min: 5, max: 240 }),
    roundTrip: fc.boolean(),
    spots: fc.array(fc.tuple(offset, offset, fc.integer({ min: 1, max: 2 })), { maxLength: 25, size: 'max' }),
  })
  .map(({ spots, ...plan }) => ({
    plan,
    works: spots
      .flatMap(([north, east, copies]) =>
        Array(copies).fill(at(plan.start.latitude + north, wrap(plan.start.longitude + east))),
      )
      .map((place, index) => work(`${index}`, place)),
  }));

const lineOf = (stops, { start, roundTrip }) => [
  start,
  ...stops.map(({ location }) => location.point),
  ...(roundTrip ? [start] : []),
];
const minutesOf = (stops, plan) => minutesFor(pathLength(lineOf(stops, plan)), stops.length);
const crowd = (name, count, latitude, longitude) =>
  Array.from({ length: count }, (_, index) => work(`${name}${index}`, at(latitude, longitude)));
const hour = { start: { latitude: 0, longitude: 0 }, minutes: 60, roundTrip: true };

describe('a planned walk', () => {
  it('keeps to the minutes, repeats no work, and is empty only when nothing is in reach', () => {
    fc.assert(
      fc.property(cities, ({ works, plan }) => {
        const stops = stopsAmong(works, plan);
        expect(minutesOf(stops, plan)).toBeLessThanOrEqual(plan.minutes);
        expect(new Set(stops).size).toBe(stops.length);
        expect(stops.length > 0).toBe(works.some((one) => minutesOf([one], plan) <= plan.minutes));
      }),
    );
  });

  it('has no crossing legs, counting those from and to the start', () => {
    const side = ([ax, ay], [bx, by], [cx, cy]) => Math.sign((bx - ax) * (cy - ay) - (by - ay) * (cx - ax));
    const parts = ([a, b], [c, d]) => side(a, b, c) * side(a, b, d) < 0;
    fc.assert(
      fc.property(cities, ({ works, plan }) => {
        const line = lineOf(stopsAmong(works, plan), plan).map(({ latitude, longitude }) =>
          [(longitude + 360) % 360, latitude].map((degrees) => Math.round(degrees * 1e5)),
        );
        const legs = line.slice(1).map((to, index) => [line[index], to]);
        expect(legs.filter((leg) => legs.some((other) => parts(leg, other) && parts(other, leg)))).toEqual(
          [],
        );
      }),
    );
  });

  it('is the same in whatever order the works come', () => {
    fc.assert(
      fc.property(cities, ({ works, plan }) => {
        expect(stopsAmong([...works].reverse(), plan)).toEqual(stopsAmong(works, plan));
      }),
    );
  });

  it('leaves out removed and indoor works, and those with no point', async () => {
    const works = [
      { status: 'REMOVED' },
      { indoors: true },
      { location: undefined },
      { indoors: false },
      {},
    ].map((more, index) => work(`${index}`, { ...at(0, 0.001), ...more }));
    const { queries } = await openIndex().fill(works);
    const candidates = queries.walkCandidates(
      { near: { ...hour.start, radius: reachOf(hour) } },
      hour.start,
      9,
    );
    expect(chooseStops(candidates, hour).sort()).toEqual(works.slice(3).map(({ id }) => id));
  });

  it('passes up a few near works for a crowd in the other direction', () => {
    const near = [1, 2, 3, 4].map((step) => work(`near${step}`, at(0, -0.002 * step)));
    expect(stopsAmong([...near, ...crowd('far', 12, 0, 0.009)], hour)).toHaveLength(12);
  });

  it('fills the time when hundreds share one point', () => {
    expect(stopsAmong(crowd('same', 800, 0, 0), hour)).toHaveLength(30);
  });
});

describe("a walk's id", () => {
  it('is safe in a URL and gives the request back', () => {
    const degrees = fc.double({ min: -90, max: 90, noNaN: true }).map((value) => value + 0);
    const requests = fc.record({
      start: fc.record({ latitude: degrees, longitude: degrees }),
      minutes: fc.nat(480),
      roundTrip: fc.boolean(),
      filter: fc.record(
        { text: fc.string({ unit: 'binary', minLength: 1 }), hasImage: fc.boolean() },
        { requiredKeys: [] },
      ),
    });
    fc.assert(
      fc.property(requests, (request) => {
        const id = encodeWalkId(request);
        expect(id).toMatch(/^walk:tour:[\w.-]+$/);
        expect(decodeWalkId(id)).toEqual(request);
      }),
    );
  });
});
