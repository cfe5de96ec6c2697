import { createServer } from 'node:http';
import { createClient, fetchWithPostFallback, PlinthError } from '../../src/client/index.js';
import { startGateway } from '../support/gateway.js';
import { datasetSource, onDemandSource } from '../support/own-sources.js';
import { work } from '../support/records.js';
import { closeAll, closeLater } from '../support/stand-ins.js';

const TITLE = 'query ($id: ID!) { artwork(id: $id) { title } }';
const id = 'test:art:å & ö+#?=%';
const found = { artwork: { title: 'Ägget' } };

let url;
beforeAll(async () => {
  const down = onDemandSource('down', []);
  down.fault = () => Promise.reject(new Error('down'));
  const ownSources = [datasetSource('test', [work(id, { title: 'Ägget' })]), down];
  url = `${(await startGateway({}, { ownSources })).url}/graphql`;
});
afterAll(closeAll);

async function serverAnswering(status, body) {
  const server = createServer((_request, response) => response.writeHead(status).end(body));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  closeLater({ close: () => new Promise((resolve) => server.close(resolve)) });
  return `http://127.0.0.1:${server.address().port}`;
}

const failureOf = (promise) => promise.catch((error) => error);

describe('the client', () => {
  it.each([
    ['GET', TITLE],
    ['POST', `${TITLE} #${'x'.repeat(2000)}`],
  ])('sends variables and headers intact by %s', async (method, query) => {
    const sent = [];
    const watched = (...request) => {
      sent.push(new Request(...request));
      return fetch(...request);
    };
    const client = createClient({ url, headers: { 'x-team': 'maps' }, fetch: watched });
    expect(await client.query(query, { id })).toEqual(found);
    expect(sent.map((request) => [request.method, request.headers.get('x-team')])).toEqual([
      [method, 'maps'],
    ]);
  });

  it('takes an address that has a query string', async () => {
    expect(await createClient({ url: `${url}?team=maps` }).query(TITLE, { id })).toEqual(found);
  });

  it('rejects an invalid query with the status, code and message', async () => {
    const error = await failureOf(createClient({ url }).query('{ nothing }'));
    expect(error).toBeInstanceOf(PlinthError);
    expect(error).toMatchObject({ status: 400, code: 'GRAPHQL_VALIDATION_FAILED' });
    expect(error.message).toContain('"nothing"');
  });

  it('keeps the data of a partial answer on the error', async () => {
    const query = 'query ($id: ID!) { artwork(id: $id) { title } lost: artwork(id: "down:art:1") { title } }';
    const error = await failureOf(createClient({ url }).query(query, { id }));
    expect(error).toMatchObject({ code: 'SOURCE_UNAVAILABLE', data: { ...found, lost: null } });
  });

  it.each([
    [502, '<h1>Bad gateway</h1>'],
    [200, ''],
    [200, 'null'],
    [500, '{"errors":"many"}'],
    [500, '{"errors":[null]}'],
    [403, '{"errors":["forbidden"]}'],
  ])('names the status of a reply that is not GraphQL: %i %s', async (status, body) => {
    const error = await failureOf(createClient({ url: await serverAnswering(status, body) }).query('{ a }'));
    expect(error).toBeInstanceOf(PlinthError);
    expect(error.message).toBe(`The reply (HTTP ${status}) is not a GraphQL result.`);
  });

  it('can be aborted', async () => {
    const controller = new AbortController();
    const answer = createClient({ url }).query(TITLE, { id }, { signal: controller.signal });
    controller.abort();
    expect((await failureOf(answer)).name).toBe('AbortError');
  });

  it('names the codegen setting when given a parsed document', async () => {
    await expect(createClient({ url }).query({ kind: 'Document' })).rejects.toThrow('documentMode: string');
  });
});

describe('fetchWithPostFallback', () => {
  afterEach(() => jest.restoreAllMocks());

  it.each([
    ['GET', ''],
    ['POST', ` #${'x'.repeat(20_000)}`],
  ])("keeps the variables, headers and the address's own parameters in a %s", async (method, padding) => {
    const sent = jest.spyOn(globalThis, 'fetch');
    const search = new URLSearchParams({
      team: 'maps',
      query: TITLE + padding,
      variables: JSON.stringify({ id }),
    });
    const response = await fetchWithPostFallback(`${url}?${search}`, { headers: { 'x-team': 'maps' } });
    expect(await response.json()).toEqual({ data: found });
    const request = new Request(...sent.mock.calls[0]);
    expect([request.method, request.headers.get('x-team')]).toEqual([method, 'maps']);
    expect(request.url).toContain('?team=maps');
  });
});
