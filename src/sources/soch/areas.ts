import { z } from 'zod';
import { CITY_KILOMETRES, isCitySized } from '../../model/area.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import { recordsPage, recordsPageSchema } from '../areas/records-page.js';
import type { AreaLoader, FetchResult, OnDemandKind, Pages } from '../source.js';
import type { SochClient } from './client.js';
import { and, boundingBox, type Cql } from './cql.js';
import { countHits, fetchPage, HITS_PER_PAGE } from './hits.js';
import { kindOf } from './items/kind.js';
import { toRecords } from './mapping/records.js';
import type { Queries } from './queries.js';

const KINDS: readonly OnDemandKind[] = ['art', 'landmark'];
const MOST_RESTARTS = 2;
/** A few hits are counted but never sent. A page that lacks more than this was cut off. */
const MOST_UNSENT = HITS_PER_PAGE / 5;

type Page = z.infer<typeof recordsPageSchema>;

interface Selection {
  kind: OnDemandKind;
  query: Cql;
  total: number;
}

/** SOCH pages by position, so a hit that is added or removed meanwhile shifts others past the reader. */
class TotalChanged extends UpstreamError {
  constructor(readonly total: number) {
    super('the number of hits kept changing while they were read');
  }
}

export function sochAreas(client: SochClient, queries: Queries): AreaLoader {
  return {
    refusal: (area) =>
      isCitySized(area)
        ? undefined
        : `it is loaded for at most a city (${CITY_KILOMETRES} km across), as all of it is about a gigabyte. ` +
          'List the towns that you need; elsewhere it is searched on demand.',

    async load({ bounds }, { onProgress, emit, pages }) {
      const selections: Selection[] = [];
      for (const kind of KINDS) {
        for (const selecting of queries[kind]) {
          const query = and(selecting, boundingBox(bounds, 'WGS84'));
          const total = await pages.get(`count ${query}`, z.number(), () => countHits(client, query));
          selections.push({ kind, query, total });
        }
      }
      const all = selections.reduce((sum, { total }) => sum + total, 0);
      const skipped: FetchResult['skipped'] = [];
      let done = 0;
      onProgress(done, all);
      for (const selection of selections) {
        for await (const { page, read } of pagesOf(client, selection, pages)) {
          await emit(page.records);
          skipped.push(...page.skipped);
          onProgress(done + Math.min(read, selection.total), all);
        }
        done += selection.total;
      }
      return { failedPages: [], skipped };
    },
  };
}

/** Starts again from the first page when the number of hits changes. */
async function* pagesOf(
  client: SochClient,
  selection: Selection,
  pages: Pages,
): AsyncGenerator<{ page: Page; read: number }> {
  let { total } = selection;
  for (let read = 0, restarts = 0; read < total;) {
    try {
      const key = JSON.stringify([selection.kind, selection.query, total, read]);
      const page = await pages.get(key, recordsPageSchema, () =>
        readPage(client, { ...selection, total }, read),
      );
      read += HITS_PER_PAGE;
      yield { page, read };
    } catch (error) {
      if (!(error instanceof TotalChanged) || ++restarts > MOST_RESTARTS) throw error;
      [total, read] = [error.total, 0];
    }
  }
}

async function readPage(client: SochClient, { kind, query, total }: Selection, read: number): Promise<Page> {
  const paging = { hitsPerPage: HITS_PER_PAGE, startRecord: read + 1, sort: 'itemId' } as const;
  const page = await fetchPage(client, query, paging);
  if (page.total !== total) throw new TotalChanged(page.total);
  const unsent = Math.min(HITS_PER_PAGE, total - read) - page.items.length;
  if (unsent > MOST_UNSENT) throw new UpstreamError(`a page was cut off, and lacks ${unsent} of its hits`);
  const retrievedAt = Date.now();
  return recordsPage(
    page.items.filter((item) => kindOf(item) === kind).flatMap((item) => toRecords(item, retrievedAt)),
    unsent > 0 ? `SOCH did not send ${unsent} of the hits that it counted` : undefined,
  );
}
