import fc from 'fast-check';
import { boxOf, TILE_SCALES, tilesOver } from '../../src/ingest/on-demand/tiles.js';
import { contains } from '../../src/model/geometry.js';
import { allNodes, startGateway } from '../support/gateway.js';
import { datasetSource, onDemandSource } from '../support/own-sources.js';
import { artist, at, work } from '../support/records.js';
import { closeAll, temporaryFolder } from '../support/stand-ins.js';

afterEach(closeAll);

const credits = [{ artist: 'far:artist:1' }];
const records = [
  artist('far:artist:1', 'Anna Berg'),
  work('far:art:1', { title: 'Bear', credits, ...at(59.33, 18.02) }),
  work('far:art:2', { title: 'Deer', credits, ...at(59.34, 18.03) }),
  work('far:art:3', { title: 'Polar Bear', credits, ...at(67.85, 20.22) }),
];
const town = datasetSource('town', [work('town:art:1', { title: 'Cat', ...at(59.335, 18.05) })]);
const box = (south, west, north, east) => ({ bbox: { south, west, north, east } });
const STOCKHOLM = box(59.32, 18.01, 59.35, 18.06);

async function start({ held = records, ...options } = {}, settings = {}) {
  const far = onDemandSource('far', held, options);
  const plinth = await startGateway(settings, { ownSources: [town, far] });
  async function list(filter) {
    const { artworks } = await plinth.data(
      'query ($filter: ArtworkFilter) { artworks(filter: $filter) { nodes { title } sources { state } } }',
      { filter },
    );
    return [artworks.sources[1].state, ...artworks.nodes.map(({ title }) => title)];
  }
  return { far, plinth, list };
}

