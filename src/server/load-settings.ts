import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';
import { codeOf, messageOf, SetupError } from '../model/errors.js';
import { decodeFile } from '../normalize/decode-file.js';
import { type Settings, settingsSchema } from './settings.js';

const DEFAULT_FILE = 'plinth.config.yaml';
const VARIABLES = { port: 'PORT', host: 'HOST', cache: 'PLINTH_CACHE', contact: 'PLINTH_CONTACT' };

export interface SettingFlags {
  config?: string;
  port?: string;
  host?: string;
}

/** Flags win over the environment, which wins over the file. */
export function loadSettings(flags: SettingFlags, environment: NodeJS.ProcessEnv): Settings {
  const namedFile = flags.config ?? nonBlank(environment.PLINTH_CONFIG);
  const file = namedFile ?? DEFAULT_FILE;
  const values = readSettingsFile(file, namedFile !== undefined);
  const origins = new Map<PropertyKey | undefined, string>();
  const override = (key: string, value: string | undefined, origin: string): void => {
    if (value === undefined) return;
    values[key] = value;
    origins.set(key, origin);
  };
  for (const [key, variable] of Object.entries(VARIABLES))
    override(key, nonBlank(environment[variable]), variable);
  for (const key of ['port', 'host'] as const) override(key, flags[key], `--${key}`);

  const result = settingsSchema.safeParse(values);
  if (!result.success) {
    const problems = result.error.issues.map(({ path, message }) =>
      [origins.get(path[0]) ?? file, path.join('.'), message].filter(Boolean).join(': '),
    );
    throw new SetupError(problems.join('\n'));
  }
  // A folder named in a file is where that file says, from wherever the command is run.
  const { cache } = result.data;
  const isFolderFromFile =
    'cache' in values && !origins.has('cache') && cache !== 'memory' && !cache.includes('://');
  return isFolderFromFile ? { ...result.data, cache: resolve(dirname(file), cache) } : result.data;
}

function readSettingsFile(file: string, mustExist: boolean): Record<string, unknown> {
  let parsed: unknown;
  try {
    parsed = parse(decodeFile(readFileSync(file)), { logLevel: 'error' });
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw new SetupError(`${file}: ${messageOf(error).trimEnd()}`);
    if (mustExist) throw new SetupError(`${file}: there is no such settings file`);
  }
  const values = z.record(z.string(), z.unknown()).safeParse(parsed ?? {}).data;
  if (!values) throw new SetupError(`${file}: expected keys and values, such as "cache: memory"`);
  return values;
}

function nonBlank(value: string | undefined): string | undefined {
  return value?.trim() === '' ? undefined : value;
}
