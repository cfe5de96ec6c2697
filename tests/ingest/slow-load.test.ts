import { Holding } from '../../src/ingest/source.js';
import { Holdings } from '../../src/ingest/source-registry.js';
import { Reading } from '../../src/resolvers/request/sources.js';
import { recordingLog } from '../support/source-environment.js';

const HOUR = 3_600_000;

it('does not wait for a first load that has outlasted two deadlines', async () => {
  const part = {
    loadingSince: Date.now() - 2 * HOUR,
    ensure: () => new Promise(() => {}),
    status: () => ({ state: 'LOADING' }),
  };
  const holdings = new Holdings([new Holding({ id: 'slow' }, [part])], undefined, recordingLog());
  expect((await new Reading(holdings, HOUR).view({})).reports).toMatchObject([{ state: 'LOADING' }]);
});
