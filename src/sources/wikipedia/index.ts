import { z } from 'zod';
import type { SourceInfo } from '../../model/source-info.js';
import { urlSetting } from '../setting-types.js';
import { defineSource } from '../source.js';
import { type ChosenList, chooseLists } from './choose-lists.js';
import { Wikis } from './fetch/wikis.js';
import { List } from './list.js';
import { ListService } from './list-service.js';

const info: SourceInfo = {
  id: 'wikipedia',
  name: 'Wikipedia',
  homepage: 'https://www.wikipedia.org/',
  attribution: 'Wikipedia contributors',
  license: {
    name: 'CC BY-SA 4.0',
    url: 'https://creativecommons.org/licenses/by-sa/4.0/',
    commercialUse: true,
  },
  terms: "Link to each record's page, and share adapted text alike. Each image has a licence of its own.",
};

const HOST = /^[^\s/A-Z]+$/;

export const wikipedia = defineSource({
  id: info.id,
  settings: {
    lists: z.array(z.string().min(1), 'expected a list of built-in ids or definition files').optional(),
    wikis: z
      .record(
        z.string().regex(HOST),
        urlSetting,
        'expected lower-case host names, such as en.wikipedia.org, each with the URL of its API',
      )
      .optional(),
  },
  create(settings, environment) {
    const wikis = new Wikis(settings.wikis && new Map(Object.entries(settings.wikis)), environment);
    const chosen = chooseLists(settings.lists, environment.folder, wikis);
    const lists = chosen.map((list) => new List(list, wikis, environment));
    const service = new ListService(lists);
    return {
      info,
      // A list without a mapping has rows but no records, and a dataset with no records counts as failed.
      datasets: lists
        .filter(({ chosen }) => chosen.whole && chosen.mapping)
        .map((list) => ({
          name: list.chosen.definition.id,
          coverage: list.chosen.mapping?.coverage,
          load: (onProgress) => list.load(onProgress),
        })),
      search: { kinds: [], lookup: (ids) => service.entities(ids) },
      service,
      check: () => check(chosen, wikis),
    };
  },
});

async function check(lists: readonly ChosenList[], wikis: Wikis): Promise<string> {
  const sources = lists
    .flatMap(({ definition }) => definition.sources)
    .filter((source) => wikis.allows(source));
  if (sources.length === 0) throw new Error('sources.wikipedia.wikis names no wiki that a list is on');
  const used = [...new Set(sources.map((source) => wikis.pagesOf(source)))];
  return (await Promise.all(used.map(async (wiki) => `${wiki.host} runs ${await wiki.version()}`))).join(
    ', ',
  );
}
