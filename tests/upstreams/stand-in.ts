import { once } from 'node:events';
import { createServer } from 'node:http';

/**
 * Serves `answer({ url, method, headers, body })`, which returns `{ status?, headers?, body }`, on loopback.
 *
 * `calls` lists the path and query of each request. `intercept(call, response)`, when set, goes first: it
 * returns a reply of its own, `true` if it took over the raw response, or nothing to let the call through.
 * `rules` holds the upstream's usage policy: functions that go before even that, and may return a refusal.
 */
export async function startStandIn(answer, { port = 0 } = {}) {
  const standIn = { url: '', calls: [], rules: [], intercept: undefined, close };

  const server = createServer(async (request, response) => {
    standIn.calls.push(request.url);
    const chunks = await request.toArray();
    const call = {
      url: new URL(request.url, standIn.url),
      method: request.method,
      headers: request.headers,
      body: Buffer.concat(chunks).toString(),
    };
    const refusal = standIn.rules.map((rule) => rule(call, response)).find(Boolean);
    const reply = refusal ?? (await standIn.intercept?.(call, response)) ?? (await answer(call));
    if (reply !== true) response.writeHead(reply.status ?? 200, reply.headers).end(reply.body);
  });

  async function close() {
    if (!server.listening) return;
    server.close().closeAllConnections();
    await once(server, 'close');
  }

  await once(server.listen(port, '127.0.0.1'), 'listening');
  standIn.url = `http://127.0.0.1:${server.address().port}`;
  return standIn;
}
