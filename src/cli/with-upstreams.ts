import { SetupError } from '../model/errors.js';
import { loadSettings } from '../server/load-settings.js';
import type { Settings } from '../server/settings.js';
import { openUpstreams, type Upstreams } from '../server/upstreams.js';
import type { Flags } from './command.js';
import { createLog } from './log.js';

export async function withUpstreams(
  flags: Flags,
  work: (upstreams: Upstreams, settings: Settings) => Promise<number>,
): Promise<number> {
  const settings = loadSettings(flags, process.env);
  if (settings.sources.length === 0) throw new SetupError('The settings switch no source on.');
  const upstreams = await openUpstreams(settings, createLog('warn'));
  try {
    return await work(upstreams, settings);
  } finally {
    await upstreams.close();
  }
}
