import fc from 'fast-check';
import iconv from 'iconv-lite';
import { read, SEEDED, valuesOf } from './read-bytes.js';

const quote = (cell) => `"${cell.replaceAll('"', '""')}"`;
const write = (rows, delimiter = ',', end = '\n') =>
  rows.map((row) => row.map(quote).join(delimiter)).join(end);

const ROWS = [
  ['title', 'artist', 'year'],
  ['Våg; "blå"', 'Öst, Zoë', '1990'],
  ['Two\nlines', '', '2001'],
];
const CLEAN = write(ROWS);

describe('CSV', () => {
  it.each([
    ['a byte-order mark', `\uFEFF${CLEAN}`],
    ['UTF-16', iconv.encode(CLEAN, 'utf-16le', { addBOM: true })],
    ['UTF-16 with no mark', iconv.encode(CLEAN, 'utf-16be')],
    ['Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
    ['a sep= line', `sep=;\r\n${write(ROWS, ';')}`],
    ['a title', `Art, all of it\n\n${write(ROWS, ';')}`],
    ['a padded title', `Title,,\n,,\n${CLEAN}`],
    ['empty rows', `\n${write(ROWS, ',', '\n,,\n\n')}\n\n`],
    ['spaces after commas', write(ROWS, ', ')],
    ['spaces around commas', write(ROWS, ' , ')],
    ['a total row', `${CLEAN}\nTotal,,3991`],
    ['trailing commas', `${write(ROWS, ',', ',\n')},`],
  ])('with %s reads as the clean file', async (_, content) => {
    expect(valuesOf(await read(content))).toEqual(ROWS);
  });

  it('gives back any cells, with any delimiter and line ending', async () => {
    const cell = fc.string({ unit: fc.constantFrom(...'aé,;|\t" \n') }).map((text) => text.trim());
    const rows = fc.array(fc.tuple(cell, cell, fc.constant('1990')));
    const [delimiters, ends] = [fc.constantFrom(...',;\t|'), fc.constantFrom('\n', '\r\n', '\r')];
    await fc.assert(
      fc.asyncProperty(rows, delimiters, ends, async (body, delimiter, end) => {
        expect(valuesOf(await read(write([ROWS[0], ...body], delimiter, end)))).toEqual([ROWS[0], ...body]);
      }),
      SEEDED,
    );
  });

  it('accounts for ragged rows by their lines', async () => {
    const table = await read('Art\ntitle,artist\n"a\nb",c\n\nshort\nx,y,z\ntitle,artist\n26" wide,d');
    expect(table.rows.map(({ line, warnings }) => [line, warnings.length])).toEqual([
      [3, 0],
      [6, 1],
      [9, 0],
    ]);
    expect(table.refused.map(({ line }) => line)).toEqual([7, 8]);
    expect(table.notes).toEqual(['Line 1 is above the header and was skipped: "Art".']);
  });

  it('finds the delimiter under unknown headers, though one row has more commas', async () => {
    const table = await read('Titre;Artistes;Lieu\nHall;a, b, c, d, e;Liège\nMur;f;Liège');
    expect(table.headers).toEqual(['Titre', 'Artistes', 'Lieu']);
  });

  it('keeps columns with repeated or blank names', async () => {
    expect((await read('title,title,,year\na,b,c,d')).headers).toEqual([
      'title',
      'title (column 2)',
      'column 3',
      'year',
    ]);
  });

  it.each([
    ['windows-1251', 'Памятник'],
    ['windows-1250', 'Wisła'],
    ['macintosh', 'Björn'],
    ['cp850', 'Häst'],
    ['windows-1250', 'Dvořák'],
    ['windows-1250', 'Meštrović'],
  ])('refuses %s until it is named', async (encoding, title) => {
    const bytes = iconv.encode(`title\n${title}`, encoding);
    await expect(read(bytes)).rejects.toThrow(/line 2 .*`encoding`/);
    expect(valuesOf(await read(bytes, encoding))).toEqual([['title'], [title]]);
  });

  it.each([
    ['PK\x03\x04', /xlsx/],
    ['<!doctype html>', /HTML/],
    [' \n', /empty/],
    ['title,year\n"a,1\nb,2', /line 2 opens a quote/],
    ['title,year\n"a,1\n"b",2\nc,3', /line 2 opens a quote/],
    ['{"a":1}', /no list of records/],
    ['{"type":\n"a" "b"}', /line 2 is not valid JSON/],
  ])('names what is wrong with %j', async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });
});

it('reads GeoJSON with its system, nested properties and faulty features', async () => {
  const features = [{ type: 'Feature', id: 7, properties: { tags: ['a'], year: null }, geometry: null }, 5];
  const crs = { type: 'name', properties: { name: 'EPSG:3008' } };
  const table = await read(JSON.stringify({ type: 'FeatureCollection', crs, features }));
  expect(valuesOf(table)).toEqual([
    ['tags', 'year', 'id'],
    ['["a"]', '', '7'],
  ]);
  expect(table).toMatchObject({ crs: 'EPSG:3008', refused: [{ line: 2 }] });
});
