import { startGateway } from './gateway.js';
import { datasetSource, onDemandSource } from './own-sources.js';
import { at, work } from './records.js';

export const STOCKHOLM = { bbox: { south: 59.32, west: 18.01, north: 59.35, east: 18.06 } };
export const KIRUNA = { bbox: { south: 67.84, west: 20.21, north: 67.86, east: 20.23 } };

/**
 * A gateway with a dataset, "town", and an on-demand source, "far". `upstream` is what "far" has, which a test may
 * change. `calls` counts what both were asked. `titles` with no filter asks "far" nothing.
 */
export async function startZoo(settings = {}, options = {}) {
  const now = () => options.clock?.now() ?? Date.now();
  const upstream = {
    lookups: {},
    works: [
      work('far:art:1', { title: 'Bear', ...at(59.33, 18.02) }),
      work('far:art:2', { title: 'Deer', ...at(59.34, 18.03) }),
      work('far:art:3', { title: 'Polar Bear', ...at(67.85, 20.22) }),
    ],
  };
  const far = onDemandSource('far', []);
  const questions = Object.fromEntries(
    ['area', 'text', 'lookup'].map((name) => [
      name,
      jest.fn((...asked) => {
        const works = upstream.works.map((one) => ({ ...one, retrievedAt: now() }));
        return onDemandSource('far', works, { lookups: upstream.lookups }).search[name](...asked);
      }),
    ]),
  );
  Object.assign(far.search, questions);
  const town = datasetSource('town', [work('town:art:1', { title: 'Cat', ...at(59.335, 18.05) })]);
  const load = jest.spyOn(town.datasets[0], 'load');

  const plinth = await startGateway(settings, { ownSources: [town, far], ...options });
  async function titles(filter = {}) {
    const query =
      'query ($filter: ArtworkFilter) { artworks(filter: $filter, orderBy: TITLE) { nodes { title } } }';
    const { data, errors } = await plinth.gateway.execute(query, { filter });
    if (errors) throw new Error(JSON.stringify(errors));
    return data.artworks.nodes.map(({ title }) => title);
  }
  const calls = () => [load, ...Object.values(questions)].flatMap(({ mock }) => mock.calls).length;
  return { ...plinth, upstream, titles, calls };
}
