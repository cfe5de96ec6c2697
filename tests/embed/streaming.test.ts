import { createGateway } from '../../src/index.js';
import { deferred } from '../cache/harness.js';
import { recordingLog } from '../support/source-environment.js';
import { closeAll, closeLater } from '../support/stand-ins.js';

afterEach(closeAll);

const SURVEY = '{ artworks { totalCount sources { state message } } artists { totalCount } }';

function* works(count) {
  for (let id = 0; id < count; id++)
    yield { id, title: `Work ${id}`, artists: [`Ann ${id % 2 ? 'Lee' : 'Berg'}`] };
}

async function open(load) {
  const log = recordingLog();
  const ownSources = [{ id: 'town', name: 'Town', attribution: 'Council', load }];
  const gateway = closeLater(await createGateway({ sources: {}, ownSources, deadline: '50s', log }));
  async function survey() {
    const { artworks, artists } = (await gateway.execute(SURVEY)).data;
    return { works: artworks.totalCount, artists: artists.totalCount, ...artworks.sources[0] };
  }
  return { gateway, log, survey };
}

describe('an own source whose `load` is an async generator', () => {
  it('is served whole, with each artist once, and a bad work costs no other', async () => {
    const { survey } = await open(async function* () {
      yield* works(1200);
      yield { title: 'No id' };
    });
    expect(await survey()).toEqual({
      works: 1200,
      artists: 2,
      state: 'OK',
      message: expect.stringContaining('works.1200.id'),
    });
  });

  it('serves nothing if it throws part-way, and keeps the cause from clients', async () => {
    const { survey, log } = await open(async function* () {
      yield* works(700);
      throw new Error('password refused');
    });
    expect(await survey()).toEqual({
      works: 0,
      artists: 0,
      state: 'UNAVAILABLE',
      message: 'load() failed; the log has the cause',
    });
    expect(log.lines).toContain('error: town: load() threw: password refused');
  });

  it('is aborted and ended when the gateway closes', async () => {
    const [waiting, ended] = [deferred(), deferred()];
    const { gateway } = await open(async function* ({ signal }) {
      try {
        yield* works(700);
        await new Promise((resolve) => waiting.resolve(signal.addEventListener('abort', resolve)));
        for (;;) yield* works(700);
      } finally {
        ended.resolve(signal.aborted);
      }
    });
    const asked = gateway.execute('{ artworks { totalCount } }');
    await waiting.promise;
    await gateway.close();
    expect(await ended.promise).toBe(true);
    await asked;
  });
});
