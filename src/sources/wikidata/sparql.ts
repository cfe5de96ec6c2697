import type { SourceEnvironment } from '../source.js';
import { type Binding, queryService } from '../wikimedia/query-service.js';
import { ENTITY_PREFIX, isItemId } from './vocabulary.js';

// Blazegraph predefines these prefixes; other services do not.
const PREFIXES = `PREFIX wd: <${ENTITY_PREFIX}>
PREFIX wdt: <http://www.wikidata.org/prop/direct/>
PREFIX p: <http://www.wikidata.org/prop/>
PREFIX psv: <http://www.wikidata.org/prop/statement/value/>
PREFIX wikibase: <http://wikiba.se/ontology#>
PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
`;

/** Values by variable. Every query selects `?item`, which arrives here as a bare id. */
export type Row = { item: string } & Binding;
export type Select = (query: string) => Promise<Row[]>;

export function sparqlClient(url: string, environment: SourceEnvironment): Select {
  const run = queryService(url, environment);
  return async (query) =>
    (await run(PREFIXES + query)).flatMap((binding) => {
      const item = binding.item?.replace(ENTITY_PREFIX, '') ?? '';
      // Lexemes and properties can have the same statements as items.
      return isItemId(item) ? [{ ...binding, item }] : [];
    });
}
