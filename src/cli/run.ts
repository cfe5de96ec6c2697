import { parseArgs } from 'node:util';
import { messageOf, SetupError } from '../model/errors.js';
import { version } from '../util/package-info.js';
import { type Command, type Flags, FLAGS } from './command.js';

const USAGE = `Plinth: one GraphQL schema over the world's public-art sources.

  plinth serve [--port 4000] [--host 127.0.0.1] [--file FILE | --snapshot FILE | --demo]
                                 serve /graphql, with GraphiQL for browsers
  plinth query 'QUERY' [--variables JSON] [--file FILE | --snapshot FILE | --demo]
                                 print one answer; "-" reads the query from standard input
  plinth sync [--details] [--file FILE]
                                 fill the cache and the index; --details adds tours' orders and exhibits' sections
  plinth check [--file FILE]     ask each upstream one small question; report on each file
  plinth snapshot FILE [--file FILE]
                                 write the index to one file; a .json file gets the records alone
  plinth schema                  print the SDL

  --config FILE                  the settings (default: plinth.config.yaml, if there is one)
  --area NAME                    a town, a country or "world" to load ahead, for serve, query, sync and
                                 snapshot; may be repeated
  --file FILE                    a city's file of artworks, by path or URL, or an OpenStreetMap
                                 extract (.osm.pbf), by path; may be repeated
  --demo                         use the built-in sample and call no upstream
  --help, --version

Environment: PORT, HOST, PLINTH_CONFIG, PLINTH_CACHE, PLINTH_CONTACT, NODE_ENV.
Exit status: 0 done, 1 the work failed, 2 a wrong argument, setting or file.`;

interface CommandEntry {
  flags: (keyof Flags)[];
  operand?: string;
  /** Loaded on use, so that a command does not pay for the others' packages. */
  load: () => Promise<{ command: Command }>;
}

const COMMANDS = new Map<string, CommandEntry>([
  [
    'serve',
    {
      flags: ['config', 'port', 'host', 'area', 'file', 'snapshot', 'demo'],
      load: () => import('./serve.js'),
    },
  ],
  [
    'query',
    {
      flags: ['config', 'variables', 'area', 'file', 'snapshot', 'demo'],
      operand: 'QUERY',
      load: () => import('./query.js'),
    },
  ],
  ['sync', { flags: ['config', 'area', 'details', 'file'], load: () => import('./sync.js') }],
  ['check', { flags: ['config', 'file'], load: () => import('./check.js') }],
  ['snapshot', { flags: ['config', 'area', 'file'], operand: 'FILE', load: () => import('./snapshot.js') }],
  ['schema', { flags: ['config'], load: () => import('./schema.js') }],
]);

/** Returns the exit status. */
export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals } = readArguments(args);
  const [name = 'help', ...operands] = positionals;
  if (flags.version ?? flags.help ?? name === 'help') {
    console.log(flags.version ? version : USAGE);
    return 0;
  }

  const entry = COMMANDS.get(name);
  if (!entry) throw misuse(`There is no command "${name}".`);
  const stray = Object.keys(flags).find((flag) => !entry.flags.some((known) => known === flag));
  if (stray) throw misuse(`"plinth ${name}" does not take --${stray}.`);
  // An empty value is usually a shell variable that was not set.
  const blank = Object.entries(flags).find(([, value]) => [value].flat().includes(''));
  if (blank) throw misuse(`--${blank[0]} is empty.`);
  if (operands.length !== (entry.operand ? 1 : 0)) {
    const hint = entry.operand && operands.length > 1 ? ' Put it in quotes.' : '';
    throw misuse(
      `"plinth ${name}" takes ${entry.operand ? `one ${entry.operand}` : 'no operand'}, but got ${operands.length}.${hint}`,
    );
  }
  if (operands[0] === '') throw misuse(`${entry.operand ?? ''} is empty.`);
  const { command } = await entry.load();
  return command(flags, operands[0] ?? '');
}

function readArguments(args: string[]): { values: Flags; positionals: string[] } {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw misuse(`${messageOf(error).split(/\.\s/)[0] ?? ''}.`);
  }
}

function misuse(problem: string): SetupError {
  return new SetupError(`${problem} See "plinth --help".`);
}
