import { recordsPage, recordsPageSchema } from '../areas/records-page.js';
import type { AreaLoader, FetchResult } from '../source.js';
import { itemsIn } from './area-items.js';
import type { SparqlDialect } from './dialect.js';
import type { RecordsOf } from './search.js';
import type { Select } from './sparql.js';

/** The first page is small, so that works appear soon. Later ones are larger, so that they share more calls. */
const WORKS_PER_PAGE = { first: 100, most: 500 };

/** Lists an area's items, and then fetches their entities. */
export function wikidataAreas(select: Select, dialect: SparqlDialect, recordsOf: RecordsOf): AreaLoader {
  return {
    async load(area, { onProgress, emit, pages }) {
      const onPage = (): void => {
        onProgress(0, 0);
      };
      const { items, failedPages } = await itemsIn(area, { select, dialect, pages, onPage });
      const skipped: FetchResult['skipped'] = [];
      onProgress(0, items.length);
      for (let done = 0; done < items.length;) {
        const size = Math.min(done + WORKS_PER_PAGE.first, WORKS_PER_PAGE.most);
        const batch = items.slice(done, done + size);
        const page = await pages.get(batch.join(), recordsPageSchema, async (startedAt) =>
          recordsPage(await recordsOf(batch, startedAt)),
        );
        await emit(page.records);
        skipped.push(...page.skipped);
        done += batch.length;
        onProgress(done, items.length);
      }
      return { failedPages, skipped };
    },
  };
}
