import { LRUCache } from 'lru-cache';
import { messageOf } from '../../model/errors.js';
import type { AnyRecord } from '../../model/records.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import type { FetchResult, Progress, SourceEnvironment } from '../source.js';
import type { ChosenList } from './choose-lists.js';
import { positionId, type RawRow, type RenderedRow } from './extract/rows.js';
import type { Wikis } from './fetch/wikis.js';
import { recordsOfRows } from './mapping/records.js';
import { type FoundRow, RowFinder } from './row-finder.js';
import { type ListPage, SourcePages } from './source-pages.js';

interface Mapped {
  records: ReadonlyMap<string, AnyRecord>;
  /** Keyed by `placeOf(row)`. */
  entityIds: ReadonlyMap<string, string>;
}

const MAPPINGS_KEPT = 50;

/** One list: its rows through all its sources, and the records that they map to. */
export class List {
  private readonly finders: RowFinder[];
  /** By the versions of the pages that went into each. */
  private readonly mappings = new LRUCache<string, Mapped>({ max: MAPPINGS_KEPT });

  constructor(
    readonly chosen: ChosenList,
    wikis: Wikis,
    environment: Pick<SourceEnvironment, 'cached' | 'log'>,
  ) {
    this.finders = chosen.definition.sources.map(
      (source) =>
        new RowFinder(new SourcePages(source, wikis, environment.log), chosen.whole, wikis, environment),
    );
  }

  /** Whether all its rows may be asked for: the settings name it, or its definition names its pages. */
  get isBounded(): boolean {
    return this.chosen.whole || this.chosen.definition.sources.every(({ pages }) => pages.length > 0);
  }

  async find(ids: readonly string[], options = { rendered: false }): Promise<Map<string, FoundRow>> {
    const found = new Map<string, FoundRow>();
    for (const finder of this.finders) {
      const open = [...new Set(ids)].filter((id) => !found.has(id));
      if (open.length > 0) for (const [id, row] of await finder.find(open, options)) found.set(id, row);
    }
    return found;
  }

  /** The rows of some pages, or of all. */
  async rows(titles?: readonly string[]): Promise<FoundRow[]> {
    const rowsOf = async (finder: RowFinder): Promise<FoundRow[]> => {
      const pages = await (titles ? finder.pagesNamed(titles) : finder.pages.readAll());
      return rowsOn(finder.pages, pages);
    };
    return (await Promise.all(this.finders.map(rowsOf))).flat();
  }

  /**
   * The id of each row's Artwork or Landmark, and the records that were mapped with it. A row is mapped together with
   * the same rows as in a load, so that it gets the same id.
   */
  async entitiesOf(
    rows: readonly FoundRow[],
  ): Promise<Map<FoundRow, { id: string; records: Mapped['records'] }>> {
    const entities = new Map<FoundRow, { id: string; records: Mapped['records'] }>();
    if (!this.chosen.mapping || rows.length === 0) return entities;
    const whole = this.isBounded ? this.map(await this.rows()) : undefined;
    const byPage = new Map<ListPage, Mapped>();
    for (const row of rows) {
      const mapped = whole ?? byPage.get(row.page) ?? this.map(rowsOn(row.pages, [row.page]));
      byPage.set(row.page, mapped);
      const id = mapped.entityIds.get(this.placeOf(row));
      if (id !== undefined) entities.set(row, { id, records: mapped.records });
    }
    return entities;
  }

  async load(onProgress: Progress): Promise<FetchResult> {
    const progress = this.finders.map(() => ({ done: 0, total: 0 }));
    const loadSource = async (
      { pages }: RowFinder,
      index: number,
    ): Promise<{ rows: FoundRow[]; failedPages: string[]; notes: string[] }> => {
      try {
        const loaded = await pages.reloadAll((done, total) => {
          progress[index] = { done, total };
          onProgress(sum(progress.map((part) => part.done)), sum(progress.map((part) => part.total)));
        });
        return { rows: rowsOn(pages, loaded.pages), failedPages: loaded.failedPages, notes: loaded.notes };
      } catch (error) {
        return { rows: [], failedPages: [messageOf(error)], notes: [] };
      }
    };
    const parts = await Promise.all(this.finders.map(loadSource));
    const rows = parts.flatMap((part) => part.rows);
    const failedPages = [...new Set(parts.flatMap((part) => part.failedPages))];
    if (rows.length === 0 && failedPages.length > 0) throw new UpstreamError(failedPages.join('; '));
    // A page without rows is skipped, not failed: it may only include other pages, and a failed page keeps the list out
    // of the cache.
    const skipped = parts.flatMap((part) => part.notes).map((reason) => ({ reason }));
    return { records: [...this.map(rows).records.values()], failedPages, skipped };
  }

  private map(rows: readonly FoundRow[]): Mapped {
    const { definition, mapping } = this.chosen;
    const onePerPage = [...new Map(rows.map((row) => [row.page, row])).values()];
    const version = onePerPage
      .map((row) => `${this.placeOf(row)} ${row.page.text.retrievedAt} ${row.page.items.length}`)
      .join('\n');
    const known = this.mappings.get(version);
    if (known) return known;

    const retrievedAt = Math.min(...onePerPage.map(({ page }) => page.text.retrievedAt));
    const { records, entityIds } = mapping
      ? recordsOfRows(definition.id, mapping, rows.flatMap(toMappable), retrievedAt)
      : { records: [], entityIds: [] };
    const mapped = {
      records: new Map(records.map((record) => [record.id, record])),
      entityIds: new Map(
        rows.flatMap((row, index) => (entityIds[index] ? [[this.placeOf(row), entityIds[index]]] : [])),
      ),
    };
    // Earlier versions of a whole list are large, and never asked for again.
    if (this.isBounded) this.mappings.clear();
    this.mappings.set(version, mapped);
    return mapped;
  }

  private placeOf({ pages, item }: FoundRow): string {
    return `${this.chosen.definition.sources.indexOf(pages.source)} ${positionId(item)}`;
  }
}

function rowsOn(pages: SourcePages, read: readonly ListPage[]): FoundRow[] {
  return read.flatMap((page) => page.items.map((item) => ({ pages, page, item })));
}

/** Under the item's id, which may have come from Wikidata. */
function toMappable({ item: { id, rawRow, renderedRow } }: FoundRow): (RawRow | RenderedRow)[] {
  const row = rawRow ?? renderedRow;
  return row ? [{ ...row, id }] : [];
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
