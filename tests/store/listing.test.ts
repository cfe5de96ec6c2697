import fc from 'fast-check';
import { decodeCursor, encodeCursor } from '../../src/store/cursor.js';
import { sortKeyOf } from '../../src/store/sort-key.js';
import { InputError } from '../../src/model/errors.js';
import { openIndex } from '../support/index.js';
import { artist, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';
import { artistFilters, artists, filters, lives, queries, works } from './arbitraries.js';
import { bruteForce, bruteForceArtists, bruteForceFacet, FACETS } from './brute-force.js';

const ids = (records) => records.map(({ id }) => id);

// A property keeps one index for all its runs, so each run also checks that a publish leaves nothing of the last.
let index;
beforeEach(async () => (index = await openIndex(['one', 'two', 'test']).fill(artists)));
afterEach(closeAll);

async function putWorks(all) {
  for (const source of ['one', 'two'])
    await index.put(
      source,
      all.filter(({ id }) => id.startsWith(source)),
    );
}

const listOf = ({ filter = {}, order = 'TITLE' }, parts) =>
  index.queries.list({ kind: 'art', filter, order }, parts);
const prominenceOf = ({ id }) => index.get(id).derived.prominence;
const facetOf = (filter, facet) => listOf({ filter }, { facets: [facet] }).facets[0];

/** Pages to the end through real cursors, calling `beforePage` with the number of each page. */
async function pageThrough(query, first, beforePage?) {
  const seen = [];
  for (let number = 0, cursor; ; number++) {
    await beforePage?.(number);
    const { page } = listOf(query, { page: { first, after: cursor && decodeCursor('list', cursor) } });
    seen.push(...page.map(({ entity }) => entity.id));
    if (page.length < first) return seen;
    cursor = encodeCursor('list', sortKeyOf(page.at(-1).entity, page.at(-1).rank));
  }
}

describe('listing artworks', () => {
  const sizes = fc.integer({ min: 1, max: 7 });

  it('equals a brute-force answer for every filter, order and page size', async () => {
    const lists = fc.array(fc.tuple(queries, sizes), { minLength: 5, maxLength: 5 });
    const property = fc.asyncProperty(works, lists, async (all, asked) => {
      await putWorks(all);
      for (const [query, size] of asked) {
        const expected = ids(bruteForce(all, query.filter, query.order, prominenceOf));
        expect(await pageThrough(query, size)).toEqual(expected);
        expect(listOf(query, { count: true }).count).toBe(expected.length);
      }
    });
    await fc.assert(property, { numRuns: 200 });
  });

  it('repeats and skips nothing when other works come and go between pages', async () => {
    const property = fc.asyncProperty(works, queries, sizes, async (all, query, size) => {
      const lasting = all.filter((_, number) => number % 2 === 0);
      const seen = await pageThrough(query, size, (page) =>
        putWorks(all.filter((_, number) => number % 2 === 0 || (number + page) % 3 === 0)),
      );
      expect(new Set(seen).size).toBe(seen.length);
      expect(seen.filter((id) => ids(lasting).includes(id))).toEqual(
        ids(bruteForce(lasting, query.filter, query.order, prominenceOf)),
      );
    });
    await fc.assert(property, { numRuns: 60 });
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
  it.each(Object.keys(FACETS))('count by %s what the matching filter finds, in a fixed order', async (by) => {
    const property = fc.asyncProperty(
      works,
      filters,
      fc.constantFrom(1, 3, 500),
      async (all, filter, first) => {
        await putWorks(all);
        const counts = facetOf(filter, { by, name: 'list', first });
        expect(counts.map(({ value, count }) => [value.toLowerCase(), count])).toEqual(
          bruteForceFacet(bruteForce(all, filter, 'TITLE'), by).slice(0, first),
        );
        await putWorks([]);
        await putWorks(all.toReversed());
        expect(facetOf(filter, { by, name: 'list', first })).toEqual(counts);
      },
    );
    await fc.assert(property, { numRuns: 25 });
  });

  it('count the decades of the longest possible date', async () => {
    const dated = (id, span) => work(id, { date: { text: 'long ago', approximate: false, ...span } });
    await index.fill([dated('1', { from: -2e9, to: 2e9 }), dated('2', { from: 1984 })]);
    expect(facetOf({}, { by: 'DECADE', first: 2 })).toEqual([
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
  beforeEach(() => index.fill(['one', 'two'].flatMap(recordsIn)));

  it.each(['one', 'two'])('is found by what its record in %s says', (source) => {
    const filter = {
      sources: [source],
      ids: [`${source}:art:1`],
      artists: [`${source}:artist:1`],
      attributes: [{ name: 'list', values: [source] }],
    };
    expect(index.list(filter)).toEqual([index.get('one:art:1')]);
  });

  it('counts once for its artist and once for each source', () => {
    const count = (by) => facetOf({}, { by, first: 9 });
    expect(count('ARTIST')).toEqual([{ value: index.get('two:artist:1').id, count: 1 }]);
    expect(count('SOURCE')).toEqual([
      { value: 'one', count: 1 },
      { value: 'two', count: 1 },
    ]);
  });
});

describe('listing artists', () => {
  it('equals a brute-force answer for every filter', async () => {
    const property = fc.asyncProperty(lives, artistFilters, async (all, filter) => {
      await index.fill(all);
      expect(ids(index.list(filter, { kind: 'artist' })).sort()).toEqual(
        ids(bruteForceArtists(all, filter)).sort(),
      );
    });
    await fc.assert(property, { numRuns: 200 });
  });

  const records = [
    artist('1', 'Carl Milles', { birthYear: 1875, deathYear: 1955 }),
    artist('2', 'Claes Oldenburg', { birthYear: 1929, deathYear: 2022 }),
    artist('3', 'Anna Berg'),
  ];

  it.each([
    [{}, ['Anna Berg', 'Carl Milles', 'Claes Oldenburg']],
    [{ born: { to: 1875 } }, ['Carl Milles']],
    [{ born: { from: 1800 }, died: { from: 1956 } }, ['Claes Oldenburg']],
    [{ text: 'mill' }, ['Carl Milles']],
  ])('filters by %j', async (filter, names) => {
    await index.fill(records);
    expect(index.list(filter, { kind: 'artist' }).map(({ name }) => name)).toEqual(names);
  });
});
