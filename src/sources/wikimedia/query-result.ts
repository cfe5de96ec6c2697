import { z } from 'zod';

const pageSchema = z.looseObject({
  title: z.string(),
  missing: z.boolean().optional(),
  /** A missing page that can still be viewed, such as a file from a shared repository. */
  known: z.boolean().optional(),
  invalid: z.boolean().optional(),
  invalidreason: z.string().optional(),
});
/** What the `prop` modules add is for the caller to validate. */
export type Page = z.infer<typeof pageSchema>;

const moves = z.array(z.object({ from: z.string(), to: z.string(), fromencoded: z.boolean().optional() }));

export const queryReplySchema = z
  .object({
    batchcomplete: z.boolean().optional(),
    continue: z.record(z.string(), z.union([z.string(), z.number()])).optional(),
    query: z
      .looseObject({
        pages: z.array(pageSchema).optional(),
        normalized: moves.optional(),
        redirects: moves.optional(),
        interwiki: z.array(z.object({ title: z.string() })).optional(),
      })
      .optional(),
  })
  // Any other JSON would pass for an empty result.
  .refine((reply) => reply.batchcomplete ?? reply.continue ?? reply.query);
type Query = NonNullable<z.infer<typeof queryReplySchema>['query']>;

export type PageLookup =
  /** `page.title` differs from the title asked for after normalization or a redirect. */
  | { status: 'found'; page: Page }
  | { status: 'missing'; title: string }
  /** A malformed title, one on another wiki, or a loop of redirects. */
  | { status: 'invalid'; reason: string };

/** The replies to one query, put together. */
export class QueryResult {
  private readonly byTitle = new Map<string, Page>();
  private readonly normalized = new Map<string, string>();
  private readonly redirects = new Map<string, string>();
  private readonly foreign = new Set<string>();
  /** Pages whose batch is complete. A generator that follows redirects can yield one again. */
  private readonly complete = new Set<string>();

  get pages(): Page[] {
    return [...this.byTitle.values()];
  }

  add({ pages = [], normalized = [], redirects = [], interwiki = [] }: Query): void {
    for (const page of pages.filter(({ title }) => !this.complete.has(title))) {
      const earlier = this.byTitle.get(page.title);
      if (earlier) mergeInto(earlier, page);
      else this.byTitle.set(page.title, page);
    }
    for (const { from, to, fromencoded } of normalized)
      this.normalized.set(fromencoded ? decodeURIComponent(from) : from, to);
    for (const { from, to } of redirects) this.redirects.set(from, to);
    for (const { title } of interwiki) this.foreign.add(title);
  }

  completeBatch(): void {
    for (const title of this.byTitle.keys()) this.complete.add(title);
  }

  /** Undefined if the replies say nothing of the title. */
  lookUp(asked: string): PageLookup | undefined {
    // Unicode normalization and the wiki's own are reported as two steps.
    const composed = this.normalized.get(asked) ?? asked;
    let title = this.normalized.get(composed) ?? composed;
    const visited = new Set<string>();
    for (let next; (next = this.redirects.get(title)) !== undefined; title = next) {
      if (visited.has(title)) return { status: 'invalid', reason: 'its redirects form a loop' };
      visited.add(title);
    }
    if (this.foreign.has(title)) return { status: 'invalid', reason: 'it is on another wiki' };
    const page = this.byTitle.get(title);
    if (!page) return undefined;
    if (page.invalid) return { status: 'invalid', reason: page.invalidreason ?? 'it is not a valid title' };
    return page.missing && !page.known ? { status: 'missing', title } : { status: 'found', page };
  }
}

function mergeInto(target: Record<string, unknown>, addition: Record<string, unknown>): void {
  for (const [key, value] of Object.entries(addition)) {
    const earlier = target[key];
    target[key] = Array.isArray(earlier) && Array.isArray(value) ? earlier.concat(value) : value;
  }
}
