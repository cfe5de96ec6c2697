import fc from 'fast-check';
import { Catalog } from '../../src/catalog/catalog.js';
import { decodeCursor, encodeCursor } from '../../src/catalog/query/cursor.js';
import { InputError } from '../../src/model/errors.js';
import { artist } from '../support/records.js';
import { artists, queries, works } from './arbitraries.js';
import { bruteForce } from './brute-force.js';

const ids = (records) => records.map(({ id }) => id);

/** Pages to the end through real cursors, with the works that `worksAt` gives for each page. */
function pageThrough({ filter, order }, size, worksAt) {
  const seen = [];
  for (let page = 0, cursor; ; page++) {
    const listing = new Catalog([...artists, ...worksAt(page)]).artworks(filter, order);
    const taken = listing.take(size, cursor && decodeCursor('list', cursor));
    seen.push(...ids(taken));
    if (taken.length < size) return seen;
    cursor = encodeCursor('list', listing.keyOf(taken.at(-1)));
  }
}

describe('listing artworks', () => {
  const sizes = fc.integer({ min: 1, max: 7 });

  it('equals a brute-force answer for every filter, order and page size', () => {
    const property = fc.property(works, queries, sizes, (all, query, size) => {
      const expected = ids(bruteForce(all, query.filter, query.order));
      expect(pageThrough(query, size, () => all)).toEqual(expected);
      expect(new Catalog([...artists, ...all]).artworks(query.filter, query.order).all()).toHaveLength(
        expected.length,
      );
    });
    fc.assert(property, { numRuns: 600 });
  });

  it('repeats and skips nothing when other works come and go between pages', () => {
    const property = fc.property(works, queries, sizes, (all, query, size) => {
      const lasting = all.filter((_, index) => index % 2 === 0);
      const seen = pageThrough(query, size, (page) =>
        all.filter((_, index) => index % 2 === 0 || (index + page) % 3 === 0),
      );
      expect(new Set(seen).size).toBe(seen.length);
      expect(seen.filter((id) => ids(lasting).includes(id))).toEqual(
        ids(bruteForce(lasting, query.filter, query.order)),
      );
    });
    fc.assert(property, { numRuns: 200 });
  });

  it('refuses anything but a cursor with an input error', () => {
    const encoded = fc.json().map((json) => Buffer.from(json).toString('base64url'));
    fc.assert(
      fc.property(fc.oneof(fc.string(), encoded), (text) => {
        expect(() => decodeCursor('list', text)).toThrow(InputError);
      }),
    );
  });
});

describe('listing artists', () => {
  const catalog = new Catalog([
    artist('1', 'Carl Milles', { birthYear: 1875, deathYear: 1955 }),
    artist('2', 'Claes Oldenburg', { birthYear: 1929, deathYear: 2022 }),
    artist('3', 'Anna Berg'),
  ]);

  it.each([
    [{}, ['Anna Berg', 'Carl Milles', 'Claes Oldenburg']],
    [{ born: { to: 1875 } }, ['Carl Milles']],
    [{ born: { from: 1800 }, died: { from: 1956 } }, ['Claes Oldenburg']],
    [{ text: 'mill' }, ['Carl Milles']],
  ])('filters by %j', (filter, names) => {
    expect(
      catalog
        .artists(filter)
        .take(9)
        .map(({ name }) => name),
    ).toEqual(names);
  });
});
