import { z } from 'zod';
import type { CachedLookup } from '../../../cache/cached-lookup.js';
import { UpstreamError } from '../../../upstream/upstream-error.js';
import type { SourceEnvironment } from '../../source.js';
import { coversPage, type ListSource } from '../definition/list-definition.js';
import type { RowTemplates } from '../row-templates.js';
import { patternOf, searchFor, type Term } from './search-text.js';
import type { PageText, WikiPages } from './wiki-pages.js';

const MAX_SEARCHES = 10;
const MAX_HITS = 200;
/** How many of each template's pages are read if the wiki's search finds nothing. */
const MAX_PAGES_SCANNED = 100;

/** Finds the pages of a source that hold a term. That no page does is cached too. */
export class PageSearch {
  private readonly titles: CachedLookup<string[]>;
  private readonly scans: CachedLookup<{ titles: string[]; complete: boolean }>;
  /** A wiki without CirrusSearch finds nothing and reports no error, so only a hit shows that it has it. */
  private searchWorks = false;

  constructor(
    private readonly source: ListSource,
    private readonly wiki: WikiPages,
    private readonly templates: () => Promise<RowTemplates>,
    environment: Pick<SourceEnvironment, 'cached'>,
  ) {
    const name = JSON.stringify([wiki.host, source.templates, source.pageTitleMatch]);
    this.titles = environment.cached(`searches/${name}`, z.array(z.string()));
    this.scans = environment.cached(
      `scans/${name}`,
      z.object({ titles: z.array(z.string()), complete: z.boolean() }),
    );
  }

  /** The titles for each term, in order. */
  async pagesWith(terms: readonly Term[]): Promise<string[][]> {
    const byKey = new Map(terms.map((term) => [keyOf(term), term]));
    const entries = this.titles.getMany(terms.map(keyOf), (keys) =>
      this.locate(keys.flatMap((key) => byKey.get(key) ?? [])),
    );
    return (await Promise.all(entries)).map(({ value }) => value);
  }

  /** Ids that are asked for together tend to share pages, so each search's hits are tried on all of them. */
  private async locate(terms: readonly Term[]): Promise<Map<string, string[]>> {
    const located = new Map<string, string[]>(terms.map((term) => [keyOf(term), []]));
    const { searched, rowsOf } = await this.templates();
    let open = terms.filter((term) => searchFor(searched, [term]).covered.length > 0);
    for (let searches = 0; open.length > 0; searches++) {
      if (searches === MAX_SEARCHES)
        throw new UpstreamError(`these ids need more than ${MAX_SEARCHES} searches; ask for fewer at once`);
      const { text, covered } = searchFor(searched, open);
      const { pages, complete } = await this.candidates(text);
      open = open.filter((term) => {
        const isLastTry = complete || covered.includes(term);
        const exact = pages.filter((page) => this.holds(page, term, rowsOf));
        // The rendered page may shorten an id, such as "91bis" to "91".
        const found = exact.length === 0 && isLastTry ? pages.filter((page) => mentions(page, term)) : exact;
        located.set(
          keyOf(term),
          found.map(({ title }) => title),
        );
        return found.length === 0 && !isLastTry;
      });
    }
    return located;
  }

  /** `complete` says that these are all the source's pages. */
  private async candidates(gsrsearch: string): Promise<{ pages: PageText[]; complete: boolean }> {
    const hits = await this.wiki.fetchFirst({ generator: 'search', gsrsearch }, MAX_HITS);
    this.searchWorks ||= hits.length > 0;
    if (this.searchWorks || this.source.templates.length === 0)
      return { pages: hits.filter(({ title }) => coversPage(this.source, title)), complete: false };

    const { titles, complete } = (await this.scans.get('first', () => this.scan())).value;
    const pages = await this.wiki.read('wikitext', titles);
    return { pages: pages.filter((page) => page !== null), complete };
  }

  private async scan(): Promise<{ titles: string[]; complete: boolean }> {
    const { searched } = await this.templates();
    const sets = await Promise.all(
      searched.templates.map((template) =>
        this.wiki.fetchFirst(
          { generator: 'embeddedin', geititle: `Template:${template}` },
          MAX_PAGES_SCANNED,
        ),
      ),
    );
    return {
      titles: [...new Set(sets.flat().map(({ title }) => title))].filter((title) =>
        coversPage(this.source, title),
      ),
      complete: sets.every((pages) => pages.length < MAX_PAGES_SCANNED),
    };
  }

  private holds(page: PageText, term: Term, rowsOf: RowTemplates['rowsOf']): boolean {
    return term.kind === 'field' && this.source.templates.length > 0
      ? rowsOf(page).some(({ raw }) => raw.get(term.field) === term.value)
      : mentions(page, term);
  }
}

function keyOf(term: Term): string {
  return patternOf(term);
}

function mentions({ text }: PageText, term: Term): boolean {
  return new RegExp(patternOf(term)).test(text);
}
