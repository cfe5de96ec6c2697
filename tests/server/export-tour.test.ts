import { gpx } from '@tmcw/togeojson';
import { baseUrlOf } from '../../src/server/base-url.js';
import { settingsSchema } from '../../src/config/settings.js';
import { at, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';
import { brokenSource, childNames, CREDIT, download, readXml, serve } from './export-harness.js';

afterEach(closeAll);

const QUERY = '{ tours { nodes { gpxUrl } } }';
const stops = [
  { artwork: 'test:art:2' },
  { artwork: 'test:art:3' },
  { artwork: 'test:art:1', viewpoint: { latitude: 5, longitude: 6 } },
];
const records = (more = {}) => [
  work('1', { title: 'Arch', ...at(1, 2) }),
  work('2', { title: 'Bell', ...at(3, 4) }),
  work('3', { title: 'Cloud' }),
  {
    ...work(`test:tour:${'a/../b+c&%ö#'.repeat(40)}`),
    kind: 'tour',
    name: 'Here & there',
    stops,
    ordered: true,
    extensions: [],
    ...more,
  },
];
const follow = async (plinth) => download((await plinth.data(QUERY)).tours.nodes[0].gpxUrl);

describe('Tour.gpxUrl', () => {
  it('leads to the stops and a route through them, whatever the id holds', async () => {
    const { text, headers } = await follow(await serve(records()));
    const document = readXml(text);
    expect(childNames(document.documentElement)).toEqual(['metadata', 'wpt', 'wpt', 'rte']);
    expect(
      gpx(document).features.map(({ properties, geometry }) => [
        properties.name,
        geometry.coordinates.flat(),
      ]),
    ).toEqual([
      ['Here & there', [4, 3, 6, 5]],
      ['1. Bell', [4, 3]],
      ['3. Arch', [6, 5]],
    ]);
    expect(document.getElementsByTagName('desc')[0].textContent).toBe(CREDIT);
    expect(headers).not.toHaveProperty('plinth-missing-sources');
  });

  it('leads to a planned walk, from its start', async () => {
    const plinth = await serve([
      work('1', { title: 'Arch', ...at(1.001, 2) }),
      work('2', { title: 'Bell', ...at(1.002, 2) }),
    ]);
    const { planWalk } = await plinth.data(
      '{ planWalk(start: { latitude: 1, longitude: 2 }, minutes: 60) { gpxUrl geoJson } }',
    );
    const [route] = gpx(readXml((await download(planWalk.gpxUrl)).text)).features;
    expect(route.geometry).toEqual(planWalk.geoJson.features[0].geometry);
  });

  it('draws no route through stops whose order is unknown', async () => {
    const { text, headers } = await follow(await serve(records({ ordered: false })));
    expect(childNames(readXml(text).documentElement)).toEqual(['metadata', 'wpt', 'wpt']);
    expect(headers['plinth-missing-sources']).toContain('walking order');
  });

  it('names the source of a stop that could not be had', async () => {
    const all = records({ stops: [...stops, { artwork: 'down:art:1' }] });
    const { headers } = await follow(await serve(all, { others: [brokenSource('down', 'Closed')] }));
    expect(headers['plinth-missing-sources']).toMatch(/^down;/);
    expect(headers['cache-control']).toBe('no-store');
  });

  it.each([
    ['', 400],
    ['?id=test:tour:none', 404],
    ['?id=down:tour:1', 503],
  ])('answers tour.gpx%s with %i', async (query, status) => {
    const plinth = await serve(records(), { others: [brokenSource('down', 'Closed')] });
    expect((await download(`${plinth.url}/export/tour.gpx${query}`)).status).toBe(status);
  });

  it('starts with publicUrl where that is set', async () => {
    const plinth = await serve(records(), { settings: { publicUrl: 'https://example.org/art/' } });
    expect((await plinth.data(QUERY)).tours.nodes[0].gpxUrl).toMatch(
      'https://example.org/art/export/tour.gpx?id=',
    );
  });

  it('starts with the host and port of the settings where there is no request', async () => {
    const { gateway } = await serve(records(), { settings: { host: '::1', port: 4321 } });
    expect((await gateway.execute(QUERY)).data.tours.nodes[0].gpxUrl).toMatch('http://[::1]:4321/export/');
  });

  it.each(['', 'a@example.org', 'example.org/x', 'example.org:99999', 'a"b'])(
    'ignores the Host %j',
    (host) => {
      expect(baseUrlOf({ host: '0.0.0.0', port: 4000 }, { protocol: 'http', host })).toBe(
        'http://localhost:4000',
      );
    },
  );

  it.each(['example.org', 'ftp://example.org', 'https://a:b@example.org', 'https://example.org/?a'])(
    'cannot be given the publicUrl %s',
    (publicUrl) => {
      expect(settingsSchema.safeParse({ publicUrl }).error.issues[0].message).toContain('http or https URL');
    },
  );
});
