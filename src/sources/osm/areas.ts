import { CITY_KILOMETRES, isCitySized } from '../../model/area.js';
import { boxKey, fetchInBoxes } from '../areas/boxes.js';
import { recordsPage, recordsPageSchema } from '../areas/records-page.js';
import type { AreaLoader, FetchResult } from '../source.js';
import type { Overpass } from './client.js';
import { searchArea } from './search.js';

const BOX_KILOMETRES = 30;

export function osmAreas(overpass: Overpass): AreaLoader {
  return {
    refusal: (area) =>
      isCitySized(area)
        ? undefined
        : `Overpass is not used for more than a city (${CITY_KILOMETRES} km across). ` +
          'Download an .osm.pbf extract, and pass it with --file or in sources.osm.extracts.',

    async load({ bounds }, { onProgress, emit, pages }) {
      const skipped: FetchResult['skipped'] = [];
      const failedPages = await fetchInBoxes(bounds, {
        kilometres: BOX_KILOMETRES,
        onProgress,
        async fetch(box) {
          const page = await pages.get(boxKey(box), recordsPageSchema, async () => {
            const { records, truncated, belowCap } = await searchArea(overpass, box);
            const isCapped = truncated !== undefined && !belowCap;
            return { ...recordsPage(records, isCapped ? undefined : truncated), isCapped };
          });
          await emit(page.records);
          if (!page.isCapped) skipped.push(...page.skipped);
          return !page.isCapped;
        },
      });
      return { failedPages, skipped };
    },
  };
}
