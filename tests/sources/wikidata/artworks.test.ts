import { closeAll } from '../../support/stand-ins.js';
import {
  deprecated,
  entity,
  human,
  noValue,
  point,
  preferred,
  qualified,
  quantity,
  redirect,
  sculpture,
  text,
  unknownValue,
  year,
} from '../../upstreams/wikidata-entities.js';
import { mapped, open } from './harness.js';

afterEach(closeAll);

describe('an artwork', () => {
  it('has its fields, artists and people', async () => {
    const { search } = await open();
    const [{ records }] = (await search.lookup(['wikidata:art:Q900000002'])).values();
    expect(records).toMatchObject([
      {
        id: 'wikidata:art:Q900000002',
        url: 'https://www.wikidata.org/wiki/Q900000002',
        title: 'Statue of Gustav III',
        titles: { sv: 'Gustav III:s staty' },
        credits: [{ artist: 'wikidata:artist:Q900000102' }],
        people: ['wikidata:person:Q900000201'],
        date: { text: '1808', from: 1808, to: 1808, approximate: false },
        location: {
          point: { latitude: 59.32675, longitude: 18.07497 },
          municipality: 'Stockholm',
          country: 'SE',
        },
        form: 'statue',
        materials: ['bronze'],
        images: [{ commonsFile: 'Gustav III staty.jpg' }],
      },
      { id: 'wikidata:artist:Q900000102', name: 'Johan Tobias Sergel', birthYear: 1740, deathYear: 1814 },
      { id: 'wikidata:person:Q900000201', name: 'Gustav III', description: { plain: 'King of Sweden' } },
    ]);
  });

  it.each([
    [{ de: 'Hund', mul: 'Canis', en: 'Dog' }, {}, 'Dog'],
    [{ de: 'Hund', mul: 'Canis' }, {}, 'Canis'],
    [{ ja: '犬', sv: 'Hund' }, {}, 'Hund'],
    [{ ja: '犬' }, {}, '犬'],
    [{}, { P1476: text('Chien', 'fr') }, 'Chien'],
    [{}, {}, undefined],
  ])('with the labels %j and claims %j is titled %s', async (labels, claims, title) => {
    const { find } = await open([sculpture('Q1000', labels, claims)]);
    expect((await find('wikidata:art:Q1000')).title).toBe(title);
  });

  it('takes the best rank, and keeps the other statements as attributes', async () => {
    const work = await mapped({
      P186: ['Q677', preferred('Q34095'), deprecated('Q40861')],
      P18: [deprecated('Wrong.jpg'), 'Front.jpg', 'Back.jpg'],
      P2048: quantity(2.5, 'Q11573'),
    });
    expect(work.materials).toEqual(['bronze']);
    expect(work.images.map(({ commonsFile }) => commonsFile)).toEqual(['Front.jpg', 'Back.jpg']);
    expect(work.attributes).toEqual([
      { name: 'P186', value: 'Q677' },
      { name: 'P186', value: 'Q40861 [deprecated]' },
      { name: 'P18', value: 'Wrong.jpg [deprecated]' },
      { name: 'P2048', value: '2.5 Q11573' },
    ]);
  });

  it('makes nothing of unknown values', async () => {
    const work = await mapped({
      P170: [unknownValue, 'Q4233718'],
      P571: unknownValue,
      P625: unknownValue,
      P18: noValue,
    });
    expect(work).toMatchObject({
      credits: [],
      images: [],
      date: undefined,
      location: undefined,
      warnings: [],
    });
    expect(work.attributes).toContainEqual({ name: 'P170', value: 'unknown value' });
  });

  it.each([
    [year(2020), 'REMOVED'],
    [unknownValue, 'REMOVED'],
    [noValue, undefined],
    [deprecated(year(2020)), undefined],
    [year(2999), undefined],
  ])('reads the date of removal (%#)', async (P576, status) => {
    expect((await mapped({ P576 })).status).toBe(status);
  });

  it.each([
    [[point(1, 2), preferred(point(3, 4))], [3, 4], undefined],
    [[qualified(point(1, 2), { P582: year(1990) }), point(3, 4)], [3, 4], undefined],
    [[point(1, 2), point(3, 4)], [1, 2], /2 coordinates/],
    [[point(1, 2, 'Q405'), point(3, 4)], [3, 4], /not on Earth/],
    [point(26, 3, 'Q405'), undefined, /not on Earth/],
    [point(40, 285), [40, -75], /longitude 285/],
    [point(0, 0), undefined, /no place/],
    ['north', undefined, /cannot be read/],
  ])('chooses among coordinates (%#)', async (P625, expected, warning) => {
    const { location, warnings } = await mapped({ P625 });
    expect(location?.point).toEqual(expected && { latitude: expected[0], longitude: expected[1] });
    expect(warnings[0]).toEqual(warning && expect.stringMatching(warning));
  });

  it('has the country code of a kingdom when it names the constituent country', async () => {
    expect((await mapped({ P17: 'Q55' }, [entity('Q55', 'Netherlands')])).location.country).toBe('NL');
  });

  it('makes people only of humans, once each', async () => {
    const work = await mapped({ P180: ['Q2001', 'Q2002'], P547: 'Q2003' }, [
      human('Q2001', 'Jenny Lind'),
      entity('Q2002', 'horse'),
      redirect('Q2003', 'Q2001'),
    ]);
    expect(work.people).toEqual(['wikidata:person:Q2001']);
    expect(work.attributes).toEqual([{ name: 'P180', value: 'horse (Q2002)' }]);
  });

  it('follows redirects and rare languages in what it refers to', async () => {
    const work = await mapped(
      { P170: qualified('Q2001', { P3831: 'Q2005' }), P186: 'Q2003', P127: 'Q2004' },
      [
        redirect('Q2001', 'Q2002'),
        human('Q2002', 'Carl Milles'),
        redirect('Q2003', 'Q34095'),
        entity('Q2004', { fi: 'Helsingin kaupunki' }),
        entity('Q2005', 'sculptor'),
      ],
    );
    expect(work).toMatchObject({
      credits: [{ artist: 'wikidata:artist:Q2002', role: 'sculptor' }],
      materials: ['bronze'],
      owner: 'Helsingin kaupunki',
    });
  });

  it('warns of each unusable part and keeps the rest', async () => {
    const work = await mapped({
      P170: 'Q2001',
      P186: ['Q2002', 'Q34095', { mainsnak: {}, rank: 'odd' }],
      P18: 'a|b.jpg',
      P571: 'spring',
      P856: 'javascript:alert(1)',
    });
    expect(work).toMatchObject({ credits: [], materials: ['bronze'], images: [], links: [] });
    expect(work.warnings).toEqual(
      [/unreadable statement of P186/, /creator Q2001/, /date of making/, /Q2002/, /a\|b/, /javascript/].map(
        (pattern) => expect.stringMatching(pattern),
      ),
    );
  });

  it('has links, an inscription, an address and shared identifiers', async () => {
    const claims = {
      P31: ['Q557141', 'Q1754', 'Q179700'],
      P373: 'Iron Boy',
      P1260: ['raa/bbr/html/21300000002805', 'raa/fmi/1'],
      P1684: text('1 < 2'),
      P6375: text('Trädgårdsgatan 2', 'sv'),
      P1619: year(1967),
    };
    const sitelinks = { svwiki: 'Pojke', commonswiki: 'Category:Iron Boy', enwiki: 'Boy' };
    const { find } = await open([entity('Q1000', 'Work', claims, { sitelinks })]);
    expect(await find('wikidata:art:Q1000')).toMatchObject({
      form: 'statue',
      links: [
        { url: 'https://en.wikipedia.org/wiki/Boy', label: 'Wikipedia (en)' },
        { url: 'https://sv.wikipedia.org/wiki/Pojke', label: 'Wikipedia (sv)' },
        { url: 'https://commons.wikimedia.org/wiki/Category:Iron_Boy', label: 'Wikimedia Commons' },
      ],
      identifiers: ['kulturarvsdata:raa/bbr/21300000002805', 'kulturarvsdata:raa/fmi/1'],
      inscription: { plain: '1 < 2' },
      location: { address: 'Trädgårdsgatan 2' },
      date: { from: 1967 },
      warnings: [expect.stringMatching(/unveiling/)],
    });
  });
});

