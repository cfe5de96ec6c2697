import type DataLoader from 'dataloader';
import { z } from 'zod';
import type { CachedLookup } from '../../../cache/cached-lookup.js';
import type { Entry } from '../../../cache/entry.js';
import { UpstreamError } from '../../../upstream/upstream-error.js';
import type { SourceEnvironment } from '../../source.js';
import { MediaWiki, TITLES_PER_CALL } from '../../wikimedia/mediawiki.js';
import { MediaWikiError, type Params, validate } from '../../wikimedia/protocol.js';
import type { Page, PageLookup } from '../../wikimedia/query-result.js';
import { TemplateRedirects } from './template-redirects.js';

const pageTextSchema = z.object({ title: z.string(), text: z.string(), retrievedAt: z.number() });
/** Wikitext or HTML, under the title that is left after normalization and redirects. */
export type PageText = z.infer<typeof pageTextSchema>;

export type Format = 'wikitext' | 'html';

/** The parameters of a generator whose limit is yet to be set. */
export type PageSet =
  { generator: 'search'; gsrsearch: string } | { generator: 'embeddedin'; geititle: string };

const WIKITEXT: Params = { prop: 'revisions', rvprop: 'content', rvslots: 'main' };
const revisionsSchema = z.object({
  revisions: z.tuple([z.object({ slots: z.object({ main: z.object({ content: z.string() }) }) })]),
});
const parseSchema = z.object({ parse: z.object({ title: z.string(), text: z.string() }) });
const siteSchema = z.object({ query: z.object({ general: z.object({ generator: z.string() }) }) });

/** One wiki's pages, cached. Null stands for a page that does not exist, which is cached too. */
export class WikiPages {
  readonly templates: TemplateRedirects;
  private readonly api: MediaWiki;
  private readonly texts: CachedLookup<PageText | null>;
  private readonly titleLists: CachedLookup<string[]>;
  private readonly forUsers: DataLoader<string, PageLookup>;
  private readonly inBackground: DataLoader<string, PageLookup>;

  constructor(
    readonly host: string,
    apiUrl: string,
    environment: SourceEnvironment,
  ) {
    this.api = new MediaWiki(apiUrl, environment);
    this.templates = new TemplateRedirects(host, this.api, environment);
    this.texts = environment.cached(`pages/${host}`, pageTextSchema.nullable());
    this.titleLists = environment.cached(`titles/${host}`, z.array(z.string()));
    this.forUsers = this.api.pages(WIKITEXT);
    this.inBackground = this.api.pages(WIKITEXT, { background: true });
  }

  async read(format: Format, titles: readonly string[]): Promise<(PageText | null)[]> {
    const prefix = keyOf(format, '');
    const fetchOne = async (key: string): Promise<[string, PageText | null]> => [
      key,
      await this.fetch(format, key.slice(prefix.length), false),
    ];
    const entries = this.texts.getMany(
      titles.map((title) => prefix + title),
      async (keys) => new Map(await Promise.all(keys.map(fetchOne))),
    );
    return (await Promise.all(entries)).map(valueOf);
  }

  /** Fetches the page even if it is cached. Wikitexts that are asked for together share calls. */
  async reload(format: Format, title: string): Promise<PageText | null> {
    return valueOf(await this.texts.refresh(keyOf(format, title), () => this.fetch(format, title, true)));
  }

  async titles(set: PageSet): Promise<string[]> {
    return valueOf(await this.titleLists.get(JSON.stringify(set), () => this.fetchTitles(set, false)));
  }

  async reloadTitles(set: PageSet): Promise<string[]> {
    return valueOf(await this.titleLists.refresh(JSON.stringify(set), () => this.fetchTitles(set, true)));
  }

  /** The first pages of a set, whose wikitext comes in the same calls and is cached on the way. */
  async fetchFirst(set: PageSet, maxPages: number): Promise<PageText[]> {
    const { pages } = await this.api.query({ ...limited(set, TITLES_PER_CALL), ...WIKITEXT }, { maxPages });
    const texts = pages.filter(({ missing }) => !missing).map(wikitextOf);
    // Storing is refused for a moment after a failed fetch of the same page, which then costs one more call.
    await Promise.allSettled(
      texts.map((page) => this.texts.refresh(keyOf('wikitext', page.title), () => Promise.resolve(page))),
    );
    return texts;
  }

  async version(): Promise<string> {
    return (await this.api.call({ action: 'query', meta: 'siteinfo' }, siteSchema)).query.general.generator;
  }

  private async fetchTitles(set: PageSet, background: boolean): Promise<string[]> {
    const { pages } = await this.api.query(limited(set, 'max'), { background });
    return pages.map(({ title }) => title);
  }

  private async fetch(format: Format, title: string, background: boolean): Promise<PageText | null> {
    if (format === 'html') return this.fetchHtml(title, background);
    const found = await (background ? this.inBackground : this.forUsers).load(title);
    // Special pages and shared files are found, but have no text.
    return found.status === 'found' && 'pageid' in found.page ? wikitextOf(found.page) : null;
  }

  private async fetchHtml(page: string, background: boolean): Promise<PageText | null> {
    const params = { action: 'parse', page, prop: 'text', redirects: true, disablelimitreport: true };
    try {
      const { parse } = await this.api.call(params, parseSchema, { background });
      return { ...parse, retrievedAt: Date.now() };
    } catch (error) {
      const absent = ['missingtitle', 'invalidtitle', 'pagecannotexist'];
      if (error instanceof MediaWikiError && absent.includes(error.code)) return null;
      throw error;
    }
  }
}

function keyOf(format: Format, title: string): string {
  return `${format}/${title}`;
}

function valueOf<T>({ value }: Entry<T>): T {
  return value;
}

/** Articles only: drafts and documentation use the row templates too. */
function limited(set: PageSet, limit: number | 'max'): Params {
  return set.generator === 'search'
    ? { ...set, gsrnamespace: 0, gsrlimit: limit }
    : { ...set, geinamespace: 0, geilimit: limit };
}

function wikitextOf(page: Page): PageText {
  if (!('revisions' in page)) throw new UpstreamError(`the reply has no text for "${page.title}"`);
  const text = validate(page, revisionsSchema).revisions[0].slots.main.content;
  return { title: page.title, text, retrievedAt: Date.now() };
}
