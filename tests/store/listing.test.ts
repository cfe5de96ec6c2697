import fc from 'fast-check';
import { Catalog } from '../../src/catalog/catalog.js';
import { countFacet } from '../../src/store/facets.js';
import { decodeCursor, encodeCursor } from '../../src/store/cursor.js';
import { InputError } from '../../src/model/errors.js';
import { artist, work } from '../support/records.js';
import { artistFilters, artists, filters, lives, queries, works } from './arbitraries.js';
import { bruteForce, bruteForceArtists, bruteForceFacet, FACETS } from './brute-force.js';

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
    fc.assert(property, { numRuns: 1000 });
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

describe('facets', () => {
  it.each(Object.keys(FACETS))('count by %s what the matching filter finds, in a fixed order', (by) => {
    const property = fc.property(works, filters, fc.constantFrom(1, 3, 500), (all, filter, first) => {
      const catalog = new Catalog([...artists, ...all]);
      const found = catalog.artworks(filter, 'TITLE').all();
      const count = (some) => countFacet(some, { by, name: 'list' }, first, catalog);
      expect(count(found).map(({ value, count }) => [value.toLowerCase(), count])).toEqual(
        bruteForceFacet(bruteForce(all, filter, 'TITLE'), by).slice(0, first),
      );
      expect(count(found.toReversed())).toEqual(count(found));
    });
    fc.assert(property, { numRuns: 40 });
  });

  it('count the decades of the longest possible date', () => {
    const all = [work('1', { date: { from: -2e9, to: 2e9 } }), work('2', { date: { from: 1984 } })];
    expect(countFacet(all, { by: 'DECADE' }, 2, new Catalog([]))).toEqual([
      { value: '1980', count: 2 },
      { value: '-2000000000', count: 1 },
    ]);
  });
});

describe('a merged work', () => {
  const recordsIn = (source) => [
    artist(`${source}:artist:1`, 'Carl Milles', { wikidataId: 'Q2' }),
    work(`${source}:art:1`, {
      title: 'Orpheus',
      wikidataId: 'Q1',
      credits: [{ artist: `${source}:artist:1` }],
      attributes: [{ name: 'list', value: source }],
    }),
  ];
  const catalog = new Catalog(['one', 'two'].flatMap(recordsIn));

  it.each(['one', 'two'])('is found by what its record in %s says', (source) => {
    const filter = {
      sources: [source],
      ids: [`${source}:art:1`],
      artists: [`${source}:artist:1`],
      attributes: [{ name: 'list', values: [source] }],
    };
    expect(catalog.artworks(filter, 'TITLE').all()).toEqual([catalog.get('one:art:1')]);
  });

  it('counts once for its artist and once for each source', () => {
    const count = (by) => countFacet(catalog.artworks({}, 'TITLE').all(), { by }, 9, catalog);
    expect(count('ARTIST')).toEqual([{ value: catalog.get('two:artist:1').id, count: 1 }]);
    expect(count('SOURCE')).toEqual([
      { value: 'one', count: 1 },
      { value: 'two', count: 1 },
    ]);
  });
});

describe('listing artists', () => {
  it('equals a brute-force answer for every filter', () => {
    const property = fc.property(lives, artistFilters, (all, filter) => {
      expect(ids(new Catalog(all).artists(filter).all()).sort()).toEqual(
        ids(bruteForceArtists(all, filter)).sort(),
      );
    });
    fc.assert(property, { numRuns: 400 });
  });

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
