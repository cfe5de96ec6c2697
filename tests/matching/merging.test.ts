import fc from 'fast-check';
import { provenanceOf } from '../../src/matching/provenance.js';
import { openIndex } from '../support/index.js';
import { artist, at, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';

afterAll(closeAll);

const indexOf = (records, overrides = {}) => openIndex(['c', 'b', 'a'], overrides).fill(records);
const groupsOf = async (records, overrides?) => (await indexOf(records, overrides)).groups();
const spoon = (id, more = {}) => work(id, { title: 'Silver Spoonbridge', ...at(45, 10), ...more });
const by = (id) => ({ credits: [{ artist: id }] });

describe('a merged work', () => {
  const picture = { url: 'https://example.org/a.jpg', commonsFile: 'A b.jpg' };
  const records = [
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
  ];
  let index, entity;
  beforeAll(async () => {
    index = await indexOf(records);
    entity = index.get('a:art:1');
  });

  it('takes its id and each field from the highest source that has one, and unites images and links', () => {
    expect(entity).toMatchObject({
      id: 'c:art:1',
      title: 'Silver Spoonbridge',
      owner: 'The city',
      date: { from: 1988 },
      images: [picture],
    });
    expect(entity.links.map(({ url }) => url)).toEqual(['https://example.org/å', 'https://example.org/b']);
    expect([index.get('b:art:1'), index.get('c:art:1')]).toEqual([entity, entity]);
  });

  it('says which record supplied which field', () => {
    expect(provenanceOf(entity).map(({ id, fields }) => [id, fields])).toEqual([
      ['c:art:1', ['images', 'links', 'location', 'title']],
      ['b:art:1', ['date']],
      ['a:art:1', ['links', 'owner']],
    ]);
  });

  it("loses one source's picture when another knows it to be a protected Swedish work", async () => {
    const withheld = await indexOf([
      spoon('c:art:1', { copyright: 'PROTECTED', ...at(45, 10, { country: 'SE' }) }),
      spoon('a:art:1', { images: [picture] }),
    ]);
    const merged = withheld.get('a:art:1');
    expect(merged.images).toEqual([]);
    expect(provenanceOf(merged)[1].warnings).toEqual([expect.stringContaining('withheld')]);
  });
});

describe('grouping', () => {
  it('joins two records of one source only where it says so, under the original', async () => {
    expect(await groupsOf([spoon('a:art:1'), spoon('a:art:2')])).toEqual([['a:art:1'], ['a:art:2']]);
    expect(await groupsOf([spoon('a:art:1', { sameAs: ['a:art:2'] }), spoon('a:art:2')])).toEqual([
      ['a:art:2', 'a:art:1'],
    ]);
  });

  it('does not join works by different artists through one with none', async () => {
    const records = [
      artist('a:artist:1', 'Anna Berg'),
      artist('c:artist:1', 'Olof Lindqvist'),
      spoon('a:art:1', by('a:artist:1')),
      spoon('b:art:1'),
      spoon('c:art:1', by('c:artist:1')),
    ];
    const index = await indexOf(records);
    expect(index.groups()).toHaveLength(2);
    expect(index.get('a:art:1')).not.toEqual(index.get('c:art:1'));
  });

  it("obeys the operator's force and forbid", async () => {
    const records = [spoon('a:art:1'), spoon('b:art:1'), work('c:art:1', { title: 'Something Else' })];
    const overrides = { force: [['a:art:1', 'c:art:1', 'd:art:absent']], forbid: [['b:art:1', 'c:art:1']] };
    expect(await groupsOf(records, overrides)).toEqual([['b:art:1'], ['c:art:1', 'a:art:1']]);
  });

  it('gives one artist the works of every source, also under a spelling seen only on a shared work', async () => {
    const index = await indexOf([
      artist('c:artist:1', 'Emmanuel Frémiet'),
      artist('a:artist:1', 'E. Fremiet'),
      spoon('c:art:1', by('c:artist:1')),
      spoon('a:art:1', by('a:artist:1')),
      work('a:art:2', { title: 'Elephant', ...by('a:artist:1') }),
    ]);
    expect(index.list({ referringTo: 'a:artist:1' }).map(({ id }) => id)).toEqual(['a:art:2', 'c:art:1']);
  });

  it('does not depend on the order of arrival, and loses no record', async () => {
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
    const [first, second] = [await indexOf([]), await indexOf([])];
    const property = fc.asyncProperty(shuffled, async ([records, reordered]) => {
      const found = (await first.fill(records)).groups();
      await second.fill([]);
      expect((await second.fill(reordered)).groups()).toEqual(found);
      expect(found.flat().sort()).toEqual(records.map(({ id }) => id).sort());
    });
    await fc.assert(property, { numRuns: 100 });
  });
});

describe('on-demand records that match a dataset’s', () => {
  async function withAnswer() {
    const index = openIndex(['a', 'c'], { onDemand: ['c'] });
    await index.put('a', [artist('a:artist:1', 'Anna Berg'), spoon('a:art:1', by('a:artist:1'))]);
    const records = [
      artist('c:artist:1', 'Anna Berg'),
      spoon('c:art:1', { owner: 'The city', ...by('c:artist:1') }),
    ];
    const head = { name: 'tile', source: 'c', origin: '', fetchedAt: Date.now(), ingestedAt: Date.now() };
    await index.indexer.publishAnswers({ ...head, json: JSON.stringify(records), isComplete: true });
    return index;
  }

  it('add to a work without changing its id or listing it twice', async () => {
    const index = await withAnswer();
    const entity = index.get('c:art:1');
    expect(entity).toMatchObject({ id: 'a:art:1', owner: 'The city' });
    const near = { latitude: 45, longitude: 10, radius: 9 };
    for (const filter of [{}, { text: 'spoon' }, { near }, { referringTo: 'c:artist:1' }])
      expect(index.list(filter)).toEqual([entity]);
  });

  it('leave the work as it was when their answer goes', async () => {
    const index = await withAnswer();
    await index.indexer.removeDataset('tile');
    expect([index.get('a:art:1').owner, index.get('c:art:1')]).toEqual([undefined, undefined]);
  });
});
