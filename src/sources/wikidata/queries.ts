import type { BoundingBox } from '../../model/values.js';
import { fold } from '../../normalize/fold.js';
import type { SparqlDialect } from './dialect.js';
import { ENGLISH, LANGUAGES } from './languages.js';
import { ART_CLASSES, ITEM, PROPERTY } from './vocabulary.js';

export const HAS_GENRE = `?item wdt:${PROPERTY.genre} wd:${ITEM.publicArt}`;
const IS_HUMAN = `?item wdt:${PROPERTY.instanceOf} wd:${ITEM.human}`;
export const IS_ARTWORK: Record<SparqlDialect, string> = {
  standard: `{ ${HAS_GENRE} } UNION { ${among('?class', ART_CLASSES)} ?item wdt:${PROPERTY.instanceOf} ?class }
  MINUS { ${IS_HUMAN} }`,
  // Blazegraph reorders plain patterns and unions, but an OPTIONAL runs only on the items found before it.
  blazegraph: `OPTIONAL { ?item wdt:${PROPERTY.instanceOf} ?class } OPTIONAL { ?item wdt:${PROPERTY.genre} ?genre }
  FILTER(?genre = wd:${ITEM.publicArt} || ?class IN (${ART_CLASSES.map((item) => `wd:${item}`).join(', ')}))
  FILTER NOT EXISTS { ${IS_HUMAN} }`,
};
/** Most sculptures on Wikidata are in museums. A collection alone does not show it: cities have them too. */
export const MAY_BE_PUBLIC = `EXISTS { ${HAS_GENRE} } || EXISTS { ?item wdt:${PROPERTY.coordinates} ?point }
  || NOT EXISTS { ?item wdt:${PROPERTY.collection} ?collection }`;
/** By number, so that new items never push old ones past a cap. */
const OLDEST_FIRST = 'ORDER BY STRLEN(STR(?item)) STR(?item)';

const LATIN_LETTERS = Array.from({ length: 0x180 - 0xe0 }, (_, index) => String.fromCharCode(0xe0 + index));

/** `?box` is an index into `boxes`. */
export function artworksIn(boxes: readonly BoundingBox[], limit: number, dialect: SparqlDialect): string {
  const sides = boxes.map(({ south, west, north, east }) =>
    [south, west, north, east].map((degrees) => degrees.toFixed(10)),
  );
  const query = (pattern: string): string =>
    `SELECT DISTINCT ?item ?box WHERE {\n${pattern}\n} ${OLDEST_FIRST} LIMIT ${limit}`;
  if (dialect === 'standard') return query(byCoordinateRanges(sides));
  return `PREFIX bd: <http://www.bigdata.com/rdf#>
PREFIX geo: <http://www.opengis.net/ont/geosparql#>
${query(sides.map(bySpatialIndex).join(' UNION '))}`;
}

/** Starts from the artworks, and reads their coordinates once for all the boxes. */
function byCoordinateRanges(sides: string[][]): string {
  const inside = ([south = '', west = '', north = '', east = '']: string[]): string =>
    `(?latitude >= ${south} && ?latitude <= ${north} && ?longitude >= ${west} && ?longitude <= ${east})`;
  return `{ SELECT ?item ?latitude ?longitude WHERE {
    ${IS_ARTWORK.standard}
    ?item p:${PROPERTY.coordinates} ?statement .
    ?statement a wikibase:BestRank ; psv:${PROPERTY.coordinates} ?place .
    ?place wikibase:geoLatitude ?latitude ; wikibase:geoLongitude ?longitude ; wikibase:geoGlobe wd:${ITEM.earth} .
    FILTER(${sides.map(inside).join(' || ')})
  } }
  VALUES (?box ?south ?west ?north ?east) { ${sides.map((box, index) => `(${index} ${box.join(' ')})`).join(' ')} }
  FILTER${inside(['?south', '?west', '?north', '?east'])}`;
}

