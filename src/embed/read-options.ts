import { resolve } from 'node:path';
import { z } from 'zod';
import { SetupError } from '../model/errors.js';
import type { Log } from '../model/log.js';
import { locateCache } from '../config/load-settings.js';
import { section, type Settings, settingsSchema } from '../config/settings.js';
import { adaptSource, describeIssues, ownSourcesSchema } from './own-source.js';

const consoleLog: Log = {
  info: () => undefined,
  warn: (message) => {
    console.warn(`plinth: ${message}`);
  },
  error: (message) => {
    console.error(`plinth: ${message}`);
  },
};

const method = z.custom((value) => typeof value === 'function');
const logMethods = z.object({ info: method, warn: method, error: method });

const optionsSchema = section(
  {
    ...settingsSchema.shape,
    // A library should not write into the working folder unasked.
    cache: settingsSchema.shape.cache.unwrap().default('memory'),
    ownSources: ownSourcesSchema,
    // Kept as it is given, since a logger's methods need their `this`.
    log: z
      .custom<Log>((log) => logMethods.safeParse(log).success, 'expected the methods info, warn and error')
      .default(consoleLog),
  },
  '{ sources: {} }',
);

export function readOptions(options: unknown, closing: AbortSignal): { settings: Settings; log: Log } {
  const { data, error } = optionsSchema.safeParse(options);
  if (!data) throw new SetupError(describeIssues('options', error).join('\n'));
  const { ownSources, log, ...settings } = data;
  const clash = ownSources.findIndex(({ id }) => settings.sources.some((source) => source.id === id));
  if (clash >= 0) throw new SetupError(`options.ownSources.${clash}.id: an entry in "sources" has it`);
  const sources = [...settings.sources, ...ownSources.map((source) => adaptSource(source, closing))];
  return {
    settings: { ...settings, sources, folder: resolve(), cache: locateCache(settings.cache, '.') },
    log,
  };
}
