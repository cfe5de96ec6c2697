import fc from 'fast-check';
import { openIndex } from '../support/index.js';
import { artist, at, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';
import { endOf, histories, SOURCES } from './histories.js';

afterEach(closeAll);

const idsOf = (entities) => entities.map(({ id }) => id);
const FACETS = ['SOURCE', 'ARTIST', 'FORM'].map((by) => ({ by, first: 99 }));
const FILTERS = [
  { text: 'spoon' },
  { text: 'fremiet' },
  { text: 'spoonbrige' },
  { artist: 'berg' },
  { title: 'the' },
  { wikidataIds: ['Q1'] },
  { near: { latitude: 45, longitude: 10, radius: 99 } },
];

/** All that queries can tell of an index. */
function observe(index) {
  const artists = index.list({}, { kind: 'artist' });
  return {
    works: index.list(),
    artists,
    credited: idsOf(index.list({ hasArtworks: true }, { kind: 'artist' })),
    worksByArtist: artists.map(({ id }) => idsOf(index.list({ referringTo: id }))),
    filtered: FILTERS.map((filter) => idsOf(index.list(filter, { order: 'RELEVANCE' }))),
    facets: [{}, { hasPoint: true }].map(
      (filter) => index.queries.list({ kind: 'art', filter }, { facets: FACETS }).facets,
    ),
    suggestions: idsOf(index.queries.search('e', 20)),
  };
}

const rowCounts = ({ store }, tables) =>
  Object.fromEntries(
    tables.map((table) => [table, store.reader.database.get(`SELECT count(*) AS n FROM ${table}`).n]),
  );
const TABLES =
  'bodies listings record_references blocking_keys record_keys oversized_blocks pairs entities merged relations terms phrases entity_words vocabulary'.split(
    ' ',
  );

describe('an index that has been through many refreshes', () => {
  it.each([
    ['scheduled sources', {}],
    ['an on-demand source', { onDemand: ['c'] }],
    ["an operator's rules", { force: [['a:art:0', 'b:art:1', 'c:art:2']], forbid: [['a:art:1', 'b:art:1']] }],
  ])('equals one built at once in any order, and keeps no more rows: with %s', async (_, rules) => {
    const property = fc.asyncProperty(
      histories,
      fc.shuffledSubarray(SOURCES, { minLength: 3 }),
      async (history, order) => {
        const [edited, fresh] = [openIndex(SOURCES, rules), openIndex(SOURCES, rules)];
        for (const { source, records } of history) {
          await edited.put(source, records);
          // Reading between refreshes fills the caches that the next one must invalidate.
          observe(edited);
        }
        const records = endOf(history);
        for (const source of order)
          await fresh.put(source, records.filter(({ id }) => id.startsWith(source)).reverse());

        expect(observe(edited)).toEqual(observe(fresh));
        expect(rowCounts(edited, TABLES)).toEqual(rowCounts(fresh, TABLES));
        expect([...edited.groups(), ...edited.groups('artist')].flat().sort()).toEqual(idsOf(records).sort());
        await closeAll();
      },
    );
    await fc.assert(property, { numRuns: 40 });
  });
});

describe('a change', () => {
  const spoon = (id, more?) => work(id, { title: 'Silver Spoonbridge', ...at(45, 10), ...more });

  it('parts two records when their shared key becomes common, and joins them when it is rare again', async () => {
    const index = openIndex(['a', 'b']);
    const sharing = (id, title) => work(id, { title, identifiers: ['register:1'] });
    const others = Array.from({ length: 60 }, (_, number) => sharing(`a:art:x${number}`, `Panel ${number}`));
    const isJoined = () => index.get('b:art:1').id === 'a:art:1';
    await index.fill([sharing('a:art:1', 'Eagle'), sharing('b:art:1', 'Eagle'), ...others.slice(1)]);
    expect(isJoined()).toBe(true);
    await index.put('a', [sharing('a:art:1', 'Eagle'), ...others]);
    expect(isJoined()).toBe(false);
    await index.put('a', [sharing('a:art:1', 'Eagle'), ...others.slice(1)]);
    expect(isJoined()).toBe(true);
  });

  it('writes only the blocks that it touches', async () => {
    const works = Array.from({ length: 3000 }, (_, number) =>
      work(`a:art:${number}`, { title: `Work ${number}`, ...at(number / 100, 10) }),
    );
    const index = await openIndex(['a']).fill(works);
    await index.put('a', works.with(5, { ...works[5], form: 'mural' }));
    const { database, state } = index.store.reader;
    expect(
      database.column('SELECT field AS value FROM columns WHERE version = ? ORDER BY 1', state.version),
    ).toEqual(['art.flags', 'art.forms', 'art.kinds']);
  });

  it('by an on-demand source never unites two works of scheduled ones', async () => {
    const records = [
      spoon('a:art:1', { identifiers: ['r:1'] }),
      work('b:art:1', { title: 'Cherry', identifiers: ['r:2'] }),
      spoon('c:art:1', { identifiers: ['r:1', 'r:2'] }),
    ];
    expect((await openIndex(SOURCES, { onDemand: ['c'] }).fill(records)).groups()).toEqual([
      ['a:art:1', 'c:art:1'],
      ['b:art:1'],
    ]);
    expect((await openIndex(SOURCES).fill(records)).groups()).toEqual([['a:art:1', 'b:art:1', 'c:art:1']]);
  });

  it("serves one list's copy of a shared artist, whichever list was refreshed last", async () => {
    const index = openIndex(['a']);
    for (const [retrievedAt, list] of ['two', 'one', 'two'].entries())
      await index.put('a', [artist('a:artist:1', `Anna of list ${list}`, { retrievedAt })], list);
    expect(index.get('a:artist:1').name).toBe('Anna of list one');
    await index.put('a', [], 'one');
    expect(index.get('a:artist:1').name).toBe('Anna of list two');
  });
});
