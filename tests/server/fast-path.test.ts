import { readdirSync, readFileSync } from 'node:fs';
import { getIntrospectionQuery, graphql } from 'graphql';
import { request } from 'undici';
import { schema } from '../../src/resolvers/schema.js';
import { eventually, startGateway } from '../support/gateway.js';
import { collectionSource } from '../support/own-sources.js';
import { work } from '../support/records.js';
import { closeAll, startCollections, startUpstreams } from '../support/stand-ins.js';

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

async function send(plinth, body, headers = {}) {
  const response = await request(`${plinth.url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body,
  });
  return { status: response.statusCode, headers: response.headers, text: await response.body.text() };
}

async function hits(plinth, cache) {
  const metrics = await plinth.gateway.metrics.registry.metrics();
  return Number(new RegExp(`cache="${cache}",result="hit"} (\\d+)`).exec(metrics)[1]);
}

describe('the fast paths', () => {
  let plinth;
  beforeAll(async () => {
    plinth = await startGateway({ sources: (await startUpstreams()).sources });
    await plinth.data('{ artworks { totalCount } }');
  });

  it.each(
    [...documented.map((query) => [query]), ...awkward].map(([query, variables]) => ({ query, variables })),
  )('answer as plain graphql-js does (%#)', async ({ query, variables }) => {
    const body = JSON.stringify({ query, variables });
    await send(plinth, `${body}  `);
    const context = plinth.gateway.createContext({ protocol: 'http', host: new URL(plinth.url).host });
    const expected = JSON.parse(
      JSON.stringify(
        await graphql({ schema: schema(), source: query, variableValues: variables, contextValue: context }),
      ),
    );

    // A new spelling of the body is run by the compiled query, and its second repeat comes from the store.
    for (const text of [body, body, body]) {
      const { data, errors } = JSON.parse((await send(plinth, text)).text);
      expect(JSON.stringify(data)).toBe(JSON.stringify(expected.data));
      expect(errors?.map(({ message, path }) => [message, path])).toEqual(
        expected.errors?.map(({ message, path }) => [message, path]),
      );
    }
  });

  it('were really taken', async () => {
    expect(await hits(plinth, 'compiled')).toBeGreaterThanOrEqual(documented.length);
    expect(await hits(plinth, 'responses')).toBeGreaterThan(documented.length / 2);
  });

  it('hold a compiled query to the cost limit', async () => {
    const query =
      'query ($n: Int!) { artists(first: $n) { nodes { artworks(first: $n) { nodes { id } } } } }';
    for (const n of [1, 2]) await plinth.data(query, { n });
    expect((await plinth.query(query, { n: 500 })).errors[0].extensions).toEqual({
      code: 'LIMIT_EXCEEDED',
      limit: 'cost',
    });
  });
});

describe('a stored answer', () => {
  const COUNT = JSON.stringify({ query: '{ artworks { totalCount } }' });

  it('still gets CORS and the rate limit, and the media type that was asked for', async () => {
    const plinth = await startGateway({ rateLimit: 5, cors: ['https://ours.example'] });
    for (let count = 0; count < 2; count++) await send(plinth, COUNT);
    expect(
      (await send(plinth, COUNT, { origin: 'https://ours.example' })).headers['access-control-allow-origin'],
    ).toBe('https://ours.example');
    expect((await send(plinth, COUNT)).headers).not.toHaveProperty('access-control-allow-origin');
    expect(
      (await send(plinth, COUNT, { accept: 'application/graphql-response+json' })).headers['content-type'],
    ).toContain('graphql-response');
    expect([(await send(plinth, COUNT)).status, await hits(plinth, 'responses')]).toEqual([429, 2]);
  });

  it('goes when the data changes', async () => {
    const records = [work('town:art:1')];
    const plinth = await startGateway({}, { ownSources: [collectionSource('town', records)] });
    await eventually(async () =>
      expect(await send(plinth, COUNT).then(() => hits(plinth, 'responses'))).toBeGreaterThan(0),
    );
    records.push(work('town:art:2'));
    await plinth.gateway.holdings.parts[0].refresh();
    expect(JSON.parse((await send(plinth, COUNT)).text).data.artworks.totalCount).toBe(2);
  });

  it('is never one with a failed source', async () => {
    const { sources, philart } = await startCollections();
    await philart.close();
    const plinth = await startGateway({ sources });
    for (let count = 0; count < 4; count++) await send(plinth, COUNT);
    expect(await hits(plinth, 'responses')).toBe(0);
  });
});
