import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { blocksOf, pages } from './support/doc-blocks.js';
import { startGateway } from './support/gateway.js';
import { closeAll, startUpstreams } from './support/stand-ins.js';

const found = (pattern) =>
  pages.flatMap(({ path, text }) => [...text.matchAll(pattern)].map((match) => [path, match[1]]));
const queries = found(/```graphql\n(.*?)```/gs);

afterAll(closeAll);

describe('on the stand-ins', () => {
  let plinth;
  beforeAll(async () => (plinth = await startGateway({ sources: (await startUpstreams()).sources })));

  it.each(queries)('a query in %s runs (%#)', async (_path, query) => {
    expect((await plinth.query(query)).errors).toBeUndefined();
  });
});

describe('on the demo', () => {
  const EXAMPLES = 'web/graphiql/examples';
  const first = [
    ...queries.filter(([path]) => /^(README|docs\/start|docs\/recipes)/.test(path)),
    ...readdirSync(EXAMPLES).map((name) => [name, readFileSync(join(EXAMPLES, name), 'utf8')]),
  ];
  let demo;
  beforeAll(async () => (demo = await startGateway({}, { allowSample: true })));

  it.each(first)('each field of a query in %s finds something (%#)', async (_path, query) => {
    const isEmpty = (value) => value === null || (value.nodes ?? value.artworks ?? value).length === 0;
    expect(Object.entries(await demo.data(query)).filter(([, value]) => isEmpty(value))).toEqual([]);
  });

  it("the offline recipe's code copies every work", async () => {
    const [[query], [code]] = ['graphql', 'js'].map((kind) => blocksOf('docs/recipes/offline-copy.md', kind));
    const update = new Function(`${code}; return update;`)();
    const copy = { works: new Map(), cursor: null };
    await update(copy, async (variables) => (await demo.data(query.replace('500', '30'), variables)).changes);
    expect(copy.works.size).toBe((await demo.data('{ artworks { totalCount } }')).artworks.totalCount);
  });
});

it('the docs link only to files and headings that exist', () => {
  const anchorsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = found(/\]\((?!https?:)([^)]+)\)/g).filter(([path, link]) => {
    const [target, anchor] = link.split('#');
    const file = target ? join(dirname(path), target) : path;
    return !existsSync(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map((pair) => pair.join(': '))).toEqual([]);
});
