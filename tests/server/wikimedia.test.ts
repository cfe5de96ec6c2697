import { request } from 'undici';
import { testClock } from '../support/clock.js';
import { allNodes, startGateway } from '../support/gateway.js';
import { closeAll, closeLater, startUpstreams } from '../support/stand-ins.js';
import { describeWithSharedData } from '../support/with-shared-data.js';
import { ACHAU, PHILADELPHIA } from '../upstreams/mediawiki-pages.js';
import { commonsFile, human, point, sculpture, year } from '../upstreams/wikidata-entities.js';
import { wikidataTerms } from '../upstreams/wikidata-works.js';
import { startWikidata } from '../upstreams/wikidata.js';
import { enforceWikimediaRules } from '../upstreams/wikimedia-rules.js';

afterEach(closeAll);

async function start(names, options?) {
  const upstreams = await startUpstreams(options);
  const sources = Object.fromEntries(names.map((name) => [name, upstreams.sources[name]]));
  return { ...upstreams, plinth: await startGateway({ sources }) };
}

async function get(plinth, path) {
  const { statusCode, body } = await request(plinth.url + path);
  return [statusCode, await body.json()];
}

const ITEMS = `query ($after: String) { wikipediaList(id: "US-Philadelphia") { items(first: 1, after: $after) {
  totalCount pageInfo { endCursor } nodes { index artwork { title artists { name } } } } } }`;

