import { isDeepStrictEqual } from 'node:util';
import { LRUCache } from 'lru-cache';
import { messageOf } from '../../model/errors.js';
import { isDefined } from '../../util/lists.js';
import type { Log } from '../../model/log.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import type { Progress } from '../source.js';
import { coversPage, type ListSource } from './definition/list-definition.js';
import {
  type JoinedItem,
  joinItems,
  type WikidataValues,
  wikidataPropertiesOf,
} from './extract/join-items.js';
import { renderedRows } from './extract/rendered-rows.js';
import { positionId, type RawRow, type RenderedRow, type Row } from './extract/rows.js';
import { scopeOf } from './fetch/search-text.js';
import type { Format, PageSet, PageText } from './fetch/wiki-pages.js';
import { hostOf, type Wikis } from './fetch/wikis.js';
import { oncePerPage } from './once-per-page.js';
import { RowTemplates } from './row-templates.js';

/** A page's rows, from its wikitext alone unless the source is a plain table. */
export interface ListPage {
  text: PageText;
  items: JoinedItem[];
  /** By every id that finds a row. Of rows that share one, the first has it. */
  byId: ReadonlyMap<string, JoinedItem>;
}

interface Reader {
  templates: RowTemplates;
  plainPageOf: (text: PageText) => ListPage;
}

/** The pages of one source of a list, read into rows. */
export class SourcePages {
  /** Where each id was last seen, so that the other rows of a cached page need no search. */
  readonly seen = new LRUCache<string, { page: string; id: string }>({
    maxSize: 5_000_000,
    sizeCalculation: (_, id) => id.length + 50,
  });
  private readonly renderedRowsOf = oncePerPage(({ title, text }) => renderedRows(this.source, title, text));
  /** Replaced when the redirects change, which drops the rows that were read under the old names. */
  private reader: Reader | undefined;
  private readonly warnedOf = new Set<string>();
  private readonly format: Format;

  constructor(
    readonly source: ListSource,
    private readonly wikis: Wikis,
    private readonly log: Log,
  ) {
    this.format = source.templates.length > 0 ? 'wikitext' : 'html';
  }

  async templates(): Promise<RowTemplates> {
    return (await this.currentReader()).templates;
  }

  /** Leaves out the pages that do not exist. */
  async read(titles: readonly string[]): Promise<ListPage[]> {
    return [...new Set((await this.readEach(titles)).values())];
  }

  /** By the title that was asked for. */
  async readEach(titles: readonly string[]): Promise<Map<string, ListPage>> {
    const distinct = [...new Set(titles)];
    const texts = await this.wikis.pagesOf(this.source).read(this.format, distinct);
    const pages = new Map((await this.toPages(texts)).map((page) => [page.text.title, page]));
    return new Map(
      distinct.flatMap((title, index) => {
        const page = pages.get(texts[index]?.title ?? '');
        return page ? [[title, page]] : [];
      }),
    );
  }

  async readAll(): Promise<ListPage[]> {
    const titles = await this.titles((set) => this.wikis.pagesOf(this.source).titles(set));
    const pages = await this.read(titles);
    if (pages.length === 0 && titles[0] !== undefined)
      throw new UpstreamError(this.missingPageMessage(titles[0]));
    for (const note of this.emptyPageNotes(pages)) {
      if (!this.warnedOf.has(note)) this.log.warn(`wikipedia: ${note}`);
      this.warnedOf.add(note);
    }
    return pages;
  }

  /** Fetches every page anew, and keeps it for `read`. `notes` name what gave no rows. */
  async reloadAll(
    onProgress: Progress,
  ): Promise<{ pages: ListPage[]; failedPages: string[]; notes: string[] }> {
    const wiki = this.wikis.pagesOf(this.source);
    await wiki.templates.reload(this.templateNames);
    const titles = await this.titles((set) => wiki.reloadTitles(set));
    const failedPages = new Set<string>();
    let done = 0;
    const reload = async (title: string): Promise<PageText | null> => {
      const text = await wiki.reload(this.format, title).catch((error: unknown) => {
        failedPages.add(`pages of ${wiki.host}: ${messageOf(error)}`);
      });
      if (text === null) failedPages.add(this.missingPageMessage(title));
      onProgress(++done, titles.length);
      return text ?? null;
    };
    const pages = await this.toPages(await Promise.all(titles.map(reload)));
    const notes =
      titles.length > 0
        ? this.emptyPageNotes(pages)
        : [`no page of the list was found on ${wiki.host}${this.lookedFor}`];
    return { pages, failedPages: [...failedPages], notes };
  }

