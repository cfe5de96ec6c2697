import fc from 'fast-check';
import { distance, pathLength } from '../../src/model/geometry.js';
import { draftWalk } from '../../src/walks/draft.js';
import { decodeWalkId, encodeWalkId } from '../../src/walks/id.js';
import { reachOf } from '../../src/walks/plan.js';
import { decodePolyline } from '../../src/walks/routing/polyline.js';
import { openIndex } from '../support/index.js';
import { artist, at, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';
import { encodePolyline } from '../upstreams/routers.js';

afterEach(closeAll);

const stopsAmong = (works, plan) => draftWalk(works, plan).stops;
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined });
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
    end: optional(fc.tuple(offset, offset)),
    minutes: fc.integer({ min: 5, max: 240 }),
    roundTrip: fc.boolean(),
    pace: optional(fc.integer({ min: 1, max: 15 })),
    stopMinutes: optional(fc.constantFrom(0, 0.5, 4)),
    maxStops: optional(fc.integer({ min: 1, max: 30 })),
    spots: fc.array(fc.tuple(offset, offset, fc.integer({ min: 1, max: 3 }), fc.nat(4)), {
      maxLength: 20,
      size: 'max',
    }),
  })
  .map(({ spots, end, ...plan }) => {
    const moved = (north, east) => ({
      latitude: plan.start.latitude + north,
      longitude: wrap(plan.start.longitude + east),
    });
    return {
      plan: end ? { ...plan, end: moved(...end), roundTrip: false } : plan,
      works: spots
        .flatMap(([north, east, copies, sort]) =>
          Array.from({ length: copies }, (_, copy) => ({
            point: moved(north + copy * 15e-5, east),
            prominence: ((sort + copy) % 3) / 4,
            kind: ['STATUE', 'PLAQUE'][sort],
            artists: [sort],
          })),
        )
        .map((one, index) => ({ ...one, id: `${index}` })),
    };
  });

const lineOf = (stops, { start, end, roundTrip }) =>
  [start, ...stops.map(({ point }) => point), end ?? (roundTrip && start)].filter(Boolean);
const minutesOf = (stops, { pace = 4.5, stopMinutes = 2, ...plan }) =>
  (pathLength(lineOf(stops, plan)) * 1.3 * 60) / (pace * 1000) + stops.length * stopMinutes;

const hour = { start: { latitude: 0, longitude: 0 }, minutes: 60, roundTrip: true };
/** A work so many metres east and north of the start. */
const candidate = (id, east, north, more = {}) => ({
  id,
  point: { latitude: north / 111_195, longitude: east / 111_195 },
  prominence: 0.3,
  artists: [],
  ...more,
});
/** A square of works around a middle, `gap` metres apart. */
const grid = (side, gap, more = () => ({}), east = 0) =>
  Array.from({ length: side * side }, (_, index) => {
    const [x, y] = [index % side, Math.floor(index / side)].map((step) => (step - (side - 1) / 2) * gap);
    return candidate(`grid${index}`, east + x, y, more(index));
  });

