import { drainable } from './cli/drain.js';
import type { Gateway, GatewayOptions } from './embed/api.js';
import { readOptions } from './embed/read-options.js';
import { Gateway as Core } from './server/gateway.js';
import { createApp } from './server/app.js';

export type { Gateway, GatewayOptions, OwnArtwork, OwnSource } from './embed/api.js';

/** Plinth inside a Node program. It reads no settings file and no variable, and calls no source until it is used. */
export async function createGateway(options: GatewayOptions = {}): Promise<Gateway> {
  const closing = new AbortController();
  const { settings, log } = readOptions(options, closing.signal);
  const core = await Core.open({ settings, log, allowSample: false });
  try {
    const server = await createApp(core, settings, log);
    const drain = drainable(server);
    await server.ready();

    let closed: Promise<void> | undefined;
    let isServing = false;
    const keepFresh = (): void => {
      if (!isServing && !closed) core.keepFresh();
      isServing = true;
    };
    const checkOpen = (): void => {
      if (closed) throw new Error('The gateway is closed.');
    };
    return {
      async execute(query, variables) {
        checkOpen();
        return core.execute(query, variables);
      },
      async listen() {
        checkOpen();
        const address = await server.listen({ host: settings.host, port: settings.port });
        keepFresh();
        return address;
      },
      handler(request, response) {
        keepFresh();
        server.routing(request, response);
      },
      close: () =>
        (closed ??= drain().finally(() => {
          closing.abort();
          return core.close();
        })),
    };
  } catch (error) {
    await core.close();
    throw error;
  }
}
