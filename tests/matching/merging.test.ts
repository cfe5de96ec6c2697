import fc from 'fast-check';
import { Catalog } from '../../src/catalog/catalog.js';
import { recordsOf } from '../../src/model/entity.js';
import { Merger } from '../../src/catalog/merge/merge.js';
import { provenanceOf } from '../../src/matching/provenance.js';
import { sortInSteps } from '../../src/model/sort-in-steps.js';
import { runNow } from '../../src/model/steps.js';
import { artist, at, work } from '../support/records.js';

const catalogOf = (records, overrides = {}) =>
  new Catalog(
    runNow(new Merger({ precedence: ['c', 'b', 'a'], force: [], forbid: [], ...overrides }).merge(records)),
  );
const groups = (catalog) =>
  catalog.shelves.art
    .byName()
    .map((entity) => recordsOf(entity).map(({ id }) => id))
    .sort();
const spoon = (id, more = {}) => work(id, { title: 'Silver Spoonbridge', ...at(45, 10), ...more });
const by = (id) => ({ credits: [{ artist: id }] });

describe('a merged work', () => {
  const picture = { url: 'https://example.org/a.jpg', commonsFile: 'A b.jpg' };
  const catalog = catalogOf([
    spoon('a:art:1', {
      title: 'The Silver Spoonbridge',
      owner: 'The city',
      images: [{ ...picture, commonsFile: 'A_b.jpg' }],
      links: [{ url: 'http://www.example.org/%C3%A5/' }, { url: 'https://example.org/b' }],
    }),
    spoon('c:art:1', {
      images: [picture],
      links: [{ url: 'https://example.org/å' }],
      date: { text: 'old', approximate: false },
    }),
    spoon('b:art:1', { date: { text: '1988', from: 1988, to: 1988, approximate: false } }),
  ]);
  const entity = catalog.get('a:art:1');

  it('takes its id and each field from the highest source that has one, and unites images and links', () => {
    expect(entity).toMatchObject({
      id: 'c:art:1',
      title: 'Silver Spoonbridge',
      owner: 'The city',
      date: { from: 1988 },
      images: [picture],
    });
    expect(entity.links.map(({ url }) => url)).toEqual(['https://example.org/å', 'https://example.org/b']);
    expect([catalog.get('b:art:1'), catalog.get('c:art:1')]).toEqual([entity, entity]);
  });

  it('says which record supplied which field', () => {
    expect(provenanceOf(entity).map(({ id, fields }) => [id, fields])).toEqual([
      ['c:art:1', ['images', 'links', 'location', 'title']],
      ['b:art:1', ['date']],
      ['a:art:1', ['links', 'owner']],
    ]);
  });

  it("loses one source's picture when another knows it to be a protected Swedish work", () => {
    const merged = catalogOf([
      spoon('c:art:1', { copyright: 'PROTECTED', ...at(45, 10, { country: 'SE' }) }),
      spoon('a:art:1', { images: [picture] }),
    ]).get('a:art:1');
    expect(merged.images).toEqual([]);
    expect(provenanceOf(merged)[1].warnings).toEqual([expect.stringContaining('withheld')]);
  });
});

describe('grouping', () => {
  it('joins two records of one source only where it says so, under the original', () => {
    expect(groups(catalogOf([spoon('a:art:1'), spoon('a:art:2')]))).toEqual([['a:art:1'], ['a:art:2']]);
    expect(groups(catalogOf([spoon('a:art:1', { sameAs: ['a:art:2'] }), spoon('a:art:2')]))).toEqual([
      ['a:art:2', 'a:art:1'],
    ]);
  });

  it('does not join works by different artists through one with none', () => {
    const records = [
      artist('a:artist:1', 'Anna Berg'),
      artist('c:artist:1', 'Olof Lindqvist'),
      spoon('a:art:1', by('a:artist:1')),
      spoon('b:art:1'),
      spoon('c:art:1', by('c:artist:1')),
    ];
    const catalog = catalogOf(records);
    expect(groups(catalog)).toHaveLength(2);
    expect(catalog.get('a:art:1')).not.toBe(catalog.get('c:art:1'));
  });

  it("obeys the operator's force and forbid", () => {
    const records = [spoon('a:art:1'), spoon('b:art:1'), work('c:art:1', { title: 'Something Else' })];
    const overrides = { force: [['a:art:1', 'c:art:1', 'd:art:absent']], forbid: [['b:art:1', 'c:art:1']] };
    expect(groups(catalogOf(records, overrides))).toEqual([['b:art:1'], ['c:art:1', 'a:art:1']]);
  });

  it('gives one artist the works of every source, also under a spelling seen only on a shared work', () => {
    const catalog = catalogOf([
      artist('c:artist:1', 'Emmanuel Frémiet'),
      artist('a:artist:1', 'E. Fremiet'),
      spoon('c:art:1', by('c:artist:1')),
      spoon('a:art:1', by('a:artist:1')),
      work('a:art:2', { title: 'Elephant', ...by('a:artist:1') }),
    ]);
    expect(catalog.referringTo('a:artist:1', 'art').map(({ id }) => id)).toEqual(['a:art:2', 'c:art:1']);
  });

  it('does not depend on the order of arrival, and loses no record', () => {
    const drawn = fc.tuple(
      fc.constantFrom('a', 'b', 'c'),
      fc.constantFrom('Silver Spoonbridge', 'Spoonbridge', 'Untitled'),
      fc.constantFrom(45, 45.0001, 45.05),
      fc.constantFrom(undefined, 'Q1', 'Q2'),
    );
    const lists = fc
      .array(drawn, { maxLength: 14, size: 'max' })
      .map((all) =>
        all.map(([source, title, latitude, wikidataId], index) =>
          work(`${source}:art:${index}`, { title, wikidataId, ...at(latitude, 10) }),
        ),
      );
    const shuffled = lists.chain((records) =>
      fc.tuple(fc.constant(records), fc.shuffledSubarray(records, { minLength: records.length })),
    );
    const property = fc.property(shuffled, ([records, reordered]) => {
      const found = groups(catalogOf(records));
      expect(groups(catalogOf(reordered))).toEqual(found);
      expect(found.flat().sort()).toEqual(records.map(({ id }) => id).sort());
    });
    fc.assert(property, { numRuns: 300 });
  });
});

describe('searched records laid over the collections', () => {
  const base = catalogOf([artist('a:artist:1', 'Anna Berg'), spoon('a:art:1', by('a:artist:1'))]);
  const overlay = new Catalog(
    [artist('c:artist:1', 'Anna Berg'), spoon('c:art:1', { owner: 'The city', ...by('c:artist:1') })],
    base,
  );

  it('add to a work without changing its id or listing it twice', () => {
    const entity = overlay.get('c:art:1');
    expect(entity).toMatchObject({ id: 'a:art:1', owner: 'The city' });
    for (const filter of [{}, { text: 'spoon' }, { near: { latitude: 45, longitude: 10, radius: 9 } }]) {
      expect(overlay.artworks(filter, 'TITLE').take(9)).toEqual([entity]);
    }
    expect(overlay.referringTo('c:artist:1', 'art')).toEqual([entity]);
  });

  it('leave the collections as they were', () => {
    expect([base.get('a:art:1').owner, base.get('c:art:1')]).toEqual([undefined, undefined]);
  });
});

it('sorts in steps as the built-in sort does', () => {
  const items = fc.sample(fc.record({ rank: fc.nat(500), tag: fc.nat() }), 10_000);
  const compare = (a, b) => a.rank - b.rank;
  expect(runNow(sortInSteps(items, compare))).toEqual(items.toSorted(compare));
});
