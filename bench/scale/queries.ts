import { FIRST_CITY } from '../generate.js';

const CARD =
  'id title date { text } artists { id name } images { thumbnailUrl } location { address point { latitude longitude } }';
const WORLD = '{ south: -90, west: -180, north: 90, east: 180 }';
/** Each request has a variable of its own, which keeps the response cache from answering it. */
const SKIPPED = 'skipped: node(id: $nonce) @skip(if: true) { id }';
const { latitude, longitude } = FIRST_CITY;
let serial = 0;

function request(declarations, selection, variablesAt = () => ({})) {
  const query = `query ($nonce: ID!, ${declarations}) { ${SKIPPED} ${selection} }`;
  return () => JSON.stringify({ query, variables: { nonce: String(++serial), ...variablesAt(serial) } });
}

/** Somewhere else in the first city each time. */
const offset = (step) => ((step * 0.618) % 1) * 0.04 - 0.02;
const TYPED = ['memorial', 'marne', 'gorha fountain', 'stavel', 'kalum monument'].flatMap((text) =>
  Array.from(text, (_, index) => text.slice(0, index + 1)),
);

/** Requests that must stay quick, by name. Each gives a body that was never sent before. */
export const SMALL = {
  viewport: request(
    '$bbox: BoundingBoxInput',
    `artworks(first: 50, filter: { bbox: $bbox }) { totalCount nodes { ${CARD} } }`,
    (step) => ({
      bbox: {
        south: latitude - 0.015,
        north: latitude + 0.015,
        west: longitude - 0.02 + offset(step),
        east: longitude + 0.02 + offset(step),
      },
    }),
  ),
  nearest: request(
    '$near: NearInput',
    `artworks(first: 20, filter: { near: $near }) { nodes { ${CARD} } }`,
    (step) => ({
      near: { latitude: latitude + offset(step), longitude, radius: 2000 },
    }),
  ),
  work: request(
    '$id: ID!',
    `artwork(id: $id) { ${CARD} description materials records { id source { name } } }`,
    (step) => ({
      id: `north:art:${step % 10_000}`,
    }),
  ),
  typeAhead: request('$text: String!', 'search(text: $text) { label node { id } }', (step) => ({
    text: TYPED[step % TYPED.length],
  })),
  facet: request('', 'artworks { totalCount facet(by: FORM) { value count } }'),
  filteredFacet: request(
    '',
    `artworks(filter: { bbox: ${WORLD}, materials: ["bronze"] }) { totalCount facet(by: FORM) { value count } }`,
  ),
};

const aliased = (count, selectionAt) =>
  Array.from({ length: count }, (_, index) => `a${index}: ${selectionAt(index)}`).join(' ');
const CITY = `{ near: { latitude: ${latitude}, longitude: ${longitude}, radius: 50000 } }`;

/** The heaviest queries that the limits let start. */
export const HEAVY = {
  'nearest of 500, worldwide':
    '{ artworks(first: 500) { nodes { nearby(first: 1, radius: 20000000) { id } } } }',
  '90 around each of 500':
    '{ artworks(first: 500) { nodes { nearby(first: 90, radius: 50000) { id title description } } } }',
  '38 around each of 500':
    '{ artworks(first: 500) { nodes { nearby(first: 38, radius: 50000) { id title description artists { name } } } } }',
  'ten long walks': `{ ${aliased(10, (index) => `planWalk(start: { latitude: ${latitude + index / 1000}, longitude: ${longitude} }, minutes: 480) { length }`)} }`,
  'ten substring scans': `{ ${aliased(10, (index) => `artworks(filter: { title: "a ${'bdefghijkl'[index]}" }) { totalCount }`)} }`,
  'three huge text matches': `{ ${aliased(3, (index) => `artworks(filter: { text: "${['street', 'a', 's b'][index]}" }) { nodes { id } }`)} }`,
  '20 facets of the world': `{ ${aliased(20, (index) => `artworks(filter: { years: { from: ${1850 + index} } }) { bounds { west } facet(by: ${index % 2 ? 'ARTIST' : 'DECADE'}) { count } }`)} }`,
  '20 clusterings of the world': `{ ${aliased(20, (index) => `clusters(bbox: ${WORLD}, zoom: ${index}) { count }`)} }`,
  '100 aliases on 500 works': `{ artworks(first: 500, filter: ${CITY}) { nodes { ${aliased(100, () => 'description')} } } }`,
  '38 full pages': `{ ${aliased(38, (index) => `artworks(first: 500, filter: { years: { from: ${1850 + index * 4} } }, orderBy: OLDEST) { nodes { id artists { name } } }`)} }`,
};
