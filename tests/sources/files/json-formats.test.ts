import fc from 'fast-check';
import iconv from 'iconv-lite';
import { read, readValue, recordsOf, SEEDED } from './read-bytes.js';

const WORKS = [
  { title: 'Våg', year: '1990' },
  { title: 'Örn', year: '2001' },
];
const ARRAYS = WORKS.map(Object.values);
const FEATURES = WORKS.map((properties) => ({ type: 'Feature', properties, geometry: null }));
const FIELDS = [
  { id: 'title', type: 'text' },
  { id: 'year', type: 'text' },
];
const COLUMNS = [{ name: 'sid', fieldName: ':sid' }, { name: 'title' }, { name: 'year' }];

it.each([
  ['an array', WORKS],
  ['an array under a key', { docs: WORKS }],
  ['an array beside a smaller one', { city: { districts: [{ name: 'a' }], works: WORKS } }],
  ['an array beside empty ones', { error: [], items: [], works: WORKS }],
  ['a reply beside its request', { request: { type: 'a' }, response: { type: 'b', docs: WORKS } }],
  ['CKAN', { success: true, result: { fields: FIELDS, records: WORKS, total: 2 } }],
  ["CKAN's dump", { fields: FIELDS, records: ARRAYS }],
  ['Opendatasoft', { total_count: 2, results: WORKS }],
  ['Opendatasoft v1', { nhits: 2, records: WORKS.map((fields) => ({ fields })) }],
  ['Socrata', { meta: { view: { columns: COLUMNS } }, data: ARRAYS.map((row) => ['row-1', ...row]) }],
  ['arrays under a header', [['title', 'year'], ...ARRAYS]],
  ['bare features', FEATURES],
  ['GeoJSON under a key', { data: { type: 'FeatureCollection', features: FEATURES } }],
  ['Esri JSON', { features: WORKS.map((attributes) => ({ attributes })) }],
])('reads %s, in UTF-8 and UTF-16', async (_shape, json) => {
  for (const encoding of ['utf-8', 'utf-16le', 'utf-16be']) {
    const table = await read(iconv.encode(JSON.stringify(json), encoding, { addBOM: true }));
    expect(recordsOf(table)).toEqual(WORKS);
    expect(table.incomplete).toBeUndefined();
  }
});

it('reads one record a line', async () => {
  const text = WORKS.map((work) => `${JSON.stringify(work)}\r\n`).join('');
  expect(recordsOf(await read(text))).toEqual(WORKS);
  await expect(read(text.slice(0, -5))).rejects.toThrow('line 2 is not valid JSON');
});

it("reads Python's NaN as an empty cell", async () => {
  expect(recordsOf(await read('[{"title":"NaN","year":NaN}]'))).toEqual([{ title: 'NaN', year: '' }]);
});

it('takes ids from the keys of an object', async () => {
  expect(recordsOf(await readValue({ a: WORKS[0], b: WORKS[1] }))).toEqual([
    { ...WORKS[0], id: 'a' },
    { ...WORKS[1], id: 'b' },
  ]);
});

it('joins lists of one shape, and names those that it leaves', async () => {
  const table = await readValue({ murals: [WORKS[0]], statues: [WORKS[1]], parks: [{ name: 'a' }] });
  expect(recordsOf(table).map(({ list }) => list)).toEqual(['murals', 'statues']);
  expect(table.notes).toContain('Other lists were left out: "parks" (1).');
});

it('flattens nested fields', async () => {
  const shape = { type: 'Point', coordinates: [18, 59] };
  const work = {
    location: { latitude: 59.3 },
    tags: ['a', 'b'],
    at: [59, 18],
    artists: [{ name: 'A' }, { name: 'B' }],
    shape,
  };
  expect(recordsOf(await readValue([work]))).toEqual([
    {
      'location.latitude': '59.3',
      tags: 'a; b',
      at: '[59,18]',
      'artists.1.name': 'A',
      'artists.2.name': 'B',
      shape: JSON.stringify(shape),
    },
  ]);
});

