import { codeOf, messageOf, SetupError } from '../model/errors.js';
import { Gateway } from '../server/gateway.js';
import { createApp } from '../server/app.js';
import type { Command } from './command.js';
import { drainable } from './drain.js';
import { gatewayOptions } from './gateway-options.js';
import { createLog } from './log.js';
import { StartReport } from './start-report.js';

const LISTEN_FAULTS: Record<string, string> = {
  EADDRINUSE: 'it is in use; choose another with --port',
  EACCES: 'this user may not use it; choose one above 1023 with --port',
  EADDRNOTAVAIL: 'that is not an address of this machine; choose another with --host',
  ENOTFOUND: 'there is no such host; choose another with --host',
};

export const command: Command = async (flags) => {
  const plainLog = createLog('info');
  // In production each warning is logged as it comes, for whatever collects them.
  const report = process.env.NODE_ENV === 'production' ? undefined : new StartReport(plainLog);
  const log = report ?? plainLog;
  const options = gatewayOptions(flags, log);
  const { host, port } = options.settings;
  const gateway = await Gateway.open(options);
  try {
    const server = await createApp(gateway, options.settings, log);
    const drain = drainable(server);
    const address = await server.listen({ host, port }).catch((error: unknown) => {
      const reason = LISTEN_FAULTS[codeOf(error) ?? ''] ?? messageOf(error);
      throw new SetupError(`Cannot listen on port ${port} of ${host}: ${reason}.`);
    });
    const stopSignal = nextStopSignal();
    if (gateway.registry.sourceIds.length === 0) log.warn('No source is on, so there is nothing to serve.');
    gateway.keepFresh();
    log.info(`Plinth is at ${address}/graphql and its map at ${address}/`);
    await report?.print(gateway.registry, address, stopSignal);
    log.info(`Stopping on ${await stopSignal}`);
    await drain();
    return 0;
  } finally {
    await gateway.close();
  }
};

/** Listens once, so that the same signal again ends the process at once. */
function nextStopSignal(): Promise<string> {
  return new Promise((resolve) => {
    process.once('SIGINT', resolve).once('SIGTERM', resolve);
  });
}
