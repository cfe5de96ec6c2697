export const SPARQL_DIALECTS = ['blazegraph', 'standard'] as const;

/** Blazegraph times out on the standard queries, and other services refuse Blazegraph's extensions. */
export type SparqlDialect = (typeof SPARQL_DIALECTS)[number];

const BLAZEGRAPH_HOSTS = ['query.wikidata.org', 'query-main.wikidata.org'];
/** The paths under which a Blazegraph of one's own is served by default. */
const BLAZEGRAPH_PATH = /\/(?:bigdata|blazegraph)\//;

export function dialectOf(sparqlUrl: string): SparqlDialect {
  const { hostname, pathname } = new URL(sparqlUrl);
  return BLAZEGRAPH_HOSTS.includes(hostname) || BLAZEGRAPH_PATH.test(pathname) ? 'blazegraph' : 'standard';
}
