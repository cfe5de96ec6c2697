import fc from 'fast-check';
import { recordSchema } from '../../../src/model/records.js';
import { osm } from '../../../src/sources/osm/index.js';
import { toRecords } from '../../../src/sources/osm/records.js';
import { startGateway } from '../../support/gateway.js';
import { readSharedJson } from '../../support/shared-data.js';
import { sourceEnvironment } from '../../support/source-environment.js';
import { closeAll, closeLater } from '../../support/stand-ins.js';
import { describeWithSharedData } from '../../support/with-shared-data.js';
import { osloElements, overpassReply, startOverpass } from '../../upstreams/overpass.js';

afterEach(closeAll);

const OSLO = { south: 59.91, west: 10.73, north: 59.92, east: 10.74 };
const node = (tags, id = 1) => ({
  type: 'node',
  id,
  lat: 59.915,
  lon: 10.735,
  tags: { tourism: 'artwork', ...tags },
});
const read = (tags) => toRecords(node(tags), 0);

async function start(options = {}) {
  const upstream = closeLater(await startOverpass(options));
  return { upstream, ...osm.create(upstream.settings, closeLater(sourceEnvironment())) };
}

describe('tags', () => {
  it('go to the work, and its artists', () => {
    const [work, ...humans] = toRecords(osloElements[0], 0);
    expect(work).toMatchObject({
      id: 'osm:art:node/1',
      title: 'Fiskeren',
      wikidataId: 'Q9003',
      people: ['wikidata:person:Q9004'],
      subjects: ['Ola Strand'],
      date: { text: '1931-05', from: 1931, to: 1931 },
      form: 'statue',
      materials: ['bronze', 'red granite'],
      inscription: { plain: 'Til <havet>' },
      images: [{ commonsFile: 'Fiskeren.jpg' }],
      links: [
        { url: 'https://no.wikipedia.org/wiki/Hvem_fisker%3F' },
        { url: 'https://commons.wikimedia.org/wiki/Category:Fiskeren' },
      ],
      warnings: [],
    });
    expect(work.titles).toEqual({ en: 'The Fisher' });
    expect(work.attributes).toContainEqual({ name: 'height', value: '3' });
    expect(humans).toMatchObject([
      { id: 'osm:artist:Q9001', name: 'Kari Holm', wikidataId: 'Q9001' },
      { id: 'osm:artist:Q9002', name: 'Per Vik', wikidataId: 'Q9002' },
    ]);
  });

  it.each([
    [{ artist_name: 'Kari Holm;Per Vik', 'artist:wikidata': 'Q1' }],
    [{ wikidata: 'Q1;Q2' }],
    [{ wikidata: 'statue' }],
  ])('give no Wikidata id where its owner is unclear: %j', (tags) => {
    expect(read(tags).filter(({ wikidataId }) => wikidataId)).toEqual([]);
    expect(read(tags)[0].warnings).toHaveLength(1);
  });

  it("do not give a work its subject's Wikidata id", () => {
    expect(read({ wikidata: 'Q1', 'subject:wikidata': 'Q1' })[0].wikidataId).toBeUndefined();
  });

  it.each([
    ['C18', 1701, 1800],
    ['1914..1918', 1914, 1918],
    ['1901-11', 1901, 1901],
    ['~1855', 1855, 1855],
  ])('read the start_date %s', (text, from, to) => {
    expect(read({ start_date: text })[0].date).toMatchObject({ text, from, to });
  });

  it('always make valid records', () => {
    const keys = fc.constantFrom(
      'name:en',
      'artist_name',
      'start_date',
      'end_date',
      'destroyed',
      'wikipedia',
      'image',
      'website',
      'wikidata',
    );
    const values = fc.tuple(
      fc.constantFrom('', 'en:', 'File:', 'Category:', 'http://'),
      fc.string({ unit: 'binary' }),
    );
    fc.assert(
      fc.property(
        fc.dictionary(
          keys,
          values.map((parts) => parts.join('')),
        ),
        (tags) => read(tags).every((record) => recordSchema.safeParse(record).success),
      ),
    );
  });
});

