import { readFileSync } from 'node:fs';
import { load } from 'cheerio';
import { settingsSchema } from '../../src/config/settings.js';
import { startGateway } from '../support/gateway.js';
import { datasetSource } from '../support/own-sources.js';
import { at, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';

const MARKUP = '"><script>alert(1)</script> $& {{image}}';
const picture = (name) => [{ url: `https://pictures.example/${name}.jpg` }];

afterAll(closeAll);

describe('the map setting', () => {
  const parse = (map) => settingsSchema.parse({ map }).map;

  it("gives a provider's credit only to its maps", () => {
    expect(parse({})).toMatchObject({
      style: 'https://tiles.openfreemap.org/styles/positron',
      attribution: expect.stringContaining('OpenFreeMap'),
    });
    expect(parse({ style: 'https://tiles.openfreemap.org/styles/bright' }).attribution).toContain(
      'OpenFreeMap',
    );
    expect(parse({ tiles: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png' }).attribution).toBe(
      '© OpenStreetMap contributors',
    );
    const tiles = 'https://{s}.example.org/{z}/{x}/{-y}{r}.png';
    expect(parse({ tiles })).toEqual({ tiles, attribution: '' });
    expect(parse({ tiles: false })).toEqual({ tiles: false, attribution: '' });
    const style = 'https://example.org/style.json';
    expect(parse({ style })).toEqual({ style, tiles: false, attribution: '' });
  });

  it.each([
    [{ tiles: true }, 'a quoted URL with'],
    [{ tiles: 'https://example.org/a.png' }, 'a quoted URL with'],
    [{ tiles: 'https://a;b/{z}/{x}/{y}' }, 'a quoted URL with'],
    [{ tiles: 'https://example.org/{z}/{x}/{y}?k={key}' }, 'a quoted URL with'],
    [{ style: 'https://a;b/style.json' }, 'a MapLibre style'],
    [{ style: 'https://example.org/{z}/{x}/{y}.png' }, 'a MapLibre style'],
    [{ style: 'https://example.org/style.json', tiles: false }, 'both are set'],
  ])('refuses %j', (map, reason) => expect(() => parse(map)).toThrow(reason));
});

it('the outline of the world has no edge across the map', () => {
  const rings = JSON.parse(readFileSync('dist/web/world.json', 'utf8')).coordinates.flat();
  expect(rings.length).toBeGreaterThan(100);
  for (const ring of rings) {
    expect(ring.at(-1)).toEqual(ring[0]);
    expect(
      ring.filter(([x, y], index) => index > 0 && y > -84 && Math.abs(x - ring[index - 1][0]) > 90),
    ).toEqual([]);
  }
});

describe('a shared link', () => {
  async function previewOf({ url }, search) {
    const response = await fetch(`${url}/${search}`);
    expect(response.status).toBe(200);
    const $ = load(await response.text());
    expect($('script')).toHaveLength(1);
    const tag = (name) => $(`meta[property="og:${name}"]`).attr('content');
    return {
      page: $('title').text(),
      title: tag('title'),
      text: tag('description'),
      image: tag('image'),
      url: tag('url'),
    };
  }

  let plinth, demo;
  beforeAll(async () => {
    const works = [
      work('heron', { title: MARKUP, form: 'statue', images: picture('heron'), ...at(48.2, 16.37) }),
      work('wall', { title: 'Wall', form: 'mural', images: picture('wall'), ...at(48.202, 16.37) }),
      work('elk', {
        title: 'Elk',
        copyright: 'PROTECTED',
        images: picture('elk'),
        location: { point: { latitude: 59.33, longitude: 18.06 }, country: 'SE' },
      }),
    ];
    plinth = await startGateway(
      { publicUrl: 'https://example.org/art' },
      { ownSources: [datasetSource('test', works)] },
    );
    demo = await startGateway({}, { allowSample: true });
  });

  it("has a work's title, as text, and its picture", async () => {
    expect(await previewOf(plinth, '?work=test:art:heron')).toMatchObject({
      page: `${MARKUP} · Plinth`,
      title: MARKUP,
      image: 'https://pictures.example/heron.jpg',
      url: 'https://example.org/art/?work=test:art:heron',
    });
  });

  it("has the site's picture where the work's is withheld", async () => {
    expect(await previewOf(plinth, '?work=test:art:elk')).toMatchObject({
      title: 'Elk',
      image: 'https://example.org/art/assets/preview.png',
    });
    expect((await fetch(`${plinth.url}/assets/preview.png`)).headers.get('content-type')).toBe('image/png');
  });

  it('shows a stop of a walk, which keeps its filters', async () => {
    expect(await previewOf(plinth, '?walk=48.2,16.37&minutes=30&kind=mural')).toMatchObject({
      title: '30-minute round trip',
      text: 'Past Wall',
      image: 'https://pictures.example/wall.jpg',
    });
  });

  it('names an artist, a tour and an exhibit', async () => {
    const data = await demo.data(
      '{ artists { nodes { id name } } tours { nodes { id name } } exhibits { nodes { id name } } }',
    );
    for (const [list, parameter] of Object.entries({ artists: 'of', tours: 'tour', exhibits: 'of' })) {
      const [{ id, name }] = data[list].nodes;
      expect((await previewOf(demo, `?${parameter}=${id}`)).title).toBe(name);
    }
  });

  it.each(['', '?work=test:art:nothing', '?work=%00%ff', '?walk=91,0', '?walk=48.2,16.37&kind=no'])(
    'is the plain page for /%s',
    async (search) => expect((await previewOf(plinth, search)).page).toBe('Plinth · Public art'),
  );

  it('does not wait for a source beyond the deadline', async () => {
    let finish;
    const loading = new Promise((resolve) => (finish = resolve));
    const source = { ...datasetSource('test', []), datasets: [{ load: () => loading }] };
    const slow = await startGateway({ deadline: '100ms' }, { ownSources: [source] });
    expect((await previewOf(slow, '?work=test:art:heron')).page).toBe('Plinth · Public art');
    finish({ records: [], failedPages: [], skipped: [] });
  });
});
