export const WIKIDATA_URL = 'https://www.wikidata.org/w/api.php';

interface Addresses {
  url: string;
  sparqlUrl: string;
  commonsUrl: string;
}

/** If `url` is a mirror or a proxy, the other addresses default to it too, so no call goes to Wikimedia. */
export function addresses({ url, sparqlUrl, commonsUrl }: Partial<Addresses> & { url: string }): Addresses {
  const isWikimedia = new URL(url).host === new URL(WIKIDATA_URL).host;
  return {
    url,
    sparqlUrl:
      sparqlUrl ?? (isWikimedia ? 'https://query.wikidata.org/sparql' : new URL('/sparql', url).href),
    commonsUrl: commonsUrl ?? (isWikimedia ? 'https://commons.wikimedia.org/w/api.php' : url),
  };
}
