import DataLoader from 'dataloader';
import type { z } from 'zod';
import type { BudgetLimits } from '../../upstream/budget.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import type { SourceEnvironment } from '../source.js';
import { wikimediaBudget } from './budget.js';
import { encodeParams, type Params, readReply } from './protocol.js';
import { type PageLookup, queryReplySchema, QueryResult } from './query-result.js';

export const TITLES_PER_CALL = 50;
const MAX_URL_LENGTH = 2000;
const MAX_LAG_SECONDS = 5;
/** A guard against a continuation that never ends. */
const MAX_CALLS_PER_QUERY = 200;
const MAX_WARNINGS_LOGGED = 100;

interface CallOptions {
  /** No user is waiting, so the wiki may put the call off while its databases lag. */
  background?: boolean;
}

interface QueryOptions extends CallOptions {
  /** Ends the query after the batch that brings it to this many pages. */
  maxPages?: number;
}

/** A client of one wiki's Action API. */
export class MediaWiki {
  private readonly budget: BudgetLimits;
  private readonly logged = new Set<string>();

  constructor(
    private readonly apiUrl: string,
    private readonly environment: Pick<SourceEnvironment, 'http' | 'log' | 'contact' | 'announce'>,
  ) {
    this.budget = wikimediaBudget(environment);
  }

  /** One call of any action. An error that the API reports is thrown as a MediaWikiError. */
  async call<T>(params: Params, schema: z.ZodType<T>, { background }: CallOptions = {}): Promise<T> {
    const maxlag = background ? MAX_LAG_SECONDS : undefined;
    const form = encodeParams({ ...params, format: 'json', formatversion: 2, maxlag });
    const url = new URL(this.apiUrl);
    for (const [name, value] of form) url.searchParams.set(name, value);
    const { data, warnings } = await this.environment.http.send({
      ...(url.href.length > MAX_URL_LENGTH ? { url: new URL(this.apiUrl), form } : { url }),
      accept: 'application/json',
      budget: this.budget,
      read: (reply) => readReply(reply, schema),
    });
    for (const warning of warnings) this.logOnce(`${url.host} warns: ${warning}`);
    return data;
  }

  /** action=query, continued to its end. */
  async query(params: Params, { maxPages = Infinity, ...options }: QueryOptions = {}): Promise<QueryResult> {
    const result = new QueryResult();
    const tokens = new Set<string>();
    let continuation: Params | undefined = {};
    while (continuation) {
      const token = JSON.stringify(continuation);
      if (tokens.has(token) || tokens.size === MAX_CALLS_PER_QUERY)
        throw new UpstreamError(`the query had not ended after ${tokens.size} calls`);
      tokens.add(token);
      const next: Params = { action: 'query', ...params, ...continuation };
      const reply = await this.call(next, queryReplySchema, options);
      result.add(reply.query ?? {});
      if (reply.batchcomplete) result.completeBatch();
      continuation = reply.batchcomplete && result.pages.length >= maxPages ? undefined : reply.continue;
    }
    return result;
  }

  /** Looks pages up by title, with the `prop` modules in `params`. Titles asked for together share calls. */
  pages(params: Params, options: CallOptions = {}): DataLoader<string, PageLookup> {
    const lookUp = async (titles: readonly string[]): Promise<(PageLookup | Error)[]> => {
      const sendable = [...new Set(titles)].filter(isSendable);
      const result =
        sendable.length > 0
          ? await this.query({ ...params, titles: sendable, redirects: true }, options)
          : new QueryResult();
      return titles.map((title) =>
        isSendable(title)
          ? (result.lookUp(title) ?? new UpstreamError(`the reply leaves out the page "${title}"`))
          : { status: 'invalid', reason: 'it is empty, too long, or holds a control character' },
      );
    };
    // Callers have caches that expire; a memo here would keep every page for ever.
    return new DataLoader(lookUp, { cache: false, maxBatchSize: TITLES_PER_CALL });
  }

  private logOnce(message: string): void {
    if (this.logged.has(message) || this.logged.size === MAX_WARNINGS_LOGGED) return;
    this.logged.add(message);
    this.environment.log.warn(message);
  }
}

/** The wiki would drop or alter any other title, so that its answer could not be matched to it. */
function isSendable(title: string): boolean {
  return /^[^\p{Cc}\p{Cs}]{1,500}$/u.test(title) && !/^[\s_]*(#|$)/.test(title);
}
