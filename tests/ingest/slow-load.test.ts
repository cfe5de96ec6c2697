import { SourceRegistry } from '../../src/ingest/source-registry.js';
import { Source } from '../../src/ingest/source.js';
import { createContext } from '../../src/resolvers/context.js';
import { systemClock } from '../../src/util/clock.js';
import { openIndex } from '../support/index.js';
import { closeAll } from '../support/stand-ins.js';

const HOUR = 3_600_000;

afterEach(closeAll);

it('does not wait for a first load that has outlasted two deadlines', async () => {
  const dataset = {
    loadingSince: Date.now() - 2 * HOUR,
    ensure: () => new Promise(() => {}),
    status: () => ({ state: 'LOADING' }),
  };
  const { store, log } = openIndex(['slow']);
  const registry = new SourceRegistry([new Source({ id: 'slow' }, [dataset])], store, log);
  const { sources } = createContext({ registry, deadlineMs: HOUR, clock: systemClock }, '');
  expect(await sources.fetch({})).toMatchObject([{ state: 'LOADING' }]);
});
