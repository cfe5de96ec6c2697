import { resolve } from 'node:path';
import { SetupError } from '../../model/errors.js';
import { builtInLists, LIST_ALIASES } from './built-in-lists.js';
import type { ListDefinition } from './definition/list-definition.js';
import { loadDefinition } from './definition/load-definition.js';
import { hostOf, type Wikis } from './fetch/wikis.js';
import { type Mapping, readMapping } from './mapping/mapping.js';

const DEFAULT_LISTS = ['US-Philadelphia', 'GB-London', 'SE-Offentligkonst', 'AT-Wien-Kultur'];
const SETTING = 'sources.wikipedia.lists';

export interface ChosenList {
  definition: ListDefinition;
  mapping: Mapping | undefined;
  /** Whether all its pages are loaded on a schedule, rather than one at a time on demand. */
  whole: boolean;
}

/** The lists to load whole, then the other built-in ones. A file takes the place of a built-in list of its name. */
export function chooseLists(
  named: readonly string[] | undefined,
  folder: string,
  wikis: Wikis,
): ChosenList[] {
  const builtIn = builtInLists();
  const lists = new Map<string, ChosenList>();
  for (const name of new Set((named ?? DEFAULT_LISTS).map((name) => LIST_ALIASES.get(name) ?? name))) {
    if (!builtIn.has(name) && !/[./\\]/.test(name)) {
      const ids = [...builtIn.keys()].join(', ');
      throw new SetupError(`${SETTING}: "${name}" is neither a definition file nor one of ${ids}`);
    }
    const list = readList(builtIn.get(name) ?? resolve(folder, name));
    const { id, sources } = list.definition;
    if (lists.has(id)) throw new SetupError(`${SETTING}: two lists have the id "${id}"; rename one file`);
    const barred = sources.find((source) => !wikis.allows(source));
    if (barred && named)
      throw new SetupError(
        `${SETTING}: ${id} is on ${hostOf(barred)}, which sources.wikipedia.wikis does not name`,
      );
    lists.set(id, { ...list, whole: !barred });
  }
  for (const [id, file] of builtIn) if (!lists.has(id)) lists.set(id, { ...readList(file), whole: false });
  return [...lists.values()];
}

function readList(file: string): Omit<ChosenList, 'whole'> {
  const definition = loadDefinition(file);
  return { definition, mapping: readMapping(definition.mapping, file) };
}
