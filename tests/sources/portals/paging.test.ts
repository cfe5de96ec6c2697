import { files } from '../../../src/sources/files/index.js';
import { closeAll } from '../../support/stand-ins.js';
import { FAULTS } from '../../upstreams/faults.js';
import {
  arcgis,
  ckan,
  json,
  makeWorks,
  ogcFeatures,
  opendatasoft,
  socrata,
  wfs,
} from '../../upstreams/portals.js';
import { CKAN, DATASET, idsIn, idsOf, ITEMS, QUERY, SERVICE, SOCRATA, startPortal, WFS } from './harness.js';

afterEach(closeAll);
afterEach(() => jest.restoreAllMocks());

const WORKS = makeWorks(2500);
const ANN = encodeURIComponent("artist='Ann Lee'");
const WFS_JSON = `${WFS}&outputFormat=application/json`;
const WFS_CSV = `${WFS}&outputFormat=csv`;
const read = async (answer, path, limits?) => (await startPortal(answer)).read(path, limits);

describe('every work arrives once', () => {
  it.each([
    [`${SOCRATA}.csv`, socrata, {}],
    [`${SOCRATA}.json`, socrata, { cap: 700 }],
    [`${SOCRATA}.geojson?$limit=5&$offset=20`, socrata, {}],
    [`${SOCRATA}.csv?$order=artist`, socrata, {}],
    [`${SOCRATA}.csv?$query=SELECT * LIMIT 10`, socrata, {}],
    ['/Culture/Public-Art/abcd-1234/about_data', socrata, {}],
    ['/d/abcd-1234', socrata, {}],
    [SERVICE, arcgis, {}],
    [`${SERVICE}/3?f=pjson`, arcgis, {}],
    [`${SERVICE}/3/query?where=&f=html`, arcgis, {}],
    [`${QUERY}&f=json&orderByFields=artist&resultRecordCount=5`, arcgis, {}],
    [`${QUERY}&f=geojson`, arcgis, {}],
    [`${QUERY}&f=geojson`, arcgis, { flagsGeoJson: false }],
    ['/rest/services/Art/MapServer/3', arcgis, { canPage: false }],
    ['/proxy/3/query?where=1%3D1&f=json', arcgis, {}],
    [ITEMS, ogcFeatures, {}],
    [ITEMS, ogcFeatures, { cap: 10 }],
    [`${ITEMS}?limit=400`, ogcFeatures, { refusesLimit: true }],
    [`${ITEMS}?f=html`, ogcFeatures, { counts: false, linksForEver: true }],
    ['/ogc/collections/art', ogcFeatures, {}],
    ['/ogc/collections/art?f=html', ogcFeatures, {}],
    ['/art.geojson?limit=500', ogcFeatures, {}],
    [`${WFS}&version=2.0.0`, wfs, {}],
    [`${WFS}&outputFormat=KML`, wfs, { jsonFormat: 'geojson' }],
    [`${WFS_JSON}&maxFeatures=50`, wfs, { counts: false }],
    [WFS_JSON, wfs, { hasKey: false, cap: 5000 }],
    [WFS_CSV, wfs, {}],
    [WFS_CSV, wfs, { hasKey: false, cap: 5000 }],
    [`${WFS_CSV}&sortBy=id`, wfs, { hasKey: false }],
    [`${CKAN}&limit=5`, ckan, {}],
    [CKAN, ckan, { estimate: 900 }],
    ['/search?resource_id=art', ckan, {}],
    [`${DATASET}/records?limit=20`, opendatasoft, {}],
    [`${DATASET}/exports/csv?limit=20`, opendatasoft, {}],
    ['/explore/dataset/art/table/?disjunctive.artist&sort=title', opendatasoft, {}],
    ['/api/records/1.0/search/?dataset=art&q=&rows=10', opendatasoft, {}],
  ])('from %s (%p, %j)', async (path, portal, quirks) => {
    const content = await read(portal(WORKS, quirks), path);
    expect(content.incomplete).toBeUndefined();
    expect(idsIn(content)).toEqual(idsOf(WORKS));
    expect(content.pages.filter((page) => idsIn({ pages: [page] }).length === 0)).toEqual([]);
  });

  it.each([
    [`${SOCRATA}.csv?$where=${ANN}`, socrata, {}],
    [`${SERVICE}/3/query?where=${ANN}`, arcgis, {}],
    [`${SERVICE}/3/query?where=${ANN}`, arcgis, { canPage: false }],
    [`${DATASET}/records?where=${ANN}`, opendatasoft, {}],
    ['/explore/dataset/art/?refine.artist=Ann+Lee', opendatasoft, {}],
  ])('within the filter of %s', async (path, portal, quirks) => {
    const ids = idsIn(await read(portal(WORKS, quirks), path));
    expect(ids).toEqual(idsOf(WORKS.filter(({ artist }) => artist === 'Ann Lee')));
  });

  it('through a short link to a portal', async () => {
    const portal = await startPortal(socrata(WORKS));
    const link = () => ({ status: 302, headers: { location: `${portal.url}${SOCRATA}.csv` } });
    expect(idsIn(await read(link, '/art'))).toEqual(idsOf(WORKS));
  });

  it('where only Socrata’s headers show what it is', async () => {
    const answer = ({ url }) => socrata(WORKS)({ url: new URL(`${SOCRATA}.csv${url.search}`, url) });
    expect(idsIn(await read(answer, '/art'))).toEqual(idsOf(WORKS));
  });

  it('with progress, where there is a total', async () => {
    const onProgress = jest.fn();
    await read(ckan(WORKS), CKAN, { onProgress });
    expect(onProgress.mock.calls).toEqual([
      [1000, 2500],
      [2000, 2500],
      [2500, 2500],
    ]);
  });
});