  /** The same page with more parts. Wikidata's part is left out if the settings forbid calls to it. */
  async extend(page: ListPage, wanted: { rendered: boolean; wikidata: boolean }): Promise<ListPage> {
    const parts = this.partsOf(page.text, await this.templates());
    if (wanted.rendered && this.format === 'wikitext' && this.source.renderedFields.length > 0) {
      const [html] = await this.wikis.pagesOf(this.source).read('html', [page.text.title]);
      if (!html) throw new UpstreamError(this.missingPageMessage(page.text.title));
      parts.rendered = this.renderedRowsOf(html);
    }
    const withWikidata = this.idsAreOnWikidata || (wanted.wikidata && this.wikis.allowsWikidata);
    const wikidata = withWikidata ? await this.wikidataOf([...parts.raw, ...parts.rendered]) : undefined;
    return this.toPage(page.text, { ...parts, wikidata });
  }

  private get idsAreOnWikidata(): boolean {
    return this.source.wikidataIdProperty !== undefined && !this.source.raw.idTemplate;
  }

  private get templateNames(): string[] {
    return this.format === 'wikitext' ? [...this.source.templates, ...this.source.headerTemplates] : [];
  }

  private async currentReader(): Promise<Reader> {
    const names = await this.wikis.pagesOf(this.source).templates.read(this.templateNames);
    if (this.reader && isDeepStrictEqual(this.reader.templates.names, names)) return this.reader;
    const templates = new RowTemplates(this.source, names);
    const plainPageOf = oncePerPage((text) => this.toPage(text, this.partsOf(text, templates)));
    return (this.reader = { templates, plainPageOf });
  }

  private async titles(find: (set: PageSet) => Promise<string[]>): Promise<string[]> {
    if (this.source.pages.length > 0) return [...new Set(this.source.pages)];
    const { templates } = (await this.templates()).searched;
    const sets: PageSet[] =
      templates.length > 0
        ? templates.map((template) => ({ generator: 'embeddedin', geititle: `Template:${template}` }))
        : [{ generator: 'search', gsrsearch: scopeOf(this.source) }];
    const found = new Set((await Promise.all(sets.map(find))).flat());
    // The order decides which of two rows keeps an id that they share.
    return [...found].filter((title) => coversPage(this.source, title)).sort();
  }

  private async toPages(texts: readonly (PageText | null)[]): Promise<ListPage[]> {
    // Two titles may redirect to one page.
    const distinct = new Map(texts.filter(isDefined).map((text) => [text.title, text]));
    if (distinct.size === 0) return [];
    const pages = [...distinct.values()].map((await this.currentReader()).plainPageOf);
    if (!this.idsAreOnWikidata) return pages;
    return Promise.all(pages.map((page) => this.extend(page, { rendered: false, wikidata: true })));
  }

  private partsOf(text: PageText, templates: RowTemplates): { raw: RawRow[]; rendered: RenderedRow[] } {
    return this.format === 'wikitext'
      ? { raw: templates.rowsOf(text), rendered: [] }
      : { raw: [], rendered: this.renderedRowsOf(text) };
  }

  private toPage(text: PageText, parts: Parameters<typeof joinItems>[1]): ListPage {
    const items = joinItems(this.source, parts);
    const byId = new Map<string, JoinedItem>();
    // A draft in another namespace, once read by its title, must not answer for the ids that it copies.
    const isArticle = !text.title.includes(':');
    const add = (id: string | undefined, item: JoinedItem): void => {
      if (id === undefined || byId.has(id)) return;
      byId.set(id, item);
      if (isArticle && !this.seen.has(id)) this.seen.set(id, { page: text.title, id: item.id });
    };
    for (const item of items) add(item.id, item);
    for (const item of items)
      for (const id of [...item.aliases, item.wikidataId, positionId(item)]) add(id, item);
    return { text, items, byId };
  }

  private async wikidataOf(rows: readonly Row[]): Promise<Map<string, WikidataValues> | undefined> {
    const properties = wikidataPropertiesOf(this.source);
    const ids = rows.map(({ wikidataId }) => wikidataId).filter(isDefined);
    return properties.length > 0 ? this.wikis.wikidata().valuesOf(ids, properties) : undefined;
  }

  private emptyPageNotes(pages: readonly ListPage[]): string[] {
    return pages
      .filter(({ items }) => items.length === 0)
      .map(({ text }) => `the page "${text.title}" on ${hostOf(this.source)} gives no rows${this.lookedFor}`);
  }

  private get lookedFor(): string {
    const calls = this.source.templates.map((name) => `{{${name}}}`);
    return calls.length > 0 ? ` (looked for ${calls.join(' or ')})` : '';
  }

  private missingPageMessage(title: string): string {
    return `the page "${title}" does not exist on ${hostOf(this.source)}`;
  }
}
