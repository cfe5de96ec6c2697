import { getIntrospectionQuery } from 'graphql';
import { request } from 'undici';
import { ClientQuota } from '../../src/server/limits/client-quota.js';
import { startGateway } from '../support/gateway.js';
import { datasetSource } from '../support/own-sources.js';
import { work } from '../support/records.js';
import { closeAll, startDatasets } from '../support/stand-ins.js';

let plinth;
beforeAll(async () => (plinth = await startGateway({}, { allowSample: true })));
afterAll(closeAll);

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(' ');
const nested = (depth) =>
  `{ artwork(id: "x") { ${'tours { extensions { tour { '}${'extensions { tour { '.repeat(depth)} id ${'} } '.repeat(depth)} } } } } }`;
const doubling = `{ ...F0 } ${times(30, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`)} fragment F30 on Query { __typename }`;
const NESTED_PAGES =
  'query ($n: Int! = 500) { artists(first: $n) { nodes { artworks(first: $n) { nodes { id } } } } }';

async function get(gateway, path, headers = {}) {
  const response = await request(gateway.url + path, { headers });
  return { status: response.statusCode, headers: response.headers, text: await response.body.text() };
}

describe('limits on a query', () => {
  it.each([
    ['tokens', `{ nodes(ids: [${times(5000, () => '"x"')}]) { id } }`],
    ['depth', nested(10)],
    ['depth', `{ ${'a {'.repeat(1600)} b ${'}'.repeat(1600)} }`],
    ['aliases', `{ ${times(101, (n) => `a${n}: __typename`)} }`],
    ['repeats', `{ ${times(201, () => '__typename')} }`],
    ['repeats', doubling],
    ['fields', `{ ${times(1501, (n) => `f${n}`)} }`],
    ['cost', NESTED_PAGES],
    ['cost', '{ artworks(first: 500) { edges { node { nearby(first: 500) { id } } } } }'],
    ['cost', `{ ${times(11, (n) => `w${n}: planWalk(start: { latitude: 0, longitude: ${n} }) { id }`)} }`],
  ])('refuses too much %s, by name (%#)', async (limit, query) => {
    const refusal = {
      errors: [{ message: expect.stringContaining(limit), extensions: { code: 'LIMIT_EXCEEDED', limit } }],
    };
    expect(await plinth.query(query)).toEqual(refusal);
    expect(await plinth.gateway.execute(query)).toMatchObject(refusal);
  });

  it('weighs the variables of each request', async () => {
    expect((await plinth.query(NESTED_PAGES, { n: 100 })).errors).toBeUndefined();
    expect((await plinth.query(NESTED_PAGES, { n: 500 })).errors[0].extensions.limit).toBe('cost');
  });

  it('admits introspection, and leaves a fragment cycle to validation', async () => {
    expect((await plinth.query(getIntrospectionQuery({ specifiedByUrl: true }))).errors).toBeUndefined();
    expect((await plinth.query('{ ...A } fragment A on Query { ...A }')).errors[0].extensions.code).toBe(
      'GRAPHQL_VALIDATION_FAILED',
    );
  });

  it('refuses a large body', async () => {
    const { errors } = await plinth.query('{ __typename }', { padding: 'x'.repeat(250_000) });
    expect(errors).toEqual([
      { message: expect.stringContaining('250000 bytes'), extensions: { code: 'LIMIT_EXCEEDED' } },
    ]);
  });
});

describe('clients', () => {
  const statuses = async (gateway, clients) => {
    const found = [];
    for (const client of clients)
      found.push((await get(gateway, '/graphql?query={__typename}', { 'x-forwarded-for': client })).status);
    return found;
  };

  it('are told apart by X-Forwarded-For only behind a trusted proxy', async () => {
    const clients = ['192.0.2.1', '192.0.2.2', '192.0.2.9, 192.0.2.1'];
    expect(await statuses(await startGateway({ rateLimit: 1 }), clients)).toEqual([200, 429, 429]);
    expect(
      await statuses(await startGateway({ rateLimit: 1, trustedProxies: ['127.0.0.0/8'] }), clients),
    ).toEqual([200, 200, 429]);
  });

  it('are one for each IPv6 /64', async () => {
    const proxied = await startGateway({ rateLimit: 1, trustedProxies: ['127.0.0.0/8'] });
    const clients = ['2001:db8::1', '2001:0db8:0:0:ffff::2', '2001:db8:0:1::1'];
    expect(await statuses(proxied, clients)).toEqual([200, 429, 200]);
  });

  it('cannot queue fetches without bound, nor crowd out another client', () => {
    const quota = new ClientQuota({ atOnce: 2, perMinute: 3 });
    const [greedy, modest] = [quota.of('a'), quota.of('b')];
    const underWay = [greedy.acquire(), greedy.acquire()];
    expect(() => greedy.acquire()).toThrow('at most 2');
    for (const lease of underWay) lease.release();
    for (let count = 0; count < 5; count++) greedy.acquire().release();
    modest.acquire().release();
    expect(() => greedy.acquire()).toThrow('at most 3 such fetches a minute');
    expect(() => modest.acquire()).not.toThrow();
  });
});

describe('operating', () => {
  it('hides the cause of its own fault, and logs it under the request id', async () => {
    const source = datasetSource('town', [work('town:art:1')]);
    source.datasets[0].details = {
      fields() {
        throw new Error('secret at /srv/plinth');
      },
    };
    const faulty = await startGateway({}, { ownSources: [source] });
    const lines = [];
    faulty.log.error = faulty.log.info = (message, fields) => lines.push({ message, ...fields });
    const { text, headers } = await get(faulty, '/graphql?query={artwork(id:"town:art:1"){description}}', {
      'x-request-id': 'r-1',
    });
    expect(text).not.toMatch(/secret|srv|\.ts/);
    expect([headers['x-request-id'], JSON.parse(text).errors[0].extensions.code]).toEqual([
      'r-1',
      'INTERNAL_SERVER_ERROR',
    ]);
    expect(lines.filter(({ requestId }) => requestId === 'r-1')).toMatchObject([
      { message: expect.stringContaining('secret') },
      { message: 'GET /graphql', status: 200 },
    ]);
  });

  it('reports latency, cache hits, upstream calls and data age', async () => {
    const upstreams = await startDatasets();
    const watched = await startGateway({ sources: upstreams.sources });
    await watched.data('{ tour(id: "philart:tour:3") { length } }');
    await watched.data('{ tour(id: "philart:tour:3") { ordered } }');
    const { text } = await get(watched, '/metrics');
    expect(text).toContain('plinth_request_duration_seconds_count{route="/graphql",status="200"} 2');
    expect(text).toContain(
      `plinth_upstream_calls_total{source="philart",outcome="ok"} ${upstreams.philart.calls.length}`,
    );
    expect(text).toContain('plinth_cache_reads_total{cache="lookups",result="hit"} 1');
    expect(text).toMatch(/plinth_source_data_age_seconds\{source="philart"\} \d/);
  });
});
