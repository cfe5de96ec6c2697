import { asksFor, holdCalls, osmWorks, startWorld, wikidataWorks } from '../areas/harness.js';
import { closeAll } from '../support/stand-ins.js';
import { installation } from './harness.js';

afterEach(closeAll);

const AREA = ['--area', 'Stockholm'];
const COUNT = '{ artworks { totalCount } }';

describe('--area', () => {
  it('is synced, even after a kill, and then queried and written to a snapshot with no upstream', async () => {
    const world = await startWorld({ wikidata: wikidataWorks(120), osm: osmWorks(3) });
    const plinth = installation({ contact: 'tests@example.org', sources: world.sources() });
    const held = holdCalls(world.wikidata, asksFor('Q1000110'));
    const killed = plinth.start(['sync', ...AREA]);
    await held.reached();
    killed.child.kill('SIGKILL');
    await killed.ended;
    held.release();
    expect(await plinth.run(['snapshot', 'art.sqlite', ...AREA])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('wikidata/Stockholm is incomplete'),
    });

    const earlier = world.wikidata.requests.length;
    expect(await plinth.run(['sync', ...AREA])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/wikidata\/Stockholm .* 120 artworks/),
    });
    expect(world.wikidata.requests.slice(earlier)).toMatchObject([
      { ids: expect.stringMatching(/^Q1000100\|/) },
    ]);

    await world.goDown();
    expect((await plinth.run(['snapshot', 'art.sqlite', ...AREA])).status).toBe(0);
    for (const flags of [AREA, ['--snapshot', 'art.sqlite']])
      expect((await plinth.run(['query', COUNT, ...flags])).stdout).toContain('"totalCount": 123');
  });

  it('stops the start with suggestions for an unknown name', async () => {
    expect(await installation().run(['serve', '--area', 'Stokholmm'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('did you mean "Stockholm, SE"'),
    });
  });
});
