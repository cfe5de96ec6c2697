import { addresses, WIKIDATA_URL } from '../../../src/sources/wikidata/addresses.js';
import { closeAll } from '../../support/stand-ins.js';
import { entity, human, redirect, sculpture, year } from '../../upstreams/wikidata-entities.js';
import { createSource, numbered, open } from './harness.js';

afterEach(closeAll);

const art = (item) => `wikidata:art:${item}`;

describe('looking up ids', () => {
  it('makes no call for ids that cannot exist', async () => {
    const { search, standIn } = await open();
    const ids = ['Q0', 'Q01', 'P31', 'Q1|Q2', 'Q1 }', 'Q1\n', 'Q2147483648', 'constructor'].map(art);
    expect((await search.lookup([...ids, 'wikidata:tour:Q1', 'philart:art:Q1', ''])).size).toBe(0);
    expect(await search.artworksOf('wikidata:artist:Q1 . ?s ?p ?o')).toEqual({ records: [] });
    expect(standIn.calls).toEqual([]);
  });

  it('knows an item only as what it is', async () => {
    const { search } = await open([
      human('Q1001', 'Sculptor', { P136: 'Q557141' }),
      entity('Q1002', 'Workshop'),
      entity('Q1003', 'Mosaic', { P136: 'Q557141', P170: 'Q1002' }),
    ]);
    const ids = ['art', 'artist', 'person'].flatMap((kind) =>
      ['Q1001', 'Q1002', 'Q1003', 'Q1754'].map((item) => `wikidata:${kind}:${item}`),
    );
    expect([...(await search.lookup(ids)).keys()]).toEqual([
      'wikidata:art:Q1003',
      'wikidata:artist:Q1001',
      'wikidata:artist:Q1002',
      'wikidata:person:Q1001',
    ]);
  });

  it('answers a redirect, or a lower-case id, with the present id', async () => {
    const { search } = await open([redirect('Q1001', 'Q1002'), sculpture('Q1002', 'Work')]);
    const answers = await search.lookup(['Q1001', 'Q1002', 'q1002'].map(art));
    expect([...answers.values()].map(({ id }) => id)).toEqual(Array(3).fill(art('Q1002')));
  });

  it.each([
    ['a deleted id', ['Q999'], 1],
    ['an id beyond the newest', ['Q2000000000'], 2],
    ['many such ids', numbered(40, 2_000_000_000, String), 4],
  ])('loses nothing to %s', async (_name, unknown, calls) => {
    const { search, standIn } = await open([sculpture('Q1001', 'Work'), redirect('Q1002', 'Q1001')]);
    const answers = await search.lookup([...unknown, 'Q1001', 'Q1002'].map(art));
    expect([...answers.keys()]).toEqual([art('Q1001'), art('Q1002')]);
    expect(standIn.requests.filter(({ action }) => action)).toHaveLength(calls);
  });

  it('gives an artist life years, a description and links, in one call', async () => {
    const claims = {
      P569: year(1875, 11, '06-23'),
      P570: [year(1955), year(1956)],
      P245: '500000001',
      P214: '12',
    };
    const more = {
      descriptions: 'Swedish sculptor',
      sitelinks: { enwiki: 'Carl Milles', enwikiquote: 'Carl' },
    };
    const { find, search, standIn } = await open([human('Q1001', 'Carl Milles', claims, more)]);
    expect(await find(search.artistIdFor('Q1001'))).toMatchObject({
      birthYear: 1875,
      deathYear: undefined,
      description: { plain: 'Swedish sculptor' },
      links: [
        { url: 'https://en.wikipedia.org/wiki/Carl_Milles', label: 'Wikipedia (en)' },
        { url: 'https://vocab.getty.edu/page/ulan/500000001', label: 'ULAN' },
        { url: 'https://viaf.org/viaf/12', label: 'VIAF' },
      ],
      warnings: ['The date of death, "1955; 1956", gives no single year.'],
    });
    expect(standIn.calls).toHaveLength(1);
  });

  it('remembers labels', async () => {
    const { find, standIn } = await open(numbered(2, 1001, (id) => sculpture(id, 'Work', { P17: 'Q34' })));
    await find(art('Q1001'));
    standIn.calls.length = 0;
    expect((await find(art('Q1002'))).location.country).toBe('SE');
    expect(standIn.calls).toHaveLength(1);
  });

  it('works while the query service is down', async () => {
    const { find, standIn } = await open();
    standIn.intercept = ({ url }) => (url.pathname === '/sparql' ? { status: 503 } : undefined);
    expect(await find(art('Q900000002'))).toMatchObject({
      location: { country: 'SE' },
      materials: ['bronze'],
      people: ['wikidata:person:Q900000201'],
    });
  });

  it.each([
    [{ status: 429 }, /HTTP 429/],
    [{ body: '{"entities":{}}' }, /leaves out the item Q900000001/],
    [{ body: '{"error":{"code":"readapidenied"}}' }, /readapidenied/],
  ])('never takes the failure %j for an unknown id', async (reply, message) => {
    const { find, standIn } = await open();
    standIn.intercept = () => reply;
    await expect(find(art('Q900000001'))).rejects.toThrow(message);
  });
});

describe('the addresses', () => {
  it("are Wikimedia's by default", () => {
    expect(addresses({ url: WIKIDATA_URL })).toMatchObject({
      sparqlUrl: 'https://query.wikidata.org/sparql',
      commonsUrl: 'https://commons.wikimedia.org/w/api.php',
    });
  });

  it('follow a changed url', async () => {
    const { standIn } = await open();
    const { url, sparqlUrl } = standIn.settings;
    expect(addresses({ url })).toEqual({ url, sparqlUrl, commonsUrl: url });
    await createSource({ url }).check();
    expect(standIn.calls).toHaveLength(3);
  });

  it('are each checked, and the one that fails is named', async () => {
    const { standIn } = await open();
    const source = createSource({ ...standIn.settings, sparqlUrl: `${standIn.url}/nothing` });
    await expect(source.check()).rejects.toThrow('sparqlUrl: HTTP 404');
  });
});
