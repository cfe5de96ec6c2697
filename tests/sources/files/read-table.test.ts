import fc from 'fast-check';
import iconv from 'iconv-lite';
import { readTable } from '../../../src/sources/files/table/read-table.js';

const isKnownHeader = (header) => ['title', 'artist', 'year'].includes(header.toLowerCase());
const read = (content, encoding?) => readTable(Buffer.from(content), { encoding, isKnownHeader });
const valuesOf = (table) => [table.headers, ...table.rows.map(({ cells }) => [...cells.values()])];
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
  ])('with %s reads as the clean file', (_, content) => {
    expect(valuesOf(read(content))).toEqual(ROWS);
  });

  it('gives back any cells, with any delimiter and line ending', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'aé,;|\t" \n') }).map((text) => text.trim());
    const rows = fc.array(fc.tuple(cell, cell, fc.constant('1990')));
    const [delimiters, ends] = [fc.constantFrom(...',;\t|'), fc.constantFrom('\n', '\r\n', '\r')];
    fc.assert(
      fc.property(rows, delimiters, ends, (body, delimiter, end) => {
        expect(valuesOf(read(write([ROWS[0], ...body], delimiter, end)))).toEqual([ROWS[0], ...body]);
      }),
    );
  });

  it('accounts for ragged rows by their lines', () => {
    const table = read('Art\ntitle,artist\n"a\nb",c\n\nshort\nx,y,z\ntitle,artist\n26" wide,d');
    expect(table.rows.map(({ line, warnings }) => [line, warnings.length])).toEqual([
      [3, 0],
      [6, 1],
      [9, 0],
    ]);
    expect(table.refused.map(({ line }) => line)).toEqual([7, 8]);
    expect(table.notes).toEqual(['Line 1 is above the header and was skipped: "Art".']);
  });

  it('keeps columns with repeated or blank names', () => {
    expect(read('title,title,,year\na,b,c,d').headers).toEqual([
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
  ])('refuses %s until it is named', (encoding, title) => {
    const bytes = iconv.encode(`title\n${title}`, encoding);
    expect(() => read(bytes)).toThrow(/line 2 .*`encoding`/);
    expect(valuesOf(read(bytes, encoding))).toEqual([['title'], [title]]);
  });

  it.each([
    ['PK\x03\x04', /xlsx/],
    ['<!doctype html>', /HTML/],
    [' \n', /empty/],
    ['title,year\n"a,1\nb,2', /line 2 opens a quote/],
    ['title,year\n"a,1\n"b",2\nc,3', /line 2 opens a quote/],
    [Buffer.concat([Buffer.from('title\né\n'), Buffer.from([0xe9])]), /line 2 is UTF-8 but line 3/],
    ['{"rows":[]}', /not a GeoJSON/],
    ['{"type":\n"a" "b"}', /line 2 is not valid JSON/],
  ])('names what is wrong with %j', (content, message) => {
    expect(() => read(content)).toThrow(message);
  });
});

it('reads GeoJSON with its system, nested properties and faulty features', () => {
  const features = [{ type: 'Feature', id: 7, properties: { tags: ['a'], year: null }, geometry: null }, 5];
  const crs = { type: 'name', properties: { name: 'EPSG:3008' } };
  const table = read(JSON.stringify({ type: 'FeatureCollection', crs, features }));
  expect(valuesOf(table)).toEqual([
    ['tags', 'year', 'id'],
    ['["a"]', '', '7'],
  ]);
  expect(table).toMatchObject({ crs: 'EPSG:3008', refused: [{ line: 2 }] });
});
