import { startGateway } from '../support/gateway.js';
import { closeAll, startUpstreams, temporaryFolder } from '../support/stand-ins.js';

afterEach(closeAll);

const FIELDS = 'id title form materials images { url } artists { id name } records { source { id } }';
const near = (latitude, longitude) =>
  `{ artworks(filter: { near: { latitude: ${latitude}, longitude: ${longitude}, radius: 300 } }) { nodes { ${FIELDS} } } }`;
const sourcesOf = ({ records }) => records.map(({ source }) => source.id);

it('a work that was listed with `near` is the same by any of its ids, also after a restart', async () => {
  const settings = { sources: (await startUpstreams()).sources, cache: temporaryFolder() };
  const plinth = await startGateway(settings);
  const [listed] = (await plinth.data(near(39.9524, -75.1657))).artworks.nodes;
  expect(sourcesOf(listed)).toEqual(['philart', 'wikipedia', 'wikidata']);
  expect(listed).toMatchObject({ title: 'Clothespin', form: 'sculpture' });
  expect(listed.images.length).toBeGreaterThan(1);

  const byId = `{ own: artwork(id: "${listed.id}") { ${FIELDS} } other: artwork(id: "wikidata:art:Q900000003") { ${FIELDS} } }`;
  expect(await plinth.data(byId)).toEqual({ own: listed, other: listed });
  await plinth.close();
  expect(await (await startGateway(settings)).data(byId)).toEqual({ own: listed, other: listed });
});

it('a work that was fetched from OpenStreetMap is found by its name alone, with no further call', async () => {
  const { sources, osm } = await startUpstreams();
  const plinth = await startGateway({ sources: { osm: sources.osm } });
  const byName = `{
    text: artworks(filter: { text: "fiskeren" }) { nodes { id } }
    title: artworks(filter: { title: "Fiskeren" }) { nodes { id } }
    search(text: "fiske") { node { id } } }`;
  expect(await plinth.data(byName)).toEqual({ text: { nodes: [] }, title: { nodes: [] }, search: [] });

  await plinth.data(near(59.912, 10.732));
  const calls = osm.calls.length;
  const nodes = [{ id: 'osm:art:node/1' }];
  expect(await plinth.data(byName)).toEqual({
    text: { nodes },
    title: { nodes },
    search: [{ node: nodes[0] }],
  });
  expect(osm.calls).toHaveLength(calls);
});

it('the first `near` query in each new city gets its works from the worker', async () => {
  const { wikidata, osm } = (await startUpstreams()).sources;
  const plinth = await startGateway({ sources: { wikidata, osm } }, { threads: true });
  const answers = await Promise.all(
    [near(48.2043, 16.3646), near(59.912, 10.732)].map((query) => plinth.data(query)),
  );
  expect(answers.map(({ artworks }) => artworks.nodes[0].id)).toEqual([
    'wikidata:art:Q900000005',
    'osm:art:node/1',
  ]);
});
