import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { gpx, kml } from '@tmcw/togeojson';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { csv } from '../../src/exports/csv.js';
import { sendDownload } from '../../src/server/export/download.js';
import { rowOf } from '../../src/exports/row.js';
import { element } from '../../src/exports/xml.js';
import { datasetSource } from '../support/own-sources.js';
import { artist, at, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';
import { brokenSource, childNames, CREDIT, download, readXml, serve } from './export-harness.js';

afterEach(closeAll);

const FORMATS = ['geojson', 'csv', 'kml', 'gpx'];
const records = [
  artist('a', 'Åsa & Co'),
  work('1', {
    title: 'Bell <b>"one"</b>',
    credits: [{ artist: 'test:artist:a' }],
    description: { plain: '<img src=x> ]]> &amp;\u0000' },
    url: 'https://example.org/?a=1&b=2',
    ...at(39.95, -75.16),
  }),
  work('2', { title: 'Arch', ...at(40, -75) }),
  work('3', { title: 'Cloud' }),
];

const get = (plinth, format, filter?) =>
  download(
    `${plinth.url}/export/artworks.${format}${filter ? `?filter=${encodeURIComponent(JSON.stringify(filter))}` : ''}`,
  );
const readCsv = (text) => parse(text, { bom: true, columns: true });
const readers = {
  geojson: (text) => JSON.parse(text).features.map(({ properties }) => properties),
  csv: readCsv,
  kml: (text) => kml(readXml(text)).features.map(({ properties }) => properties),
  gpx: (text) =>
    gpx(readXml(text)).features.map(({ properties }, index) => ({
      title: properties.name,
      attribution: readXml(text).getElementsByTagName('src')[index].textContent,
    })),
};

describe.each(FORMATS)('artworks.%s', (format) => {
  it('lists the works by title, each with its credit', async () => {
    const { text, headers } = await get(await serve(records), format);
    const rows = readers[format](text);
    const pointless = ['geojson', 'csv'].includes(format) ? ['Cloud'] : [];
    expect(rows.map(({ title }) => title)).toEqual(['Arch', 'Bell <b>"one"</b>', ...pointless]);
    expect(rows.map(({ attribution }) => String(attribution))).toEqual(rows.map(() => CREDIT));
    expect(headers['content-disposition']).toBe(`attachment; filename="artworks.${format}"`);
    expect(headers).not.toHaveProperty('plinth-missing-sources');
    expect(headers).not.toHaveProperty('cache-control');
  });

  it('orders by distance with near, and credits no source that gave nothing', async () => {
    const plinth = await serve(records, { others: [datasetSource('far', [work('far:art:1', at(1, 1))])] });
    const { text } = await get(plinth, format, {
      near: { latitude: 39.95, longitude: -75.16, radius: 50_000 },
    });
    expect(readers[format](text).map(({ title }) => title)).toEqual(['Bell <b>"one"</b>', 'Arch']);
    expect(text).not.toContain('makers of far');
  });

  it('is a valid file when nothing matches', async () => {
    const { text } = await get(await serve(records), format, { status: 'REMOVED', title: null });
    expect(readers[format](text)).toEqual([]);
  });
});

describe('an export', () => {
  it.each([
    ['filter={', 'is not JSON'],
    ['filter=[]', 'must be an object'],
    ['filter=7', 'to be an object'],
    ['filter={"titel":"x"}', 'Did you mean "title"'],
    ['filter={"years":{"from":"x"}}', '"filter.years.from" is invalid'],
    ['filter={"years":{"from":2,"to":1}}', 'has from (2) after to (1)'],
    ['filter={}&filter={}', 'more than once'],
    ['filters={}', 'the only parameter is "filter"'],
  ])('refuses ?%s with the reason', async (query, reason) => {
    const { status, text } = await download(`${(await serve(records)).url}/export/artworks.csv?${query}`);
    expect(status).toBe(400);
    expect(JSON.parse(text).errors[0].message).toContain(reason);
  });

  it('names the formats when asked for another', async () => {
    const { status, text } = await get(await serve(records), 'xlsx');
    expect(status).toBe(404);
    expect(text).toContain('geojson, csv, kml, gpx');
  });

  it('names a missing source in a header, and is then not to be stored', async () => {
    const plinth = await serve(records, { others: [brokenSource('down', 'Stängt, "i dag"\r\n雨')] });
    const { text, headers } = await get(plinth, 'csv');
    expect(readCsv(text)).toHaveLength(3);
    expect(headers['cache-control']).toBe('no-store');
    expect(headers['plinth-missing-sources']).toMatch(/^down;reason="UNAVAILABLE: [^",]+"$/);
    expect(decodeURIComponent(headers['plinth-missing-sources'])).toContain('Stängt, "i dag"');
  });

  it('credits every source of a merged work', () => {
    const parts = [
      work('a:art:1', { url: 'https://a.example/' }),
      work('b:art:1', { url: 'https://b.example/' }),
    ];
    const row = rowOf({ ...work('a:art:1'), mergedFrom: parts }, new Map(), {
      find: (id) => ({ info: { id } }),
    });
    expect(row).toMatchObject({ sources: [{ id: 'a' }, { id: 'b' }], urls: parts.map(({ url }) => url) });
  });

  it('writes no further ahead than the client reads', async () => {
    let written = 0;
    function* pieces() {
      for (; written < 1000; written++) yield 'x'.repeat(100_000);
    }
    const stream = sendDownload(
      { raw: new PassThrough(), headers() {}, send: (body) => body },
      { pieces: pieces(), missing: [] },
    );
    await once(stream, 'readable');
    for (let turn = 0; turn < 50; turn++) await new Promise(setImmediate);
    expect(written).toBeLessThan(5);
    stream.destroy();
  });
});

describe('CSV', () => {
  it.each(['=1+1', '+1', '-1', '@a', '\ta', '\ra'])(
    'keeps %j as text, and a negative number as one',
    async (title) => {
      const { text } = await get(await serve([work('1', { title, ...at(-33.5, -70.5) })]), 'csv');
      expect(text[0]).toBe('\ufeff');
      expect(readCsv(text)).toMatchObject([{ title: `'${title}`, latitude: '-33.5', longitude: '-70.5' }]);
    },
  );

  it('gives any other text back unchanged', () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'a",;\r\n =ö😀') }), (rest) => {
        const rows = [{ work: work('1', { title: `a${rest}` }), artists: [], sources: [], urls: [] }];
        expect(readCsv([...csv({ rows })].join(''))).toMatchObject([{ title: `a${rest}` }]);
      }),
    );
  });
});

