const CENTRES = [
  [39.9526, -75.1652],
  [59.3293, 18.0686],
  [48.2082, 16.3738],
];
const WORDS = ['lion', 'memorial', 'fountain', 'calder', 'milles', 'brons', 'staty', 'park', 'horse', 'war'];
const WORK = 'id title date { text } artists { name } location { point { latitude longitude } }';

/** Each kind of request, as a GraphQL body or a path to get. `ids` are records known to exist. */
export function requestKinds({ next, below, pick }, ids) {
  function place() {
    const [latitude, longitude] = pick(CENTRES).map((degrees) => degrees + (next() - 0.5) * 0.06);
    return { latitude, longitude };
  }
  function box() {
    const { latitude: south, longitude: west } = place();
    return { south, west, north: south + 0.01, east: west + 0.02 };
  }
  return {
    query: () => ({
      query: `query ($text: String!) { search(text: $text) { label }
        artworks(filter: { text: $text }) { nodes { ${WORK} } facet(by: DECADE) { count } } }`,
      variables: { text: pick(WORDS) },
    }),
    pan: () => ({
      query: `query ($bbox: BoundingBoxInput!, $zoom: Int!) { clusters(bbox: $bbox, zoom: $zoom) { count }
        artworks(filter: { bbox: $bbox }) { nodes { ${WORK} } sources { state } } }`,
      variables: { bbox: box(), zoom: 12 + below(6) },
    }),
    'look-up': () => ({
      query: `query ($id: ID!) { artwork(id: $id) { ${WORK} description images { url } nearby { id } } }`,
      variables: { id: next() < 0.8 ? pick(ids) : `wikidata:art:Q${1 + below(1e6)}` },
    }),
    walk: () => ({
      query: `query ($start: PointInput!, $minutes: Int!) {
        planWalk(start: $start, minutes: $minutes) { id length stops { artwork { title } } } }`,
      variables: { start: place(), minutes: 15 + below(60) },
    }),
    export: () => {
      const filter = encodeURIComponent(JSON.stringify({ bbox: box() }));
      return `/export/artworks.${pick(['geojson', 'csv', 'kml', 'gpx'])}?filter=${filter}`;
    },
  };
}
