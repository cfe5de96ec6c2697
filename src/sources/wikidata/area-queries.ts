import { splitAtAntimeridian } from '../../model/geometry.js';
import type { BoundingBox } from '../../model/values.js';
import type { SparqlDialect } from './dialect.js';
import { among, HAS_GENRE, IS_ARTWORK, MAY_BE_PUBLIC } from './queries.js';
import { ART_CLASSES, ITEM, PROPERTY } from './vocabulary.js';

/** With neither field, the world. */
export interface Region {
  /** The items that works name as their country. */
  countries?: readonly string[];
  bounds?: BoundingBox;
}

/** The next items by number. A row whose `?unwanted` is 1 only moves the paging on. */
export type PagedQuery = (after: number, limit: number) => string;

const NUMBER = 'BIND(<http://www.w3.org/2001/XMLSchema#integer>(STRAFTER(STR(?item), "/Q")) AS ?number)';

export function countriesWithCode(code: string): string {
  return `SELECT ?item WHERE { ?item wdt:${PROPERTY.countryCode} ${JSON.stringify(code)} }`;
}

/** Queries that together list a region's artworks. They page by item number, which edits elsewhere do not shift. */
export function artworksOfRegion({ countries, bounds }: Region, dialect: SparqlDialect): PagedQuery[] {
  const inCountry = countries
    ? `${among('?country', countries)} ?item wdt:${PROPERTY.country} ?country .`
    : '';
  const page = (pattern: string, after: number, limit: number): string =>
    `SELECT DISTINCT ?item ?number WHERE { ${inCountry} ${pattern} ${NUMBER} FILTER(?number > ${after}) }
  ORDER BY ?number LIMIT ${limit}`;
  if (dialect === 'standard') {
    const pattern = `${IS_ARTWORK.standard} ${bounds ? inBox(bounds) : `FILTER(${MAY_BE_PUBLIC})`}`;
    return [(after, limit) => page(pattern, after, limit)];
  }
  // Blazegraph cannot test every artwork in time. So each query reads one class, and tests only its own page.
  const test = bounds ? `EXISTS { ${inBox(bounds)} }` : MAY_BE_PUBLIC;
  return [HAS_GENRE, ...ART_CLASSES.map((item) => `?item wdt:${PROPERTY.instanceOf} wd:${item}`)].map(
    (pattern) => (after, limit) =>
      `SELECT ?item ?unwanted WHERE { { ${page(`${pattern} .`, after, limit)} }
  BIND(IF(${test}, 0, 1) AS ?unwanted) } ORDER BY ?number`,
  );
}

function inBox(bounds: BoundingBox): string {
  const between = (variable: string, low: number, high: number): string =>
    `${variable} >= ${low.toFixed(10)} && ${variable} <= ${high.toFixed(10)}`;
  const parts = splitAtAntimeridian(bounds).map(
    ({ south, west, north, east }) =>
      `(${between('?latitude', south, north)} && ${between('?longitude', west, east)})`,
  );
  return `?item p:${PROPERTY.coordinates} ?statement .
  ?statement a wikibase:BestRank ; psv:${PROPERTY.coordinates} ?place .
  ?place wikibase:geoLatitude ?latitude ; wikibase:geoLongitude ?longitude ; wikibase:geoGlobe wd:${ITEM.earth} .
  FILTER(${parts.join(' || ')})`;
}