describe('a plain file', () => {
  it.each(['/art.geojson', '/files/art/city-arts', '/collections/art', '/explore/assets/art.json'])(
    'at %s takes one call and is not parsed',
    async (path) => {
      const { body } = json({ type: 'FeatureCollection', features: WORKS });
      const portal = await startPortal(() => ({ body }));
      const parse = jest.spyOn(JSON, 'parse');
      const { pages, incomplete } = await portal.read(path);
      expect(parse.mock.calls.filter(([text]) => text === body)).toHaveLength(0);
      expect([pages.map(String), incomplete, portal.calls]).toEqual([[body], undefined, [path]]);
    },
  );
});

describe.each([
  ['Socrata’s CSV', `${SOCRATA}.csv`, socrata, '$offset'],
  ['Socrata’s JSON', `${SOCRATA}.json`, socrata, '$offset'],
  ['ArcGIS', SERVICE, arcgis, 'resultOffset'],
  ['OGC API Features', ITEMS, ogcFeatures, 'cursor'],
  ['WFS’s JSON', WFS_JSON, wfs, 'startIndex'],
  ['WFS’s CSV', WFS_CSV, wfs, 'startIndex'],
  ['CKAN', CKAN, ckan, 'offset'],
])('%s', (_, path, kind, offsetName) => {
  const answer = kind(WORKS, { cap: 1000 });
  const isSecondPage = ({ url }) => url.searchParams.get(offsetName) === '1000';
  const faults = {
    ...FAULTS,
    'empty body': () => ({ body: '' }),
    'plain text': () => ({ body: 'Try\nlater' }),
  };

  it.each([
    '500',
    'HTML under 200',
    'truncated body',
    'changed shape',
    'reset mid-body',
    'empty body',
    'plain text',
  ])('is incomplete after a second page with: %s', async (fault) => {
    const portal = await startPortal(answer);
    portal.intercept = (call, response) => (isSecondPage(call) ? faults[fault](call, response) : undefined);
    const content = await portal.read(path);
    expect(content.incomplete).toMatch(/^only 1000 (of 2500 )?rows were read: page 2 failed \(.+\)$/);
    expect(idsIn(content)).toEqual(idsOf(WORKS.slice(0, 1000)));
  });

  it('is whole after a page that fails once', async () => {
    const portal = await startPortal(answer);
    const failures = [{ status: 503 }];
    portal.intercept = (call) => (isSecondPage(call) ? failures.shift() : undefined);
    expect([idsIn(await portal.read(path)), failures]).toEqual([idsOf(WORKS), []]);
  });

  it('is incomplete where the server ignores the offset', async () => {
    const content = await read((call) => (call.url.searchParams.delete(offsetName), answer(call)), path);
    expect(content.incomplete).toMatch(/^only 1000 .*page 2 repeats earlier rows$/);
    expect(content.pages).toHaveLength(1);
  });

  it('is incomplete past the limits on size and pages', async () => {
    expect((await read(answer, path, { maxPages: 2 })).incomplete).toMatch(/^only 2000 .*more than 2 pages/);
    const size = (await read(answer, path)).pages.reduce((sum, { length }) => sum + length, 0);
    expect((await read(answer, path, { maxBytes: size - 100 })).incomplete).toMatch(
      /^only 2000 .*larger than/,
    );
  });

  it('fails when its first call does', async () => {
    await expect(read(FAULTS['HTML under 200'], path)).rejects.toThrow('an HTML or XML page');
  });
});

