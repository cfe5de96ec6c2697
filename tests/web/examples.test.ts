import { readdirSync, readFileSync } from 'node:fs';
import { startGateway } from '../support/gateway.js';
import { hasSharedData } from '../support/shared-data.js';
import { closeAll, startUpstreams } from '../support/stand-ins.js';

const FOLDER = 'web/graphiql/examples';

const gateways = [['the sample', () => startGateway({}, { allowSample: true })]];
if (hasSharedData) {
  gateways.push([
    'the real data',
    async () => startGateway({ sources: (await startUpstreams({ real: true })).sources }),
  ]);
}

describe.each(gateways)("GraphiQL's examples on %s", (_name, start) => {
  let plinth;
  beforeAll(async () => (plinth = await start()));
  afterAll(closeAll);

  it.each(readdirSync(FOLDER))('%s finds something', async (file) => {
    const data = await plinth.data(readFileSync(`${FOLDER}/${file}`, 'utf8'));
    const lists = Object.values(data).map((field) => field.nodes ?? field);
    expect(lists.filter((list) => list.length === 0)).toEqual([]);
  });
});
