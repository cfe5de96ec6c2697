import { buffer } from 'node:stream/consumers';
import { z } from 'zod';
import { messageOf, SetupError } from '../model/errors.js';
import { within } from '../util/clock.js';
import { decodeFile } from '../normalize/decode-file.js';
import { Gateway } from '../server/gateway.js';
import type { Command } from './command.js';
import { gatewayOptions } from './gateway-options.js';
import { createLog } from './log.js';

/** Longer than a server's deadline, because a load that is unfinished when this process exits is lost. */
const DEFAULT_DEADLINE_MS = 60_000;

export const command: Command = async (flags, operand) => {
  const variables = readVariables(flags.variables ?? '{}');
  const query = operand === '-' ? await readStandardInput() : operand;
  if (query.trim() === '') throw new SetupError('The query is empty.');
  const options = gatewayOptions(flags, createLog('warn'));
  const deadline = options.settings.deadline ?? DEFAULT_DEADLINE_MS;
  const gateway = await Gateway.open({ ...options, settings: { ...options.settings, deadline } });
  try {
    const deadlineAt = Date.now() + deadline;
    const result = await gateway.execute(query, variables);
    console.log(JSON.stringify(result, undefined, 2));
    // A stale answer started a refresh, which would otherwise never reach the cache.
    await within(deadlineAt - Date.now(), gateway.settled());
    return result.errors ? 1 : 0;
  } finally {
    await gateway.close();
  }
};

function readVariables(json: string): Record<string, unknown> {
  try {
    return z.record(z.string(), z.unknown()).parse(JSON.parse(json));
  } catch (error) {
    const reason = error instanceof SyntaxError ? `: ${error.message}` : '';
    throw new SetupError(`--variables must be a JSON object, such as '{"first": 5}'${reason}.`);
  }
}

async function readStandardInput(): Promise<string> {
  if (process.stdin.isTTY) console.error('Type the query, then press Ctrl-D.');
  try {
    return decodeFile(await buffer(process.stdin));
  } catch (error) {
    throw new SetupError(`Cannot read the query: ${messageOf(error)}.`);
  }
}
