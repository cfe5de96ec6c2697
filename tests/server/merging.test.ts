import { startGateway } from '../support/gateway.js';
import { datasetSource, onDemandSource } from '../support/own-sources.js';
import { at, work } from '../support/records.js';
import { readSharedJson } from '../support/shared-data.js';
import { closeAll, startUpstreams } from '../support/stand-ins.js';
import { describeWithSharedData } from '../support/with-shared-data.js';

afterAll(closeAll);

describe('a work that three sources know', () => {
  let sources;
  beforeAll(async () => ({ sources } = await startUpstreams()));
  const near = 'near: { latitude: 39.9524, longitude: -75.1657, radius: 50 }';

  it('is one pin, with a record from each', async () => {
    const { artworks } = await (
      await startGateway({ sources })
    ).data(`{ artworks(filter: { ${near}, title: "clothespin" }) {
      nodes { title materials artists { id } records { source { id } } } } }`);
    expect(artworks.nodes[0]).toEqual({
      title: 'Clothespin',
      materials: ['steel'],
      artists: [{ id: 'philart:artist:175' }],
      records: ['philart', 'wikipedia', 'wikidata'].map((id) => ({ source: { id } })),
    });
    expect(artworks.nodes.map(({ title }) => title)).toEqual(['Clothespin', 'Under the Clothespin']);
  });

  it.each([
    'artwork(id: "wikidata:art:Q900000003") { id }',
    'artworks(filter: { sources: ["wikipedia"], text: "clothespin" }) { nodes { id } }',
    'artworks(filter: { sources: ["wikidata"], text: "clothespin" }) { nodes { id } }',
    'wikipediaList(id: "US-Philadelphia") { items(first: 1) { nodes { artwork { id } } } }',
  ])('has the same id on a cold gateway through %s', async (field) => {
    const data = await (await startGateway({ sources })).data(`{ ${field} }`);
    expect(JSON.stringify(data).match(/"id":"[^"]+"/g)).toEqual(['"id":"philart:art:75"']);
  });

  it('comes apart when the settings forbid the merge', async () => {
    const plinth = await startGateway({
      sources,
      merge: { forbid: [['philart:art:75', 'wikidata:art:Q900000003']] },
    });
    expect((await plinth.data('{ artwork(id: "wikidata:art:Q900000003") { id } }')).artwork.id).toBe(
      'wikidata:art:Q900000003',
    );
  });

  it.each([
    [{ force: [['philart:art:75']] }, 'at least two'],
    [{ force: [['philart:art:75', 'philart:artist:1']] }, 'one kind'],
    [{ force: [['philart:art:75', '75']] }, 'source:kind:id'],
    [{ force: [['a:art:1', 'b:art:1']], forbid: [['b:art:1', 'a:art:1']] }, 'both forced and forbidden'],
  ])('refuses the merge setting %j', (merge, reason) =>
    expect(startGateway({ merge })).rejects.toThrow(reason),
  );
});

it('gives a work that two on-demand sources know the id of the higher, by either id', async () => {
  const known = (id) =>
    onDemandSource(id, [work(`${id}:art:1`, { title: 'Silver Spoonbridge', ...at(45.01, 10.01) })]);
  const plinth = await startGateway(
    {},
    { ownSources: [datasetSource('town', [work('town:art:1')]), known('high'), known('low')] },
  );
  expect(await plinth.data('{ artwork(id: "low:art:1") { id } }')).toEqual({ artwork: { id: 'high:art:1' } });
});

describeWithSharedData('merging and searching the real data', () => {
  let plinth;
  beforeAll(async () => {
    const { philart, offentligkonst, wikipedia } = (await startUpstreams({ real: true })).sources;
    plinth = await startGateway({ sources: { philart, offentligkonst, wikipedia } });
  });
  const idsOf = async (ids) =>
    (
      await plinth.data('query ($ids: [ID!]!) { nodes(ids: $ids) { id } }', {
        ids: ids.map((id) => `offentligkonst:art:${id}`),
      })
    ).nodes.map(({ id }) => id);

  it('makes one work of each same_as pair, and seven of the casts that share a Wikidata id', async () => {
    const rows = readSharedJson('offentligkonst/tables/main.json');
    const duplicates = rows.filter((row) => row.same_as);
    expect(duplicates).toHaveLength(10);
    expect(await idsOf(duplicates.map(({ id }) => id))).toEqual(
      await idsOf(duplicates.map((row) => row.same_as)),
    );
    const casts = rows.filter(({ wiki }) => wiki && rows.filter((other) => other.wiki === wiki).length === 7);
    expect(new Set(await idsOf(casts.map(({ id }) => id))).size).toBe(7);
  });

  it('has one Carl Milles with works in both countries, and keeps the Calders apart', async () => {
    const { milles, calders } = await plinth.data(`{
      milles: artists(filter: { text: "carl milles" }) { nodes { name artworks(first: 500) { nodes { location { country } } } } }
      calders: artists(filter: { text: "alexander calder" }) { nodes { name } } }`);
    const named = milles.nodes.filter(({ name }) => name === 'Carl Milles');
    expect(named).toHaveLength(1);
    expect(new Set(named[0].artworks.nodes.map(({ location }) => location.country))).toEqual(
      new Set(['SE', 'US']),
    );
    expect(calders.nodes.map(({ name }) => name).sort()).toEqual([
      'Alexander Calder',
      'Alexander Milne Calder',
      'Alexander Stirling Calder',
    ]);
  });

  it.each([
    ['clothspin', 'Artwork', 'Clothespin'],
    ['fremiet', 'Artist', expect.stringMatching(/^Emmanuel Fr[eé]miet$/)],
    ['carl mill', 'Artist', 'Carl Milles'],
    ['centre squ', 'Landmark', 'Centre Square'],
    ['gayborhood', 'Tour', 'Gayborhood'],
  ])('searches %j', async (text, __typename, label) => {
    const { search } = await plinth.data(
      'query ($text: String!) { search(text: $text, first: 1) { label node { __typename } } }',
      { text },
    );
    expect(search).toEqual([{ label, node: { __typename } }]);
  });
});
