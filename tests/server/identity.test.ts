import fc from 'fast-check';
import { endOf, histories } from '../store/histories.js';
import { startGateway } from '../support/gateway.js';
import { datasetSource, onDemandSource } from '../support/own-sources.js';
import { at, work } from '../support/records.js';
import { closeAll, temporaryFolder } from '../support/stand-ins.js';

afterEach(closeAll);

const FRAGMENTS = `
  fragment Work on Artwork { __typename id title form wikidataId location { point { latitude } } artists { id } records { id fields retrievedAt } }
  fragment Maker on Artist { __typename id name birthYear records { id fields retrievedAt } }`;
const NEAR = '{ near: { latitude: 45, longitude: 10, radius: 9000 } }';
const FETCH = `{ artworks(filter: ${NEAR}) { nodes { artists { artworks { totalCount } } } } }`;
const EVERY_WAY = `query ($ids: [ID!]!) {
  nodes(ids: $ids) { ...Work ...Maker }
  all: artworks(first: 50) { nodes { ...Work near: nearby(first: 20) { ...Work } credits { artist { ...Maker } } } }
  near: artworks(filter: ${NEAR}) { edges { node { ...Work } } }
  one: artworks(filter: { sources: ["a"] }) { nodes { ...Work } }
  artists { nodes { ...Maker artworks { nodes { ...Work } } } }
  search(text: "e") { node { ...Work ...Maker } }
  clusters(bbox: { south: 40, west: 0, north: 60, east: 20 }, zoom: 20) { artwork { ...Work } }
  changes { artworks { ...Work } }
} ${FRAGMENTS}`;

/** Every entity in an answer, without the fields that only some places ask for. */
function entitiesIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  const own = value.__typename
    ? [{ ...value, near: undefined, credits: undefined, artworks: undefined }]
    : [];
  return [...own, ...Object.values(value).flatMap(entitiesIn)];
}

it('an entity is the same by any of its ids, in any list, through any relation and after a restart', async () => {
  const property = fc.asyncProperty(histories, async (history) => {
    const records = [...endOf(history), work('a:art:far', at(10, 10)), work('b:art:far', at(20, 20))];
    const of = (source) =>
      records
        .filter(({ id }) => id.startsWith(`${source}:`))
        .map((record) => ({ ...record, retrievedAt: Date.now() }));
    const [cache, ownSources] = [
      temporaryFolder(),
      [onDemandSource('c', of('c')), datasetSource('a', of('a')), datasetSource('b', of('b'))],
    ];
    const ids = records.map(({ id }) => id);

    const first = await startGateway({ cache }, { ownSources });
    // After these, the on-demand source has nothing more to add.
    await first.data(FETCH);
    await first.data(EVERY_WAY, { ids });
    const answer = await first.data(EVERY_WAY, { ids });
    await first.close();

    const byId = new Map(entitiesIn(answer.nodes).map((entity) => [entity.id, entity]));
    for (const entity of entitiesIn(answer)) expect(entity).toEqual(byId.get(entity.id));
    expect(answer.nodes.map((node, index) => node.records.some(({ id }) => id === ids[index]))).not.toContain(
      false,
    );
    expect(await (await startGateway({ cache }, { ownSources })).data(EVERY_WAY, { ids })).toEqual(answer);
    await closeAll();
  });
  await fc.assert(property, { numRuns: 15 });
});
