import { startGateway } from '../support/gateway.js';
import { closeAll, startDatasets } from '../support/stand-ins.js';

let live, sample, upstreams;
beforeAll(async () => {
  upstreams = await startDatasets();
  live = await startGateway({ sources: upstreams.sources });
  sample = await startGateway({}, { allowSample: true });
});
afterAll(closeAll);

const titles = (nodes) => nodes.map(({ title }) => title);

describe('relations', () => {
  it.each([
    ['artworks', 'artists { back: artworks(first: 100) { nodes { id } } }'],
    ['artworks', 'people { back: artworks(first: 100) { nodes { id } } }'],
    ['artworks', 'landmark { back: artworks(first: 100) { nodes { id } } }'],
    ['artworks', 'categories { back: artworks(first: 100) { nodes { id } } }'],
    ['artworks', 'exhibits { back: artworks(first: 100) { nodes { id } } }'],
    ['artworks', 'tours { back: stops { artwork { id } } }'],
    ['artists', 'asPerson { back: asArtist { id } }'],
    ['people', 'asArtist { back: asPerson { id } }'],
    ['people', 'landmarks { back: namedFor { id } }'],
    ['landmarks', 'namedFor { back: landmarks { id } }'],
  ])('lead back again: %s { %s }', async (list, relation) => {
    const { page } = await sample.data(`{ page: ${list}(first: 100) { nodes { id others: ${relation} } } }`);
    const pairs = page.nodes.flatMap(({ id, others }) =>
      [others ?? []].flat().map(({ back }) => ({ id, back })),
    );
    expect(pairs.length).toBeGreaterThan(0);
    for (const { id, back } of pairs) expect(JSON.stringify(back)).toContain(`"${id}"`);
  });

  it('finds any kind through `nodes`, in the order asked, and leaves unknown ids null', async () => {
    const ids = [
      'philart:tour:3',
      'philart:art:0',
      'offentligkonst:art:k0180/001',
      'nonsense',
      'nowhere:art:1',
      'philart:category:size/big',
    ];
    const { nodes } = await live.data('query ($ids: [ID!]!) { nodes(ids: $ids) { __typename } }', { ids });
    expect(nodes.map((node) => node?.__typename ?? null)).toEqual([
      'Tour',
      null,
      'Artwork',
      null,
      null,
      'Category',
    ]);
  });

  it('gives null for an id of another kind', async () => {
    expect(await live.data('{ artist(id: "philart:art:75") { id } }')).toEqual({ artist: null });
  });

  it('lists nearby works without the work itself', async () => {
    const { near, pointless } = await live.data(`{
      near: artwork(id: "philart:art:75") { nearby { title } one: nearby(first: 1) { title } }
      pointless: artwork(id: "philart:art:34") { nearby { title } }
    }`);
    expect(titles(near.nearby)).toEqual(['Under the Clothespin', 'Three Way Piece Number 1: Points']);
    expect(titles(near.one)).toEqual(['Under the Clothespin']);
    expect(pointless.nearby).toEqual([]);
  });

  it('finds a landmark by where its works stand', async () => {
    const { landmarks } = await live.data(
      '{ landmarks(filter: { near: { latitude: 39.9582, longitude: -75.173, radius: 2000 } }) { nodes { name records { warnings } } } }',
    );
    expect(landmarks.nodes.map(({ name }) => name)).toEqual(['Franklin Institute', 'Centre Square']);
    expect(landmarks.nodes[0].records[0].warnings).toEqual([expect.stringContaining('most central work')]);
  });

  it('draws a tour through its viewpoints, longitude first', async () => {
    const { tour } = await sample.data(`{ tour(id: "sample:tour:clothespin-to-love") {
      ordered length geoJson stops { position viewpoint { latitude longitude } artwork { location { point { latitude longitude } } } }
    } }`);
    const walked = tour.stops.map(({ viewpoint, artwork }) => viewpoint ?? artwork.location.point);
    expect(tour.stops.some(({ viewpoint }) => viewpoint)).toBe(true);
    expect(tour.stops.map(({ position }) => position)).toEqual(walked.map((_, index) => index + 1));
    expect(tour.geoJson.features[0].geometry.coordinates).toEqual(
      walked.map((point) => [point.longitude, point.latitude]),
    );
    expect(tour.ordered).toBe(true);
  });

  it('fetches details once, and only when a field needs them', async () => {
    await live.data('{ tours { nodes { name } } }');
    const before = upstreams.philart.calls.length;
    const query =
      '{ a: tour(id: "philart:tour:14") { length map { zoom } } b: tour(id: "philart:tour:14") { description } }';
    await Promise.all([live.data(query), live.data(query)]);
    expect(upstreams.philart.calls.slice(before)).toEqual(['/api/tours/14.json']);
  });
});

describe('values', () => {
  it('gives prose as plain text or as sanitized HTML', async () => {
    const { artwork } = await live.data(
      '{ artwork(id: "philart:art:75") { description html: description(format: HTML) } }',
    );
    expect(artwork).toEqual({
      description: 'Weathering steel, often compared to The Kiss.',
      html: 'Weathering steel, often compared to <i>The Kiss</i>.',
    });
  });

  it("falls back from a language to the source's own", async () => {
    const { artworks } = await sample.data(`{ artworks(filter: { title: "pestsäule" }) { nodes {
      title de: title(language: "DE-at") fi: title(language: "fi") odd: title(language: "constructor") } } }`);
    expect(artworks.nodes).toEqual([
      { title: 'Plague Column', de: 'Pestsäule', fi: 'Plague Column', odd: 'Plague Column' },
    ]);
  });

  it('measures distance in metres, and says where a record came from', async () => {
    const { artwork } = await live.data(`{ artwork(id: "philart:art:75") {
      location { distance(from: { latitude: 39.9534, longitude: -75.1657 }) }
      images { thumbnailUrl large: thumbnailUrl(width: 800) }
      records { id fields source { id license { commercialUse } } } } }`);
    expect(artwork.location.distance).toBeCloseTo(111.2, 1);
    expect(artwork.images).toEqual([
      { thumbnailUrl: expect.stringMatching(/small.*gif$/), large: expect.stringMatching(/large.*jpg$/) },
    ]);
    expect(artwork.records).toEqual([
      {
        id: 'philart:art:75',
        fields: expect.arrayContaining(['title', 'artists', 'date']),
        source: { id: 'philart', license: { commercialUse: false } },
      },
    ]);
    expect(artwork.records[0].fields).not.toContain('materials');
  });
});
