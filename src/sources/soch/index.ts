import { messageOf } from '../../model/errors.js';
import type { SourceInfo } from '../../model/source-info.js';
import { SWEDEN_AREA } from '../../normalize/sweden.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import { liveSetting, urlSetting } from '../setting-types.js';
import { defineSource } from '../source.js';
import { sochAreas } from './areas.js';
import { SochClient } from './client.js';
import { countHits } from './hits.js';
import { SOURCE_ID } from './items/ids.js';
import { CC0 } from './items/licenses.js';
import { type Queries, queriesSetting } from './queries.js';
import { sochSearch } from './search.js';
import { SochService } from './service/soch-service.js';

const info: SourceInfo = {
  id: SOURCE_ID,
  name: 'SOCH (K-samsök)',
  homepage: 'https://kulturarvsdata.se/',
  attribution: 'Swedish Open Cultural Heritage (K-samsök), Swedish National Heritage Board',
  license: CC0,
  terms:
    'The data is free of conditions. Each picture has its own licence: show its credit and licence with it, and do not reuse one whose licence is unknown.',
  coverage: { area: SWEDEN_AREA, countries: ['SE'] },
};

export const soch = defineSource({
  id: SOURCE_ID,
  settings: {
    url: urlSetting.default('https://kulturarvsdata.se'),
    queries: queriesSetting,
    live: liveSetting,
  },
  create({ url, queries }, environment) {
    const client = new SochClient(url, environment.http);
    return {
      info,
      search: sochSearch(client, queries),
      areas: sochAreas(client, queries),
      service: new SochService(client, environment),
      check: () => check(client, queries),
    };
  },
});

async function check(client: SochClient, queries: Queries): Promise<string> {
  const counts: string[] = [];
  for (const [kind, list] of Object.entries(queries)) {
    for (const [index, query] of list.entries()) {
      const setting = `queries.${kind}.${index}`;
      const hits = await countHits(client, query).catch((error: unknown) => {
        throw new UpstreamError(`${setting}: ${messageOf(error)}`, { cause: error });
      });
      counts.push(`${setting}: ${hits} ${hits === 1 ? 'hit' : 'hits'}`);
    }
  }
  return counts.join(', ') || 'no selecting queries are set';
}
