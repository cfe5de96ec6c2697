import { closeSync, openSync, readFileSync } from 'node:fs';
import { run } from '../../src/cli/run.js';
import { closeAll } from '../support/stand-ins.js';
import { installation } from './harness.js';

afterEach(closeAll);

describe('the command line', () => {
  it('prints its usage and its version', async () => {
    const plinth = installation();
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
    expect(await plinth.run(['--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('plinth serve ['),
    });
    expect(await plinth.run(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  });

  it.each([
    [['start'], 'There is no command "start".'],
    [['schema', '--prot', '1'], "Unknown option '--prot'."],
    [['schema', '--config'], "Option '--config <value>' argument missing."],
    [['schema', '--port', '1'], '"plinth schema" does not take --port.'],
    [['schema', '--config', ''], '--config is empty.'],
    [['schema', 'out.graphql'], '"plinth schema" takes no operand, but got 1.'],
    [['snapshot'], '"plinth snapshot" takes one FILE, but got 0.'],
    [['query', '--demo', ''], 'QUERY is empty.'],
    [['query', '--demo', '{', 'a', '}'], '"plinth query" takes one QUERY, but got 3. Put it in quotes.'],
  ])('refuses %j', async (args, message) => {
    await expect(run(args)).rejects.toHaveProperty('message', `${message} See "plinth --help".`);
  });

  it('exits with 2 and no stack on a bad setting', async () => {
    expect(await installation().run(['serve'], { env: { PORT: 'http' } })).toEqual({
      status: 2,
      stdout: '',
      stderr: 'PORT: expected a port from 0 to 65535\n',
    });
  });
});

describe('plinth schema', () => {
  it('prints the committed SDL', async () => {
    const stdout = readFileSync('schema/schema.graphql', 'utf8');
    expect(await installation().run(['schema'])).toEqual({ status: 0, stdout, stderr: '' });
  });

  it('does not mind a reader that leaves early', async () => {
    const { child, ended } = installation().start(['schema']);
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 0, stderr: '' });
  });

  it('fails when its output cannot be written', async () => {
    const plinth = installation();
    const readOnly = openSync(plinth.path('plinth.config.yaml'), 'r');
    const result = await plinth.run(['schema'], { stdout: readOnly });
    closeSync(readOnly);
    expect(result).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^Cannot write the output: .*\n$/),
    });
  });
});
