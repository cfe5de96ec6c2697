export const WIKIDATA_URL = 'https://www.wikidata.org/w/api.php';

interface Addresses {
  url: string;
  sparqlUrl: string;
  commonsUrl: string;
}

/** Whoever points `url` at a mirror or a proxy does not expect calls to go to Wikimedia all the same. */
export function addresses({ url, sparqlUrl, commonsUrl }: Partial<Addresses> & { url: string }): Addresses {
  const isWikimedia = new URL(url).host === new URL(WIKIDATA_URL).host;
  return {
    url,
    sparqlUrl:
      sparqlUrl ?? (isWikimedia ? 'https://query.wikidata.org/sparql' : new URL('/sparql', url).href),
    commonsUrl: commonsUrl ?? (isWikimedia ? 'https://commons.wikimedia.org/w/api.php' : url),
  };
}
