import type { SourceInfo } from '../../model/source-info.js';
import { liveSetting, urlSetting } from '../setting-types.js';
import { defineSource } from '../source.js';
import { osmAreas } from './areas.js';
import { overpassClient } from './client.js';
import { SOURCE_ID } from './ids.js';
import {
  dailyBudgetSetting,
  isPublicServer,
  overpassBudget,
  PUBLIC_SERVER_WARNING,
  PUBLIC_URL,
} from './policy.js';
import { worksIn } from './queries.js';
import { osmSearch } from './search.js';

const info: SourceInfo = {
  id: SOURCE_ID,
  name: 'OpenStreetMap',
  homepage: 'https://www.openstreetmap.org/copyright',
  attribution: '© OpenStreetMap contributors',
  license: { name: 'ODbL 1.0', url: 'https://opendatacommons.org/licenses/odbl/1-0/', commercialUse: true },
  terms:
    'Credit OpenStreetMap and name the ODbL. A database derived from this data and used in public must be offered under the ODbL. Each picture has its own licence.',
};

const CENTRAL_OSLO = { south: 59.91, west: 10.73, north: 59.92, east: 10.74 };

export const osm = defineSource({
  id: SOURCE_ID,
  settings: { url: urlSetting.default(PUBLIC_URL), dailyBudget: dailyBudgetSetting, live: liveSetting },
  create({ url, dailyBudget }, environment) {
    if (environment.isProduction && isPublicServer(url)) environment.announce(PUBLIC_SERVER_WARNING);
    const overpass = overpassClient(url, environment.http, overpassBudget(dailyBudget));
    return {
      info,
      search: osmSearch(overpass),
      areas: osmAreas(overpass),
      check: async () =>
        `${(await overpass(worksIn(CENTRAL_OSLO))).elements.length} works found in central Oslo`,
    };
  },
});
