import { join } from 'node:path';
import { createOperationDescriptor, fetchQuery, getSelector } from 'relay-runtime';
import { blocksOf } from '../support/doc-blocks.js';
import { closeAll } from '../support/stand-ins.js';
import { BELL, MAKER, MERGED, runSetUp, TITLES, titlesOf, useGateway } from './frontend.js';
import { createProject } from './project.js';

const QUERIES = {
  List: '{ artworks { nodes { title location { point { latitude } } images { url } } } }',
  Title: '($id: ID!) { artwork(id: $id) { title } }',
  Detail:
    '($id: ID!) { artwork(id: $id) { id location { address } images { credit } records { id source { id } } } }',
  Pictures: '($id: ID!) { artwork(id: $id) { images { url credit } } }',
  Nodes: '($ids: [ID!]!) { nodes(ids: $ids) { id } }',
  Artist: '($id: ID!) { artist(id: $id) { name } }',
};

const network = useGateway();
let project, environment;
beforeAll(async () => {
  project = createProject({
    'relay.config.json': blocksOf('docs/reference/clients.md', 'json')[0],
    'src/Works.ts': blocksOf('docs/reference/clients.md', 'ts').find((block) =>
      block.includes('@refetchable'),
    ),
    ...Object.fromEntries(
      Object.entries(QUERIES).map(([name, text]) => [
        `src/${name}.ts`,
        `graphql\`query ${name}Query ${text}\`;`,
      ]),
    ),
  });
  await project.succeed('relay-compiler', '--noWatchman');
});
beforeEach(() => {
  ({ environment } = runSetUp('relay'));
});
afterAll(closeAll);

const artifact = (name) =>
  jest.requireActual(join(project.folder, `src/__generated__/${name}.graphql.ts`)).default;

async function load(name, variables = {}, fetchPolicy = 'store-or-network') {
  const query = artifact(`${name}Query`);
  environment.retain(createOperationDescriptor(query, variables));
  return fetchQuery(environment, query, variables, { fetchPolicy }).toPromise();
}

describe('Relay, set up as the docs say', () => {
  it('keeps a list and a detail screen, and answers by id from the store', async () => {
    const list = await load('List');
    expect(await load('Title', { id: BELL })).toEqual({ artwork: { title: 'Bell' } });
    expect(await load('Nodes', { ids: [BELL] })).toEqual({ nodes: [{ id: BELL }] });
    expect(network.requests).toEqual(['GET']);
    expect(await load('Detail', { id: BELL })).toEqual(
      await network.plinth.data(`query ${QUERIES.Detail}`, { id: BELL }),
    );
    expect(await load('List')).toEqual(list);
    expect(list).toEqual(await network.plinth.data(QUERIES.List));
    expect(network.requests).toHaveLength(2);
    expect(await load('Artist', { id: BELL })).toEqual({ artist: null });
  });

  it('does not mix up images after their order has changed', async () => {
    await load('List');
    network.change();
    await load('Detail', { id: BELL });
    expect(await load('Pictures', { id: BELL })).toEqual(
      await network.plinth.data(`query ${QUERIES.Pictures}`, { id: BELL }),
    );
    expect(network.requests).toHaveLength(2);
  });

  it('asks once for an id that was merged into another entity', async () => {
    for (const id of [MERGED, MERGED, BELL]) expect((await load('Detail', { id })).artwork.id).toBe(BELL);
    expect(network.requests).toHaveLength(1);
  });

  it("pages an artist's works, and starts again on a refetch", async () => {
    // What usePaginationFragment does: it fetches the fragment's query, and reads the fragment.
    const page = async (after) => {
      const { node } = await load('WorksPage', { id: MAKER, first: 3, after }, 'network-only');
      return environment.lookup(getSelector(artifact('Works_artist'), node)).data.artworks;
    };
    let works = await page(null);
    while (works.pageInfo.hasNextPage) works = await page(works.pageInfo.endCursor);
    expect(titlesOf(works)).toEqual(TITLES);
    network.change();
    expect(titlesOf(await page(null))).toEqual(['Anchor', 'Bell', 'Crane']);
    expect(network.requests).toHaveLength(4);
  });

  it('sends 500 ids as a POST, and rejects more with the reason', async () => {
    const ids = Array.from({ length: 500 }, (_, index) => `test:art:a-long-unknown-id-${index}`);
    expect((await load('Nodes', { ids })).nodes).toHaveLength(500);
    expect(network.requests).toEqual(['POST']);
    await expect(load('Nodes', { ids: [...ids, BELL] })).rejects.toThrow('500');
  });
});
