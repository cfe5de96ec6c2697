import { gql } from '@apollo/client';
import fc from 'fast-check';
import { startGateway } from '../support/gateway.js';
import { closeAll, startUpstreams } from '../support/stand-ins.js';
import { BELL, MAKER, MERGED, runSetUp, TITLES, titlesOf, useGateway, withoutTypenames } from './frontend.js';

const network = useGateway();
const closers = [];
const closeScreens = () => closers.splice(0).forEach((close) => close());
afterEach(closeScreens);
afterAll(closeAll);

/** Each opens a screen: a query that stays subscribed, and is paged and refetched as the docs say. */
const LIBRARIES = {
  apollo(client, query, variables, show) {
    const watched = client.watchQuery({ query, variables });
    const subscription = watched.subscribe(show);
    return {
      more: (more) => watched.fetchMore({ variables: more }),
      set: (more) => watched.setVariables({ ...variables, ...more }),
      refetch: () => watched.refetch(),
      close: () => subscription.unsubscribe(),
    };
  },
  urql(client, query, variables, show) {
    let subscription;
    const run = (more = {}, context = {}) => {
      const previous = subscription;
      subscription = client.query(query, { ...variables, ...more }, context).subscribe(show);
      previous?.unsubscribe();
    };
    run();
    const refetch = () => run({}, { requestPolicy: 'network-only' });
    return { more: run, set: run, refetch, close: () => subscription.unsubscribe() };
  },
};

const PAGE_INFO = 'pageInfo { hasNextPage hasPreviousPage startCursor endCursor }';
const paged = (items = 'nodes { title }', more = '') =>
  `query ($first: Int! = 3, $after: String, $filter: ArtworkFilter) {
    artworks(first: $first, after: $after, filter: $filter) { ${items} ${PAGE_INFO} ${more} }
  }`;
const bell = (fields) => `{ artwork(id: "${BELL}") { ${fields} } }`;

