import { loadSettings } from '../config/load-settings.js';
import type { Settings } from '../config/settings.js';
import { SetupError } from '../model/errors.js';
import { Ingest } from '../server/ingest.js';
import { openUpstreams, type Upstreams } from '../server/upstreams.js';
import type { Flags } from './command.js';
import { createLog } from './log.js';

export async function withUpstreams(
  flags: Flags,
  work: (upstreams: Upstreams) => Promise<number>,
): Promise<number> {
  const upstreams = await openUpstreams(settingsWithSources(flags), { log: createLog('warn') });
  try {
    return await work(upstreams);
  } finally {
    await upstreams.close();
  }
}

/** `inMemory` is the error for a cache that would not outlast the command. */
export async function withIngest(
  flags: Flags,
  inMemory: string,
  work: (ingest: Ingest) => Promise<number>,
): Promise<number> {
  const settings = settingsWithSources(flags);
  if (settings.cache === 'memory') throw new SetupError(inMemory);
  const ingest = await Ingest.open(settings, { log: createLog('warn') });
  try {
    await ingest.restored;
    return await work(ingest);
  } finally {
    await ingest.close();
    await ingest.store.close();
  }
}

function settingsWithSources(flags: Flags): Settings {
  const settings = loadSettings(flags, process.env);
  if (settings.sources.length === 0) throw new SetupError('The settings switch no source on.');
  return settings;
}