describe('XML', () => {
  it('keeps all text but the characters that it forbids', () => {
    const forbidden = ['\u0000', '\u000b', '\u001f', '\uffff', '\ud800'];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...'a<>&"\']\r\n\t😀', ...forbidden)), (characters) => {
        const { documentElement } = readXml(element('a', `x${characters.join('')}`));
        expect(documentElement.textContent).toBe(
          `x${characters.filter((one) => !forbidden.includes(one)).join('')}`,
        );
      }),
    );
  });

  it('lets no markup into a KML description', async () => {
    const document = readXml((await get(await serve(records), 'kml')).text);
    const { properties, geometry } = kml(document).features[1];
    expect(geometry.coordinates).toEqual([-75.16, 39.95]);
    expect(properties.description).toBe(
      `Åsa &amp; Co<br>&lt;img src=x&gt; ]]&gt; &amp;amp;<br>https://example.org/?a=1&amp;b=2<br>${CREDIT}`,
    );
    expect(document.getElementsByTagName('description')[0].textContent).toBe(CREDIT);
  });

  it('follows the order and the number ranges of GPX 1.1', async () => {
    const { text } = await get(await serve([records[0], { ...records[1], ...at(1e-7, 180) }]), 'gpx');
    const root = readXml(text).documentElement;
    expect(childNames(root)).toEqual(['metadata', 'wpt']);
    expect(childNames(root.getElementsByTagName('metadata')[0])).toEqual(['name', 'desc', 'link']);
    expect(childNames(root.getElementsByTagName('wpt')[0])).toEqual(['name', 'desc', 'src', 'link']);
    expect(text).toContain('<wpt lat="0.0000001" lon="-180">');
  });
});
