import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { startGateway } from './support/gateway.js';
import { closeAll, startUpstreams } from './support/stand-ins.js';

const pages = ['README.md', ...readdirSync('docs', { recursive: true }).map((name) => join('docs', name))]
  .filter((path) => path.endsWith('.md'))
  .map((path) => ({ path, text: readFileSync(path, 'utf8') }));

const found = (pattern) =>
  pages.flatMap(({ path, text }) => [...text.matchAll(pattern)].map((match) => [path, match[1]]));

describe('the docs', () => {
  let plinth;
  beforeAll(async () => (plinth = await startGateway({ sources: (await startUpstreams()).sources })));
  afterAll(closeAll);

  it.each(found(/```graphql\n(.*?)```/gs))('have a query that runs in %s (%#)', async (_path, query) => {
    expect((await plinth.query(query)).errors).toBeUndefined();
  });

  it('link only to files that exist', () => {
    const links = found(/\]\((?!https?:|#)([^)#]+)[^)]*\)/g);
    expect(links.filter(([path, target]) => !existsSync(join(dirname(path), target)))).toEqual([]);
  });
});
