import type DataLoader from 'dataloader';
import { z } from 'zod';
import type { CachedLookup } from '../../../cache/cached-lookup.js';
import type { SourceEnvironment } from '../../source.js';
import type { MediaWiki } from '../../wikimedia/mediawiki.js';
import { validate } from '../../wikimedia/protocol.js';
import type { PageLookup } from '../../wikimedia/query-result.js';
import { canonicalName } from '../wikitext/templates.js';

const TEMPLATE_NAMESPACE = 10;
const REDIRECTS = { prop: 'redirects', rdprop: 'title', rdnamespace: TEMPLATE_NAMESPACE, rdlimit: 'max' };

const pageSchema = z.object({
  ns: z.number(),
  title: z.string(),
  redirects: z.array(z.object({ title: z.string() })).default([]),
});
const namesSchema = z.object({ target: z.string(), redirects: z.array(z.string()) });

/** A template's present name and the names that redirect to it, without the namespace. */
export type TemplateNames = z.infer<typeof namesSchema>;

/** The names under which one wiki's templates can be called, cached. Names asked for together share a call. */
export class TemplateRedirects {
  private readonly names: CachedLookup<TemplateNames>;
  private readonly forUsers: DataLoader<string, PageLookup>;
  private readonly inBackground: DataLoader<string, PageLookup>;

  constructor(host: string, api: MediaWiki, environment: Pick<SourceEnvironment, 'cached'>) {
    this.names = environment.cached(`templates/${host}`, namesSchema);
    this.forUsers = api.pages(REDIRECTS);
    this.inBackground = api.pages(REDIRECTS, { background: true });
  }

  async read(templates: readonly string[]): Promise<TemplateNames[]> {
    const entries = this.names.getMany(templates, async (missing) => {
      const fetched = missing.map(async (name) => [name, await fetchNames(this.forUsers, name)] as const);
      return new Map(await Promise.all(fetched));
    });
    return (await Promise.all(entries)).map(({ value }) => value);
  }

  /** Fetches the names even if they are cached. */
  async reload(templates: readonly string[]): Promise<TemplateNames[]> {
    const entries = templates.map((name) =>
      this.names.refresh(name, () => fetchNames(this.inBackground, name)),
    );
    return (await Promise.all(entries)).map(({ value }) => value);
  }
}

async function fetchNames(pages: DataLoader<string, PageLookup>, name: string): Promise<TemplateNames> {
  const found = await pages.load(`Template:${canonicalName(name)}`);
  const page = found.status === 'found' ? validate(found.page, pageSchema) : undefined;
  // Pages can call a template that does not exist, and the wiki still lists them under its name.
  if (page?.ns !== TEMPLATE_NAMESPACE) return { target: canonicalName(name), redirects: [] };
  return { target: withoutNamespace(page), redirects: page.redirects.map(withoutNamespace) };
}

/** The wiki writes the namespace in its own language. */
function withoutNamespace({ title }: { title: string }): string {
  return title.slice(title.indexOf(':') + 1);
}
