import type { BoundingBox } from '../../model/values.js';
import { fold } from '../../normalize/fold.js';
import { LANGUAGES } from './languages.js';
import { ART_CLASSES, ITEM, PROPERTY } from './vocabulary.js';

// SPARQL 1.1 and nothing else, so that it runs on both of Wikidata's query services.

const HAS_GENRE = `?item wdt:${PROPERTY.genre} wd:${ITEM.publicArt}`;
const IS_ARTWORK = `{ ${HAS_GENRE} } UNION { ${among('?class', ART_CLASSES)} ?item wdt:${PROPERTY.instanceOf} ?class }
  MINUS { ?item wdt:${PROPERTY.instanceOf} wd:${ITEM.human} }`;
/** Most sculptures on Wikidata are in museums. A collection alone does not show it: cities have them too. */
const MAY_BE_PUBLIC = `FILTER(EXISTS { ${HAS_GENRE} } || EXISTS { ?item wdt:${PROPERTY.coordinates} ?point }
  || NOT EXISTS { ?item wdt:${PROPERTY.collection} ?collection })`;
/** By number, so that new items never push old ones past a cap. */
const OLDEST_FIRST = 'ORDER BY STRLEN(STR(?item)) STR(?item)';

const LATIN_LETTERS = Array.from({ length: 0x180 - 0xe0 }, (_, index) => String.fromCharCode(0xe0 + index));

/** `?box` is an index into `boxes`. The service reads the artworks' coordinates once for them all. */
export function artworksIn(boxes: readonly BoundingBox[], limit: number): string {
  const sides = boxes.map(({ south, west, north, east }) =>
    [south, west, north, east].map((degrees) => degrees.toFixed(10)),
  );
  const inside = ([south = '', west = '', north = '', east = '']: string[]): string =>
    `(?latitude >= ${south} && ?latitude <= ${north} && ?longitude >= ${west} && ?longitude <= ${east})`;
  return `SELECT DISTINCT ?item ?box WHERE {
  { SELECT ?item ?latitude ?longitude WHERE {
    ${IS_ARTWORK}
    ?item p:${PROPERTY.coordinates} ?statement .
    ?statement a wikibase:BestRank ; psv:${PROPERTY.coordinates} ?place .
    ?place wikibase:geoLatitude ?latitude ; wikibase:geoLongitude ?longitude ; wikibase:geoGlobe wd:${ITEM.earth} .
    FILTER(${sides.map(inside).join(' || ')})
  } }
  VALUES (?box ?south ?west ?north ?east) { ${sides.map((box, index) => `(${index} ${box.join(' ')})`).join(' ')} }
  FILTER${inside(['?south', '?west', '?north', '?east'])}
} ${OLDEST_FIRST} LIMIT ${limit}`;
}

export function artworksLinkedTo(item: string, properties: readonly string[], limit: number): string {
  const links = properties.map((property) => `wdt:${property}`).join('|');
  return publicArtworks(`?item ${links} wd:${item} .`, limit);
}

export function artworksAmong(items: readonly string[]): string {
  return publicArtworks(among('?item', items), items.length);
}

/** Reads every artwork's labels, which is slow. `words` hold only letters and digits, in lower case. */
export function artworksLabelled(words: readonly string[], limit: number): string {
  const tests = words.map((word) => `REGEX(LCASE(STR(?label)), "${word.replace(/./gu, withAnyAccent)}")`);
  return publicArtworks(`?item rdfs:label ?label . FILTER(${tests.join(' && ')})`, limit);
}

export function creatorsAmong(items: readonly string[]): string {
  return `SELECT DISTINCT ?item WHERE { ${among('?item', items)} ?work wdt:${PROPERTY.creator} ?item }`;
}

/** One row for each fact, since OPTIONALs would multiply them. */
export function summariesOf(items: readonly string[]): string {
  const languages = LANGUAGES.map((language) => `"${language}"`).join(', ');
  return `SELECT ?item ?label ?language ?code ?class WHERE {
  ${among('?item', items)}
  { ?item rdfs:label ?label . BIND(LANG(?label) AS ?language) FILTER(?language IN (${languages})) }
  UNION { ?item wdt:${PROPERTY.countryCode} ?code }
  UNION { ?item wdt:${PROPERTY.instanceOf} ?class }
}`;
}

function publicArtworks(condition: string, limit: number): string {
  return `SELECT DISTINCT ?item WHERE { ${condition} ${IS_ARTWORK} ${MAY_BE_PUBLIC} } ${OLDEST_FIRST} LIMIT ${limit}`;
}

function among(variable: string, items: readonly string[]): string {
  return `VALUES ${variable} { ${items.map((item) => `wd:${item}`).join(' ')} }`;
}

function withAnyAccent(letter: string): string {
  const base = fold(letter);
  if (!/^[a-z]$/.test(base)) return letter;
  return `[${letter}${base}${LATIN_LETTERS.filter((other) => fold(other) === base).join('')}]`;
}