describe('searching', () => {
  it('finds nodes, ways and relations', async () => {
    const { records, truncated } = await (await start()).search.area('art', OSLO);
    expect(truncated).toBeUndefined();
    expect(records.filter(({ kind }) => kind === 'art')).toMatchObject([
      { id: 'osm:art:node/1' },
      { id: 'osm:art:way/1', location: { point: { latitude: expect.closeTo(59.915, 5) } } },
      { id: 'osm:art:relation/1', form: 'war memorial' },
    ]);
  });

  it.each([2000, 2001])('reports the cap only when it is passed: %d works', async (length) => {
    const { search } = await start({ elements: Array.from({ length }, (_, n) => node({}, n + 1)) });
    const { records, truncated } = await search.area('art', OSLO);
    expect([records.length, truncated !== undefined]).toEqual([2000, length > 2000]);
  });

  it('resolves every id that it gave out, and no element that is not a work', async () => {
    const { search } = await start();
    const ids = (await search.area('art', OSLO)).records.map(({ id }) => id);
    const found = await search.lookup([
      ...ids,
      'osm:art:node/3',
      'osm:artist:Q900',
      'osm:artist:name/a"];out;',
    ]);
    expect([...found.keys()].sort()).toEqual(ids.sort());
  });

  it('makes no call for a malformed id', async () => {
    const { search, upstream } = await start();
    const ids = ['art:node/1);out;', 'art:node/01', 'art:area/1', 'person:Q1"', 'artist:name/"', 'tour:Q1'];
    expect((await search.lookup(ids.map((id) => `osm:${id}`))).size).toBe(0);
    expect(upstream.calls).toEqual([]);
  });

  it.each([500, 503])('tries again after HTTP %d', async (status) => {
    const { check, upstream } = await start();
    upstream.intercept = () => (upstream.calls.length === 1 ? { status } : undefined);
    expect(await check()).toBe('3 works found in central Oslo');
  });

  it.each([
    ['runtime error: Query timed out in "query" at line 1 after 26 seconds.', 'timed out'],
    ['runtime error: Query run out of memory using about 2048 MB of RAM.', 'out of memory'],
  ])('fails, without a retry, on the remark %s', async (remark, cause) => {
    const { search, upstream } = await start();
    upstream.intercept = () => overpassReply([osloElements[0]], remark);
    await expect(search.area('art', OSLO)).rejects.toThrow(cause);
    await expect(search.lookup(['osm:art:way/1'])).rejects.toThrow(cause);
    expect(upstream.calls).toHaveLength(2);
  });
});

it('credits OpenStreetMap in sources and in an export', async () => {
  const plinth = await startGateway({ sources: { osm: closeLater(await startOverpass()).settings } });
  const credit = { attribution: '© OpenStreetMap contributors', license: { name: 'ODbL 1.0' } };
  expect(await plinth.data('{ sources { attribution license { name } } }')).toEqual({ sources: [credit] });
  const query = new URLSearchParams({ filter: JSON.stringify({ bbox: OSLO }) });
  const file = await (await fetch(`${plinth.url}/export/artworks.geojson?${query}`)).json();
  expect(file.sources).toMatchObject([credit]);
  expect(JSON.stringify(file.features[0])).toContain('© OpenStreetMap contributors (ODbL 1.0');
});

describeWithSharedData('a real response', () => {
  it('has all its 8,173 works read', async () => {
    const { elements } = readSharedJson('cities/osm-overpass-artwork-russia.json');
    const tagged = elements.filter(({ tags }) => tags?.tourism === 'artwork');
    const { search, upstream } = await start();
    const records = [];
    for (let from = 0; from < tagged.length; from += 2000) {
      upstream.intercept = () => overpassReply(tagged.slice(from, from + 2000));
      records.push(...(await search.area('art', OSLO)).records);
    }
    expect(new Set(records.filter(({ kind }) => kind === 'art').map(({ id }) => id)).size).toBe(8173);
    expect(records.filter((record) => !recordSchema.safeParse(record).success)).toEqual([]);
  });
});