describe('a planned walk', () => {
  it('keeps to its minutes and stops, repeats no work, and is empty only when nothing is in reach', () => {
    fc.assert(
      fc.property(cities, ({ works, plan }) => {
        const stops = stopsAmong(works, plan);
        const ids = stops.flatMap(({ id, others }) => [id, ...others]);
        expect(stops.length === 0 || minutesOf(stops, plan) <= plan.minutes).toBe(true);
        expect(stops.length).toBeLessThanOrEqual(plan.maxStops ?? Infinity);
        expect(new Set(ids).size).toBe(ids.length);
        expect(stops.length > 0).toBe(works.some((one) => minutesOf([one], plan) <= plan.minutes));
        for (const { point } of stops) expect(distance(plan.start, point)).toBeLessThanOrEqual(reachOf(plan));
      }),
    );
  });

  it('has one stop at a spot, led by its most prominent work, and no crossing legs', () => {
    const side = ([ax, ay], [bx, by], [cx, cy]) => Math.sign((bx - ax) * (cy - ay) - (by - ay) * (cx - ax));
    const parts = ([a, b], [c, d]) => side(a, b, c) * side(a, b, d) < 0;
    fc.assert(
      fc.property(cities, ({ works, plan }) => {
        const stops = stopsAmong(works, plan);
        for (const stop of stops) {
          expect(stops.filter(({ point }) => distance(point, stop.point) < 25)).toEqual([stop]);
          for (const other of stop.others.map((id) => works[id])) {
            expect(distance(other.point, stop.point)).toBeLessThan(25);
            expect(other.prominence).toBeLessThanOrEqual(stop.prominence);
          }
        }
        const line = lineOf(stops, plan).map(({ latitude, longitude }) =>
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
      { numRuns: 50 },
    );
  });

  it.each([
    [60, 70, 30],
    [60, 20, 100],
    [60, 12, 180],
    [30, 20, 100],
    [120, 20, 100],
  ])('makes %i minutes a real walk among %i² works, %i m apart', (minutes, side, gap) => {
    const stops = stopsAmong(grid(side, gap), { ...hour, minutes });
    expect(stops.length).toBeGreaterThanOrEqual(minutes / 6);
    expect(stops.length).toBeLessThanOrEqual(minutes / 5);
    expect(pathLength(lineOf(stops, hour))).toBeGreaterThan(minutes * 30);
  });

  it.each([
    [700, 0],
    [-400, 500],
    [30, -20],
  ])('goes to a famous work at %i, %i', (east, north) => {
    const works = [...grid(20, 60), candidate('famous', east, north, { prominence: 0.8 })];
    expect(stopsAmong(works, hour).map(({ id }) => id)).toContain('famous');
    expect(stopsAmong(works, { ...hour, maxStops: 1 })).toMatchObject([{ id: 'famous' }]);
  });

  it.each([{ kind: 'PLAQUE' }, { artists: [7] }, { title: 'bench' }])(
    'has few stops with %j, although most works have it and are more prominent',
    (shared) => {
      const works = grid(15, 70, (index) => (index % 4 === 0 ? {} : { ...shared, prominence: 0.35 }));
      const stops = stopsAmong(works, hour);
      expect(stops).toHaveLength(12);
      expect([1, 2, 3]).toContain(stops.filter(({ prominence }) => prominence === 0.35).length);
    },
  );

  it('is still a whole walk where every work is a plaque', () => {
    expect(
      stopsAmong(
        grid(15, 70, () => ({ kind: 'PLAQUE' })),
        hour,
      ).length,
    ).toBeGreaterThanOrEqual(11);
  });

  it('passes up a few near works for a crowd in the other direction', () => {
    const near = [1, 2, 3].map((step) => candidate(`near${step}`, -300 * step, 0));
    const stops = stopsAmong([...near, ...grid(4, 60, undefined, 800)], hour);
    expect(stops.filter(({ id }) => id.startsWith('grid')).length).toBeGreaterThanOrEqual(11);
  });

  it('makes one stop of hundreds on one point', () => {
    const [stop, ...more] = stopsAmong(grid(28, 0), hour);
    expect(more).toEqual([]);
    expect(stop.others).toHaveLength(783);
  });
});

describe('the candidates for a walk', () => {
  const candidatesOf = async (records) => {
    const { queries } = await openIndex().fill(records);
    const near = { ...hour.start, radius: reachOf(hour) };
    return queries.walkCandidates({ near }, hour.start, 9).sort((a, b) => a.id.localeCompare(b.id));
  };

  it('leave out removed and indoor works, and those with no point', async () => {
    const works = [
      { status: 'REMOVED' },
      { indoors: true },
      { location: undefined },
      { indoors: false },
      {},
    ].map((more, index) => work(`${index}`, { ...at(0, 0.001), ...more }));
    expect((await candidatesOf(works)).map(({ id }) => id)).toEqual(works.slice(3).map(({ id }) => id));
  });

  it('tell which works share a kind, an artist or a title', async () => {
    const credits = [{ artist: 'test:artist:a' }];
    const [first, second, bare] = await candidatesOf([
      artist('a', 'Ada Berg'),
      work('1', { ...at(0, 0.001), title: 'Öga', form: 'bust', credits }),
      work('2', { ...at(0, 0.002), title: 'ÖGA', form: 'bust', credits }),
      work('3', at(0, 0.003)),
    ]);
    expect(first).toMatchObject({ kind: 'BUST', title: second.title, artists: [second.artists[0]] });
    expect(first.prominence).toBeGreaterThan(0);
    expect(bare).toMatchObject({ kind: undefined, title: undefined, artists: [], prominence: 0 });
  });
});

describe('an encoded polyline', () => {
  it("reads Google's example, at a tenth of its size", () => {
    expect(decodePolyline('_p~iF~ps|U_ulLnnqC')).toEqual([
      { latitude: 3.85, longitude: -12.02 },
      { latitude: 4.07, longitude: -12.095 },
    ]);
  });

  it('gives back any line, and nothing if it is cut short or holds another character', () => {
    const degrees = (most) => fc.integer({ min: -most * 1e6, max: most * 1e6 }).map((steps) => steps / 1e6);
    const lines = fc.array(fc.record({ latitude: degrees(90), longitude: degrees(180) }), { minLength: 1 });
    fc.assert(
      fc.property(lines, (line) => {
        const text = encodePolyline(line);
        expect(decodePolyline(text)).toEqual(line);
        expect(decodePolyline(text.slice(0, -1))).toBeUndefined();
        expect(decodePolyline(`${text} ${text}`)).toBeUndefined();
      }),
    );
  });
});

describe("a walk's id", () => {
  it('is safe in a URL and gives the request back', () => {
    const degrees = fc.double({ min: -90, max: 90, noNaN: true }).map((value) => value + 0);
    const requests = fc.record({
      start: fc.record({ latitude: degrees, longitude: degrees }),
      minutes: fc.nat(480),
      roundTrip: fc.boolean(),
      end: optional(fc.record({ latitude: degrees, longitude: degrees })),
      pace: optional(degrees),
      stopMinutes: optional(degrees),
      maxStops: optional(fc.nat(200)),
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
