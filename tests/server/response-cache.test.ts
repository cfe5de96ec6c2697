import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { request } from 'undici';
import { ResponseCache } from '../../src/server/graphql/response-cache.js';
import { Metrics } from '../../src/server/metrics.js';
import { testClock } from '../support/clock.js';
import { eventually, startGateway } from '../support/gateway.js';
import { datasetSource } from '../support/own-sources.js';
import { work } from '../support/records.js';
import { closeAll, startDatasets } from '../support/stand-ins.js';
import { hits, send } from './send.js';

afterAll(closeAll);

it('holds at most 24 MiB, however many unique queries come', () => {
  const cache = new ResponseCache(
    { clock: testClock(), dataVersion: 1, metrics: new Metrics() },
    { sources: [] },
  );
  const response = { headers: {}, body: Buffer.alloc(1024 * 1024) };
  const requests = Array.from({ length: 200 }, (_, index) => ({ headers: {}, bodyText: `query ${index}` }));
  for (const one of [...requests, ...requests]) cache.store(one, response, 1);
  expect(requests.filter((one) => cache.get(one))).toEqual(requests.slice(-23));
});

describe('a cached response', () => {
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

  it('is compressed as each client asks, under the same ETag', async () => {
    const plinth = await startGateway(
      {},
      { ownSources: [datasetSource('town', [work('town:art:1', { title: 'x'.repeat(2000) })])] },
    );
    const get = async (encoding, expand = (bytes) => bytes) => {
      const { headers, body } = await request(`${plinth.url}/graphql?query={artworks{nodes{title}}}`, {
        headers: { 'accept-encoding': encoding },
      });
      return [headers.etag, headers['cache-control'], String(expand(Buffer.from(await body.arrayBuffer())))];
    };
    const first = await get('identity');
    for (let count = 0; count < 3; count++)
      expect([
        await get('br', brotliDecompressSync),
        await get('gzip', gunzipSync),
        await get('identity'),
      ]).toEqual([first, first, first]);
    expect(await hits(plinth, 'responses')).toBeGreaterThan(5);
  });

  it('goes when the data changes', async () => {
    const records = [work('town:art:1')];
    const plinth = await startGateway({}, { ownSources: [datasetSource('town', records)] });
    await eventually(async () =>
      expect(await send(plinth, COUNT).then(() => hits(plinth, 'responses'))).toBeGreaterThan(0),
    );
    records.push(work('town:art:2'));
    await plinth.gateway.registry.datasets[0].refresh();
    expect(JSON.parse((await send(plinth, COUNT)).text).data.artworks.totalCount).toBe(2);
  });

  it('is never one with a failed source', async () => {
    const { sources, philart } = await startDatasets();
    await philart.close();
    const plinth = await startGateway({ sources });
    for (let count = 0; count < 4; count++) await send(plinth, COUNT);
    expect(await hits(plinth, 'responses')).toBe(0);
  });
});
