import fc from 'fast-check';
import { artworksLabelled } from '../../../src/sources/wikidata/queries.js';
import { searchText } from '../../../src/sources/wikidata/text-search.js';
import { MediaWikiError } from '../../../src/sources/wikimedia/protocol.js';
import { closeAll } from '../../support/stand-ins.js';
import {
  commonsFile,
  deprecated,
  entity,
  human,
  point,
  preferred,
  sculpture,
} from '../../upstreams/wikidata-entities.js';
import { BLAZEGRAPH_TIMEOUT } from '../../upstreams/wikidata-sparql.js';
import { itemsIn, numbered, open } from './harness.js';

afterEach(closeAll);

const tile = (south, west, size = 1) => ({ south, west, north: south + size, east: west + size });
const at = (id, P625, claims = {}) => sculpture(id, 'Work', { P625, ...claims });

const ENGINES = ['qlever', 'blazegraph'];
const INDEX_DOWN = { body: '{"error":{"code":"cirrussearch-backend-error"}}' };

describe.each(ENGINES)('searching an area on %s', (engine) => {
  it('finds artworks by their best point on Earth, and nothing else', async () => {
    const inside = point(-33.5, -70.5);
    const { search, standIn } = await open(
      [
        at('Q10000', inside),
        at('Q1001', point(-34, -70)),
        entity('Q1002', 'By genre', { P136: 'Q557141', P625: inside }),
        at('Q1003', point(-33.5, -69.99)),
        at('Q1004', point(-33.5, -70.5, 'Q405')),
        at('Q1005', deprecated(inside)),
        at('Q1006', [inside, preferred(point(5, 5))]),
        at('Q1007', inside, { P31: deprecated('Q860861') }),
        human('Q1008', 'Sculptor', { P136: 'Q557141', P625: inside }),
        entity('Q1009', 'Town', { P625: inside }),
        entity('Q1010', 'Of another genre', { P136: 'Q860861', P625: inside }),
      ],
      [],
      { engine },
    );
    const found = await search.area('art', tile(-34, -71));
    expect(itemsIn(found)).toEqual(['Q1001', 'Q1002', 'Q10000']);
    expect(found.truncated).toBeUndefined();
    expect(standIn.requests[0]).toMatchObject({ path: expect.stringMatching(/\/sparql$/), method: 'POST' });
    expect(standIn.requests[1].ids).toBe('Q1001|Q1002|Q10000');
  });

  it('caps a crowded area at its 500 oldest items, at no cost to its neighbour', async () => {
    const { search } = await open(
      [...numbered(1010, 2000, (id) => at(id, point(1.1, 1.1))), at('Q9000', point(1.1, 2.1))],
      [],
      { engine },
    );
    const [crowded, quiet] = await Promise.all(
      [tile(1, 1, 0.25), tile(1, 2, 0.25)].map((box) => search.area('art', box)),
    );
    expect(itemsIn(crowded)).toEqual(numbered(500, 2000, String));
    expect(crowded.truncated).toMatch(/first 500/);
    expect([itemsIn(quiet), quiet.truncated]).toEqual([['Q9000'], undefined]);
  });

  it('fetches 200 works in four tiles, with creators, people, places and credits, in 18 calls', async () => {
    const { search, source, standIn } = await open(
      [
        ...numbered(200, 2000, (id, n) =>
          at(id, point(1.1, 1.1 + (n % 4)), {
            P170: `Q${3000 + n}`,
            P180: `Q${4000 + n}`,
            P131: `Q${5000 + n}`,
            P18: `${id}.jpg`,
          }),
        ),
        ...[3000, 4000].flatMap((first) => numbered(200, first, (id) => human(id, id))),
        ...numbered(200, 5000, (id) => entity(id, id)),
      ],
      numbered(200, 2000, (id) => commonsFile(`${id}.jpg`, 'Example')),
      { engine },
    );
    const tiles = await Promise.all([1, 2, 3, 4].map((west) => search.area('art', tile(1, west, 0.25))));
    const records = tiles.flatMap((found) => found.records);
    const credits = await source.describeImages(
      records.flatMap(({ images = [] }) => images.map((image) => image.commonsFile)),
    );
    expect([records.length, credits.size, standIn.calls.length]).toEqual([600, 200, 18]);
  });

  it.each([
    [{ status: 500, body: 'java.util.concurrent.TimeoutException' }, /took too long/, 1],
    [{ body: '{"results":{"bindings":[ java.util.concurrent.TimeoutException' }, /took too long/, 1],
    [
      { body: `{"head":{"vars":["item"]},"results":{"bindings":[]}}${BLAZEGRAPH_TIMEOUT}` },
      /took too long/,
      1,
    ],
    [{ body: '{"head":{"vars":["item"]},"results":{"bindings":[{"it' }, /broke off/, 1],
    [{ status: 504, body: '<h1>Gateway Time-out</h1>' }, /took too long/, 1],
    [{ status: 500, body: '{"status":"ERROR","exception":"Operation timed out."}' }, /took too long/, 1],
    [{ status: 429, body: '{"status":"ERROR","exception":"Operation timed out."}' }, /took too long/, 1],
    [{ status: 503 }, /HTTP 503/, 3],
    [{ body: '<html>' }, /not JSON/, 3],
    [{ body: '{}' }, /unexpected shape/, 1],
    [{ status: 429 }, /HTTP 429/, 3],
  ])('never takes the failure %j for an empty area', async (reply, message, calls) => {
    const { search, standIn } = await open([], [], { engine });
    standIn.intercept = () => reply;
    await expect(search.area('art', tile(59, 18))).rejects.toThrow(message);
    expect(standIn.calls).toHaveLength(calls);
  });
});

