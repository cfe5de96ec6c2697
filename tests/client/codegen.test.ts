import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parse } from 'yaml';
import { blocksOf } from '../support/doc-blocks.js';
import { startGateway } from '../support/gateway.js';
import { datasetSource } from '../support/own-sources.js';
import { work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';
import { setUpFor } from './frontend.js';
import { createProject } from './project.js';

const [config] = blocksOf('docs/reference/clients.md', 'yaml');
const [program] = blocksOf('docs/reference/clients.md', 'ts');

const MISTAKES = [
  ['a field that was not asked for', 'artworks.nodes[0].materials;', /'materials' does not exist/],
  ['a variable of the wrong type', 'plinth.query(Search, { text: 1 });', /'number' is not assignable/],
  ['an unknown variable', "plinth.query(Search, { text: '', size: 1 });", /'size' does not exist/],
  ['a missing variable', 'plinth.query(Search, {});', /'text' is missing/],
  ['no variables', 'plinth.query(Search);', /Expected 2-3 arguments/],
];

// Each assignment compiles only if the type is exactly the one named, which `any` is not.
const SCALARS = `
import { createClient } from 'plinth-client';
import { graphql } from './gql';
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const Scalars = graphql(\`query Scalars {
  artworks { nodes { links { url } records { retrievedAt } } }
  tours { nodes { geoJson } }
}\`);
const data = await createClient({ url: '' }).query(Scalars);
const { links: [{ url }], records: [{ retrievedAt }] } = data.artworks.nodes[0];
const { geoJson } = data.tours.nodes[0];
const same: [Same<typeof url, string>, Same<typeof retrievedAt, string>, Same<typeof geoJson, unknown>] = [true, true, true];
`;

const tsconfig = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2023',
    module: 'preserve',
    types: [],
    paths: {
      'plinth-client': [resolve('src/client/index.ts')],
      'plinth-client/*': [resolve('src/client/*.ts')],
    },
  },
};

describe("a team's project, set up as the docs say", () => {
  let project, complaints;
  beforeAll(async () => {
    const source = datasetSource('test', [work('1', { title: 'Clothespin' }), work('2', { title: 'Bell' })]);
    const { url } = await startGateway({}, { ownSources: [source] });
    const local = (text) => text.replaceAll('http://127.0.0.1:4000', url);
    project = createProject(
      {
        'package.json': '{ "type": "module" }',
        'tsconfig.json': JSON.stringify(tsconfig),
        'codegen.yml': local(config),
        'src/main.ts': local(program),
        'src/scalars.ts': SCALARS,
        'src/apollo.ts': setUpFor('apollo'),
        'src/relay.ts': setUpFor('relay'),
        'src/urql.ts': setUpFor('urql'),
      },
      ['graphql', '@graphql-codegen', '@graphql-typed-document-node', '@apollo', '@urql', 'relay-runtime'],
    );
    await project.succeed('graphql-codegen');
    MISTAKES.forEach(([, line], index) => project.write(`src/mistake-${index}.ts`, local(program) + line));
    complaints = (await project.run('tsc', '--pretty', 'false')).output.split(/\n(?=\S)/);
  }, 180_000);
  afterAll(closeAll);

  it('compiles, with no scalar as any', () => {
    expect(complaints.filter((text) => !text.startsWith('src/mistake-'))).toEqual([]);
  });

  it.each(MISTAKES.map(([name, , message], index) => [name, message, index]))(
    'fails to compile with %s',
    (_name, message, index) => {
      const own = complaints.filter((text) => text.startsWith(`src/mistake-${index}.ts`));
      expect(own).toEqual([expect.stringMatching(message)]);
    },
  );

  it('runs', async () => {
    expect(await project.succeed('tsx', 'src/main.ts')).toBe('Clothespin\n');
  });

  it('fails codegen with a field that the schema lacks', async () => {
    project.write('src/wrong.ts', 'graphql(`query Wrong { artworks { nodes { titel } } }`);');
    expect(await project.run('graphql-codegen')).toEqual({
      failed: true,
      output: expect.stringContaining('Cannot query field "titel"'),
    });
  });

  it("maps every scalar as Plinth's own map does", () => {
    const scalarsOf = (text) => Object.values(parse(text).generates)[0].config.scalars;
    expect(scalarsOf(config)).toMatchObject(scalarsOf(readFileSync('codegen.yml', 'utf8')));
  });
});
