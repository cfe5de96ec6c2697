import fc from 'fast-check';
import { dateText, isPast } from '../../../src/sources/files/cells/dates.js';
import { splitUrls } from '../../../src/sources/files/cells/urls.js';
import { artworksIn } from './harness.js';

const quote = (cell) => `"${cell.replaceAll('"', '""')}"`;
const workOf = async (cells, settings?) => {
  const row = { Title: 'Wave', ...cells };
  return (await artworksIn([Object.keys(row), Object.values(row).map(quote)].join('\n'), settings))[0];
};
const SITE = 'https://town.example';

it.each(['None', 'NULL', "''", 'n/a', 'N/A', '<Null>', 'NaN', '-', 'Onbekend'])(
  'reads %s as empty',
  async (text) => {
    expect(
      await workOf({ Description: text, Material: text, Address: text, Year: text, Image: text, URL: text }),
    ).toMatchObject({
      description: undefined,
      materials: [],
      location: undefined,
      date: undefined,
      images: [],
      warnings: [],
    });
  },
);

it.each(['Nan', 'Unknown', 'None of the Above'])('keeps the title %s', async (Title) => {
  expect((await workOf({ Title })).title).toBe(Title);
});

it('keeps a registry number among artists as an attribute', async () => {
  const works = await artworksIn('Title,Artist\nA,812\nB,Ann Lee\nC,C215');
  expect(works.map(({ credits }) => credits.length)).toEqual([0, 1, 1]);
  expect(works[0].attributes).toEqual([{ name: 'Artist', value: '812' }]);
});

it.each([
  ['&lt;p&gt;Brons&lt;/p&gt;', 'Brons'],
  ['&lt;p&gt;Moza&amp;iuml;ek&lt;script&gt;alert(1)&lt;/script&gt;&lt;/p&gt;', 'Mozaïek'],
  ['Named &lt;untitled&gt;', 'Named <untitled>'],
  ["'Two columns'", 'Two columns'],
  ["Lynch''s Bridge", "Lynch's Bridge"],
  ['RenÃ© â€“ bust', 'René – bust'],
  ['A MAÇÃ” de São', 'A MAÇÃ” de São'],
  ['["Bronze", "Steel"]', 'Bronze; Steel'],
])('reads the text %s', async (Description, plain) => {
  expect((await workOf({ Description })).description.plain).toBe(plain);
});

describe('pictures and links', () => {
  it.each([
    `${SITE}/a.jpg;${SITE}/b.jpg;`,
    `${SITE}/a.jpg;b.jpg;`,
    `${SITE}/a.jpg, ${SITE}/b.jpg`,
    `${SITE}/a.jpg | ${SITE}/b.jpg`,
    `${SITE}/a.jpg\n${SITE}/b.jpg`,
    `["${SITE}/a.jpg", {"url": "${SITE}/b.jpg"}]`,
    `<img src="${SITE}/a.jpg"><img src='${SITE}/b.jpg'>`,
  ])('finds two pictures in %j', async (Images) => {
    expect((await workOf({ Images })).images).toEqual([{ url: `${SITE}/a.jpg` }, { url: `${SITE}/b.jpg` }]);
  });

  it('splits any list of addresses, and no address', () => {
    const url = fc.constantFrom(
      `${SITE}/w_1,h_2/a b.png`,
      `${SITE}/get?u=http://x.example/a`,
      `${SITE}/a.jpg;jsessionid=1`,
      `${SITE}/p;v=2`,
    );
    fc.assert(
      fc.property(
        fc.array(url, { minLength: 1 }),
        fc.constantFrom(';', '; ', ',', ' ', '|', '\n'),
        (urls, separator) => {
          expect(splitUrls(urls.join(separator))).toEqual(urls);
        },
      ),
    );
  });

  it.each(['https://www.flickr.com/photos/town/68311', 'https://photos.example/view/68311'])(
    'makes the page %s a link, and the JPEG beside it the picture',
    async (page) => {
      expect(await workOf({ IMAGE_URL: page, JPG_URL: `${SITE}/a.jpg` })).toMatchObject({
        images: [{ url: `${SITE}/a.jpg` }],
        links: [{ url: page }],
      });
    },
  );

  it('keeps the pictures in a column of mostly documents', async () => {
    const works = await artworksIn(`Title,Bild\nA,${SITE}/a.PDF\nB,${SITE}/b.PDF\nC,${SITE}/c.jpg`);
    expect(works.map(({ images, links }) => [images.length, links.length])).toEqual([
      [0, 1],
      [0, 1],
      [1, 0],
    ]);
  });

  it('gives a picture its thumbnail', async () => {
    const { images } = await workOf({ ThumbURL: `${SITE}/s.jpg`, ImageURL: `${SITE}/a.jpg` });
    expect(images).toEqual([{ url: `${SITE}/a.jpg`, thumbnailUrl: `${SITE}/s.jpg` }]);
  });

  it('makes a URL under an address a link', async () => {
    expect(await workOf({ Site: `${SITE}/wave` })).toMatchObject({
      location: undefined,
      links: [{ url: `${SITE}/wave` }],
    });
    const [, , work] = await artworksIn(`Title,Address\nA,1 High St\nB,2 High St\nC,${SITE}/c`);
    expect(work).toMatchObject({ location: undefined, links: [{ url: `${SITE}/c` }] });
  });
});

