import { toRecords } from '../../../src/sources/osm/records.js';
import { startGateway } from '../../support/gateway.js';
import { readSharedJson } from '../../support/shared-data.js';
import { closeAll, closeLater } from '../../support/stand-ins.js';
import { describeWithSharedData } from '../../support/with-shared-data.js';
import { startOverpass } from '../../upstreams/overpass.js';
import { commonsFile, entity, human, year } from '../../upstreams/wikidata-entities.js';
import { startWikidata } from '../../upstreams/wikidata.js';

afterEach(closeAll);

const ART = { tourism: 'artwork' };
const BOX = 'bbox: { south: 59.91, west: 10.73, north: 59.92, east: 10.74 }';
const node = (tags, index = 0) => ({
  type: 'node',
  id: index + 1,
  lat: 59.912 + index / 1000,
  lon: 10.735,
  tags,
});

async function start(tagSets, { withWikidata = true } = {}) {
  const osm = closeLater(await startOverpass({ elements: tagSets.map(node) }));
  const wikidata = closeLater(
    await startWikidata({
      entities: [
        human('Q11', 'Ola Strand'),
        entity('Q12', 'Norway', { P31: 'Q6256' }),
        human('Q13', 'Kari Holm', { P569: year(1880), P570: year(1950) }),
      ],
      files: [commonsFile('Fisker på kaia.jpg', 'Liv Berg')],
    }),
  );
  const plinth = await startGateway({
    sources: { ...(withWikidata && { wikidata: wikidata.settings }), osm: osm.settings },
  });
  const query = (fields, more = '') =>
    `{ artworks(filter: { ${BOX}, sources: ["osm"] ${more} }) { nodes { ${fields} } } }`;
  const works = async (fields, more?) => (await plinth.data(query(fields, more))).artworks.nodes;
  return { plinth, wikidata, query, works };
}

describe('a work that is gone', () => {
  it.each([
    [{ end_date: '2019' }, 'REMOVED'],
    [{ end_date: '2024-06-14' }, 'REMOVED'],
    [{ end_date: '2024-05' }, 'REMOVED'],
    [{ end_date: '~1990' }, 'REMOVED'],
    [{ end_date: '1941..1945' }, 'REMOVED'],
    [{ end_date: '2024-06-15' }, undefined],
    [{ end_date: '2024' }, undefined],
    [{ end_date: '2028-06-01' }, undefined],
    [{ end_date: '2020-01..2030-01' }, undefined],
    [{ end_date: 'none' }, undefined],
    [{ destroyed: 'yes' }, 'REMOVED'],
    [{ demolished: '2022-03-01' }, 'REMOVED'],
    [{ removed: 'vandalism' }, 'REMOVED'],
    [{ destroyed: 'no' }, undefined],
    [{ removed: '2031' }, undefined],
    [{ 'removed:tourism': 'artwork' }, 'REMOVED'],
    [{ 'demolished:historic': 'monument' }, undefined],
    [{ 'demolished:building': 'yes' }, undefined],
    [{ ruins: 'yes' }, undefined],
  ])('on 15 June 2024, %j is %s', (tags, status) => {
    expect(toRecords(node({ ...ART, ...tags }), Date.UTC(2024, 5, 15, 12))[0].status).toBe(status);
  });

  it('is no stop on a walk, and keeps its id once its tag has a prefix', async () => {
    const { plinth } = await start(
      [
        { ...ART, name: 'Here', end_date: '2999' },
        { ...ART, name: 'Ended', end_date: '2001' },
        { ...ART, name: 'Smashed', destroyed: 'yes' },
        { 'demolished:historic': 'memorial', name: 'Razed' },
      ],
      { withWikidata: false },
    );
    expect(
      await plinth.data(`{
        walk: planWalk(start: { latitude: 59.912, longitude: 10.735 }, minutes: 30) { stops { artwork { title } } }
        artwork(id: "osm:art:node/4") { status } }`),
    ).toEqual({ walk: { stops: [{ artwork: { title: 'Here' } }] }, artwork: { status: 'REMOVED' } });
  });
});

it('finds monuments, and reads memorial:type', async () => {
  const { works } = await start([
    { historic: 'monument', name: 'A' },
    { historic: 'monument', 'memorial:type': 'statue', name: 'B' },
    { historic: 'memorial', memorial: 'yes', 'memorial:type': 'stolperstein', name: 'C' },
  ]);
  expect((await works('form')).map(({ form }) => form)).toEqual(['monument', 'statue', 'stolperstein']);
});

