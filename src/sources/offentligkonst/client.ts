import type { BudgetLimits } from '../../upstream/budget.js';
import { type HttpClient, type Reply, statusError } from '../../upstream/http-client.js';
import { readJsonReply } from '../../upstream/json-reply.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import { failureSchema, type Page, pageSchema } from './wire.js';

export type Table = 'works' | 'artists';
export type FetchPage = (table: Table, offset: number, limit: number) => Promise<Page>;

/** Parallel calls have been seen to come back empty. */
const BUDGET: BudgetLimits = { concurrency: 1, perMinute: 120, burst: 20 };

const QUERIES: Record<Table, Record<string, string>> = {
  works: { action: 'get' },
  // The upstream refuses to list artists without a filter; "%" matches every name.
  artists: { action: 'artist', name: '%' },
};

/** In our own words, because the upstream's messages can hold raw database text. */
const ERRORS = new Map([
  ['500', 'its database cannot be reached'],
  ['600', 'a parameter is badly formed'],
  ['601', 'the action is not known'],
  ['602', 'a parameter has too many values'],
  ['603', 'a parameter is longer than 512 bytes'],
  ['610', 'its database query failed'],
]);

export function pageFetcher(http: HttpClient, apiUrl: string): FetchPage {
  return (table, offset, limit) => {
    const url = new URL(apiUrl);
    const parameters = { ...QUERIES[table], format: 'json', json: 'compact', limit, offset };
    for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, String(value));
    return http.send({ url, accept: 'application/json', budget: BUDGET, read: readPage });
  };
}

function readPage(reply: Reply): Page {
  if (reply.status !== 200) throw statusError(reply);
  const json = readJsonReply(reply.text);
  const failure = failureSchema.safeParse(json);
  if (failure.success) throw apiError(failure.data.head.error_number ?? '');

  const page = pageSchema.safeParse(json);
  if (!page.success) {
    const places = page.error.issues.map(({ path }) => path.join('.') || 'the top level');
    throw new UpstreamError(`the reply has an unexpected shape at ${places.join(', ')}`);
  }
  return page.data;
}

function apiError(code: string): UpstreamError {
  const error = /^\d{3}$/.test(code) ? `error ${code}` : 'an error';
  return new UpstreamError(`the API reported ${error}: ${ERRORS.get(code) ?? 'the cause is not known'}`, {
    transient: code === '500',
  });
}