describe.each(Object.keys(LIBRARIES))('%s, set up as the docs say', (library) => {
  let client;
  beforeEach(() => {
    ({ client } = runSetUp(library));
  });

  async function open(text, variables = {}) {
    const screen = { data: undefined, error: undefined };
    const show = ({ data, error }) => Object.assign(screen, { data: withoutTypenames(data), error });
    const { close, ...actions } = LIBRARIES[library](client, gql(text), variables, show);
    closers.push(close);
    for (const [name, action] of Object.entries(actions)) {
      screen[name] = async (...args) => {
        await action(...args);
        await network.settle();
      };
    }
    await network.settle();
    return screen;
  }
  const next = (screen, list = screen.data.artworks, more = {}) =>
    screen.more({ after: list.pageInfo.endCursor, ...more });

  it.each([
    ['a value', (x) => bell(`location { ${x} }`), 'point { latitude }', 'address'],
    ['images', (x) => bell(`images { ${x} }`), 'thumbnailUrl(width: 120)', 'credit'],
    ['links', (x) => bell(`links { ${x} }`), 'label', 'url'],
    ['credits', (x) => bell(`credits { ${x} }`), 'role', 'artist { name }'],
    [
      'records',
      (x) => bell(`title records { ${x} }`),
      'attributes { name }',
      'attributes { value } source { name }',
    ],
    ['stops', (x) => `{ tours { nodes { stops { ${x} } } } }`, 'position', 'artwork { title }'],
    ['facets', (x) => `{ artworks { facet(by: FORM) { ${x} } } }`, 'label', 'count'],
    ['sources', (x) => `{ artworks { sources { ${x} } } }`, 'state', 'source { name }'],
    ['bounds', (x) => `{ artworks { bounds { ${x} } } }`, 'north', 'south'],
    ['a connection', (x) => `{ artworks { ${x} } }`, 'nodes { title }', 'totalCount edges { cursor }'],
    ['edges', (x) => `{ artworks { edges { ${x} } } }`, 'cursor', 'node { title }'],
    ['pictures that works share', (x) => `{ artworks { nodes { images { ${x} } } } }`, 'url', 'credit'],
    ['hits', (x) => `{ search(text: "bell") { ${x} } }`, 'label', 'node { ... on Artwork { title } }'],
  ])('keeps the fields that two screens select of %s', async (_name, query, one, other) => {
    const texts = [query(one), query(other), query(`${one} ${other}`)];
    const screens = [];
    for (const text of texts) screens.push(await open(text));
    expect(screens.map(({ data }) => data)).toEqual(
      await Promise.all(texts.map((text) => network.plinth.data(text))),
    );
    expect(network.requests).toEqual(['GET', 'GET']);
  });

  it.each([
    ['images', 'url', 'credit'],
    ['links', 'url', 'label'],
  ])('does not mix up %s after their order has changed', async (list, one, other) => {
    await open(bell(`${list} { ${one} }`));
    network.change();
    await open(bell(`${list} { ${other} }`));
    const both = bell(`${list} { ${one} ${other} }`);
    expect((await open(both)).data).toEqual(await network.plinth.data(both));
    expect(network.requests).toHaveLength(2);
  });

  it('is not misled by aliases, fragments or skipped fields', async () => {
    const text = `query ($no: Boolean! = false) {
      artworks(first: 3) { nodes { id: form ...Pictures images { url: credit } } edges { node @include(if: $no) { form } } }
    }
    fragment Pictures on Artwork { title images { thumbnailUrl } same: images { credit } }`;
    expect((await open(text)).data).toEqual(await network.plinth.data(text));
    expect((await open(bell('title images { credit }'))).data.artwork.images[1].credit).toBe('By Bo of Bell');
    expect(network.requests).toHaveLength(1);
  });

  it('answers the fields by id from a list', async () => {
    await open('{ artworks { nodes { id title artists { id name } } } }');
    const text = `{
      artwork(id: "${BELL}") { title }
      node(id: "${MAKER}") { id ... on Artist { name } }
      nodes(ids: ["${MAKER}", "${BELL}"]) { ... on Node { id } }
    }`;
    expect((await open(text)).data).toEqual(await network.plinth.data(text));
    expect(network.requests).toHaveLength(1);
    expect((await open(`{ artist(id: "${BELL}") { id } }`)).data).toEqual({ artist: null });
    expect((await open(`{ nodes(ids: ["${BELL}", "test:art:none"]) { id } }`)).data.nodes).toEqual([
      { id: BELL },
      null,
    ]);
  });

  it('asks once for an id that was merged into another entity', async () => {
    const text = 'query ($id: ID!) { artwork(id: $id) { id title records { id } } }';
    const { artwork } = await network.plinth.data(text, { id: MERGED });
    const former = artwork.records.find(({ id }) => id !== artwork.id).id;
    for (const id of [former, former, artwork.id])
      expect((await open(text, { id })).data).toEqual({ artwork });
    expect(network.requests).toHaveLength(1);
  });

  it('gives each `first` its own number of works', async () => {
    const screens = [];
    for (const first of [3, 20, 2, 3]) screens.push(await open(paged(), { first }));
    expect(screens.map(({ data }) => data.artworks.nodes.length)).toEqual([3, 8, 2, 3]);
    expect(network.requests).toHaveLength(3);
  });

  describe.each(['nodes { title }', 'edges { node { title } }'])('a list of %s', (items) => {
    it('pages to its end, as if it had been asked for at once', async () => {
      const text = paged(
        items,
        'totalCount facet(by: FORM) { value count } bounds { north } sources { state }',
      );
      const screen = await open(text);
      await next(screen);
      await next(screen, undefined, { first: 5 });
      expect(screen.data).toEqual(await network.plinth.data(text, { first: 20 }));
      expect(network.requests).toHaveLength(3);
    });

    it('pages under an artist', async () => {
      const screen = await open(`query ($after: String) {
        artist(id: "${MAKER}") { artworks(first: 3, after: $after) { ${items} ${PAGE_INFO} } }
      }`);
      await next(screen, screen.data.artist.artworks);
      expect(titlesOf(screen.data.artist.artworks)).toEqual(TITLES.slice(0, 6));
      expect(network.requests).toHaveLength(2);
    });

    it('starts again on a refetch or with another filter', async () => {
      const screen = await open(paged(items));
      await next(screen);
      await screen.refetch();
      expect(titlesOf(screen.data.artworks)).toEqual(TITLES.slice(0, 3));
      network.change();
      await screen.refetch();
      await next(screen);
      expect(titlesOf(screen.data.artworks)).toEqual(['Anchor', ...TITLES.slice(0, 5)]);
      await screen.set({ filter: { forms: ['relief'] } });
      expect(titlesOf(screen.data.artworks)).toEqual(['Eagle', 'Fox', 'Goat']);
      expect(network.requests).toHaveLength(6);
    });
  });

  describe('a list of things without ids', () => {
    let plinth;
    beforeAll(async () => {
      const { soch, wikipedia } = (await startUpstreams()).sources;
      plinth = await startGateway({ sources: { soch, wikipedia } });
    });

    it.each([
      [
        'wikipediaList(id: "US-Philadelphia")',
        'items(',
        'nodes { url raw { name } } edges { node { index } }',
      ],
      ['soch', 'search(query: { cql: "*" },', 'nodes { label }'],
    ])('pages under %s', async (parent, field, items) => {
      network.plinth = plinth;
      const text = `query ($first: Int! = 1, $after: String) {
        parent: ${parent} { list: ${field} first: $first, after: $after) { ${items} pageInfo { endCursor } } }
      }`;
      const screen = await open(text);
      await next(screen, screen.data.parent.list);
      expect(screen.data.parent.list.nodes).toHaveLength(2);
      expect(screen.data).toEqual(await plinth.data(text, { first: 2 }));
      expect(network.requests).toHaveLength(2);
    });
  });

  it('keeps a paged list while other screens read it with other fields', async () => {
    const titles = await open(paged());
    await next(titles);
    const forms = await open(paged('nodes { form }'));
    const teaser = await open('{ artworks(first: 3) { totalCount nodes { title } } }');
    await teaser.refetch();
    expect([titles, forms, teaser].map(({ data }) => data.artworks.nodes.length)).toEqual([6, 3, 3]);
    await next(forms);
    await next(titles);
    expect([titles, forms, teaser].map(({ data }) => data.artworks.nodes.length)).toEqual([8, 6, 3]);
    expect(network.requests).toHaveLength(7);
  });

  it.each([0, 1])(
    'skips no work when another screen finds the first page changed (%i more pages)',
    async (pages) => {
      const screen = await open(paged());
      if (pages) await next(screen);
      network.change();
      await open('{ artworks(first: 3) { edges { node { form } } } }');
      await next(screen);
      const shown = titlesOf(screen.data.artworks);
      // Apollo refetches the first page. graphcache keeps the screen's own until it is refetched.
      const all = library === 'apollo' ? ['Anchor', ...TITLES] : TITLES;
      expect(shown).toEqual(all.slice(0, Math.max(6, shown.length)));
    },
  );

  it('pages on from a first page that another query fetched', async () => {
    await open(paged('nodes { title form }'));
    const screen = await open(`${paged('nodes { ...Title }')} fragment Title on Artwork { title }`);
    await next(screen);
    expect(titlesOf(screen.data.artworks)).toEqual(TITLES.slice(0, 6));
    expect(network.requests).toHaveLength(2);
  });

  it("opens at another screen's cursor", async () => {
    const { data } = await open(paged('nodes { form }'));
    const screen = await open(paged(), { after: data.artworks.pageInfo.endCursor });
    expect(titlesOf(screen.data.artworks)).toEqual(TITLES.slice(3, 6));
  });

  it("pages by the last edge's cursor", async () => {
    const screen = await open(
      'query ($after: String) { artworks(first: 3, after: $after) { edges { cursor node { title } } } }',
    );
    await screen.more({ after: screen.data.artworks.edges.at(-1).cursor });
    expect(titlesOf(screen.data.artworks)).toEqual(TITLES.slice(0, 6));
  });

  it('shortens a paged list when a second copy of its screen finds the first page changed', async () => {
    const screen = await open(paged());
    await next(screen);
    network.change();
    await (await open(paged())).refetch();
    expect(titlesOf(screen.data.artworks)).toEqual(['Anchor', 'Bell', 'Crane']);
  });

  it('keeps the answers to queries that are under way together', async () => {
    const texts = [paged(), paged('edges { node { form images { credit } } }'), bell('images { url }')];
    const screens = await Promise.all(texts.map((text) => open(text)));
    await Promise.all([next(screens[0]), next(screens[1])]);
    for (const [index, text] of texts.entries()) {
      expect(screens[index].data).toEqual(await network.plinth.data(text, index < 2 ? { first: 6 } : {}));
    }
    expect(network.requests).toHaveLength(5);
  });

  it('pages a connection that two fragments select', async () => {
    const field = (fields) => `artworks(first: 3, after: $after) { ${fields} }`;
    const screen = await open(`query ($after: String) { ${field(`nodes { title } ${PAGE_INFO}`)} ...Forms }
      fragment Forms on Query { ${field('nodes { form }')} }`);
    await next(screen);
    expect(screen.data.artworks.nodes).toEqual(
      (await network.plinth.data('{ artworks(first: 6) { nodes { title form } } }')).artworks.nodes,
    );
    expect(network.requests).toHaveLength(2);
  });

  it('reads each page alone with joinPages: false', async () => {
    ({ client } = runSetUp(library, (code) => code.replace('Config()', 'Config({ joinPages: false })')));
    const screen = await open(paged());
    await screen.set({ after: screen.data.artworks.pageInfo.endCursor });
    expect(titlesOf(screen.data.artworks)).toEqual(TITLES.slice(3, 6));
    await screen.set({ after: null });
    expect(titlesOf(screen.data.artworks)).toEqual(TITLES.slice(0, 3));
    expect(network.requests).toHaveLength(2);
  });

  it('lists every work once, in order, with any sizes of page', async () => {
    const sizes = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(fc.array(sizes, { minLength: 1, maxLength: 2 }), async (visits) => {
      ({ client } = runSetUp(library));
      for (const [first, ...rest] of visits) {
        const screen = await open(paged(), { first });
        for (const size of rest) {
          const { nodes, pageInfo } = screen.data.artworks;
          if (!pageInfo.hasNextPage) break;
          await next(screen, undefined, { first: size });
          expect(screen.data.artworks.nodes.length).toBeGreaterThanOrEqual(Math.min(8, nodes.length + size));
        }
        const shown = titlesOf(screen.data.artworks);
        expect(shown).toEqual(TITLES.slice(0, shown.length));
        expect(screen.data.artworks.pageInfo.hasNextPage).toBe(shown.length < 8);
        closeScreens();
      }
    });
    await fc.assert(property, { numRuns: 15 });
  });

  it('sends 500 ids as a POST', async () => {
    const ids = [BELL, ...Array.from({ length: 499 }, (_, index) => `test:art:a-long-unknown-id-${index}`)];
    const { data } = await open('query ($ids: [ID!]!) { nodes(ids: $ids) { id } }', { ids });
    expect(data.nodes).toEqual([{ id: BELL }, ...Array(499).fill(null)]);
    expect(network.requests).toEqual(['POST']);
  });

  it("passes on the gateway's errors", async () => {
    expect((await open(paged(), { first: 0 })).error.message).toContain('first');
  });
});
