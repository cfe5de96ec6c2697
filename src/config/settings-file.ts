import { existsSync } from 'node:fs';
import { z } from 'zod';
import { SetupError } from '../model/errors.js';
import { readYamlFile } from '../normalize/read-yaml-file.js';

export const DEFAULT_FILE = 'plinth.config.yaml';
const NEAR_MISSES = ['plinth.config.yml', 'plinth.config.json', 'plinth.config.yaml.txt'];

/** The keys and values in the named file, or else in the default file if there is one. */
export function readSettingsFile(named: string | undefined): Record<string, unknown> {
  if (named === undefined && !existsSync(DEFAULT_FILE)) {
    const nearMiss = NEAR_MISSES.find((name) => existsSync(name));
    if (!nearMiss) return {};
    throw new SetupError(`${nearMiss}: rename it to ${DEFAULT_FILE}, or pass it with --config`);
  }
  const file = named ?? DEFAULT_FILE;
  const values = z.record(z.string(), z.unknown()).safeParse(readYamlFile(file, 'settings file')).data;
  if (!values) throw new SetupError(`${file}: expected keys and values, such as "cache: memory"`);
  return values;
}
