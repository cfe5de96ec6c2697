import { ask } from './servers.js';

export const WORKLOADS = ['viewport', 'nearest', 'search', 'work', 'tour'];

const CARD = `id title date { text } artists { id name } images { thumbnailUrl }
  location { address point { latitude longitude } }`;
// Gives a query with no coordinates a variable that changes nothing in its answer.
const SKIPPED = 'skipped: node(id: $nonce) @skip(if: true) { id }';
// Ten million steps move a point by a tenth of a metre.
const STEP_DEGREES = 1e-13;
let serial = 0;

function workload(text, variablesAt) {
  const start = `{"query":${JSON.stringify(text.replace(/\s+/g, ' '))},"variables":`;
  const body = (step) => `${start}${JSON.stringify(variablesAt(step))}}`;
  return { repeated: body(0), unseen: () => body(++serial) };
}

/** For each workload, a request body to repeat and a function that gives bodies never sent before. */
export async function buildWorkloads(port, { latitude, longitude, text }) {
  const query = '{ tours(first: 50) { nodes { id stops { artwork { id } } } } }';
  const { nodes } = JSON.parse(await ask(port, JSON.stringify({ query }))).data.tours;
  const [tour] = nodes.toSorted((a, b) => b.stops.length - a.stops.length);
  return {
    viewport: workload(
      `query ($bbox: BoundingBoxInput!) { artworks(first: 50, filter: { bbox: $bbox }) { nodes { ${CARD} } } }`,
      (step) => ({
        bbox: {
          south: latitude - 0.015,
          north: latitude + 0.015 + step * STEP_DEGREES,
          west: longitude - 0.02,
          east: longitude + 0.02,
        },
      }),
    ),
    nearest: workload(
      `query ($near: NearInput!) {
        artworks(first: 20, filter: { near: $near }, orderBy: DISTANCE) { nodes { ${CARD} } } }`,
      (step) => ({ near: { latitude: latitude + step * STEP_DEGREES, longitude, radius: 2000 } }),
    ),
    search: workload(
      `query ($text: String!, $nonce: ID!) { ${SKIPPED}
        artworks(first: 20, filter: { text: $text }) { totalCount nodes { ${CARD} }
          decades: facet(by: DECADE) { label count } artists: facet(by: ARTIST) { label count }
          materials: facet(by: MATERIAL) { label count } } }`,
      (step) => ({ text, nonce: String(step) }),
    ),
    work: workload(
      `query ($id: ID!, $nonce: ID!) { ${SKIPPED}
        artwork(id: $id) { ${CARD} description inscription materials links { label url }
          credits { role artist { name artworks(first: 5) { nodes { id title } } } }
          people { id name } landmark { id name } categories { id name } tours { id name } exhibits { id name }
          related { relation artwork { id title } } nearby(first: 5) { id title }
          records { id url source { name attribution } } } }`,
      (step) => ({ id: tour.stops[0].artwork.id, nonce: String(step) }),
    ),
    tour: workload(
      `query ($id: ID!, $nonce: ID!) { ${SKIPPED}
        tour(id: $id) { name description length minutes stops { position artwork { ${CARD} } } } }`,
      (step) => ({ id: tour.id, nonce: String(step) }),
    ),
  };
}
