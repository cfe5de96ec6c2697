const BOX =
  /SERVICE wikibase:box \{\s*(\?\w+) wdt:P625 \?\w+ \.\s*bd:serviceParam wikibase:cornerSouthWest "Point\((\S+) (\S+)\)"\^\^geo:wktLiteral \.\s*bd:serviceParam wikibase:cornerNorthEast "Point\((\S+) (\S+)\)"\^\^geo:wktLiteral \.\s*\}/g;

export const BLAZEGRAPH_TIMEOUT = `SPARQL-QUERY: queryStr=SELECT
java.util.concurrent.TimeoutException
\tat java.util.concurrent.FutureTask.get(FutureTask.java:205)`;

/**
 * Answers a query as one of Wikidata's services would. `blazegraph` has `wikibase:box`, and times out on a query
 * that reads every coordinate or label. `qlever` refuses Blazegraph's extensions.
 */
export function answerSparql(store, query, engine) {
  if (engine === 'qlever' && /\bSERVICE\b|\b(bd|hint):/.test(query))
    return {
      status: 400,
      body: JSON.stringify({ status: 'ERROR', exception: 'Unsupported SERVICE or hint' }),
    };
  if (engine === 'blazegraph' && scans(query)) return { status: 500, body: BLAZEGRAPH_TIMEOUT };
  try {
    const body = store.query(query.replace(BOX, asRanges), { results_format: 'json' });
    return { headers: { 'content-type': 'application/sparql-results+json' }, body };
  } catch (error) {
    return { status: 400, body: `MalformedQueryException: ${error.message}` };
  }
}

/** Plain patterns run first, so coordinates or labels are read in full unless VALUES in their group binds them. */
function scans(query) {
  const rest = query.replace(BOX, '').replace(/EXISTS \{[^{}]*\}/g, '');
  const unbound = rest.replace(/VALUES \?(?:item|label) \{[^{}]*\} \?item rdfs:label/g, '');
  return /:P625\b|rdfs:label/.test(unbound);
}

function asRanges(_service, item, west, south, east, north) {
  return `{ SELECT ${item} WHERE {
    ${item} p:P625 ?statement . ?statement a wikibase:BestRank ; psv:P625 ?place .
    ?place wikibase:geoLatitude ?y ; wikibase:geoLongitude ?x ; wikibase:geoGlobe wd:Q2 .
    FILTER(?y >= ${south} && ?y <= ${north} && ?x >= ${west} && ?x <= ${east})
  } }`;
}
