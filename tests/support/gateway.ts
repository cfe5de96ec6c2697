import { request } from 'undici';
import { Gateway } from '../../src/server/gateway.js';
import { createApp } from '../../src/server/app.js';
import { settingsSchema } from '../../src/config/settings.js';
import { recordingLog } from './source-environment.js';
import { closeLater } from './stand-ins.js';

/** A gateway on loopback. `settings` are as in the settings file, but no source is on unless it is named.
 * `ownSources` are ready-made Source objects, and `extend` adds to the Fastify app. */
export async function startGateway(settings = {}, { ownSources = [], extend = undefined, ...options } = {}) {
  const log = recordingLog();
  // The deadline is long so that a busy machine does not turn a cold load into a partial answer.
  const parsed = settingsSchema.parse({
    cache: 'memory',
    contact: 'tests@example.org',
    deadline: '50s',
    sources: {},
    ...settings,
  });
  for (const source of ownSources) {
    parsed.sources.push({
      id: source.info.id,
      refreshMs: 3_600_000,
      timeoutMs: 1000,
      own: {},
      create: () => source,
    });
  }
  const gateway = await Gateway.open({
    settings: parsed,
    log,
    allowSample: false,
    threads: false,
    ...options,
  });
  const server = await createApp(gateway, parsed, log);
  extend?.(server);
  const url = await server.listen({ host: '127.0.0.1', port: 0 });

  async function query(text, variables?) {
    const response = await request(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query: text, variables }),
    });
    return JSON.parse(await response.body.text());
  }

  /** The data of a query that must have no errors. */
  async function data(text, variables?) {
    const result = await query(text, variables);
    if (result.errors) throw new Error(JSON.stringify(result.errors));
    return result.data;
  }

  let closing;
  const close = () => (closing ??= server.close().then(() => gateway.close()));
  return closeLater({ url, gateway, log, query, data, close });
}

/** Every node of a connection, page by page. The query takes `$after` and names the connection `page`. */
export async function allNodes(plinth, query, variables = {}) {
  const nodes = [];
  for (let after = null; ;) {
    const { page } = await plinth.data(query, { ...variables, after });
    nodes.push(...page.nodes);
    if (!page.pageInfo.hasNextPage) return nodes;
    after = page.pageInfo.endCursor;
  }
}

/** Polls until the check stops throwing, for what happens in the background. */
export async function eventually(check) {
  const giveUpAt = Date.now() + 30_000;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > giveUpAt) throw error;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
}
