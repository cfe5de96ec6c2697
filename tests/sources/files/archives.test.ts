import { deflateRawSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import writeExcelFile from 'write-excel-file/node';
import { bytesOf, read, SEEDED, valuesOf } from './read-bytes.js';

const CSV = 'title,year\nVåg,1990';
const ROWS = [
  ['title', 'year'],
  ['Våg', '1990'],
];
const zip = (files, options?) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(Object.entries(files).map(([name, content]) => [name, bytesOf(content)])),
      options,
    ),
  );
const workbook = (sheets) =>
  writeExcelFile(
    Object.entries(sheets).map(([sheet, data]) => ({ sheet, data, dateFormat: 'yyyy-mm-dd' })),
  ).toBuffer();

describe('xlsx', () => {
  it('reads the sheet of works, under its title, with plain dates and numbers', async () => {
    const made = { value: new Date('1990-05-17'), type: Date, format: 'yyyy-mm-dd' };
    const table = await read(
      await workbook({
        About: [
          ['Field', 'Meaning'],
          ['a', 'b'],
          ['c', 'd'],
          ['e', 'f'],
        ],
        Works: [['Public art'], [], ['title', 'year', 'height'], ['Våg', made, 0.1 + 0.2]],
      }),
    );
    expect(valuesOf(table)).toEqual([
      ['title', 'year', 'height'],
      ['Våg', '1990-05-17', '0.3'],
    ]);
    expect(table.rows[0].line).toBe(4);
    expect(table.notes[0]).toBe('The sheet "Works" was read. Other sheets were left out: "About" (3 rows).');
  });

  it('refuses a sheet that one far cell makes huge', async () => {
    const parts = unzipSync(await workbook({ Works: ROWS }));
    const name = 'xl/worksheets/sheet1.xml';
    const far = '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row></sheetData>';
    const sheet = Buffer.from(parts[name]).toString().replace('</sheetData>', far);
    await expect(read(zip({ ...parts, [name]: sheet }))).rejects.toThrow('20 million cells');
  });
});

it('reads the one data file of a zip or a gzip', async () => {
  const archives = [
    zip({ 'art/works.csv': CSV, 'README.txt': 'a', '__MACOSX/art/._works.csv': 'a' }),
    zip({ 'works.xlsx': await workbook({ Works: ROWS }) }, { level: 0 }),
    gzipSync(CSV),
    bytesOf(gzipSync(CSV.slice(0, 5)), gzipSync(CSV.slice(5))),
  ];
  for (const archive of archives) expect(valuesOf(await read(archive))).toEqual(ROWS);
});

it.each([
  ['a shapefile', zip({ 'a.shp': 'a', 'a.dbf': 'a' }), /zipped shapefile; export/],
  ['ods', zip({ mimetype: 'a', 'content.xml': 'a' }), /ods.*export/],
  ['xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /xls.*export/],
  ['two tables', zip({ 'a.csv': CSV, 'b.csv': CSV }), /a.csv, b.csv/],
  ['an empty zip', zip({}), /holds nothing/],
  ['deep nesting', gzipSync(gzipSync(gzipSync(gzipSync(CSV)))), /archives within archives/],
])('refuses %s by name', async (_case, bytes, message) => {
  await expect(read(bytes)).rejects.toThrow(message);
});

it('stops at 256 MB of real bytes, whatever size the zip declares', async () => {
  // Flushed blocks can be repeated, which saves packing 257 MB here.
  const megabyte = deflateRawSync(Buffer.alloc(2 ** 20), { finishFlush: 3 });
  const bomb = zip({ 'a.csv': bytesOf(...Array(257).fill(megabyte), deflateRawSync('')) }, { level: 0 });
  bomb.writeUInt16LE(8, bomb.lastIndexOf('PK\x01\x02') + 10);
  await expect(read(bomb)).rejects.toThrow('limit of 256 MB');
});

it('never gives other rows from an archive that is cut or has a changed bit', async () => {
  const archives = fc.constantFrom(zip({ 'a.csv': CSV }), zip({ 'a.csv': CSV }, { level: 0 }), gzipSync(CSV));
  await fc.assert(
    fc.asyncProperty(archives, fc.nat(), fc.nat(7), async (archive, position, bit) => {
      const at = 4 + (position % (archive.length - 4));
      const changed = Buffer.from(archive);
      changed[at] ^= 1 << bit;
      for (const bytes of [changed, archive.subarray(0, at)]) {
        const outcome = await read(bytes).then(valuesOf, (error) => error.name);
        expect([ROWS, 'Error']).toContainEqual(outcome);
      }
    }),
    SEEDED,
  );
});
