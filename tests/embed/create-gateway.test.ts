import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { promisify } from 'node:util';
import { request } from 'undici';
import { createGateway } from '../../src/index.js';
import { settingsSchema } from '../../src/config/settings.js';
import { blocksOf } from '../support/doc-blocks.js';
import { recordingLog } from '../support/source-environment.js';
import { closeAll, closeLater, startDatasets } from '../support/stand-ins.js';

afterEach(closeAll);

const town = { id: 'town', name: 'Town', attribution: 'Council', load: () => [{ id: 1, title: 'Fountain' }] };
const TITLES = '{ artworks { nodes { title } } }';
const FOUNTAIN = { data: { artworks: { nodes: [{ title: 'Fountain' }] } } };

const open = async (options = {}) =>
  closeLater(
    await createGateway({
      sources: {},
      ownSources: [town],
      port: 0,
      deadline: '50s',
      log: recordingLog(),
      ...options,
    }),
  );

async function post(url) {
  const headers = { 'content-type': 'application/json' };
  const body = JSON.stringify({ query: TITLES });
  return (await request(`${url}/graphql`, { method: 'POST', headers, body, reset: true })).body.json();
}

async function loaded(source) {
  const log = recordingLog();
  const gateway = await open({ ownSources: [{ ...town, ...source }], log });
  const result = await gateway.execute(TITLES);
  const { data } = await gateway.execute('{ sources { state message } }');
  return { ...data.sources[0], result, log };
}

describe('an embedded gateway', () => {
  it('serves built-in sources beside its own', async () => {
    const gateway = await open({ sources: (await startDatasets()).sources });
    const query = 'query ($ids: [ID!]!) { nodes(ids: $ids) { id } }';
    const ids = ['town:art:1', 'philart:art:75'];
    expect(await gateway.execute(query, { ids })).toEqual({ data: { nodes: ids.map((id) => ({ id })) } });
  });

  it('listens until it is closed, and may be closed twice', async () => {
    const gateway = await open();
    const url = await gateway.listen();
    expect(await post(url)).toEqual(FOUNTAIN);
    await Promise.all([gateway.close(), gateway.close()]);
    await expect(post(url)).rejects.toThrow('ECONNREFUSED');
    await expect(gateway.execute(TITLES)).rejects.toThrow('The gateway is closed.');
  });

  it("answers through the program's own server", async () => {
    const server = closeLater(createServer((await open()).handler).listen(0, '127.0.0.1'));
    await once(server, 'listening');
    expect(await post(`http://127.0.0.1:${server.address().port}`)).toEqual(FOUNTAIN);
  });

  it.each([
    [{ port: -1 }, 'options.port: expected a port'],
    [{ cache: 'Memory' }, 'options.cache: expected a folder'],
    [{ ownSource: [] }, /unknown key "ownSource".*ownSources, log/],
    [{ log: () => undefined }, 'options.log: expected the methods'],
    [{ ownSources: town }, 'options.ownSources: expected a list'],
    [{ ownSources: [null] }, 'options.ownSources.0: expected an object'],
    [{ ownSources: [town, town] }, 'options.ownSources.1.id: an earlier source has it'],
    [{ ownSources: [{ ...town, id: 'philart' }] }, '0.id: a built-in source has it'],
    [{ ownSources: [{ ...town, id: 'a:b' }] }, '0.id: expected a lower-case letter'],
    [{ ownSources: [{ id: 'a', name: 'A' }] }, /0.attribution: expected text\n.*0.load: expected a function/],
  ])('names the fault in its options (%#)', async (options, message) => {
    await expect(open(options)).rejects.toThrow(message);
  });

  it('declares a type for every setting', () => {
    const [declared] = /interface GatewayOptions \{.*?\n\}/s.exec(readFileSync('src/embed/api.ts', 'utf8'));
    expect(Object.keys(settingsSchema.shape).filter((key) => !declared.includes(`\n  ${key}?:`))).toEqual([]);
  });

  it('runs the example in the docs to its end, ignoring the environment', async () => {
    const args = ['--input-type=module', '--eval', blocksOf('docs/reference/embedding.md', 'js')[0]];
    const env = { PORT: 'none', PLINTH_CONFIG: 'missing.yaml' };
    const { stdout } = await promisify(execFile)(process.execPath, args, { env });
    expect(JSON.parse(stdout).artworks.nodes).toMatchObject([{ id: 'my-town:art:1', title: 'The Fountain' }]);
  });
});

describe("a user's source", () => {
  it('has its works normalized, and may be an instance of a class', async () => {
    class Town {
      id = 'town';
      name = 'Town';
      attribution = 'Council';
      #works = [
        { id: 1, title: ' <b>A</b> ', artists: ['Ann Lee'], date: 1920, latitude: '53.4', longitude: -1.5 },
        { id: 'b', title: null, url: '', artists: ['ANN LEE', 'Ann Lee'], latitude: 53.4 },
      ];
      load() {
        return this.#works;
      }
    }
    const { data } = await (
      await open({ ownSources: [new Town()] })
    ).execute(`{
      a: artwork(id: "town:art:1") { title date { from } location { point { latitude } } artists { id } }
      b: artwork(id: "town:art:b") { title artists { id } records { warnings } }
    }`);
    const artists = [{ id: 'town:artist:ann-lee' }];
    expect(data).toEqual({
      a: { title: '<b>A</b>', date: { from: 1920 }, location: { point: { latitude: 53.4 } }, artists },
      b: { title: null, artists, records: [{ warnings: [expect.stringContaining('longitude is missing')] }] },
    });
  });

  it.each([
    [{ id: 2, titel: 'A' }, 'town:art:2: works.1: unknown key "titel"'],
    [{ title: 'A' }, 'works.1.id: expected text or a number'],
    [{ id: 2, images: [{ url: 'a.jpg' }] }, 'works.1.images.0.url: expected an http or https URL'],
    [{ id: '1' }, 'its id is used twice'],
  ])('loses only the bad work, and says why (%#)', async (work, reason) => {
    const { result, message } = await loaded({ load: () => [...town.load(), work] });
    expect(result).toEqual(FOUNTAIN);
    expect(message).toContain(reason);
  });

  it.each([
    [{ load: () => ({}) }, 'must give a list of artworks'],
    [{ load: () => new Promise(() => undefined), timeout: '10ms' }, 'did not finish within 10 ms'],
  ])('is unavailable when its load goes wrong (%#)', async (source, reason) => {
    expect(await loaded(source)).toMatchObject({
      state: 'UNAVAILABLE',
      message: expect.stringContaining(reason),
    });
  });

  it('shows what it throws to the log and not to clients', async () => {
    const { log, ...shown } = await loaded({ load: () => Promise.reject(new Error('bad password')) });
    expect(shown.state).toBe('UNAVAILABLE');
    expect(JSON.stringify(shown)).not.toContain('bad password');
    expect(log.lines.join()).toContain('bad password');
  });

  it('cannot hold up closing', async () => {
    let started;
    const loading = new Promise((resolve) => (started = resolve));
    const load = (context) => new Promise(() => started(context));
    const gateway = await open({ ownSources: [{ ...town, timeout: '1h', load }] });
    await gateway.listen();
    const { signal } = await loading;
    await gateway.close();
    expect(signal.aborted).toBe(true);
  });
});
