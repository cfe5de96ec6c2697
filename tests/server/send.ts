import { request } from 'undici';

export async function send(plinth, body, headers = {}) {
  const response = await request(`${plinth.url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body,
  });
  return { status: response.statusCode, headers: response.headers, text: await response.body.text() };
}

export async function hits(plinth, cache) {
  const metrics = await plinth.gateway.metrics.registry.metrics();
  return Number(new RegExp(`cache="${cache}",result="hit"} (\\d+)`).exec(metrics)[1]);
}
