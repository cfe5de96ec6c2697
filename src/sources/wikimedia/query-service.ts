import { z } from 'zod';
import { type Reply, statusError } from '../../upstream/http-client.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import type { SourceEnvironment } from '../source.js';
import { queryServiceBudget } from './budget.js';
import { validate } from './protocol.js';

const TIMEOUT_TEXT = /TimeoutException|QueryTimeout|timed out|request timeout/i;
/** What a proxy answers when the service behind it takes too long. */
const TIMEOUT_STATUSES = [408, 504];

const resultsSchema = z.object({
  results: z.object({ bindings: z.array(z.record(z.string(), z.object({ value: z.string() }))) }),
});

/** The service gave up on a query, so a smaller one may succeed. */
export class QueryTimeout extends UpstreamError {}

/** One result row: values by variable. */
export type Binding = Partial<Record<string, string>>;
export type RunQuery = (query: string) => Promise<Binding[]>;

/** Runs SELECT queries. One that timed out is not repeated: the service rations each client's query time. */
export function queryService(url: string, environment: SourceEnvironment): RunQuery {
  const budget = queryServiceBudget(environment);
  return (query) =>
    environment.http.send({
      url: new URL(url),
      form: new URLSearchParams({ query }),
      accept: 'application/sparql-results+json',
      budget,
      retryTimeouts: false,
      // QLever reports a timeout as a 429.
      read429: true,
      read: readBindings,
    });
}

function readBindings(reply: Reply): Binding[] {
  return validate(readJson(reply), resultsSchema).results.bindings.map((binding) =>
    Object.fromEntries(Object.entries(binding).map(([name, { value }]) => [name, value])),
  );
}

function readJson(reply: Reply): unknown {
  try {
    if (reply.status === 200) return JSON.parse(reply.text);
  } catch {
    // The reason is worked out below.
  }
  if (TIMEOUT_STATUSES.includes(reply.status) || TIMEOUT_TEXT.test(reply.text))
    throw new QueryTimeout('the query service gave up on the query, which took too long');
  if (reply.status !== 200) throw statusError(reply);
  // Results are streamed, so a query that is stopped midway has already sent its status.
  if (/^\s*\{\s*"(?:head|results)"/.test(reply.text))
    throw new QueryTimeout('the query service broke off its reply, as it does when a query takes too long');
  throw new UpstreamError('the reply of the query service is not JSON', { transient: true });
}