describe('searching a text on Blazegraph while the index is down', () => {
  it.each([
    ['clothes', ['list=search'], ['Q900000003']],
    ['jarnpojken', ['list=search'], ['Q900000001']],
    ['william', ['list=search'], ['Q900000004']],
    ['iron boy', ['list=search', 'wbsearchentities'], ['Q900000001']],
    ['mozart denkmal', ['list=search', 'wbsearchentities'], ['Q900000005']],
    ['x"@en } ?s ?p ?o \\u0022', ['list=search', 'wbsearchentities'], []],
  ])('finds %s without %j, and says that the answer is partial', async (text, down, items) => {
    const { search, standIn } = await open(undefined, [], { engine: 'blazegraph' });
    standIn.intercept = ({ url }) =>
      down.some((call) => url.search.includes(call)) ? INDEX_DOWN : undefined;
    const found = await search.text('art', text);
    expect([itemsIn(found), found.truncated]).toEqual([items, expect.stringMatching(/index is down/)]);
  });
});

describe.each([
  ['the index and QLever', undefined, 'qlever'],
  ['the index and Blazegraph', undefined, 'blazegraph'],
  ['QLever, when the index fails', INDEX_DOWN, 'qlever'],
])('searching a text through %s', (_name, indexReply, engine) => {
  async function finder(entities?) {
    const { search, standIn } = await open(entities, [], { engine });
    standIn.intercept = ({ url }) => (url.searchParams.get('list') === 'search' ? indexReply : undefined);
    return (text) => search.text('art', text);
  }

  it.each([
    ['JÄRNPOJKEN', ['Q900000001']],
    ['jarnpojken', ['Q900000001']],
    ['clothes', ['Q900000003']],
    ['penn, william', ['Q900000004']],
    ['"Mozart" (Monument)\\', ['Q900000005']],
    ['mozart|clothespin', []],
    ['mozart OR clothespin', []],
    ['.*', []],
    ['x") || true || ("', []],
    ['long '.repeat(500), []],
  ])('finds %.30s', async (text, items) => {
    expect(itemsIn(await (await finder())(text))).toEqual(items);
  });

  it('leaves out museum pieces and humans', async () => {
    const find = await finder([
      sculpture('Q1001', 'Venus', { P195: 'Q1754' }),
      sculpture('Q1002', 'Venus', { P195: 'Q1754', P625: point(1, 1) }),
      sculpture('Q1003', 'Venus', { P195: 'Q1754', P136: 'Q557141' }),
      sculpture('Q1004', 'Venus'),
      human('Q1005', 'Venus', { P136: 'Q557141' }),
    ]);
    expect(itemsIn(await find('venus'))).toEqual(['Q1002', 'Q1003', 'Q1004']);
  });

  it.each([
    [100, undefined],
    [101, expect.stringMatching(/first 100/)],
  ])('gives 100 of %d hits', async (count, truncated) => {
    const found = await (await finder(numbered(count, 2000, (id) => sculpture(id, 'Lion'))))('lion');
    expect([found.records.length, found.truncated]).toEqual([100, truncated]);
  });
});

it('lets no text change the syntax of a search', async () => {
  const shape = (query) =>
    query.replace(/FILTER\((REGEX\(LCASE\(STR\(\?label\)\), "[\p{L}\p{M}\p{N}'’[\]]+"\)( && )?)+\)/u, '');
  await fc.assert(
    fc.asyncProperty(fc.oneof(fc.string({ size: 'medium' }), fc.string({ unit: 'binary' })), async (text) => {
      const wiki = {
        call: async ({ srsearch }) => {
          expect(srsearch).toMatch(/^haswbstatement:\S+ [\p{L}\p{M}\p{N}'’ ]+\*?$/u);
          expect([...srsearch].length).toBeLessThanOrEqual(300);
          throw new MediaWikiError('cirrussearch-backend-error', '');
        },
      };
      const select = jest.fn(async () => []);
      await searchText(wiki, select, `a ${text}`, 'standard');
      expect(shape(select.mock.calls[0][0])).toBe(shape(artworksLabelled(['a'], 101)));
    }),
  );
});

describe.each(ENGINES)('on %s', (engine) => {
  it.each([
    ['artist:Q900000102', ['Q900000002']],
    ['person:Q900000201', ['Q900000002']],
    ['person:Q900000203', ['Q900000005']],
    ['artist:Q900000203', []],
  ])('finds the artworks of %s', async (id, items) => {
    const { search } = await open(undefined, [], { engine });
    expect(itemsIn(await search.artworksOf(`wikidata:${id}`))).toEqual(items);
  });
});
