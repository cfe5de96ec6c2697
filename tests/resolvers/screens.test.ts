import fc from 'fast-check';
import { allNodes, startGateway } from '../support/gateway.js';
import { datasetSource } from '../support/own-sources.js';
import { artist, at, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';

const by = (...ids) => ({ credits: ids.map((id) => ({ artist: `test:artist:${id}` })) });
const year = (from) => ({ date: { text: `${from}`, from, to: from, approximate: false } });
const portrait = { url: 'https://example.org/zoe.jpg', width: 600, height: 800 };

const records = [
  artist('zoe', 'Zoe Anderson', { images: [portrait] }),
  artist('adam', 'Adam Andersson'),
  artist('mia', 'Mia van Aalst'),
  artist('bo', 'Bo Anderson'),
  work('bust', {
    title: 'Poeten',
    titles: { en: 'The Poet', sv: 'Poeten', 'zh-hant': '詩人', no: 'Dikteren' },
    description: { plain: 'En byst.' },
    descriptions: { en: 'A <bust>.' },
    form: 'byst',
    materials: ['brons'],
    ...by('zoe', 'mia'),
    ...year(1950),
    ...at(48, 16),
  }),
  work('plaque', { title: 'Tablet', form: 'plaque', ...by('zoe'), ...year(1900), ...at(48.0001, 16) }),
  work('fountain', {
    title: 'Spring',
    form: 'fountain',
    ...by('zoe', 'mia'),
    ...year(2000),
    ...at(48.001, 16),
  }),
  work('unknown', { title: 'Zigzag', ...by('adam'), ...at(48.002, 16) }),
];

let plinth;
beforeAll(async () => (plinth = await startGateway({}, { ownSources: [datasetSource('test', records)] })));
afterAll(closeAll);

const bust = async (fields) => (await plinth.data(`{ artwork(id: "test:art:bust") { ${fields} } }`)).artwork;
const titles = (works) => works.map(({ title }) => title);

describe('kinds and materials', () => {
  it("give the broader ones too, and leave the source's words alone", async () => {
    expect(await bust('kinds materialKinds form materials')).toEqual({
      kinds: ['BUST', 'SCULPTURE'],
      materialKinds: ['BRONZE', 'METAL'],
      form: 'byst',
      materials: ['brons'],
    });
  });

  it.each([
    ['kinds: [SCULPTURE, FOUNTAIN]', ['Poeten', 'Spring']],
    ['excludeKinds: [PLAQUE, SCULPTURE]', ['Spring', 'Zigzag']],
    ['kinds: [SCULPTURE], excludeKinds: [BUST]', []],
    ['materialKinds: [METAL]', ['Poeten']],
  ])('filter by %s', async (filter, expected) => {
    const { artworks } = await plinth.data(`{ artworks(filter: { ${filter} }) { nodes { title } } }`);
    expect(titles(artworks.nodes)).toEqual(expected);
  });

  it('are counted and labelled', async () => {
    const { artworks } = await plinth.data(
      '{ artworks { kinds: facet(by: KIND) { value } materials: facet(by: MATERIAL_KIND) { label count } } }',
    );
    expect(artworks.kinds.map(({ value }) => value)).toEqual(['BUST', 'FOUNTAIN', 'PLAQUE', 'SCULPTURE']);
    expect(artworks.materials).toEqual([
      { label: 'Bronze', count: 1 },
      { label: 'Metal', count: 1 },
    ]);
  });
});

describe('languages', () => {
  it("are negotiated, and fall back to the source's own", async () => {
    expect(
      await bust(`zh: title(language: "zh-TW") nb: title(language: "nb-NO") fi: title(language: "fi")
        en: description(language: "en-GB", format: HTML) other: description(language: "fi")`),
    ).toEqual({ zh: '詩人', nb: 'Dikteren', fi: 'Poeten', en: 'A &lt;bust&gt;.', other: 'En byst.' });
  });

  it('are all listed, the shown title first', async () => {
    expect((await bust('titles { language }')).titles.map(({ language }) => language)).toEqual([
      'sv',
      'en',
      'zh-Hant',
      'no',
    ]);
    const { artwork } = await plinth.data('{ artwork(id: "test:art:plaque") { titles { language text } } }');
    expect(artwork.titles).toEqual([{ language: null, text: 'Tablet' }]);
  });
});

describe('an artist', () => {
  const WORKS = `query ($after: String, $filter: ArtworkFilter, $order: ArtworkOrder) {
    artist(id: "test:artist:zoe") {
      artworks(first: 1, after: $after, filter: $filter, orderBy: $order) { nodes { title } pageInfo { endCursor } }
    }
  }`;

  it('has a portrait with its size', async () => {
    const { artist } = await plinth.data('{ artist(id: "test:artist:zoe") { images { url width height } } }');
    expect(artist.images).toEqual([portrait]);
  });

  it('has works that can be filtered, ordered and paged', async () => {
    const variables = { filter: { excludeKinds: ['PLAQUE'] }, order: 'NEWEST' };
    const first = (await plinth.data(WORKS, variables)).artist.artworks;
    const after = first.pageInfo.endCursor;
    const second = (await plinth.data(WORKS, { ...variables, after })).artist.artworks;
    expect(titles([...first.nodes, ...second.nodes])).toEqual(['Spring', 'Poeten']);
    expect((await plinth.query(WORKS, { after })).errors[0].message).toMatch(/another list, filter or order/);
    expect((await plinth.query(WORKS, { order: 'DISTANCE' })).errors[0].message).toMatch(/needs filter.near/);
  });

  it.each([
    ['NAME', 'Adam Bo Mia Zoe'],
    ['SURNAME', 'Mia Bo Zoe Adam'],
    ['ARTWORK_COUNT', 'Zoe Mia Adam Bo'],
  ])('is listed by %s, whatever the size of the pages', async (order, expected) => {
    const query = `query ($after: String, $first: Int!) {
      page: artists(orderBy: ${order}, first: $first, after: $after) { nodes { name } pageInfo { hasNextPage endCursor } }
    }`;
    const property = fc.asyncProperty(fc.integer({ min: 1, max: 5 }), async (first) => {
      const nodes = await allNodes(plinth, query, { first });
      expect(nodes.map(({ name }) => name.split(' ')[0]).join(' ')).toBe(expected);
    });
    await fc.assert(property, { numRuns: 8, examples: [[1]] });
  });
});

describe('nearby', () => {
  it('takes a filter', async () => {
    const { nearby } = await bust('nearby(first: 1, filter: { excludeKinds: [PLAQUE] }) { title }');
    expect(titles(nearby)).toEqual(['Spring']);
  });

  it('refuses a second centre', async () => {
    const near = 'near: { latitude: 1, longitude: 1, radius: 5 }';
    await expect(bust(`nearby(filter: { ${near} }) { title }`)).rejects.toThrow(
      /filter.near.* cannot be used/,
    );
  });
});
