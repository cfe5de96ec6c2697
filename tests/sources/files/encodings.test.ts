import fc from 'fast-check';
import iconv from 'iconv-lite';
import { bytesOf, read, SEEDED, valuesOf, warnedLines } from './read-bytes.js';

const western = (text) => iconv.encode(text, 'windows-1252');
const titlesOf = (table) =>
  valuesOf(table)
    .slice(1)
    .map(([title]) => title);

it('reads UTF-8 within Windows-1252, and warns on that row', async () => {
  const table = await read(bytesOf(western('title\nVåg\n“Alcalá…”\nÖrn\n'), 'Café’s'));
  expect(titlesOf(table)).toEqual(['Våg', '“Alcalá…”', 'Örn', 'Café’s']);
  expect(warnedLines(table)).toEqual([5]);
});

it('loses only the damaged character, wherever one byte is added to UTF-8', async () => {
  const titles = ['Våg', 'Örn på sten', '石獅子', 'Wisła', 'Café'];
  const byte = fc.oneof(fc.constant(0), fc.integer({ min: 0x80, max: 0xff }));
  await fc.assert(
    fc.asyncProperty(fc.nat(titles.length - 1), byte, async (at, stray) => {
      const lines = titles.map((title, index) => bytesOf(`\n"${title}","a`, index === at ? stray : '', 'b"'));
      const table = await read(bytesOf('title,artist', ...lines));
      expect(titlesOf(table)).toEqual(titles);
      expect(warnedLines(table)).toEqual([at + 2]);
    }),
    SEEDED,
  );
});

it('splits a row rightly with a NUL beside a quote', async () => {
  const table = await read('title,artist\n\0"a,\nb"\0,c\nd,e');
  expect(titlesOf(table)).toEqual(['a,\nb', 'd']);
  expect(warnedLines(table)).toEqual([2]);
});

it('refuses UTF-16 that was appended to UTF-8', async () => {
  await expect(read(bytesOf('title\na\n', iconv.encode('Orfeus', 'utf-16le')))).rejects.toThrow(
    /line 3 .*NUL/,
  );
});

it.each([
  'Conceição',
  'Jää',
  'Größe',
  'Créée',
  '’t Hart',
  'Öl',
  'Peter’s',
  '“A walk”',
  '«Été»',
  '20°C',
  'één',
  'INSTALAÇÃO',
])('does not take %s in Windows-1252 for East Asian text', async (title) => {
  const table = await read(western(`title,year\n${title},1990`));
  expect(titlesOf(table)).toEqual([title]);
  expect(warnedLines(table)).toEqual([]);
});

it.each([
  ['gbk', ['马', '雕塑', '石狮', 'A区', '人民英雄纪念碑']],
  ['cp949', ['꿈', '조각', '소녀상', '평화의 문']],
  ['cp932', ['像', '猫', '彫刻', 'アート', '太陽の塔', 'ｱｰﾄ']],
])('refuses one cell of %s with a suggestion, and reads it once named', async (encoding, titles) => {
  for (const title of titles) {
    const bytes = iconv.encode(`title,year\nOrfeus,1936\n${title},1990`, encoding);
    await expect(read(bytes)).rejects.toThrow(new RegExp(`line 3 .*${encoding} \\("${title}"\\)`));
    expect(titlesOf(await read(bytes, encoding))).toEqual(['Orfeus', title]);
  }
});

it('warns of one bad byte in a named code page, and refuses a wrong name', async () => {
  const text = iconv.encode('title\n人民英雄纪念碑\n和平少女雕塑\n', 'gbk');
  expect(warnedLines(await read(bytesOf(text, 'a', 0xff), 'gbk'))).toEqual([4]);
  await expect(read(text, 'ascii')).rejects.toThrow('line 2 is not ascii');
});
