import fc from 'fast-check';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { read, recordsOf, SEEDED, warnedLines } from './read-bytes.js';

const kml = (body) => `<kml xmlns="http://www.opengis.net/kml/2.2"><Document>${body}</Document></kml>`;
const placemark = (name, more = '', at = '18.07,59.33') =>
  `<Placemark><name>${name}</name>${more}<Point><coordinates>${at}</coordinates></Point></Placemark>`;
const LINK = '<NetworkLink><Link><href>layers/art.kml</href></Link></NetworkLink>';

it('reads extended data and the folder, without styles', async () => {
  const style = '<Style id="s"><IconStyle><scale>2</scale></IconStyle></Style>';
  const data =
    '<styleUrl>#s</styleUrl><description>Bronze & stone</description><ExtendedData><Data name="artist"><value>Öst</value></Data>' +
    '<SchemaData><SimpleData name="year">1990</SimpleData></SchemaData></ExtendedData>';
  const table = await read(kml(`${style}<Folder><name>Parks</name>${placemark('Våg', data)}</Folder>`));
  expect(recordsOf(table)).toEqual([
    { name: 'Våg', description: 'Bronze & stone', artist: 'Öst', year: '1990', folder: 'Parks' },
  ]);
  expect(table.rows[0].geometry).toEqual({ type: 'Point', coordinates: [18.07, 59.33] });
});

it("turns ArcGIS's table into cells", async () => {
  const rows = [
    ['TITLE', 'Våg'],
    ['YEAR', '&lt;Null&gt;'],
    ['PHOTO', '<a href="https://a.example/1.jpg">See</a>'],
  ];
  const inner = rows.map(([name, value]) => `<tr><td>${name}</td><td>${value}</td></tr>`).join('');
  const html = `<html><body><table><tr><td>Våg</td></tr><tr><td><table>${inner}</table></td></tr></table></body></html>`;
  const table = await read(kml(placemark('Våg', `<description><![CDATA[${html}]]></description>`)));
  expect(recordsOf(table)).toEqual([
    { name: 'Våg', TITLE: 'Våg', YEAR: '', PHOTO: 'https://a.example/1.jpg' },
  ]);
});

it('drops coordinates with decimal commas, and says so', async () => {
  const table = await read(kml(placemark('a') + placemark('b', '', '18,07,59,33')));
  expect(table.rows[1].geometry).toBeUndefined();
  expect(warnedLines(table)).toEqual([2]);
});

it('follows the declared code page', async () => {
  const text = `<?xml version="1.0" encoding="GBK"?>${kml(placemark('雕塑'))}`;
  expect(recordsOf(await read(iconv.encode(text, 'gbk')))).toEqual([{ name: '雕塑' }]);
});

it('reads every layer of a KMZ', async () => {
  const files = {
    'doc.kml': kml(LINK),
    'layers/art.kml': kml(placemark('a')),
    'layers/more.kml': kml(placemark('b')),
    'icon.png': 'x',
  };
  const kmz = zipSync(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])),
  );
  expect(recordsOf(await read(kmz))).toEqual([{ name: 'a' }, { name: 'b' }]);
});

it.each([
  ['only a link', kml(LINK), /NetworkLink.*layers\/art.kml/],
  ['no placemarks', kml(''), /no placemarks/],
  ['entities', `<!DOCTYPE kml [<!ENTITY e "a">]>${kml(placemark('&e;'))}`, /declares entities/],
])('refuses KML with %s', async (_case, text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

it('gives back any names, and refuses the same file cut anywhere', async () => {
  const name = fc.string({ unit: fc.constantFrom(...'aé石<&"'), minLength: 1 });
  await fc.assert(
    fc.asyncProperty(fc.array(name, { minLength: 1 }), fc.nat(), async (names, cut) => {
      const text = kml(
        names.map((one) => placemark(one.replaceAll('&', '&amp;').replaceAll('<', '&lt;'))).join(''),
      );
      expect(recordsOf(await read(text))).toEqual(names.map((one) => ({ name: one })));
      await expect(read(text.slice(0, 5 + (cut % (text.length - 5))))).rejects.toThrow('not valid KML');
    }),
    SEEDED,
  );
});
