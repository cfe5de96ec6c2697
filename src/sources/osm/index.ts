import type { SourceInfo } from '../../model/source-info.js';
import { liveSetting, urlSetting } from '../setting-types.js';
import { defineSource } from '../source.js';
import { osmAreas } from './areas.js';
import { overpassClient } from './client.js';
import { describeExtract, extractDatasets, extractsSetting } from './extract/index.js';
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
  settings: {
    url: urlSetting.default(PUBLIC_URL),
    dailyBudget: dailyBudgetSetting,
    live: liveSetting,
    extracts: extractsSetting,
  },
  filesSetting: 'extracts',
  create({ url, dailyBudget, extracts = [] }, environment) {
    if (environment.isProduction && isPublicServer(url)) environment.announce(PUBLIC_SERVER_WARNING);
    const overpass = overpassClient(url, environment.http, overpassBudget(dailyBudget));
    const datasets = extractDatasets(extracts, environment.folder);
    return {
      info,
      datasets,
      search: osmSearch(overpass),
      areas: osmAreas(overpass),
      async check() {
        if (datasets.length > 0) return (await Promise.all(datasets.map(describeExtract))).join('; ');
        return `${(await overpass(worksIn(CENTRAL_OSLO))).elements.length} works found in central Oslo`;
      },
    };
  },
});
