import { z } from 'zod';
import { type Reply, statusError } from '../../upstream/http-client.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import type { SourceEnvironment } from '../source.js';
import { wikimediaBudget } from '../wikimedia/budget.js';
import { validate } from '../wikimedia/protocol.js';
import { ENTITY_PREFIX, isItemId } from './vocabulary.js';

// The present service knows these by heart; its successor does not.
const PREFIXES = `PREFIX wd: <${ENTITY_PREFIX}>
PREFIX wdt: <http://www.wikidata.org/prop/direct/>
PREFIX p: <http://www.wikidata.org/prop/>
PREFIX psv: <http://www.wikidata.org/prop/statement/value/>
PREFIX wikibase: <http://wikiba.se/ontology#>
PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
`;

const resultsSchema = z.object({
  results: z.object({ bindings: z.array(z.record(z.string(), z.object({ value: z.string() }))) }),
});

/** Values by variable. Every query selects `?item`, which arrives here as a bare id. */
export type Row = { item: string } & Partial<Record<string, string>>;
export type Select = (query: string) => Promise<Row[]>;

export function sparqlClient(url: string, environment: SourceEnvironment): Select {
  const budget = wikimediaBudget(environment);
  return (query) =>
    environment.http.send({
      url: new URL(url),
      form: new URLSearchParams({ query: PREFIXES + query }),
      accept: 'application/sparql-results+json',
      budget,
      read: readRows,
    });
}

function readRows(reply: Reply): Row[] {
  return validate(readJson(reply), resultsSchema).results.bindings.flatMap((binding) => {
    const item = binding.item?.value.replace(ENTITY_PREFIX, '') ?? '';
    const values = Object.entries(binding).map(([name, { value }]) => [name, value] as const);
    // Lexemes and properties can have the same statements as items.
    return isItemId(item) ? [{ ...Object.fromEntries(values), item }] : [];
  });
}

function readJson(reply: Reply): unknown {
  try {
    if (reply.status === 200) return JSON.parse(reply.text);
  } catch {
    // The reason is worked out below.
  }
  // A timeout can also cut off a reply that began as a success. Repeating it would use up our processing time.
  if (/TimeoutException|timed out/.test(reply.text))
    throw new UpstreamError('the query service gave up on the query, which took too long');
  if (reply.status !== 200) throw statusError(reply);
  throw new UpstreamError('the reply of the query service is not JSON', { transient: true });
}
