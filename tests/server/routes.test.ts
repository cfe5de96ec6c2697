import { request } from 'undici';
import { eventually, startGateway } from '../support/gateway.js';
import { closeAll, startDatasets } from '../support/stand-ins.js';

afterEach(closeAll);

async function get(plinth, path, options = {}) {
  const { statusCode, headers, body } = await request(plinth.url + path, options);
  return { status: statusCode, headers, text: await body.text() };
}

describe('routes', () => {
  it('is healthy at once, and ready when it has data', async () => {
    const plinth = await startGateway({ sources: (await startDatasets()).sources });
    expect((await get(plinth, '/health')).status).toBe(200);
    expect((await get(plinth, '/ready')).status).toBe(503);
    plinth.gateway.keepFresh();
    await eventually(async () => expect((await get(plinth, '/ready')).status).toBe(200));
    expect(JSON.parse((await get(plinth, '/ready')).text).sources).toEqual({
      philart: 'OK',
      offentligkonst: 'OK',
    });
  });

  it('gives GraphiQL to a browser and JSON to a program, from any origin', async () => {
    const plinth = await startGateway();
    expect((await get(plinth, '/graphql', { headers: { accept: 'text/html,*/*' } })).text).toContain(
      'id="graphiql"',
    );
    const answer = await get(plinth, '/graphql?query={__typename}', {
      headers: { origin: 'https://example.org' },
    });
    expect(JSON.parse(answer.text)).toEqual({ data: { __typename: 'Query' } });
    expect(answer.headers['access-control-allow-origin']).toBe('*');
  });

  it('refuses a body that is not JSON in the shape of a GraphQL error', async () => {
    const plinth = await startGateway();
    const { status, text } = await get(plinth, '/graphql', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '{',
    });
    expect([status, JSON.parse(text).errors[0].extensions.code]).toEqual([400, 'BAD_REQUEST']);
  });

  it('holds a client to the rate limit, but not the probes', async () => {
    const plinth = await startGateway({ rateLimit: 2 });
    const statuses = [];
    for (let count = 0; count < 3; count++)
      statuses.push((await get(plinth, '/graphql?query={__typename}')).status);
    expect([...statuses, (await get(plinth, '/health')).status]).toEqual([200, 200, 429, 200]);
  });
});