describe('the copyright of a Swedish work', () => {
  const thisYear = new Date().getUTCFullYear();
  const creators = [
    human('Q2001', 'Died 71 years ago', { P570: year(thisYear - 71) }),
    human('Q2002', 'Died 70 years ago', { P570: year(thisYear - 70) }),
    human('Q2003', 'Living'),
    human('Q2004', 'Died in the 20th century', { P570: year(1901, 7) }),
  ];

  it.each([
    ['stated as free', { P6216: 'Q19652' }, 'PUBLIC_DOMAIN'],
    ['stated as protected', { P6216: 'Q50423863', P170: 'Q2001' }, 'PROTECTED'],
    ['stated both ways', { P6216: ['Q19652', 'Q50423863'] }, 'PROTECTED'],
    ['free in another country', { P6216: qualified('Q19652', { P1001: 'Q30' }) }, undefined],
    ['free in its own', { P6216: qualified('Q19652', { P1001: 'Q34' }) }, 'PUBLIC_DOMAIN'],
    ['once protected', { P6216: [qualified('Q50423863', { P582: year(1990) }), 'Q19652'] }, 'PUBLIC_DOMAIN'],
    ['by one long dead', { P170: 'Q2001' }, 'PUBLIC_DOMAIN'],
    ['in its last year', { P170: 'Q2002' }, undefined],
    ['with a living creator too', { P170: ['Q2001', 'Q2003'] }, undefined],
    ['with an unknown creator too', { P170: ['Q2001', unknownValue] }, undefined],
    ['with a vague death', { P170: 'Q2004' }, undefined],
    ['by nobody', {}, undefined],
  ])('%s', async (_name, claims, copyright) => {
    expect((await mapped({ P17: 'Q34', ...claims }, creators)).copyright).toBe(copyright);
  });
});
