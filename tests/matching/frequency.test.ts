import fc from 'fast-check';
import { openIndex } from '../support/index.js';
import { artist, at, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';

afterEach(closeAll);

const north = (metres) => at(45 + metres / 111_195, 10);
const year = (from) => ({ date: { text: String(from), from, to: from, approximate: false } });
const by = (source) => ({ credits: [{ artist: `${source}:artist:1` }] });
const times = (count, make) => Array.from({ length: count }, (_, number) => make(number));
/** Works that match nothing, each in a place of its own. */
const others = (source, count, title = undefined) =>
  times(count, (number) =>
    work(`${source}:art:${title}${number}`, { title, ...at(source === 'a' ? 10 : 20, number) }),
  );

const indexOf = (records) => openIndex(['a', 'b']).fill(records);
const joins = (index, kind = 'art') => index.get(`a:${kind}:1`).id === index.get(`b:${kind}:1`).id;

describe('a title with nothing else to go on', () => {
  const twice = (title, metres) => [
    work('a:art:1', { title, ...north(0) }),
    work('b:art:1', { title, ...north(metres) }),
  ];

  it.each(['Sin título', '無題', 'Monument aux morts', 'Без названия', 'Monumento ai caduti'])(
    'does not join "%s" at any distance',
    async (title) => {
      for (const metres of [0, 15, 50, 190]) expect(joins(await indexOf(twice(title, metres)))).toBe(false);
    },
  );

  it('counts beyond 20 m only while a large source shows it to be rare', async () => {
    const pair = twice('Bila jina', 150);
    const index = await indexOf(pair);
    expect(joins(index)).toBe(false);
    const large = [...pair, ...others('a', 30)];
    expect(joins(await index.fill(large))).toBe(true);
    expect(joins(await index.fill([...large, ...others('b', 3, 'Bila jina')]))).toBe(false);
    expect(joins(await index.fill([...large, ...others('b', 2, 'Bila jina')]))).toBe(true);
    expect(joins(await index.fill(pair))).toBe(false);
  });

  it('is made neither common nor ambiguous by declared copies', async () => {
    const pair = twice('Heron', 150);
    const copies = times(9, (number) => ({ ...pair[1], id: `b:art:copy${number}`, sameAs: ['b:art:1'] }));
    expect(joins(await indexOf([...pair, ...copies, ...others('a', 30)]))).toBe(true);
  });
});

describe('works by one artist on one spot', () => {
  const piece = (id, title, metres = 0) => work(id, { title, ...by(id[0]), ...year(1930), ...north(metres) });
  const artists = [artist('a:artist:1', 'Anna Berg'), artist('b:artist:1', 'Anna Berg')];

  it('are joined under a nickname if large sources list no other there', async () => {
    const pair = [...artists, piece('a:art:1', 'Heron'), piece('b:art:1', 'Old Longlegs')];
    const large = [...pair, ...others('a', 30), ...others('b', 30)];
    const index = await indexOf(pair);
    expect(joins(index)).toBe(false);
    expect(joins(await index.fill(large))).toBe(true);
    expect(joins(await index.fill([...large, piece('a:art:2', 'Bear', 40)]))).toBe(false);
  });

  it('are joined despite a subtitle, unless it names one of a series', async () => {
    const pair = [...artists, piece('a:art:1', 'Tides'), piece('b:art:1', 'Tides: Ebb')];
    const index = await indexOf(pair);
    expect(joins(index)).toBe(true);
    expect(joins(await index.fill([...pair, piece('b:art:2', 'Tides: Flood', 100)]))).toBe(false);
  });

  it('are paired by position where their titles are alike', async () => {
    const pairs = ['a', 'b'].flatMap((source) =>
      [1, 2].map((n) => piece(`${source}:art:${n}`, 'Untitled', n * 18)),
    );
    expect((await indexOf([...artists, ...pairs])).groups()).toEqual([
      ['a:art:1', 'b:art:1'],
      ['a:art:2', 'b:art:2'],
    ]);
  });

  it('stay two casts when a record with no point matches both', async () => {
    const records = [
      ...artists,
      artist('c:artist:1', 'Anna Berg'),
      piece('a:art:1', 'Heron'),
      piece('b:art:1', 'Heron', 2500),
    ];
    const index = await openIndex(['a', 'b', 'c']).fill([
      ...records,
      { ...piece('c:art:1', 'Heron'), location: undefined },
    ]);
    expect(joins(index)).toBe(false);
  });
});

describe('artists of one name', () => {
  const [london, sydney] = [at(51.5, -0.1), at(-33.9, 151.2)];
  const smith = (source, place, made, more = {}) => [
    artist(`${source}:artist:1`, 'John Smith', more),
    work(`${source}:art:1`, {
      title: source === 'a' ? 'Heron' : 'Bear',
      ...by(source),
      ...place,
      ...year(made),
    }),
  ];

  it.each([
    ['in two ages and countries', sydney, 2020, false],
    ['in two ages', london, 2020, false],
    ['in one age and town', london, 1870, true],
    ['in one age and two countries', sydney, 1870, true],
  ])('%s', async (_, place, made, expected) => {
    expect(joins(await indexOf([...smith('a', london, 1850), ...smith('b', place, made)]), 'artist')).toBe(
      expected,
    );
  });

  it('are one if born in one year, however late a cast', async () => {
    const born = { birthYear: 1820 };
    const index = await indexOf([...smith('a', london, 1850, born), ...smith('b', sydney, 2020, born)]);
    expect(joins(index, 'artist')).toBe(true);
  });

  it('are two in two countries if the name is common', async () => {
    const namesakes = ['Ash', 'Birch', 'Cole'].flatMap((name) => [
      artist(`a:artist:john-${name}`, `John ${name}`),
      artist(`a:artist:${name}-smith`, `${name} Smith`),
    ]);
    const index = await indexOf([...smith('a', london, 1850), ...smith('b', sydney, 1870), ...namesakes]);
    expect(joins(index, 'artist')).toBe(false);
  });

  it('are judged again when a work changes or goes', async () => {
    const index = await indexOf([...smith('a', london, 1850), ...smith('b', sydney, 1870)]);
    await index.put('b', smith('b', sydney, 2020));
    expect(joins(index, 'artist')).toBe(false);
    await index.put('b', smith('b', sydney, 2020).slice(0, 1));
    expect(joins(index, 'artist')).toBe(true);
  });
});

it('gives the groups of a fresh index after refreshes that cross the thresholds', async () => {
  const fields = fc.record({
    title: fc.constantFrom('Heron', 'Heron', 'Heron', 'Heron: Dawn', 'Heron: Dusk', 'Bear', 'Untitled'),
    metres: fc.constantFrom(0, 15, 50, 150, 2_000_000),
    made: fc.constantFrom(undefined, 1850, 1850, 2020),
    isCredited: fc.boolean(),
    isCopy: fc.constantFrom(false, false, false, true),
  });
  const edit = fc.tuple(fc.constantFrom('a', 'b'), fc.nat(6), fc.option(fields, { freq: 4 }));
  const histories = fc.array(fc.array(edit, { minLength: 1, maxLength: 5 }), { minLength: 4, maxLength: 8 });
  const fixed = ['a', 'b'].flatMap((source) => [
    artist(`${source}:artist:1`, 'Anna Berg'),
    ...others(source, 27),
  ]);
  const groupsIn = (index) => [index.groups(), index.groups('artist')];

  const property = fc.asyncProperty(histories, async (history) => {
    const edited = openIndex(['a', 'b']);
    const works = new Map();
    for (const edits of history) {
      for (const [source, number, drawn] of edits) {
        const id = `${source}:art:${number}`;
        works.delete(id);
        if (!drawn) continue;
        const { title, metres, made, isCredited, isCopy } = drawn;
        const sameAs = isCopy && number > 0 ? [`${source}:art:0`] : undefined;
        works.set(
          id,
          work(id, {
            title,
            sameAs,
            ...north(metres),
            ...(made && year(made)),
            ...(isCredited && by(source)),
          }),
        );
      }
      await edited.fill([...fixed, ...works.values()]);
    }
    expect(groupsIn(edited)).toEqual(groupsIn(await indexOf([...fixed, ...works.values()].reverse())));
    await closeAll();
  });
  await fc.assert(property, { numRuns: 40, seed: 1 });
}, 60_000);
