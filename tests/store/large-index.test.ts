import fc from 'fast-check';
import { distance, distanceToBox } from '../../src/model/geometry.js';
import { TimeBudget } from '../../src/store/budget.js';
import { sortKeyOf } from '../../src/store/sort-key.js';
import { openIndex } from '../support/index.js';
import { at, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';

const degrees = (most) => fc.integer({ min: -most * 4, max: most * 4 }).map((quarters) => quarters / 4);
const points = fc.record({ latitude: degrees(90), longitude: degrees(180) });
const idsOf = (entities) => entities.map(({ id }) => id);

// Several blocks, with many works on each point and many titles that start alike.
const places = fc.sample(points, { numRuns: 1500, seed: 1 });
const works = Array.from({ length: 5000 }, (_, number) =>
  work(`${number}`, {
    title: [`Memorial ${number % 700}`, `Mem ${number % 9}`, `𠮷 ${number % 3}`, undefined, 'Memo'][
      number % 5
    ],
    form: ['statue', 'mural', 'relief'][number % 3],
    ...at(places[number % 1500].latitude, places[number % 1500].longitude),
  }),
);

let index;
beforeAll(async () => (index = await openIndex().fill(works)));
afterAll(closeAll);

function pages(list, first, count) {
  const seen = [];
  for (let after; seen.length < first * count;) {
    const { page } = index.queries.list(list, { page: { first, after } });
    seen.push(...page.map(({ entity }) => entity));
    if (page.length < first) break;
    after = sortKeyOf(page.at(-1).entity, page.at(-1).rank);
  }
  return seen;
}

describe('over several blocks', () => {
  it('the nearest works are those that measuring every work finds', () => {
    const radii = fc.constantFrom(1000, 500_000, 20_100_000);
    const property = fc.property(
      points,
      radii,
      fc.constantFrom(undefined, ['mural']),
      fc.integer({ min: 1, max: 30 }),
      (point, radius, forms, first) => {
        const filter = { near: { ...point, radius }, forms };
        const found = pages({ kind: 'art', filter, order: 'DISTANCE' }, first, 3);
        const metres = works
          .filter(({ form }) => forms?.includes(form) ?? true)
          .map(({ location }) => distance(point, location.point));
        expect(found.map(({ location }) => distance(point, location.point))).toEqual(
          metres
            .filter((one) => one <= radius)
            .sort((a, b) => a - b)
            .slice(0, 3 * first),
        );
        expect(new Set(idsOf(found)).size).toBe(found.length);
      },
    );
    fc.assert(property, { numRuns: 150 });
  });

  it('pages by title give each work once, in order, with the untitled last', () => {
    const bytesOf = ({ title, id }) => Buffer.from(`${title?.toLowerCase() ?? '\u{10ffff}'}\0${id}`);
    const expected = works.toSorted((a, b) => Buffer.compare(bytesOf(a), bytesOf(b)));
    expect(idsOf(pages({ kind: 'art', filter: {}, order: 'TITLE' }, 333, 99))).toEqual(idsOf(expected));
  });

  it('type-ahead puts the same works first as a full ranking, when a text matches thousands', () => {
    for (const text of ['m', 'memo', 'mem 3'])
      expect(index.queries.search(text, 5).map(({ title }) => title)).toEqual(
        index
          .list({ text }, { order: 'RELEVANCE' })
          .slice(0, 5)
          .map(({ title }) => title),
      );
  });
});

it('no point of a box is nearer than the box', () => {
  const share = fc.integer({ min: 0, max: 8 }).map((eighths) => eighths / 8);
  const property = fc.property(points, points, points, share, share, (from, a, b, up, right) => {
    const [south, north] = [a.latitude, b.latitude].sort((x, y) => x - y);
    const [west, east] = [a.longitude, b.longitude].sort((x, y) => x - y);
    const inside = { latitude: south + (north - south) * up, longitude: west + (east - west) * right };
    expect(distanceToBox(from, { south, west, north, east })).toBeLessThanOrEqual(distance(from, inside) + 1);
  });
  fc.assert(property, { numRuns: 3000 });
});

describe('a query that would hold the serving thread too long', () => {
  const count = (filter) => (queries) =>
    queries.list({ kind: 'art', filter, order: 'TITLE' }, { count: true });

  it.each([[{ title: 'emo' }], [{ text: 'mem' }], [{ attributes: [{ name: 'a', not: true }] }]])(
    'is left to the worker, which gives the same answer: %j',
    async (filter) => {
      expect(index.store.tryNow(new TimeBudget(500), count(filter))).toBeUndefined();
      expect(await index.store.inWorker(count(filter))).toEqual(
        index.store.tryNow(new TimeBudget(1e9), count(filter)).result,
      );
    },
  );

  it('is not one for a small area, however many works lie elsewhere', () => {
    const filter = { title: 'emo', near: { ...places[0], radius: 1000 } };
    expect(index.store.tryNow(new TimeBudget(500), count(filter)).result.count).toBeGreaterThan(0);
  });
});