describe('a partial file is not called whole', () => {
  it('when the links end before the total', async () => {
    const answer = (call) => json({ ...JSON.parse(ogcFeatures(WORKS)(call).body), links: [] });
    expect((await read(answer, ITEMS)).incomplete).toBe(
      'only 500 of 2500 rows were read: the portal gave no more',
    );
  });

  it.each([
    ['deleted', WORKS.slice(1), 'only 2499 of 2500'],
    ['added', [{ ...WORKS[0], id: 0 }, ...WORKS], 'repeats earlier rows'],
  ])('when a row is %s between two calls', async (_, later, message) => {
    const first = [WORKS];
    expect((await read((call) => ckan(first.shift() ?? later)(call), CKAN)).incomplete).toContain(message);
  });

  it.each([WFS_JSON, WFS_CSV])('when a capped layer has no key to page by: %s', async (path) => {
    expect((await read(wfs(WORKS, { hasKey: false }), path)).incomplete).toMatch(/^only 1000 .*primary key/);
  });

  it('when ArcGIS refuses every way of paging', async () => {
    const portal = await startPortal(arcgis(WORKS, { canPage: false }));
    portal.intercept = ({ url }) => (url.searchParams.has('returnIdsOnly') ? { status: 403 } : undefined);
    expect((await portal.read(SERVICE)).incomplete).toBe(
      'only 1000 of 2500 rows were read: page 2 failed (HTTP 403)',
    );
  });

  it('when it is a saved first page', async () => {
    const saved = json({ features: [{ attributes: { id: 1 } }], exceededTransferLimit: true });
    expect((await read(() => saved, '/saved.json')).incomplete).toContain('repeats earlier rows');
  });
});

it.each([
  [
    SERVICE,
    arcgis(WORKS, {
      layers: [
        { id: 0, name: 'Parks' },
        { id: 3, name: 'Art' },
      ],
    }),
    'one of /0 (Parks), /3 (Art)',
  ],
  [`${SERVICE}/9`, arcgis(WORKS), 'the portal reported an error: No such layer'],
  ['/ows?service=WFS&request=GetCapabilities', wfs(WORKS), 'names no layer'],
  [
    WFS,
    wfs(WORKS, { jsonFormat: 'none' }),
    'gave no GeoJSON: the portal reported an error: Unknown output format',
  ],
  ['/api/action/datastore_search', ckan(WORKS), 'HTTP 404: No resource'],
  [ITEMS, () => json({ features: [], numberMatched: 7 }), 'counts 7 rows, but gave none'],
  ['/news/art/city-arts', socrata(WORKS), 'the address is an HTML page'],
  [
    '/explore/dataset/art/?geofilter.distance=1,2,3',
    opendatasoft(WORKS),
    '"geofilter.distance" cannot be passed',
  ],
])('says what is wrong with %s', async (path, answer, message) => {
  await expect(read(answer, path)).rejects.toThrow(message);
});

it.each([
  [`${SOCRATA}.csv`, 'abcd-1234'],
  [`${QUERY}&f=geojson`, 'query'],
  [ITEMS, 'items'],
  [WFS_CSV, 'ows'],
  [`${DATASET}/exports/csv`, 'csv'],
  ['/files/art/city-arts', 'city-arts'],
  ['/Culture/Public-Art/abcd-1234/about_data', 'Public-Art'],
  [`${SERVICE}/3`, 'Public Art'],
  ['/ogc/collections/art', 'art'],
  [WFS, 'city:art'],
  [CKAN, 'ckan-0a1b2c3d'],
  [`${DATASET}/records`, 'art'],
  ['/explore/dataset/art/table/', 'art'],
])('--file names %s "%s"', (path, name) => {
  expect(files.entryForFile(`https://portal.example${path}`).name).toBe(name);
});
