import { splitAtAntimeridian } from '../../model/geometry.js';
import type { BoundingBox } from '../../model/values.js';
import { isDefined } from '../../util/lists.js';
import type { SparqlDialect } from './dialect.js';
import { HAS_GENRE, IS_ARTWORK, MAY_BE_PUBLIC } from './queries.js';
import { ART_CLASSES, ITEM, PROPERTY } from './vocabulary.js';

/** Without `bounds`, the world. */
export interface Region {
  /** The items by which works name the country that `bounds` lies around. */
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
export function artworksOfRegion(region: Region, dialect: SparqlDialect): PagedQuery[] {
  const page = (pattern: string, after: number, limit: number): string =>
    `SELECT DISTINCT ?item ?number WHERE { ${pattern} ${NUMBER} FILTER(?number > ${after}) }
  ORDER BY ?number LIMIT ${limit}`;
  const alternatives = alternativesFor(region);
  if (dialect === 'standard') {
    return alternatives.map(({ pattern = '', filter }) => {
      const where = `${IS_ARTWORK.standard} ${pattern} ${filter ? `FILTER(${filter})` : ''}`;
      return (after, limit) => page(where, after, limit);
    });
  }
  // Blazegraph cannot test every artwork in time. So each query reads one class, and tests only its own page.
  const test = alternatives
    .map(({ pattern, filter }) => [pattern && `EXISTS { ${pattern} }`, filter && `(${filter})`])
    .map((tests) => `(${tests.filter(isDefined).join(' && ')})`)
    .join(' || ');
  return [HAS_GENRE, ...ART_CLASSES.map((item) => `?item wdt:${PROPERTY.instanceOf} wd:${item}`)].map(
    (pattern) => (after, limit) =>
      `SELECT ?item ?unwanted WHERE { { ${page(`${pattern} .`, after, limit)} }
  BIND(IF(${test}, 0, 1) AS ?unwanted) } ORDER BY ?number`,
  );
}

/** An artwork is in the region if it meets any of these. */
function alternativesFor({ countries, bounds }: Region): { pattern?: string; filter?: string }[] {
  if (!bounds) return [{ filter: MAY_BE_PUBLIC }];
  if (!countries) return [{ pattern: inBox(bounds) }];
  const country = `?item wdt:${PROPERTY.country}`;
  return [
    ...countries.map((item) => ({ pattern: `${country} wd:${item} .`, filter: MAY_BE_PUBLIC })),
    // The index gives such a work the country of its point.
    {
      pattern: inBox(bounds),
      filter: `NOT EXISTS { ${country} ?country . ?country wdt:${PROPERTY.countryCode} ?code }`,
    },
  ];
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
