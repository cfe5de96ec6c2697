import fc from 'fast-check';
import { openIndex } from '../support/index.js';
import { artist, at, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';

const records = [
  artist('f', 'Emmanuel Frémiet'),
  work('1', {
    title: 'Joan of Arc',
    credits: [{ artist: 'test:artist:f' }],
    description: { plain: 'A rider on a horse.' },
  }),
  work('2', { title: 'Clothespin', location: { address: 'Market Street' } }),
  work('3', { title: 'Horse' }),
  work('4', { title: 'A Horse and Its Keeper' }),
  work('5', { title: 'Horseman' }),
  work('6', { title: 'House', inscription: { plain: 'Anno 1776' }, titles: { sv: 'Hus på ön' } }),
];

let index;
beforeAll(async () => (index = await openIndex().fill(records)));
afterAll(closeAll);

describe('text search', () => {
  it.each([
    ['fremiet', ['Joan of Arc']],
    ['clothspin', ['Clothespin']],
    ['CLOTHES market', ['Clothespin']],
    ['horse', ['Horse', 'A Horse and Its Keeper', 'Horseman', 'Joan of Arc']],
    ['hus pa', ['House']],
    ['1776', ['House']],
    ['1777', []],
    ['horse market', []],
    ['.*', []],
  ])('answers %j with %j', (text, titles) => {
    expect(index.list({ text }, { order: 'RELEVANCE' }).map(({ title }) => title)).toEqual(titles);
  });
});

const titlesOf = (entities) => entities.map(({ title, name }) => title ?? name);
const indexOf = (...works) =>
  openIndex().fill(
    works.map((one, number) => work(`${number}`, typeof one === 'string' ? { title: one } : one)),
  );

/** The titles that `text` finds, best first, which `search` must agree with. */
function found(own, text) {
  const titles = titlesOf(own.list({ text }, { order: 'RELEVANCE' }));
  expect(titlesOf(own.queries.search(text, 50))).toEqual(titles);
  return titles;
}

describe('spelling', () => {
  let own;
  beforeAll(async () => {
    own = await indexOf(
      ...[
        'Clothespin',
        'Sun Flower',
        'Flower in the Sun',
        "Jet d'eau",
        "O'Neil",
        'St. George',
        'S:t Erik',
        'Homme qui marche',
        'Penn’s Treaty',
      ],
      ...[
        '鎌倉大仏殿',
        '大きな仏',
        '人民英雄纪念碑',
        '세종대왕동상',
        '이순신 장군',
        'อนุสาวรีย์ประชาธิปไตย',
        'ガンダム立像',
        'カラス',
        'LOVE像',
      ],
      ...[
        'مجسمه علی کریمی',
        'نصب الحرية',
        'میدان ۱۳۵۷',
        'Liliʻuokalani',
        'Ka‘ahumanu',
        'Οδυσσέας',
        'कमल',
        'कोमल',
      ],
      { title: '大仏', location: { municipality: '奈良市' } },
      {
        title: 'Cloud Gate',
        aliases: ['The Bean'],
        date: { text: '2004–06', from: 2004, to: 2006, approximate: false },
      },
    );
  });

  it.each([
    ['clothes pin', ['Clothespin']],
    ['clothes-pi', ['Clothespin']],
    ['sunflower', ['Sun Flower']],
    ['saint george', ['St. George']],
    ['sankt erik', ['S:t Erik']],
    ['eau', ["Jet d'eau"]],
    ['jet d’eau', ["Jet d'eau"]],
    ['jet d eau', ["Jet d'eau"]],
    ['oneil', ["O'Neil"]],
    ["o'neil", ["O'Neil"]],
    ['o neil', ["O'Neil"]],
    ["l'homme", ['Homme qui marche']],
    ['penn treaty', ['Penn’s Treaty']],
    ['大仏', ['大仏', '鎌倉大仏殿']],
    ['殿', ['鎌倉大仏殿']],
    ['仏大', []],
    ['奈良の大仏', ['大仏']],
    ['纪念碑', ['人民英雄纪念碑']],
    ['대왕', ['세종대왕동상']],
    ['세종대왕 동상', ['세종대왕동상']],
    ['이순신장군', ['이순신 장군']],
    ['ประชาธิปไตย', ['อนุสาวรีย์ประชาธิปไตย']],
    ['がんだむ', ['ガンダム立像']],
    ['ｶﾞﾝﾀﾞﾑ', ['ガンダム立像']],
    ['ガラス', []],
    ['love', ['LOVE像']],
    ['علي كريمي', ['مجسمه علی کریمی']],
    ['مجسمة', ['مجسمه علی کریمی']],
    ['حریه', ['نصب الحرية']],
    ['1357', ['میدان ۱۳۵۷']],
    ['liliuokalani', ['Liliʻuokalani']],
    ["Lili'uokalani", ['Liliʻuokalani']],
    ['Kaʻahumanu', ['Ka‘ahumanu']],
    ['ΟΔΥΣ', ['Οδυσσέας']],
    ['कमल', ['कमल']],
    ['कोमल', ['कोमल']],
    ['the bean', ['Cloud Gate']],
    ['cloud gate 2006', ['Cloud Gate']],
    ['cloud gate 1976', []],
  ])('%j finds %j, with no correction', (text, titles) => {
    expect(found(own, text)).toEqual(titles);
    expect(
      own.queries.list({ kind: 'art', filter: { text } }, { correctedText: true }).correctedText,
    ).toBeUndefined();
  });

  it('is as loose in the title filter', () => {
    expect(titlesOf(own.list({ title: 'كريمي' }))).toEqual(['مجسمه علی کریمی']);
    expect(titlesOf(own.list({ title: 'liliuo' }))).toEqual(['Liliʻuokalani']);
  });

  it('answers any text alike by both ways', () => {
    const unit = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 1 }),
      fc.constantFrom(...`"'*§¶¦= の大ーั`, 'in ', 'statue '),
    );
    fc.assert(
      fc.property(fc.string({ unit }), (text) => void found(own, text)),
      { numRuns: 500 },
    );
  });
});