it('reads a position typed in full-width digits', async () => {
  const { location } = await workOf({ Latitude: '３５．６８', Longitude: '１３９．７６' });
  expect(location.point).toEqual({ latitude: 35.68, longitude: 139.76 });
});

describe('dates', () => {
  it.each([
    ['1262304000000', 2010],
    ['1262300400000', 2010],
    ['-631152000000', 1950],
    ['31536000000', 1971],
    ['1262304000', 2010],
    ['/Date(1262304000000-0500)/', 2010],
    ['2009-12-31T23:00:00Z', 2010],
    ['20100615000000', 2010],
    ['1986.0', 1986],
    ['1,986', 1986],
    ['2.004', 2004],
    ['１９８６', 1986],
    ['0', undefined],
    ['1899-12-30T00:00:00', undefined],
  ])('reads %s as %s', async (Year, year) => {
    expect((await workOf({ Year })).date?.from).toBe(year);
  });

  it("reads any zone's midnight as its day", () => {
    const day = fc.integer({ min: -60_000, max: 30_000 }).filter((one) => Math.abs(one) > 20);
    fc.assert(
      fc.property(day, fc.integer({ min: -11, max: 11 }), (days, hours) => {
        const midnight = days * 86_400_000;
        expect(dateText(String(midnight + hours * 3_600_000))).toBe(
          new Date(midnight).toISOString().slice(0, 10),
        );
      }),
    );
  });

  it.each([
    ['2025', true],
    ['2026', undefined],
    ['2026-06-14', true],
    ['2026-06-16', false],
    ['1/2/2026', true],
    ['3/9/2026', undefined],
    ['20/9/2026', false],
  ])('knows whether %s is past on 15 June 2026', (text, expected) => {
    expect(isPast(text, Date.UTC(2026, 5, 15))).toBe(expected);
  });
});

describe('status', () => {
  it.each([
    [{ Deinstalled: '2019-05-01' }, 'REMOVED'],
    [{ 'De-installation date': '1262304000000' }, 'REMOVED'],
    [{ 'Date removed': '2099-01-01' }, 'STANDING'],
    [{ Status: 'Active', 'Datum verwijderd': '1-5-2019' }, 'REMOVED'],
    [{ Estado: 'Retirada' }, 'REMOVED'],
    [{ Estado: 'Bueno' }, undefined],
    [{ 'Date De Installed': '2019' }, 'REMOVED'],
  ])('of %j is %s', async (cells, status) => {
    expect(await workOf(cells)).toMatchObject({ status, date: undefined, warnings: [] });
  });

  it('warns where it is not understood', async () => {
    expect(await workOf({ Status: 'Phase 2' })).toMatchObject({
      status: undefined,
      warnings: ['"Status: Phase 2" is not understood, so the work counts as standing.'],
    });
  });
});
