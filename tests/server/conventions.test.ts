import { createHash } from 'node:crypto';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { auditServer } from 'graphql-http';
import { fetch, request } from 'undici';
import { startGateway } from '../support/gateway.js';
import { closeAll, startDatasets } from '../support/stand-ins.js';

let upstreams, plinth;
beforeAll(async () => {
  upstreams = await startDatasets();
  plinth = await startGateway({ sources: upstreams.sources });
});
afterAll(closeAll);

const TITLES = '{ artworks { nodes { id title description links { url } records { id fields } } } }';

async function get(gateway, parameters, headers = {}, method = 'GET') {
  const response = await request(`${gateway.url}/graphql?${new URLSearchParams(parameters)}`, {
    method,
    headers,
  });
  return {
    status: response.statusCode,
    headers: response.headers,
    body: Buffer.from(await response.body.arrayBuffer()),
  };
}

it('passes every MUST of the graphql-http audit', async () => {
  const musts = (await auditServer({ url: `${plinth.url}/graphql`, fetchFn: fetch })).filter(({ name }) =>
    name.startsWith('MUST'),
  );
  expect(musts.length).toBeGreaterThan(10);
  expect(musts.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
});

it('takes automatic persisted queries', async () => {
  const query = '{ artwork(id: "philart:art:75") { title } }';
  const extensions = JSON.stringify({
    persistedQuery: { version: 1, sha256Hash: createHash('sha256').update(query).digest('hex') },
  });
  const miss = await get(plinth, { extensions });
  expect([JSON.parse(miss.body).errors[0].extensions.code, miss.headers['cache-control']]).toEqual([
    'PERSISTED_QUERY_NOT_FOUND',
    'no-store',
  ]);
  await get(plinth, { extensions, query });
  expect(JSON.parse((await get(plinth, { extensions })).body)).toEqual({
    data: { artwork: { title: 'Clothespin' } },
  });
});

describe('HTTP caching', () => {
  it('lets a whole answer be kept, and revalidated by its ETag', async () => {
    const { headers } = await get(plinth, { query: TITLES });
    expect(headers['cache-control']).toBe('public, max-age=60');
    const again = await get(plinth, { query: TITLES }, { 'if-none-match': headers.etag });
    expect([again.status, again.body.length]).toEqual([304, 0]);
    expect(
      (await get(plinth, { query: '{ tours { totalCount } }' }, { 'if-none-match': headers.etag })).status,
    ).toBe(200);
  });

  it('forbids keeping an error, a partial answer or the sample', async () => {
    const partial = await startGateway({
      sources: { ...upstreams.sources, philart: { url: `${upstreams.philart.url}/nowhere` } },
    });
    const sample = await startGateway({}, { allowSample: true });
    const answers = [
      await get(plinth, { query: '{ artworks(first: 0) { totalCount } }' }),
      await get(partial, { query: TITLES }),
      await get(sample, { query: TITLES }),
    ];
    expect(answers.map(({ headers }) => [headers['cache-control'], headers.etag])).toEqual(
      Array(3).fill(['no-store', undefined]),
    );
  });
});

it.each([
  ['gzip, deflate, br', 'br', brotliDecompressSync],
  ['gzip, br;q=0', 'gzip', gunzipSync],
  ['identity', undefined, (body) => body],
])('compresses as %j asks', async (accepted, encoding, expand) => {
  const { headers, body } = await get(plinth, { query: TITLES }, { 'accept-encoding': accepted });
  expect(headers['content-encoding']).toBe(encoding);
  expect(JSON.parse(expand(body)).data).toEqual(await plinth.data(TITLES));
});

it('compresses exports too', async () => {
  const { headers, body } = await request(`${plinth.url}/export/artworks.csv`, {
    headers: { 'accept-encoding': 'gzip' },
  });
  expect(headers['content-encoding']).toBe('gzip');
  expect(gunzipSync(Buffer.from(await body.arrayBuffer())).toString()).toContain('Clothespin');
});

it('opens CORS only to the origins in the settings', async () => {
  const guarded = await startGateway({ cors: ['https://ours.example'] });
  const ask = async (origin, method?) =>
    (
      await get(
        guarded,
        { query: '{__typename}' },
        { origin, 'access-control-request-headers': 'content-type' },
        method,
      )
    ).headers;
  expect(await ask('https://ours.example', 'OPTIONS')).toMatchObject({
    'access-control-allow-origin': 'https://ours.example',
    'access-control-allow-headers': 'content-type',
  });
  expect((await ask('https://ours.example')).vary).toMatch(/origin/i);
  expect(await ask('https://theirs.example')).not.toHaveProperty('access-control-allow-origin');
  await expect(startGateway({ cors: ['https://ours.example/'] })).rejects.toThrow('no path');
});
