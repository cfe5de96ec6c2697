import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { SetupError } from '../model/errors.js';
import { isExtractName } from '../sources/osm/extract/index.js';
import { withFiles } from './file-flags.js';
import { DEFAULT_FILE, readSettingsFile } from './settings-file.js';
import { type Settings, settingsSchema } from './settings.js';

const VARIABLES = { port: 'PORT', host: 'HOST', cache: 'PLINTH_CACHE', contact: 'PLINTH_CONTACT' };

export interface SettingFlags {
  config?: string;
  port?: string;
  host?: string;
  file?: string[];
  area?: string[];
}

/** Flags win over the environment, which wins over the file. */
export function loadSettings(flags: SettingFlags, environment: NodeJS.ProcessEnv): Settings {
  const namedFile = flags.config ?? nonBlank(environment.PLINTH_CONFIG);
  const file = namedFile ?? DEFAULT_FILE;
  const values = readSettingsFile(namedFile);
  const origins = new Map<PropertyKey | undefined, string>();
  const override = (key: string, value: string | string[] | undefined, origin: string): void => {
    if (value === undefined) return;
    values[key] = value;
    origins.set(key, origin);
  };
  for (const [key, variable] of Object.entries(VARIABLES))
    override(key, nonBlank(environment[variable]), variable);
  for (const key of ['port', 'host'] as const) override(key, flags[key], `--${key}`);
  override('areas', flags.area, '--area');
  // Files alone switch the other sources off, but areas need those that load them.
  if (flags.file && Array.isArray(values.areas) && values.areas.length > 0)
    values.sources ??= { wikidata: true, soch: true, osm: true };
  if (flags.file) {
    if (!('sources' in values)) {
      origins.set('sources', '--file');
      // Files alone default to a memory cache: they are quick to read again, and no folder is left behind. An
      // extract is not, so its index is kept.
      if (!flags.file.some(isExtractName)) values.cache ??= 'memory';
    }
    values.sources = withFiles(values.sources, flags.file);
  }

  const result = settingsSchema.safeParse(values);
  if (!result.success) {
    const problems = result.error.issues.map(({ path, message }) => {
      const place = origins.get(path[0]) ?? (path.length > 0 ? `${file}: ${path.join('.')}` : file);
      return `${place}: ${message}`;
    });
    throw new SetupError(problems.join('\n'));
  }
  // A cache folder in the settings file is relative to that file, and not to the working folder.
  const base = 'cache' in values && !origins.has('cache') ? dirname(file) : '.';
  return { ...result.data, folder: resolve(dirname(file)), cache: locateCache(result.data.cache, base) };
}

export function locateCache(cache: string, base: string): string {
  if (cache === 'memory' || cache.includes('://')) return cache;
  return /^~([/\\]|$)/.test(cache) ? join(homedir(), cache.slice(1)) : resolve(base, cache);
}

function nonBlank(value: string | undefined): string | undefined {
  return value?.trim() === '' ? undefined : value;
}
