import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { getIntrospectionQuery, graphql } from 'graphql';
import { schema } from '../../src/resolvers/schema.js';
import { sampleRecords } from '../../src/sources/sample/index.js';
import { startGateway } from '../support/gateway.js';
import { datasetSource } from '../support/own-sources.js';
import { work } from '../support/records.js';
import { closeAll, startDatasets, startUpstreams } from '../support/stand-ins.js';
import { describeWithSharedData } from '../support/with-shared-data.js';
import { requestsFor } from './generate-query.js';
import { hits, send } from './send.js';

afterAll(closeAll);

const read = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.(md|graphql)$/.test(name))
    .map((name) => readFileSync(`${folder}/${name}`, 'utf8'));
const documented = [
  ...[
    ...[readFileSync('README.md', 'utf8'), ...read('docs')].join('').matchAll(/```graphql\n(.*?)```/gs),
  ].map(([, query]) => query),
  ...read('web/graphiql/examples'),
];

const FIRST =
  'query ($first: Int! = 2, $filter: ArtworkFilter) { artworks(first: $first, filter: $filter) { nodes { id } } }';
const CONDITIONAL =
  'query ($on: Boolean!) { artwork(id: "philart:art:75") { id title @include(if: $on) date @skip(if: $on) { from } } }';
const OVERLAPPING =
  'query ($on: Boolean!) { artwork(id: "philart:art:75") { ...A @include(if: $on) date { to } } } fragment A on Artwork { date { from } }';
const awkward = [
  [getIntrospectionQuery()],
  [
    '{ nodes(ids: ["philart:tour:3", "x", "philart:art:75"]) { __typename ... on Tour { geoJson } ... on Artwork { a: title id } } }',
  ],
  ['{ artworks(filter: { changed: { from: "2015-01-01T00:00:00Z" } }) { totalCount } }'],
  ...[true, false].flatMap((on) => [
    [CONDITIONAL, { on }],
    [OVERLAPPING, { on }],
  ]),
  ...[
    {},
    { first: 3 },
    { first: '3' },
    { first: 1.5 },
    { first: null },
    { first: 0 },
    { first: 2 ** 31 },
  ].map((variables) => [FIRST, variables]),
  ...[
    { forms: 'staty' },
    { status: 'GONE' },
    { text: 5 },
    { nope: 1 },
    { text: null },
    { near: { latitude: 59.325, longitude: 18.064 } },
    { changed: { from: '2015-01-01T00:00:00Z' } },
  ].map((filter) => [FIRST, { filter }]),
  ['{ artwork(id: "philart:art:75") { title nearby(first: 0) { id } } }'],
  ['{ artworks { nope } }'],
  ['{ artworks {'],
  ['query A { __typename } query B { __typename }'],
];

/** Three sends: the second reuses the compiled query, and the third may come from the response cache. */
async function expectSameAsGraphqlJs(plinth, operation) {
  const body = JSON.stringify(operation);
  const { query, variables, operationName } = JSON.parse(body);
  const contextValue = plinth.gateway.createContext({
    protocol: 'http',
    host: new URL(plinth.url).host,
    ip: '127.0.0.1',
  });
  const result = await graphql({
    schema: schema(),
    source: query,
    variableValues: variables,
    operationName,
    contextValue,
  });
  const expected = JSON.parse(JSON.stringify(result));
  for (let count = 0; count < 3; count++) {
    const { data, errors } = JSON.parse((await send(plinth, body)).text);
    // graphql-js has no limit on cost, so a generated request that passes it is skipped.
    fc.pre(errors?.[0].extensions.limit !== 'cost');
    expect(JSON.stringify(data)).toBe(JSON.stringify(expected.data));
    // graphql-js also lists errors under a null, if they happened to come before the one that caused it.
    expect(describeErrors(expected.errors)).toEqual(expect.arrayContaining(describeErrors(errors)));
    expect(nullsExplained({ data, errors })).toEqual(nullsExplained(expected));
    expect(errors?.map(({ extensions }) => extensions.code) ?? []).not.toContain('INTERNAL_SERVER_ERROR');
  }
  return expected;
}

const describeErrors = (errors = []) =>
  errors.map(({ message, path, locations }) => JSON.stringify([path, message, locations]));

/** The places in the data that the errors have made null. An error of the request as a whole stands for itself. */
function nullsExplained({ data, errors = [] }) {
  const places = errors.map(({ path, message }) => {
    let value = data;
    return path ? path.filter((key) => value !== null && ((value = value[key]), true)).join() : message;
  });
  return new Set(places);
}