it("reads Esri's shapes, system, dates and coded values", async () => {
  const path = [
    [1, 2],
    [3, 4],
  ];
  const shapes = [{ x: 1, y: 2 }, { points: path }, { paths: [path] }, { rings: [path] }, { x: 'NaN' }];
  const table = await readValue({
    spatialReference: { wkid: 102100 },
    fields: [
      { name: 'made', type: 'esriFieldTypeDate', domain: null },
      { name: 'kind', domain: { codedValues: [{ code: 1, name: 'Mural' }] } },
    ],
    features: shapes.map((geometry) => ({ attributes: { made: 1262304000000, kind: 1 }, geometry })),
  });
  expect(table.crs).toBe('EPSG:3857');
  expect(recordsOf(table)[0]).toEqual({ made: '2010-01-01', kind: 'Mural' });
  expect(table.rows.map(({ geometry }) => geometry)).toEqual([
    { type: 'Point', coordinates: [1, 2] },
    { type: 'MultiPoint', coordinates: path },
    { type: 'MultiLineString', coordinates: [path] },
    { type: 'Polygon', coordinates: [path] },
    undefined,
  ]);
});

const collection = { type: 'FeatureCollection', features: FEATURES };
it.each([
  [{ ...collection, numberMatched: 9 }, '2 of 9'],
  [{ ...collection, totalFeatures: 9 }, '2 of 9'],
  [{ ...collection, properties: { exceededTransferLimit: true } }, '2 rows and says that more follow'],
  [{ ...collection, links: [{ rel: 'next', href: 'page2' }] }, 'more follow'],
  [{ exceededTransferLimit: true, features: [{ attributes: WORKS[0] }] }, '1 row and'],
  [{ result: { records: WORKS, total: 9 } }, '2 of 9'],
  [{ total_count: 9, results: WORKS }, '2 of 9'],
  [{ nhits: 9, records: WORKS }, '2 of 9'],
])('calls saved first page %# incomplete', async (json, counts) => {
  expect((await readValue(json)).incomplete).toMatch(new RegExp(`${counts}.*portal's address`));
});

it.each([
  ["ArcGIS's error", { error: { code: 499, message: 'Token Required', details: [] } }, '"Token Required"'],
  ["CKAN's error", { success: false, error: { message: 'Not found' } }, '"Not found"'],
  ["CKAN's dataset", { result: { resources: [{ url: 'a.csv' }] } }, 'one of its resources'],
  ['arrays with no header', ARRAYS, 'no header'],
  ['too many columns', Array.from({ length: 2001 }, (_, index) => ({ [`a${index}`]: 1 })), 'limit is 2000'],
  ['deep nesting', JSON.parse(`${'['.repeat(200)}${']'.repeat(200)}`), 'levels deep'],
])('refuses %s', async (_case, json, message) => {
  await expect(readValue(json)).rejects.toThrow(message);
});

it('gives back any text, and refuses the same file cut anywhere', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'aé石"\\{]\n,') }).map((cell) => cell.trim());
  const works = fc.array(fc.record({ title: text, artist: text }), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(works, fc.nat(), async (docs, cut) => {
      const json = JSON.stringify({ docs });
      expect(recordsOf(await read(json))).toEqual(docs);
      await expect(read(json.slice(0, 2 + (cut % (json.length - 2))))).rejects.toThrow('not valid JSON');
    }),
    SEEDED,
  );
});

it('gives a row with every cell for each object, whatever it holds', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.jsonValue({ maxDepth: 3 }), { minLength: 1 }), async (values) => {
      const { headers, rows } = await readValue(values.map((value) => ({ title: 'a', value })));
      expect(rows.map(({ cells }) => cells.size)).toEqual(values.map(() => headers.length));
    }),
    SEEDED,
  );
});
