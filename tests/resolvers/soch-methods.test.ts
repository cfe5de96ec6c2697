import { startGateway } from '../support/gateway.js';
import { closeAll, startDatasets } from '../support/stand-ins.js';
import { sochError } from '../upstreams/soch.js';
import { startWithSoch, uri } from './soch-harness.js';

afterEach(closeAll);

const ART = '{ cql: "itemType=konstverk" }';
const PHOTO = uri('raa/kmb/16000000000001');

describe("SOCH's other methods", () => {
  it.each([
    [
      'statistic(indexes: [{ index: "itemType", prefix: "kul" }, { index: "countyName" }], removeBelow: 2) { values { index value } count }',
      [
        {
          values: [
            { index: 'itemType', value: 'kulturlämning' },
            { index: 'countyName', value: 'uppsala' },
          ],
          count: 3,
        },
      ],
    ],
    [
      `statisticSearch(query: ${ART}, indexes: [{ index: "itemType" }]) { values { value } count }`,
      [{ values: [{ value: 'konstverk' }], count: 3 }],
    ],
    [
      `facet(query: ${ART}, indexes: ["itemType", "thumbnailExists"]) { index values { value count } }`,
      [
        { index: 'itemType', values: [{ value: 'konstverk', count: 3 }] },
        {
          index: 'thumbnailExists',
          values: [
            { value: 'n', count: 2 },
            { value: 'j', count: 1 },
          ],
        },
      ],
    ],
    [
      `allIndexUniqueValueCount(query: ${ART}, indexes: ["itemMaterial"]) { index count }`,
      [{ index: 'itemMaterial', count: 3 }],
    ],
    [`allIndexUniqueValueCount(query: ${ART}) { index }`, expect.arrayContaining([{ index: 'countyName' }])],
    [
      'searchHelp(index: "itemType", prefix: "k", first: 1) { value count }',
      [{ value: 'kulturlämning', count: 4 }],
    ],
    ['serviceOrganizations { code }', [{ code: 'raä' }, { code: 'exm' }]],
    [
      'serviceOrganizations(code: "exm") { swedishName englishName url address services { name } }',
      [
        {
          swedishName: 'Exempelmuseet',
          englishName: null,
          url: 'https://example.org/',
          address: [],
          services: [{ name: 'konst' }],
        },
      ],
    ],
    ['serviceOrganizations(code: "nobody") { code }', []],
    [
      `relations(uri: "${PHOTO}") { type uri deduced }`,
      [{ type: 'visualizes', uri: uri('raa/lamning/minne-1'), deduced: false }],
    ],
    [
      'relations(uri: "raa/lamning/minne-1", type: "isVisualizedBy", inferSameAs: SOURCE_ONLY) { uri deduced }',
      [{ uri: PHOTO, deduced: true }],
    ],
    [
      'relationTypes(type: "isPartOf") { name title reverse }',
      [{ name: 'isPartOf', title: 'är en del av', reverse: 'hasPart' }],
    ],
    ['stem(words: "yxa kyrkor")', ['kyrk', 'yxa']],
    [
      `rss(query: ${ART}, first: 1) { pageInfo { hasNextPage } nodes { uri title publishedAt point { latitude longitude } imageUrl thumbnailUrl keywords } }`,
      {
        pageInfo: { hasNextPage: true },
        nodes: [
          {
            uri: uri('exm/konst/1'),
            title: 'Sjöfågel',
            publishedAt: '2026-01-15T00:00:00.000Z',
            point: { latitude: 59.3262, longitude: 18.0745 },
            imageUrl: 'https://example.org/bilder/sjofagel.jpg',
            thumbnailUrl: 'https://example.org/bilder/sjofagel-liten.jpg',
            keywords: ['skulptur'],
          },
        ],
      },
    ],
  ])('answer %s, and again from the cache', async (field, expected) => {
    const { ask, soch } = await startWithSoch();
    expect(await ask(field)).toEqual(expected);
    expect(await ask(field)).toEqual(expected);
    expect(soch.calls).toHaveLength(1);
  });

  it('page the feed', async () => {
    const { ask } = await startWithSoch();
    const { pageInfo } = await ask(`rss(query: ${ART}, first: 2) { pageInfo { endCursor } }`);
    expect(
      await ask(
        `rss(query: ${ART}, first: 2, after: "${pageInfo.endCursor}") { nodes { uri point { latitude } } pageInfo { hasNextPage } }`,
      ),
    ).toEqual({ nodes: [{ uri: uri('exm/konst/3'), point: null }], pageInfo: { hasNextPage: false } });
  });

  it('are null while the source is off', async () => {
    expect(await (await startGateway()).data('{ soch { stem(words: "sten") } }')).toEqual({ soch: null });
  });
});

describe('sochRelations', () => {
  const query =
    '{ artwork(id: "soch:art:raa/lamning/minne-1") { sochRelations(type: "isVisualizedBy") { uri } } }';

  it("lists an entity's links", async () => {
    const { plinth } = await startWithSoch();
    expect(await plinth.data(query)).toEqual({ artwork: { sochRelations: [{ uri: PHOTO }] } });
  });

  it('notes a failure as an omission', async () => {
    const { plinth, soch } = await startWithSoch();
    soch.intercept = ({ url }) =>
      url.searchParams.get('method') === 'getRelations' ? sochError(403, 'Stängt') : undefined;
    const { data, errors, extensions } = await plinth.query(query);
    expect({ data, errors }).toEqual({ data: { artwork: { sochRelations: [] } } });
    expect(extensions.omissions).toMatchObject([{ source: 'soch', ids: ['soch:art:raa/lamning/minne-1'] }]);
  });

  it('makes no call for an entity that SOCH does not know', async () => {
    const { soch } = await startWithSoch();
    const { sources } = await startDatasets();
    const plinth = await startGateway({ sources: { ...sources, soch: soch.settings } });
    const { artworks } = await plinth.data('{ artworks(first: 1) { nodes { sochRelations { uri } } } }');
    expect(artworks.nodes).toEqual([{ sochRelations: [] }]);
    expect(soch.calls).toEqual([]);
  });
});
