import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { blocksOf } from '../support/doc-blocks.js';
import { startGateway } from '../support/gateway.js';
import { datasetSource } from '../support/own-sources.js';
import { artist, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';
import { createProject } from './project.js';

afterAll(closeAll);

it("Relay compiles the docs' paginated fragment to a query that pages", async () => {
  const project = createProject({
    'relay.config.json': blocksOf('docs/clients.md', 'json')[0],
    'src/Works.ts': blocksOf('docs/clients.md', 'ts').find((block) => block.includes('@refetchable')),
  });
  await project.succeed('relay-compiler', '--noWatchman');
  const artifact = readFileSync(join(project.folder, 'src/__generated__/WorksPageQuery.graphql.ts'), 'utf8');
  const query = JSON.parse(/"text": (".*")/.exec(artifact)[1]);

  const maker = artist('1', 'Carl Milles');
  const credits = [{ name: maker.name, artist: maker.id }];
  const works = ['Anchor', 'Bell', 'Crane'].map((title) => work(title, { title, credits }));
  const plinth = await startGateway({}, { ownSources: [datasetSource('test', [maker, ...works])] });
  const page = async (after) => (await plinth.data(query, { id: maker.id, first: 2, after })).node.artworks;

  const first = await page(null);
  const second = await page(first.pageInfo.endCursor);
  expect([...first.edges, ...second.edges].map(({ node }) => node.title)).toEqual([
    'Anchor',
    'Bell',
    'Crane',
  ]);
  expect([first, second].map(({ pageInfo }) => pageInfo.hasNextPage)).toEqual([true, false]);
});
