import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { parse, stringify } from 'yaml';
import { writeExtract } from '../bench/extract/write-pbf.js';
import { settingsSchema } from '../src/config/settings.js';
import { loadDefinition } from '../src/sources/wikipedia/definition/load-definition.js';
import { installation } from './cli/harness.js';
import { pages } from './support/doc-blocks.js';
import { closeAll, startUpstreams, temporaryFolder } from './support/stand-ins.js';
import { osloElements } from './upstreams/overpass.js';

const DOCUMENTED_ADDRESS = 'http://127.0.0.1:4000';
const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));

const NOT_RUN = [
  [/^npm (test|run test:e2e)$/, 'it runs these tests'],
  [/^curl .*\/api\/my-town\//, "it needs the reader's list, with which own-lists.test.ts runs it"],
  [/^npm (pack|install) .*client/, 'scripts/check-client-package.sh runs it'],
  [/^docker (build|run) /, 'it needs a container engine, and the page says that it has not been run'],
];

/** The files that commands in the docs expect the reader to have. */
const INPUTS = { 'artwork.graphql': 'query ($id: ID!) { artwork(id: $id) { title } }' };

const blocks = (language) =>
  pages.flatMap(({ path, text }) =>
    [...text.matchAll(new RegExp(`\`\`\`(?:${language})\n(.*?) *\`\`\``, 'gs'))].map((match) => [
      path,
      match[1],
    ]),
  );

/** Each command of a block as its words. No shell runs them, so that a page cannot leave the stand-ins. */
function commandsOf(block) {
  const commands = [[]];
  for (const [word] of block.replaceAll('\\\n', ' ').matchAll(/#.*|\n|(?:'[^']*'|"[^"]*"|[^\s'"])+/g)) {
    if (word === '\n') commands.push([]);
    else if (!word.startsWith('#')) commands.at(-1).push(word);
  }
  return commands.filter((words) => words.length > 0);
}

const unquote = (word) => word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2');

/** The arguments that reach `plinth`, if the command runs it. */
function plinthArguments(words) {
  const [program, ...rest] = words.filter((word) => word !== '-s' && word !== '--');
  if (program === 'plinth') return rest;
  if (program === 'npx' && rest[0] === 'plinth') return rest.slice(1);
  const [script, ...args] = rest[0] === 'run' ? rest.slice(1) : rest;
  const own = program === 'npm' && /node dist\/cli\/main\.js([\w -]*)$/.exec(scripts[script] ?? '');
  return own ? [...own[1].split(' ').filter(Boolean), ...args] : undefined;
}

/** Throws unless the command is one that can be kept to the stand-ins. */
function readCommand(words) {
  const line = words.join(' ');
  if (NOT_RUN.some(([pattern]) => pattern.test(line))) return {};
  const [plain, input] = words.at(-2) === '<' ? [words.slice(0, -2), words.at(-1)] : [words];
  const needsShell = plain.some((word) => /[|&;<>$`[]/.test(word.replace(/'[^']*'/g, '')));
  const args = plain.map(unquote);
  const plinth = plinthArguments(args);
  if (!needsShell && (!input || input in INPUTS)) {
    if (plinth && !plinth.some((arg) => /^--(config|host|port)/.test(arg)))
      return { plinth, input: INPUTS[input] };
    if (args[0] === 'curl' && callsOnlyPlinth(args.slice(1))) return { curl: args.slice(1) };
  }
  throw new Error(`Cannot run "${line}". Teach this test to, list it in NOT_RUN, or make its block "text".`);
}

const callsOnlyPlinth = (args) =>
  args.every(
    (arg, index) =>
      arg.startsWith(`${DOCUMENTED_ADDRESS}/`) ||
      /^(-[GJOis]+|--compressed)$/.test(arg) ||
      [arg, args[index - 1]].some((option) => /^(-[Hd]|--data|--data-urlencode|--json)$/.test(option)),
  );

describe('the commands in the docs', () => {
  let settings, server;
  beforeAll(async () => {
    const { sources, wikidata } = await startUpstreams();
    sources.wikipedia.wikis['query.wikidata.org'] = wikidata.settings.sparqlUrl;
    settings = { sources, contact: 'tests@example.org', deadline: '50s' };
    server = await installation(settings).serve();
  });
  afterAll(closeAll);

  it.each(blocks('sh|bash|shell|console'))(
    'run in %s (%#)',
    async (_path, block) => {
      const reader = installation(settings);
      writeFileSync(
        reader.path('art.csv'),
        'Title,Artist,Lat,Lon\nClothespin,Claes Oldenburg,39.9524,-75.1656\n',
      );
      writeExtract(reader.path('austria-latest.osm.pbf'), osloElements);
      const env = { PLINTH_CONFIG: reader.path('plinth.config.yaml') };
      for (const { plinth, input, curl } of commandsOf(block).map(readCommand)) {
        if (curl) {
          const args = curl.map((arg) => arg.replace(DOCUMENTED_ADDRESS, server.url));
          const options = ['--disable', '--noproxy', '*', '--fail', '--silent', '--show-error'];
          const { stdout } = await promisify(execFile)('curl', [...options, ...args], {
            cwd: reader.path('.'),
          });
          expect(stdout).not.toContain('"errors"');
        } else if (plinth?.[0] === 'serve') {
          const started = await reader.serve(plinth.slice(1), { env });
          const { data } = await started.query('{ artworks { totalCount } }');
          expect(data.artworks.totalCount).toBeGreaterThan(0);
          started.child.kill();
          expect(await started.ended).toMatchObject({ status: 0 });
        } else if (plinth) {
          expect(await reader.run(plinth, { env, input })).toMatchObject({ status: 0 });
        }
      }
    },
    180_000,
  );

  it.each(['make art', 'plinth sync --config other.yaml', 'plinth schema | wc', 'curl example.org'])(
    'may not include "%s" unnoticed',
    (line) => expect(() => commandsOf(line).map(readCommand)).toThrow('Cannot run'),
  );

  it('name only npm scripts that exist', () => {
    const named = pages.flatMap(({ text }) => [...text.matchAll(/npm run (?:-s )?(\w[\w:-]*)/g)]);
    expect(named.length).toBeGreaterThan(0);
    expect(named.map((match) => match[1]).filter((name) => !(name in scripts))).toEqual([]);
  });
});

describe('the YAML in the docs', () => {
  afterAll(closeAll);

  it.each(blocks('ya?ml'))('is valid in %s (%#)', (_path, block) => {
    const values = parse(block);
    if ('generates' in values) {
      // GraphQL Code Generator's own settings, which the client's tests run.
      expect(values).toHaveProperty('schema');
    } else if (['param', 'plinth', 'renderedFields'].some((key) => key in values)) {
      // A list definition, or a part that completes the smallest one.
      const { renderedFields, ...definition } = values;
      const param = { source: 'https://en.wikipedia.org', pages: ['Art'], template: 'Row', renderedFields };
      const file = join(temporaryFolder(), 'list.yaml');
      writeFileSync(file, stringify({ title: 'Art', param, ...definition }));
      expect(() => loadDefinition(file)).not.toThrow();
    } else {
      expect(settingsSchema.safeParse(values).error?.issues).toBeUndefined();
    }
  });
});
