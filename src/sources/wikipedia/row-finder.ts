import { isDefined, lazy } from '../../util/lists.js';
import type { SourceEnvironment } from '../source.js';
import { coversPage } from './definition/list-definition.js';
import type { JoinedItem } from './extract/join-items.js';
import { PageSearch } from './fetch/page-search.js';
import type { Wikis } from './fetch/wikis.js';
import { type RowHint, hintsFor, withSpaces } from './row-hints.js';
import type { ListPage, SourcePages } from './source-pages.js';

export interface FoundRow {
  pages: SourcePages;
  page: ListPage;
  item: JoinedItem;
}

/** A rendered page costs a call of its own. */
const MAX_PAGES_EXTENDED = 3;

/** Finds rows by id in one source of a list, with the fewest calls that will do. */
export class RowFinder {
  private readonly search: () => PageSearch;

  constructor(
    readonly pages: SourcePages,
    private readonly whole: boolean,
    private readonly wikis: Wikis,
    environment: Pick<SourceEnvironment, 'cached'>,
  ) {
    const { source } = pages;
    this.search = lazy(
      () => new PageSearch(source, wikis.pagesOf(source), () => pages.templates(), environment),
    );
  }

  /** Leaves out the pages that are not this source's. */
  async pagesNamed(titles: readonly string[]): Promise<ListPage[]> {
    const pages = await this.pages.read(titles.map(withSpaces));
    if (!this.isListed) return pages.filter(({ text }) => coversPage(this.pages.source, text.title));
    const wanted = new Set(pages.map(({ text }) => text.title));
    return (await this.pages.readAll()).filter(({ text }) => wanted.has(text.title));
  }

  /** With `rendered`, it also finds ids that only the rendered page gives. */
  async find(ids: readonly string[], { rendered }: { rendered: boolean }): Promise<Map<string, FoundRow>> {
    const found = new Map<string, FoundRow>();
    const isOpen = (id: string): boolean => !found.has(id);
    const look = (
      id: string,
      pages: readonly ListPage[],
      pick: (page: ListPage) => JoinedItem | undefined,
    ): void => {
      for (const page of pages) {
        const item = isOpen(id) ? pick(page) : undefined;
        if (item) found.set(id, { pages: this.pages, page, item });
      }
    };

    const { source, seen } = this.pages;
    const atHand = await (this.isListed
      ? this.pages.readAll()
      : this.pages.read(ids.map((id) => seen.get(id)?.page).filter(isDefined)));
    const covered = atHand.filter(({ text }) => this.isListed || coversPage(source, text.title));
    for (const id of ids) look(id, covered, ({ byId }) => byId.get(id));
    for (const id of ids) look(id, covered, (page) => this.seenOn(page, id));

    const hints = await hintsFor(source, ids.filter(isOpen), this.wikis);
    const candidates = await this.candidates(hints, atHand);
    for (const [hint, pages] of candidates) look(hint.id, pages, (page) => rowMatching(hint, page));

    // Some ids show only in a part of the page that has not been read.
    const wikidata = source.pages.length > 0 && source.wikidataIdTemplate !== undefined;
    if (!rendered && !wikidata) return found;
    const unread = new Set([...candidates].flatMap(([{ id }, pages]) => (isOpen(id) ? pages : [])));
    if (this.isListed && unread.size > MAX_PAGES_EXTENDED) return found;
    for (const page of [...unread].slice(0, MAX_PAGES_EXTENDED)) {
      const extended = await this.pages.extend(page, { rendered, wikidata });
      for (const id of ids) look(id, [extended], ({ byId }) => byId.get(id));
    }
    return found;
  }

  /** Whether all its pages are known, so that no search is needed. */
  private get isListed(): boolean {
    return this.whole || this.pages.source.pages.length > 0;
  }

  /** For an alias that was learnt from the rendered page or from Wikidata. */
  private seenOn(page: ListPage, alias: string): JoinedItem | undefined {
    const seen = this.pages.seen.get(alias);
    // A position passes to another row when the page is edited.
    return seen?.page === page.text.title && !/#\d+$/.test(alias) ? page.byId.get(seen.id) : undefined;
  }

  private async candidates(hints: readonly RowHint[], all: ListPage[]): Promise<Map<RowHint, ListPage[]>> {
    if (this.isListed) {
      const pagesOf = ({ index, titles }: RowHint): ListPage[] =>
        index === undefined ? all : all.filter(({ text }) => titles.includes(text.title));
      return new Map(hints.map((hint) => [hint, pagesOf(hint)]));
    }
    const terms = hints.flatMap((hint) => hint.terms);
    const hits = terms.length > 0 ? await this.search().pagesWith(terms) : [];
    const hitsOf = new Map(terms.map((term, index) => [term, hits[index] ?? []]));
    const titlesOf = (hint: RowHint): string[] =>
      [...hint.titles, ...hint.terms.flatMap((term) => hitsOf.get(term) ?? [])].filter((title) =>
        coversPage(this.pages.source, title),
      );
    const pages = await this.pages.readEach(hints.flatMap(titlesOf));
    return new Map(hints.map((hint) => [hint, titlesOf(hint).flatMap((title) => pages.get(title) ?? [])]));
  }
}

function rowMatching({ id, index, terms }: RowHint, { byId, items }: ListPage): JoinedItem | undefined {
  if (index !== undefined) return byId.get(id) ?? items.find((item) => item.index === index);
  const hasTerm = ({ rawRow }: JoinedItem): boolean =>
    terms.some((term) => term.kind === 'field' && rawRow?.raw.get(term.field) === term.value);
  return byId.get(id) ?? (terms.length > 0 ? items.find(hasTerm) : undefined);
}
