import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// src/ and dist/ lie equally deep in the package.
const FOLDER = fileURLToPath(new URL('../../../lists', import.meta.url).href);

/** Built-in lists' ids, by the other ids that wikipedia-list-extractor has for them. */
export const LIST_ALIASES: ReadonlyMap<string, string> = new Map([['INT-UNESCO', 'INT-UNESCO-de']]);

/** The path of each definition that ships with Plinth, by list id. */
export function builtInLists(): Map<string, string> {
  const files = readdirSync(FOLDER).filter((name) => name.endsWith('.yaml'));
  return new Map(files.sort().map((name) => [name.slice(0, -'.yaml'.length), join(FOLDER, name)]));
}