describe('an on-demand source', () => {
  it('joins the datasets in one order, and pages with them', async () => {
    const { plinth } = await start();
    const query = `query ($filter: ArtworkFilter, $after: String) { page: artworks(filter: $filter, first: 1, after: $after) {
      pageInfo { hasNextPage endCursor } nodes { title artists { name } } } }`;
    const anna = [{ name: 'Anna Berg' }];
    expect(await allNodes(plinth, query, { filter: STOCKHOLM })).toEqual([
      { title: 'Bear', artists: anna },
      { title: 'Cat', artists: [] },
      { title: 'Deer', artists: anna },
    ]);
  });

  it('is skipped with no area or text, for too wide an area, and outside its own', async () => {
    const { far, list } = await start({ coverage: { area: box(55, 10, 70, 25).bbox, countries: ['SE'] } });
    expect(await list({})).toEqual(['SKIPPED', 'Cat']);
    expect(await list(box(50, 0, 70, 30))).toEqual(['SKIPPED', 'Cat']);
    expect(await list({ text: 'bear', near: { latitude: 39.95, longitude: -75.16 } })).toEqual(['SKIPPED']);
    expect(far.questions).toEqual([]);
  });

  it('is asked by text where the area is too wide', async () => {
    const { list } = await start();
    expect(await list({ text: 'Bear', ...box(50, 0, 70, 30) })).toEqual(['OK', 'Bear', 'Polar Bear']);
  });

  it('is not asked again while panning or zooming inside fetched tiles, nor after a restart', async () => {
    const cache = temporaryFolder();
    const { far, list } = await start({}, { cache });
    await Promise.all([1, 2, 3].map(() => list(box(59.26, 18.01, 59.49, 18.24))));
    expect(await list(box(59.3, 18.025, 59.45, 18.2))).toEqual(['OK', 'Cat', 'Deer']);
    expect(await list(STOCKHOLM)).toEqual(['OK', 'Bear', 'Cat', 'Deer']);
    expect(far.questions).toEqual([box(59.25, 18, 59.5, 18.25).bbox]);

    const restarted = await start({}, { cache });
    expect(await restarted.list(STOCKHOLM)).toEqual(['OK', 'Bear', 'Cat', 'Deer']);
    expect(restarted.far.questions).toEqual([]);
  });

  it('reports a cap that splitting cannot lift, and then looks for a text beyond it', async () => {
    const onOnePoint = records.with(2, { ...records[2], ...at(59.33, 18.02) });
    const { list } = await start({ cap: 1, held: onOnePoint });
    expect(await list(STOCKHOLM)).toEqual(['TRUNCATED', 'Bear', 'Cat']);
    expect(await list({ ...STOCKHOLM, text: 'deer' })).toEqual(['TRUNCATED', 'Deer']);
  });

  it('costs only its own part when it fails or hangs', async () => {
    const failing = await start();
    failing.far.fault = () => Promise.reject(new Error('HTTP 500'));
    expect(await failing.list(STOCKHOLM)).toEqual(['UNAVAILABLE', 'Cat']);
    const { errors } = await failing.plinth.query('{ artwork(id: "far:art:1") { id } }');
    expect(errors[0].extensions.code).toBe('SOURCE_UNAVAILABLE');

    const slow = await start({}, { deadline: '50ms' });
    const gate = new AbortController();
    slow.far.fault = () => new Promise((resolve) => gate.signal.addEventListener('abort', resolve));
    expect((await slow.list(STOCKHOLM))[0]).toBe('LOADING');
    gate.abort();
  });

  it('looks ids up in one batch, and tells moved, split, withdrawn and unknown ones apart', async () => {
    const lookups = {
      'far:art:moved': { id: 'far:art:2', records },
      'far:art:split': { gone: 'it was split', successors: ['far:art:1', 'far:art:2'] },
      'far:art:withdrawn': { gone: 'it was withdrawn', successors: [] },
    };
    const { far, plinth } = await start({ lookups });
    const ids = ['far:art:1', ...Object.keys(lookups), 'far:art:unknown'];
    await plinth.query('query ($ids: [ID!]!) { nodes(ids: $ids) { id } }', { ids });
    const { data, errors } = await plinth.query('query ($ids: [ID!]!) { nodes(ids: $ids) { id } }', { ids });
    expect(data.nodes).toEqual([{ id: 'far:art:1' }, { id: 'far:art:2' }, null, null, null]);
    expect(errors.map(({ extensions }) => extensions.code)).toEqual(['RECORD_SPLIT', 'RECORD_GONE']);
    expect(far.questions).toEqual([ids]);
  });

  it("lists all of its own artist's works", async () => {
    const { plinth } = await start();
    expect(await plinth.data('{ artist(id: "far:artist:1") { artworks { totalCount } } }')).toEqual({
      artist: { artworks: { totalCount: 3 } },
    });
  });

  it('cannot be made to fetch without bound by one request', async () => {
    const { far, plinth } = await start();
    const fields = Array.from(
      { length: 30 },
      (_, index) => `a${index}: artworks(filter: { text: "word${index}" }) { totalCount }`,
    );
    await plinth.data(`{ ${fields.join(' ')} }`);
    expect(far.questions).toHaveLength(24);
  });

  it('does not bring out the sample just by having nothing to say', async () => {
    const plinth = await startGateway({}, { ownSources: [onDemandSource('far', [])], allowSample: true });
    expect(await plinth.data('{ artworks { totalCount } }')).toEqual({ artworks: { totalCount: 0 } });
  });
});

it('covers every point of a box with tiles', () => {
  const degrees = (limit) => fc.integer({ min: -limit * 32, max: limit * 32 }).map((steps) => steps / 32);
  const size = fc.integer({ min: 0, max: 40 }).map((steps) => steps / 32);
  const property = fc.property(
    degrees(90),
    degrees(180),
    size,
    size,
    fc.constantFrom(...TILE_SCALES),
    (south, west, height, width, scale) => {
      const [north, east] = [
        Math.min(90, south + height),
        west + width > 180 ? west + width - 360 : west + width,
      ];
      const boxes = tilesOver({ south, west, north, east }, scale, Infinity).map(boxOf);
      for (const latitude of [south, north]) {
        for (const longitude of [west, east])
          expect(boxes.some((tile) => contains(tile, { latitude, longitude }))).toBe(true);
      }
    },
  );
  fc.assert(property);
});