it('finds just the titles that hold a run of a script without spaces', async () => {
  const run = (maxLength) =>
    fc.string({ unit: fc.constantFrom(...'大仏𠮷かが동상ก', 'มี'), minLength: 1, maxLength });
  const titles = [...new Set(fc.sample(run(7), { numRuns: 40, seed: 1 }))];
  const own = await indexOf(...titles);
  fc.assert(
    fc.property(
      run(3).filter(({ length }) => length < 4),
      (text) => {
        expect(found(own, text).sort()).toEqual(titles.filter((title) => title.includes(text)).sort());
      },
    ),
  );
});

describe('meaning', () => {
  const stockholm = at(59.33, 18.07, { municipality: 'Stockholm' });
  const malmo = at(55.6, 13, { municipality: 'Malmö' });
  let own;
  beforeAll(async () => {
    own = await indexOf(
      'George Washington',
      { title: 'Statue of Liberty', form: 'statue', location: { address: 'Washington Street' } },
      { title: 'Washington Crossing', form: 'mural' },
      ...['Joan Arc', 'Joan of Arc', 'The End'],
      { title: 'Orfeus', form: 'skulptur', materials: ['brons'], ...stockholm },
      { title: 'Sommar', form: 'målning', ...stockholm },
      { title: 'Stockholm', form: 'skulptur', materials: ['granit'], ...malmo },
      { title: 'Poseidon', materials: ['bronze'], ...at(57.7, 11.98, { municipality: 'Göteborgs kommun' }) },
      { title: 'Pallas', ...at(48.2, 16.36, { municipality: 'Wien' }) },
      { title: 'Caboose', ...at(38.9, -77.26, { municipality: 'Vienna' }) },
      { title: 'Alamo', ...at(40.73, -73.99, { municipality: 'New York' }) },
      { title: 'Kvarn', ...at(59.57, 17.53, { municipality: 'Håbo' }) },
      { title: 'Kyrka', ...at(57.9, 14.07, { municipality: 'Habo' }) },
    );
  });

  it.each([
    ['statue of washington', ['George Washington', 'Statue of Liberty']],
    ['statues in washington', ['Statue of Liberty']],
    ['joan of arc', ['Joan of Arc', 'Joan Arc']],
    ['the', ['The End']],
    ['sculptures in stockholm', ['Orfeus']],
    ['skulpturer i stockholm', ['Orfeus']],
    ['public art in stockholm', ['Orfeus', 'Sommar']],
    ['konst i malmö', ['Stockholm']],
    ['bronze', ['Orfeus', 'Poseidon']],
    ['brons', ['Orfeus', 'Poseidon']],
    ['bronze sculpture', ['Orfeus']],
    ['gothenburg', ['Poseidon']],
    ['gothenb', ['Poseidon']],
    ['Гётеборг', ['Poseidon']],
    ['ストックホルム', ['Orfeus', 'Sommar']],
    ['nueva york', ['Alamo']],
    ['vienna', ['Caboose', 'Pallas']],
    ['wien', ['Pallas']],
  ])('%j finds %j', (text, titles) => expect(found(own, text)).toEqual(titles));

  it.each([
    [['Malmo'], ['Stockholm']],
    [['Gothenburg'], ['Poseidon']],
    [
      ['Göteborg', 'wien'],
      ['Pallas', 'Poseidon'],
    ],
    [['Habo'], ['Kyrka']],
    [['håbo'], ['Kvarn']],
    [['Häbo', '?'], []],
  ])('the municipalities %j hold %j', (municipalities, titles) => {
    expect(titlesOf(own.list({ municipalities }))).toEqual(titles);
  });
});

