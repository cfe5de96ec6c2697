import { startGateway } from '../support/gateway.js';
import { onDemandSource, datasetSource } from '../support/own-sources.js';
import { at, work } from '../support/records.js';
import { closeAll, closeLater } from '../support/stand-ins.js';
import { startSoch } from '../upstreams/soch.js';

const titled = (source, title, longitude) =>
  work(`${source}:art:${title}`, { title, ...at(-16.8, longitude) });
let plinth;

beforeAll(async () => {
  const soch = closeLater(await startSoch({ records: [{ path: 'exm/konst/1', at: [18, 59] }] }));
  const ownSources = [
    datasetSource('isles', [
      titled('isles', 'East', 179),
      titled('isles', 'West', -179),
      titled('isles', 'Zero', 0),
    ]),
    onDemandSource('far', [work('far:art:1', { title: 'Reef', ...at(10.01, -179.99) })]),
  ];
  plinth = await startGateway({ sources: { soch: soch.settings } }, { ownSources });
});
afterAll(closeAll);

it.each([
  [{ south: -20, west: 170, north: -10, east: 190 }, ['East', 'West']],
  [{ south: -20, west: -190, north: -10, east: -170 }, ['East', 'West']],
  [{ south: -20, west: 350, north: -10, east: 370 }, ['Zero']],
  [{ south: -95, west: -400, north: 95, east: 500 }, ['East', 'West', 'Zero']],
  [{ south: 10, west: 179.98, north: 10.02, east: 180.02 }, ['Reef']],
])('takes %j in lists, clusters and exports', async (bbox, titles) => {
  const { artworks, clusters } = await plinth.data(
    `query ($bbox: BoundingBoxInput!) {
      artworks(filter: { bbox: $bbox }) { nodes { title } }
      clusters(bbox: $bbox, zoom: 10, filter: { bbox: $bbox }) { artwork { title } } }`,
    { bbox },
  );
  const query = new URLSearchParams({ filter: JSON.stringify({ bbox }) });
  const { features } = await (await fetch(`${plinth.url}/export/artworks.geojson?${query}`)).json();
  expect(artworks.nodes.map(({ title }) => title)).toEqual(titles);
  expect(clusters.map(({ artwork }) => artwork.title).sort()).toEqual(titles);
  expect(features.map(({ properties }) => properties.title)).toEqual(titles);
});

it.each([
  [370, 380, 1],
  [-400, 500, 1],
  [-200, 20, 1],
  [170, 190, 0],
])('takes the longitudes %d to %d in a query to SOCH', async (west, east, totalCount) => {
  const box = `{ south: -95, west: ${west}, north: 95, east: ${east} }`;
  expect(await plinth.data(`{ soch { search(query: { box: ${box} }) { totalCount } } }`)).toEqual({
    soch: { search: { totalCount } },
  });
});

it('gives bounds the short way round', async () => {
  const { artworks } = await plinth.data('{ artworks(filter: { title: "st" }) { bounds { west east } } }');
  expect(artworks.bounds).toEqual({ west: 179, east: -179 });
});

it('refuses an endless box', async () => {
  const { errors } = await plinth.query(
    '{ clusters(bbox: { south: 0, west: 0, north: 1, east: 1e999 }, zoom: 1) { count } }',
  );
  expect(errors[0].message).toMatch(/finite|Float/);
});