describe('documented and awkward requests', () => {
  let plinth;
  beforeAll(async () => {
    plinth = await startGateway({ sources: (await startUpstreams()).sources });
    await plinth.data('{ artworks { totalCount } }');
  });

  it.each(
    [...documented.map((query) => [query]), ...awkward].map(([query, variables]) => ({ query, variables })),
  )('are answered as plain graphql-js does (%#)', async (operation) => {
    await send(plinth, `${JSON.stringify(operation)} `);
    await expectSameAsGraphqlJs(plinth, operation);
  });

  it('were compiled and cached', async () => {
    expect(await hits(plinth, 'compiled')).toBeGreaterThanOrEqual(documented.length);
    expect(await hits(plinth, 'responses')).toBeGreaterThan(documented.length / 2);
  });

  it('are held to the cost limit once compiled', async () => {
    const query =
      'query ($n: Int!) { artists(first: $n) { nodes { artworks(first: $n) { nodes { id } } } } }';
    for (const n of [1, 2]) await plinth.data(query, { n });
    expect((await plinth.query(query, { n: 500 })).errors[0].extensions).toEqual({
      code: 'LIMIT_EXCEEDED',
      limit: 'cost',
    });
  });
});

describe('generated requests', () => {
  it('are answered at every send as plain graphql-js does', async () => {
    const records = sampleRecords();
    const down = datasetSource('down', []);
    down.datasets[0].load = () => Promise.reject(new Error('It is down.'));
    // Far from the sample, so that it costs the other lists nothing.
    down.info.coverage = { area: { south: -2, west: -2, north: -1, east: -1 }, countries: ['AQ'] };
    const plinth = await startGateway({}, { ownSources: [datasetSource('sample', records), down] });
    await plinth.query('{ artworks { totalCount } }');
    const kinds = ['art', 'art', 'artist', 'person', 'landmark', 'tour', 'exhibit'];
    const ids = [
      ...kinds.map((kind, index) => records.filter((record) => record.kind === kind).at(-(index % 2)).id),
      'down:art:1',
      'nothing',
    ];

    const outcomes = { whole: 0, partial: 0, refused: 0 };
    await fc.assert(
      fc.asyncProperty(requestsFor(schema(), ids), async (operation) => {
        const { data, errors } = await expectSameAsGraphqlJs(plinth, operation);
        outcomes[!errors ? 'whole' : data === undefined ? 'refused' : 'partial']++;
      }),
      { numRuns: Number(process.env.PLINTH_TEST_RUNS ?? 250), endOnFailure: true },
    );
    expect(outcomes.whole).toBeGreaterThan(80);
    expect(Math.min(outcomes.partial, outcomes.refused)).toBeGreaterThan(10);
    expect(await hits(plinth, 'compiled')).toBeGreaterThan(150);
  }, 600_000);
});

describe('bad variables', () => {
  let plinth;
  beforeAll(async () => (plinth = await startGateway({}, { allowSample: true })));

  it.each([
    ['query ($n: Int = 3) { artworks(first: $n) { totalCount } }', { n: null }],
    [
      'query ($x: Float = 3) { artworks(filter: { near: { latitude: $x, longitude: 0 } }) { totalCount } }',
      { x: null },
    ],
    ['query ($on: Boolean = true) { __typename @include(if: $on) }', { on: null }],
    ['query ($on: Boolean = true) { artworks { totalCount @skip(if: $on) } }', { on: null }],
  ])("are the client's fault where a null overrides a default: %s", async (query, variables) => {
    await plinth.data(query);
    const { errors } = await plinth.query(query, variables);
    expect(errors).toMatchObject([
      { message: expect.stringContaining('Argument'), extensions: { code: 'BAD_USER_INPUT' } },
    ]);
  });

  it('are examined only up to the fiftieth fault, also in a known query', async () => {
    const filter = Object.fromEntries(Array.from({ length: 4000 }, (_, index) => [`key${index}`, 1]));
    for (const first of [1, 2, 3]) await plinth.data(FIRST, { first });
    const { errors } = await plinth.query(FIRST, { filter });
    expect(errors.map(({ extensions }) => extensions.code)).toEqual(Array(51).fill('BAD_USER_INPUT'));
  });
});

describeWithSharedData('on the real data', () => {
  it("uses a DateTime variable's default at every send", async () => {
    const plinth = await startGateway({ sources: (await startDatasets({ real: true })).sources });
    const query =
      'query($d:DateTime="2016-01-01T00:00:00Z"){artworks(filter:{changed:{from:$d}}){totalCount}}';
    for (let count = 0; count < 4; count++) expect((await plinth.data(query)).artworks.totalCount).toBe(615);
  });
});

it('shows the hundredth request to a later hook as it showed the first', async () => {
  const seen = [];
  const plinth = await startGateway(
    {},
    {
      ownSources: [datasetSource('town', [work('town:art:1')])],
      extend(app) {
        app.addHook('preValidation', async ({ body }) => void seen.push(body.query));
        app.addHook(
          'onSend',
          async (_request, reply, payload) => void reply.header('x-length', payload.length),
        );
      },
    },
  );
  const query = '{ artworks { totalCount } }';
  const lengths = new Set();
  for (let count = 0; count < 100; count++)
    lengths.add((await send(plinth, JSON.stringify({ query }))).headers['x-length']);
  expect([seen, [...lengths]]).toEqual([Array(100).fill(query), ['39']]);
  expect(plinth.log.lines.filter((line) => line.includes('POST /graphql')).length).toBeGreaterThanOrEqual(99);
  expect(await hits(plinth, 'responses')).toBeGreaterThan(90);
});