describe('Wikipedia lists', () => {
  it('pages through rows, each with its artwork', async () => {
    const { plinth } = await start(['wikipedia']);
    const first = (await plinth.data(ITEMS)).wikipediaList.items;
    const second = (await plinth.data(ITEMS, { after: first.pageInfo.endCursor })).wikipediaList.items;
    expect([...first.nodes, ...second.nodes]).toEqual([
      { index: 0, artwork: { title: 'Clothespin', artists: [{ name: 'Claes Oldenburg' }] } },
      { index: 1, artwork: { title: 'Billy', artists: [{ name: 'Albert Laessle' }] } },
    ]);
  });

  it('looks up rows of a list that is not loaded, and their landmarks resolve by id', async () => {
    const { plinth, sources } = await start(['wikipedia']);
    const { wikipediaList } = await plinth.data(
      'query ($ids: [String!]!) { wikipediaList(id: "AT-BDA") { lookup(ids: $ids) { page landmark { id name } } } }',
      { ids: ['Q1002', 'Q404', `${ACHAU}#0`] },
    );
    expect(wikipediaList.lookup.map((item) => item?.landmark.name)).toEqual([
      'Schloss',
      undefined,
      'Pfarrkirche',
    ]);

    const other = await startGateway({ sources: { wikipedia: sources.wikipedia } });
    const { landmark } = wikipediaList.lookup[0];
    expect(
      await other.data('query ($id: ID!) { landmark(id: $id) { id name } }', { id: landmark.id }),
    ).toEqual({ landmark });
  });

  it('serves the extractor route, and tells an unknown list and a failing wiki from no result', async () => {
    const { plinth, wiki } = await start(['wikipedia']);
    expect(await get(plinth, '/api/AT-BDA/Q1001,Q404?loadRendered=false')).toEqual([
      200,
      [
        expect.objectContaining({
          id: 'Q1001',
          page: ACHAU,
          raw: expect.objectContaining({ Name: 'Pfarrkirche' }),
        }),
      ],
    ]);
    expect((await get(plinth, '/api/XX/1'))[0]).toBe(404);
    expect((await get(plinth, '/api/AT-BDA/%E0%A4%A'))[0]).toBe(400);
    wiki.intercept = () => ({ status: 429, body: '' });
    expect((await get(plinth, `/api/US-Philadelphia/${encodeURIComponent(`${PHILADELPHIA}#0`)}`))[0]).toBe(
      503,
    );
  });

  it("go on, as do Wikidata's entities, after a 429 from the query service", async () => {
    const { plinth, wikidata } = await start(['wikipedia', 'wikidata']);
    wikidata.intercept = ({ url }) =>
      url.pathname === '/sparql' ? { status: 429, headers: { 'retry-after': '120' } } : undefined;
    const { artworks } = await plinth.data(
      '{ artworks(filter: { near: { latitude: 59.325, longitude: 18.07 } }) { sources { source { id } state } } }',
    );
    expect(artworks.sources).toContainEqual({ source: { id: 'wikidata' }, state: 'UNAVAILABLE' });

    const later = await plinth.data(`{ artwork(id: "wikidata:art:Q900000001") { materials }
      wikipediaList(id: "AT-BDA") { items(page: "${ACHAU}", first: 1) { nodes { index } } } }`);
    expect(later).toEqual({
      artwork: { materials: ['iron'] },
      wikipediaList: { items: { nodes: [{ index: 0 }] } },
    });
    expect(wikidata.calls.filter((path) => path === '/sparql')).toHaveLength(1);
  });

  it('share ten calls a minute with Wikidata and Commons without a contact', async () => {
    const { sources, wiki, wikidata } = await startUpstreams();
    const clock = testClock({ skipWaitsUpTo: 10_000 });
    const breaches = enforceWikimediaRules([wiki, wikidata], { clock });
    const plinth = await startGateway(
      { sources: { wikipedia: sources.wikipedia, wikidata: sources.wikidata }, contact: undefined },
      { clock },
    );
    for (const text of ['clothespin', 'iron boy', 'mozart'])
      await plinth.data(
        'query ($text: String) { artworks(filter: { text: $text }) { nodes { images { credit } } } }',
        { text },
      );
    expect((await plinth.data('{ sources { state } }')).sources).toEqual([{ state: 'OK' }, { state: 'OK' }]);
    expect(wiki.calls.length + wikidata.calls.length).toBeGreaterThan(10);
    expect(breaches).toEqual([]);
  });

  it('says once that the budget is slow without a contact', async () => {
    const { sources } = await startUpstreams();
    const { log } = await startGateway({ sources, contact: undefined });
    expect(log.lines.filter((line) => line.includes('contact'))).toHaveLength(1);
  });
});

describeWithSharedData('the real Philadelphia list', () => {
  it('gives 168 artworks, 125 with a point', async () => {
    const { plinth } = await start(['wikipedia'], { real: true });
    const nodes = await allNodes(
      plinth,
      `query ($after: String) { page: artworks(first: 100, after: $after) {
      pageInfo { hasNextPage endCursor } nodes { location { point { latitude } } } } }`,
    );
    expect([nodes.length, nodes.filter(({ location }) => location?.point).length]).toEqual([168, 125]);
  });
});

describe('Wikidata and Commons', () => {
  it("gives 200 artworks with their creators and pictures' credits in at most 20 calls, and then in none", async () => {
    const numbers = Array.from({ length: 200 }, (_, index) => index);
    const entities = numbers.flatMap((n) => [
      sculpture(`Q${1000 + n}0`, `Work ${n}`, {
        P625: point(48.17 + n / 5000, 16.36 + (n % 20) / 500),
        P170: `Q${5000 + n}0`,
        P18: `${n}.jpg`,
        P17: 'Q40',
      }),
      human(`Q${5000 + n}0`, `Sculptor ${n}`, { P569: year(1900) }),
    ]);
    const files = numbers.map((n) =>
      commonsFile(`${n}.jpg`, `<a href="//example.org">Photographer ${n}</a>`),
    );
    const wikidata = closeLater(await startWikidata({ entities: [...wikidataTerms, ...entities], files }));
    const plinth = await startGateway({ sources: { wikidata: wikidata.settings } });
    const query = `{ artworks(first: 500, filter: { bbox: { south: 48.16, west: 16.35, north: 48.22, east: 16.41 } }) {
      nodes { title artists { name birthYear } images { credit license { name } } } } }`;

    const { nodes } = (await plinth.data(query)).artworks;
    expect(nodes).toHaveLength(200);
    expect(nodes[0]).toEqual({
      title: 'Work 0',
      artists: [{ name: 'Sculptor 0', birthYear: 1900 }],
      images: [{ credit: 'Photographer 0', license: { name: 'CC BY-SA 4.0' } }],
    });
    const calls = wikidata.calls.length;
    expect(calls).toBeLessThanOrEqual(20);
    await plinth.data(query);
    expect(wikidata.calls).toHaveLength(calls);
  });

  it("completes another source's artist, only when asked", async () => {
    const { sources } = await startUpstreams();
    const milles = human('Q48548', 'Carl Milles', { P245: '500001' }, { descriptions: 'Swedish sculptor' });
    const wikidata = closeLater(await startWikidata({ entities: [milles] }));
    const plinth = await startGateway({
      sources: { offentligkonst: sources.offentligkonst, wikidata: wikidata.settings },
    });

    const ask = async (fields) =>
      (await plinth.data(`{ artist(id: "offentligkonst:artist:3") { ${fields} } }`)).artist;
    expect(await ask('name birthYear')).toEqual({ name: 'Carl Milles', birthYear: 1875 });
    expect(wikidata.calls).toEqual([]);
    expect(await ask('description links { url }')).toEqual({
      description: 'Swedish sculptor',
      links: expect.arrayContaining([{ url: expect.stringContaining('500001') }]),
    });
  });

  it('withholds the picture of a Swedish work that is not known to be free', async () => {
    const { plinth } = await start(['wikidata']);
    const { nodes } = await plinth.data(
      '{ nodes(ids: ["wikidata:art:Q900000001", "wikidata:art:Q900000002"]) { ... on Artwork { images { url } } } }',
    );
    expect(nodes.map(({ images }) => images.length)).toEqual([0, 1]);
  });
});
