import { SetupError } from '../model/errors.js';
import type { Log } from '../model/log.js';
import type { GatewayOptions } from '../server/gateway.js';
import { loadSettings } from '../config/load-settings.js';
import type { Flags } from './command.js';

export function gatewayOptions(flags: Flags, log: Log): GatewayOptions {
  if (flags.file && (flags.demo || flags.snapshot !== undefined))
    throw new SetupError('--file cannot be combined with --demo or --snapshot.');
  if (flags.area && (flags.demo || flags.snapshot !== undefined))
    throw new SetupError('--area cannot be combined with --demo or --snapshot.');
  const settings = loadSettings(flags, process.env);
  const allowSample = process.env.NODE_ENV !== 'production';
  if (!flags.demo) {
    const hasOwnData = settings.areas.length > 0 || settings.sources.some(({ isListed }) => isListed);
    return { settings, log, snapshot: flags.snapshot, allowSample: allowSample && !hasOwnData };
  }

  if (flags.snapshot !== undefined) throw new SetupError('Give either --demo or --snapshot, not both.');
  if (!allowSample)
    throw new SetupError('--demo serves the sample, which is off while NODE_ENV is "production".');
  return { settings: { ...settings, sources: [], areas: [], cache: 'memory' }, log, allowSample };
}