describe('correctedText', () => {
  let own;
  beforeAll(
    async () => (own = await indexOf('Nils Ferlin', 'Merlin', 'Merlin II', 'Clothespin', 'Cloth', 'Spin')),
  );

  it.each([
    ['Nils Berlin', 'Nils Ferlin'],
    ['berlin', 'merlin'],
    ['the CLOTHSPIN!', 'the CLOTHESPIN!'],
    ['ferl', undefined],
    ['xyzzy', undefined],
  ])('of %j is %j', (text, corrected) => {
    expect(own.queries.list({ kind: 'art', filter: { text } }, { correctedText: true }).correctedText).toBe(
      corrected,
    );
  });
});

it.each([3, 3000])('prominence breaks a tie among %i works, also in type-ahead', async (count) => {
  const own = await openIndex().fill([
    ...Array.from({ length: count }, (_, number) => work(`${number}`, { title: 'Eagle', form: 'statue' })),
    work('z', {
      title: 'Eagle',
      form: 'statue',
      images: [{ url: 'https://example.org/a.jpg' }],
      ...at(80, 170),
    }),
    {
      ...artist('t', 'Walk'),
      id: 'test:tour:t',
      kind: 'tour',
      stops: [{ artwork: 'test:art:z' }],
      ordered: true,
      extensions: [],
    },
  ]);
  for (const text of ['eagle', 'eag', 'statue', 'staty', 'eagle statue']) {
    expect(own.list({ text }, { order: 'RELEVANCE' })[0].id).toBe('test:art:z');
    expect(own.queries.search(text, 3)[0].id).toBe('test:art:z');
  }
});

it('a former id follows the artists that claim it, and yields to a record that has it', async () => {
  const own = openIndex();
  const [first, second] = ['a', 'b'].map((id) => artist(id, id, { formerIds: ['test:artist:old'] }));
  const meanings = [];
  for (const artists of [
    [second, first],
    [second],
    [second, artist('old', 'old')],
    [second],
    [artist('c', 'c')],
  ]) {
    await own.put('test', artists);
    meanings.push(own.get('test:artist:old')?.name);
  }
  expect(meanings).toEqual(['a', 'b', 'old', 'b', undefined]);
});