/** Starts from everything in the box. The service takes only points on Earth unless it is given a globe. */
function bySpatialIndex([south = '', west = '', north = '', east = '']: string[], index: number): string {
  return `{
  SERVICE wikibase:box {
    ?item wdt:${PROPERTY.coordinates} ?point .
    bd:serviceParam wikibase:cornerSouthWest "Point(${west} ${south})"^^geo:wktLiteral .
    bd:serviceParam wikibase:cornerNorthEast "Point(${east} ${north})"^^geo:wktLiteral .
  }
  ${IS_ARTWORK.blazegraph}
  BIND(${index} AS ?box)
}`;
}

export function artworksLinkedTo(
  item: string,
  properties: readonly string[],
  limit: number,
  dialect: SparqlDialect,
): string {
  const links = properties.map((property) => `{ ?item wdt:${property} wd:${item} }`);
  return publicArtworks(links.join(' UNION '), limit, dialect);
}

export function artworksAmong(items: readonly string[], dialect: SparqlDialect): string {
  return publicArtworks(among('?item', items), items.length, dialect);
}

/** Reads every artwork's labels, which Blazegraph cannot do in time. `words` hold only lower-case letters and digits. */
export function artworksLabelled(words: readonly string[], limit: number): string {
  const tests = words.map((word) => `REGEX(LCASE(STR(?label)), "${word.replace(/./gu, withAnyAccent)}")`);
  return publicArtworks(`?item rdfs:label ?label . FILTER(${tests.join(' && ')})`, limit, 'standard');
}

/** For Blazegraph, whose index finds a whole label at once: the artworks among `items`, and those with one of the labels. */
export function artworksNamed(labels: readonly string[], items: readonly string[], limit: number): string {
  const literals = labels.flatMap((label) => LANGUAGES.map((tag) => `${JSON.stringify(label)}@${tag}`));
  const named = `{ VALUES ?label { ${literals.join(' ')} } ?item rdfs:label ?label }`;
  const candidates = items.length > 0 ? `${named} UNION { ${among('?item', items)} }` : named;
  return publicArtworks(candidates, limit, 'blazegraph');
}

export function creatorsAmong(items: readonly string[]): string {
  return `SELECT DISTINCT ?item WHERE { ${among('?item', items)} ?work wdt:${PROPERTY.creator} ?item }`;
}

/**
 * One row for each fact, since OPTIONALs would multiply them. Each branch names the items, since a service may
 * evaluate a branch by itself, and would then read every label that there is.
 */
export function summariesOf(items: readonly string[]): string {
  const named = among('?item', items);
  const languages = ENGLISH.map((language) => `"${language}"`).join(', ');
  return `SELECT ?item ?label ?language ?code ?class WHERE {
  { ${named} ?item rdfs:label ?label . BIND(LANG(?label) AS ?language) FILTER(?language IN (${languages})) }
  UNION { ${named} ?item wdt:${PROPERTY.countryCode} ?code }
  UNION { ${named} ?item wdt:${PROPERTY.instanceOf} ?class }
}`;
}

export function labelsOf(items: readonly string[]): string {
  return `SELECT ?item ?label ?language WHERE {
  ${among('?item', items)} ?item rdfs:label ?label . BIND(LANG(?label) AS ?language)
}`;
}

function publicArtworks(condition: string, limit: number, dialect: SparqlDialect): string {
  return `SELECT DISTINCT ?item WHERE { ${condition} ${IS_ARTWORK[dialect]} FILTER(${MAY_BE_PUBLIC}) } ${OLDEST_FIRST} LIMIT ${limit}`;
}

function among(variable: string, items: readonly string[]): string {
  return `VALUES ${variable} { ${items.map((item) => `wd:${item}`).join(' ')} }`;
}

function withAnyAccent(letter: string): string {
  const base = fold(letter);
  if (!/^[a-z]$/.test(base)) return letter;
  return `[${letter}${base}${LATIN_LETTERS.filter((other) => fold(other) === base).join('')}]`;
}
