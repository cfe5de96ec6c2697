import { philart } from '../src/sources/philart/index.js';
import { wikipedia } from '../src/sources/wikipedia/index.js';
import { z } from 'zod';
import { sourceEnvironment } from '../tests/support/source-environment.js';
import { closeAll, startUpstreams } from '../tests/support/stand-ins.js';

/** The records of philart and of Wikipedia's Philadelphia list, read from the stand-ins. */
export async function loadPhiladelphia() {
  const environment = sourceEnvironment();
  try {
    const { sources } = await startUpstreams({ real: true });
    const datasets = [philart, wikipedia].flatMap(
      ({ id, settings, create }) => create(z.object(settings).parse(sources[id]), environment).datasets,
    );
    const results = await Promise.all(datasets.map((dataset) => dataset.load(() => undefined)));
    return results.flatMap(({ records }) => records);
  } finally {
    await environment.close();
    await closeAll();
  }
}
