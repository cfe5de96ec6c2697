import { codeOf, messageOf, SetupError } from '../model/errors.js';
import { Gateway } from '../server/gateway.js';
import { createHttpServer } from '../server/http-server.js';
import type { Command } from './command.js';
import { gatewayOptions } from './gateway-options.js';
import { createLog } from './log.js';

export const command: Command = async (flags) => {
  const log = createLog('info');
  const options = gatewayOptions(flags, log);
  const { host, port } = options.settings;
  const gateway = await Gateway.open(options);
  try {
    const server = await createHttpServer(gateway, options.settings, log);
    const address = await server.listen({ host, port }).catch((error: unknown) => {
      const reason =
        codeOf(error) === 'EADDRINUSE' ? 'it is in use; choose another with --port' : messageOf(error);
      throw new SetupError(`Cannot listen on port ${port} of ${host}: ${reason}.`);
    });
    const stopSignal = nextStopSignal();
    gateway.keepFresh();
    log.info(`Plinth is at ${address}/graphql`);
    log.info(`Stopping on ${await stopSignal}`);
    await server.close();
    return 0;
  } finally {
    await gateway.close();
  }
};

/** Listens once, so that a second signal ends the process at once. */
function nextStopSignal(): Promise<string> {
  return new Promise((resolve) => {
    process.once('SIGINT', resolve).once('SIGTERM', resolve);
  });
}