it('makes a credited picture of an address on Commons, and a link of any other', async () => {
  const image =
    'https://upload.wikimedia.org/wikipedia/commons/a/ab/Fisker_p%C3%A5_kaia.jpg;https://example.org/a.jpg';
  const { works } = await start([{ ...ART, image, wikimedia_commons: 'File:Fisker på kaia.jpg' }]);
  expect(await works('images { credit } links { url }')).toEqual([
    { images: [{ credit: 'Liv Berg' }], links: [{ url: 'https://example.org/a.jpg' }] },
  ]);
});

describe('subjects', () => {
  const tagSets = [
    { ...ART, name: 'A', 'subject:wikidata': 'Q11' },
    { ...ART, name: 'B', 'subject:wikidata': 'Q12', subject: 'Norge' },
  ];
  const nobody = [{ people: [] }, { people: [] }];

  it('are people only if they are humans, in one call that is made only when they are asked for', async () => {
    const { works, wikidata } = await start(tagSets);
    await works('title');
    expect(wikidata.requests).toEqual([]);
    expect(await works('people { name }')).toEqual([{ people: [{ name: 'Ola Strand' }] }, { people: [] }]);
    expect(wikidata.requests).toHaveLength(1);
    const [{ people }] = await works('people { artworks { nodes { title } } }');
    expect(people).toEqual([{ artworks: { nodes: [{ title: 'A' }] } }]);
  });

  it('keep their osm:person ids if they are humans', async () => {
    const { plinth } = await start(tagSets);
    expect(
      await plinth.data(
        '{ man: person(id: "osm:person:Q11") { name } land: node(id: "osm:person:Q12") { id } }',
      ),
    ).toEqual({ man: { name: 'Ola Strand' }, land: null });
  });

  it('are no people with Wikidata off, but stay as attributes and can be searched for', async () => {
    const { works } = await start(tagSets, { withWikidata: false });
    expect(await works('people { name }')).toEqual(nobody);
    const [found, ...others] = await works('records { attributes { name value } }', 'text: "norge"');
    expect(found.records[0].attributes).toContainEqual({ name: 'subject:wikidata', value: 'Q12' });
    expect(others).toEqual([]);
  });

  it('are an omission with Wikidata down', async () => {
    const { plinth, query, wikidata } = await start(tagSets);
    wikidata.intercept = () => ({ status: 403 });
    const { data, errors, extensions } = await plinth.query(query('people { name }'));
    expect([data.artworks.nodes, errors]).toEqual([nobody, undefined]);
    expect(extensions.omissions).toMatchObject([
      { source: 'wikidata', ids: ['wikidata:person:Q11', 'wikidata:person:Q12'] },
    ]);
  });
});

describe('an artist with a Wikidata id', () => {
  it('gets life years, and a name if no tag gives one', async () => {
    const { works, wikidata } = await start([{ ...ART, 'artist:wikidata': 'Q13' }]);
    expect(await works('artists { id }')).toEqual([{ artists: [{ id: 'osm:artist:Q13' }] }]);
    expect(wikidata.requests).toEqual([]);
    expect(await works('artists { name birthYear deathYear }')).toEqual([
      { artists: [{ name: 'Kari Holm', birthYear: 1880, deathYear: 1950 }] },
    ]);
  });

  it('is found under the spelling of each work, and costs no call for a name that is tagged', async () => {
    const { works, wikidata } = await start([
      { ...ART, name: 'A', 'artist:wikidata': 'Q13', artist_name: 'Kari Holm' },
      { ...ART, name: 'B', 'artist:wikidata': 'Q13', artist_name: 'Karin Holme' },
    ]);
    expect(await works('title artists { name }', 'artist: "Karin Holme"')).toEqual([
      { title: 'B', artists: [{ name: 'Kari Holm' }] },
    ]);
    expect(wikidata.requests).toEqual([]);
  });
});

describeWithSharedData('a real response', () => {
  it('claims no subject to be a person', () => {
    const { elements } = readSharedJson('cities/osm-overpass-artwork-russia.json');
    const about = elements.filter(({ tags }) => tags?.['subject:wikidata']);
    expect(about.length).toBeGreaterThan(100);
    expect(about.flatMap((element) => toRecords(element, 0)).filter(({ kind }) => kind === 'person')).toEqual(
      [],
    );
  });
});
