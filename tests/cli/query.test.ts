import { existsSync } from 'node:fs';
import { closeAll, startDatasets } from '../support/stand-ins.js';
import { installation } from './harness.js';

afterEach(closeAll);

const COUNT = '{ artworks { totalCount } }';

describe('plinth query', () => {
  it('answers from both upstreams, and then from the cache', async () => {
    const { sources, callCount } = await startDatasets();
    const plinth = installation({ sources });
    const first = await plinth.run(['query', COUNT]);
    expect(first).toMatchObject({ status: 0, stderr: '' });
    expect(JSON.parse(first.stdout)).toEqual({ data: { artworks: { totalCount: 15 } } });

    const calls = callCount();
    expect(await plinth.run(['query', COUNT])).toEqual(first);
    expect(callCount()).toBe(calls);
  });

  it('takes variables, and UTF-16 on standard input; --demo touches no upstream and no cache', async () => {
    const { sources, callCount } = await startDatasets();
    const plinth = installation({ sources });
    const input = Buffer.from('\uFEFFquery ($id: ID!) {\r\n artwork(id: $id) { title } }', 'utf16le');
    const args = ['query', '-', '--demo', '--variables', '{"id": "sample:art:iron-boy"}'];
    const { status, stdout } = await plinth.run(args, { input });
    expect([status, JSON.parse(stdout)]).toEqual([0, { data: { artwork: { title: 'Iron Boy' } } }]);
    expect(callCount()).toBe(0);
    expect(existsSync(plinth.path('.plinth'))).toBe(false);
  });

  it('prints the errors of an answer, and exits with 1', async () => {
    const { status, stdout } = await installation().run(['query', '{ artworks(first: 0) { totalCount } }']);
    expect(status).toBe(1);
    expect(JSON.parse(stdout).errors).toMatchObject([{ extensions: { code: 'BAD_USER_INPUT' } }]);
  });

  it.each([
    ['The query is empty.', ['-'], {}],
    ['Cannot read the query: line 1 is not UTF-8', ['-'], { input: Buffer.from('# å', 'latin1') }],
    ['--variables must be a JSON object', [COUNT, '--variables', '[1]'], {}],
    ['Give either --demo or --snapshot', [COUNT, '--demo', '--snapshot', 'a.json'], {}],
    ['Cannot read the snapshot a.json: there is no such file.', [COUNT, '--snapshot', 'a.json'], {}],
    ['off while NODE_ENV is "production"', [COUNT, '--demo'], { env: { NODE_ENV: 'production' } }],
  ])('exits with 2 and says: %s', async (message, args, options) => {
    const result = await installation().run(['query', ...args], options);
    expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});
