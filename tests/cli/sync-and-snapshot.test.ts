import { existsSync, readFileSync, rmSync } from 'node:fs';
import { closeAll, startDatasets } from '../support/stand-ins.js';
import { installation } from './harness.js';

afterEach(closeAll);

describe('sync, snapshot and check', () => {
  it('carry the data to a server that has no upstream and no cache', async () => {
    const { sources, philart, offentligkonst } = await startDatasets();
    const plinth = installation({ sources });
    expect(await plinth.run(['check'])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^philart +ok +2 tours listed .*\noffentligkonst +ok +8 works listed/),
    });
    const synced = await plinth.run(['sync', '--details']);
    expect(synced.status).toBe(0);
    expect(synced.stdout.match(/\[#+\] {2}8 artworks and/g)).toHaveLength(2);

    await Promise.all([philart.close(), offentligkonst.close()]);
    const written = await plinth.run(['snapshot', 'art.json']);
    expect(written).toMatchObject({ status: 0, stdout: expect.stringMatching(/records\nWrote art.json\n$/) });
    rmSync(plinth.path('.plinth'), { recursive: true });

    const server = await plinth.serve(['--snapshot', 'art.json'], { env: { NODE_ENV: 'production' } });
    expect(await server.get('/ready')).toMatchObject({ status: 200, body: { sample: false } });
    expect(await server.query('{ artworks { totalCount } tours { nodes { ordered } } }')).toEqual({
      data: { artworks: { totalCount: 15 }, tours: { nodes: [{ ordered: true }, { ordered: true }] } },
    });
  });

  it('name the source that is down, and keep the other', async () => {
    const { sources, offentligkonst } = await startDatasets();
    offentligkonst.intercept = () => ({ status: 404, body: '' });
    const plinth = installation({ sources });
    expect(await plinth.run(['check'])).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^philart +ok .*\noffentligkonst +FAILED .*404/),
    });
    expect(await plinth.run(['sync'])).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/offentligkonst +\[-+\] +FAILED: .*404/),
    });

    const written = await plinth.run(['snapshot', 'art.json']);
    expect(written.status).toBe(0);
    expect(written.stdout).toMatch(/^philart: 8 artworks.*\noffentligkonst: nothing cached, so left out\n/);
    expect(written.stdout).toContain('The walking order is missing for 2 tours');
    expect(await plinth.run(['snapshot', 'art.json'])).toEqual(written);

    const settings = readFileSync(plinth.path('plinth.config.yaml'), 'utf8');
    expect(await plinth.run(['snapshot', 'plinth.config.yaml'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('exists and is not a snapshot'),
    });
    expect(readFileSync(plinth.path('plinth.config.yaml'), 'utf8')).toBe(settings);
  });

  it.each([
    [['snapshot', 'art.json'], '.plinth', 1, 'Nothing is cached'],
    [['snapshot', '.'], '.plinth', 2, 'it is a folder'],
    [['snapshot', '-'], '.plinth', 2, 'it needs a file'],
    [['snapshot', 'art.json'], 'memory', 2, 'The cache is "memory"'],
    [['sync'], 'memory', 2, 'The cache is "memory"'],
    [['sync'], 'plinth.config.yaml', 1, 'the cache did not take it'],
  ])('%j with the cache %s exits with %i: %s', async (args, cache, expected, message) => {
    const plinth = installation({ sources: (await startDatasets()).sources, cache });
    const { status, stdout, stderr } = await plinth.run(args);
    expect([status, stdout + stderr]).toEqual([expected, expect.stringContaining(message)]);
    expect(existsSync(plinth.path('art.json'))).toBe(false);
  });

  it('do not report success when no source is on', async () => {
    expect(await installation().run(['check'])).toMatchObject({
      status: 2,
      stderr: 'The settings switch no source on.\n',
    });
  });
});
