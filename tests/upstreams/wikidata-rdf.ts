import { Store } from 'oxigraph';
import { ENTITY } from './wikidata-entities.js';

const PREFIXES = `@prefix wd: <${ENTITY}> .
@prefix wdt: <http://www.wikidata.org/prop/direct/> .
@prefix p: <http://www.wikidata.org/prop/> .
@prefix ps: <http://www.wikidata.org/prop/statement/> .
@prefix psv: <http://www.wikidata.org/prop/statement/value/> .
@prefix wikibase: <http://wikiba.se/ontology#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
`;
const RANKS = { preferred: 'PreferredRank', normal: 'NormalRank', deprecated: 'DeprecatedRank' };

/** The entities in Wikibase's RDF format: labels, statements with ranks, and truthy triples for the best. */
export function rdfStore(entities) {
  const store = new Store();
  store.load(PREFIXES + entities.flatMap(triples).join('\n'), { format: 'text/turtle' });
  return store;
}

function triples({ id, redirectsTo, labels = {}, claims = {} }) {
  if (redirectsTo) return [`wd:${id} owl:sameAs wd:${redirectsTo} .`];
  return [
    ...Object.values(labels).map(
      ({ language, value }) => `wd:${id} rdfs:label ${quote(value)}@${language} .`,
    ),
    ...Object.entries(claims).flatMap(([property, statements]) => {
      const bestRank = statements.some(({ rank }) => rank === 'preferred') ? 'preferred' : 'normal';
      return statements
        .filter(({ rank }) => rank in RANKS)
        .map(({ rank, mainsnak }) => statementTriples(id, property, rank, rank === bestRank, mainsnak));
    }),
  ];
}

function statementTriples(id, property, rank, isBest, snak) {
  const object = objectOf(snak);
  const place = snak.datavalue?.type === 'globecoordinate' && snak.datavalue.value;
  const parts = [
    `wikibase:rank wikibase:${RANKS[rank]}`,
    isBest && 'a wikibase:BestRank',
    object && `ps:${property} ${object}`,
    place &&
      `psv:${property} [ wikibase:geoLatitude "${place.latitude}"^^xsd:double ;
        wikibase:geoLongitude "${place.longitude}"^^xsd:double ; wikibase:geoGlobe <${place.globe}> ]`,
  ];
  const truthy = isBest && object ? `; wdt:${property} ${object}` : '';
  return `wd:${id} p:${property} [ ${parts.filter(Boolean).join(' ; ')} ] ${truthy} .`;
}

function objectOf({ snaktype, datavalue }) {
  if (snaktype !== 'value') return snaktype === 'somevalue' ? '[]' : undefined;
  const { type, value } = datavalue;
  if (type === 'wikibase-entityid') return `wd:${value.id ?? `Q${value['numeric-id']}`}`;
  if (type === 'globecoordinate') return quote(`Point(${value.longitude} ${value.latitude})`);
  if (type === 'monolingualtext') return `${quote(value.text)}@${value.language}`;
  return quote(String(value.time ?? value.amount ?? value));
}

const quote = (words) => JSON.stringify(words.toWellFormed());
