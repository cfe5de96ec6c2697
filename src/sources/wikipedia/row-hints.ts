import { append } from '../../util/lists.js';
import { coversPage, type ListSource } from './definition/list-definition.js';
import { type IdQuery, queryFor } from './extract/query-for.js';
import type { Term } from './fetch/search-text.js';
import type { Wikis } from './fetch/wikis.js';

/** What is known of an id's row before its page is read. */
export interface RowHint {
  id: string;
  titles: string[];
  terms: Term[];
  /** Set for "<page>#<index>". */
  index?: number;
}

type WikidataQuery = Extract<IdQuery, { kind: 'wikidata' | 'wikidata-list' }>;

/** A hint for each id. Ids that only Wikidata can place cost one query for each property. */
export async function hintsFor(source: ListSource, ids: readonly string[], wikis: Wikis): Promise<RowHint[]> {
  const waiting = new Map<string, { hint: RowHint; query: WikidataQuery }[]>();
  const hints = ids.map((id): RowHint => {
    const hint: RowHint = { id, titles: [], terms: [] };
    const [, page, index] = /^([^#]+)#(0|[1-9]\d*)$/.exec(id) ?? [];
    if (page && coversPage(source, withSpaces(page)))
      return { ...hint, titles: [withSpaces(page)], index: Number(index) };

    const query = queryFor(source, id);
    if (query?.kind === 'page') hint.titles.push(withSpaces(query.page));
    if (query?.kind === 'field' || query?.kind === 'text') hint.terms.push(query);
    const field = source.raw.wikidataField;
    if (field && /^Q[1-9]\d*$/.test(id)) return { ...hint, terms: [{ kind: 'field', field, value: id }] };
    if (query?.kind === 'wikidata' || query?.kind === 'wikidata-list')
      append(waiting, query.property, { hint, query });
    return hint;
  });

  for (const [property, group] of waiting) {
    const values = group.map(({ query }) => query.value);
    const first = group[0]?.query;
    const answers = await (first?.kind === 'wikidata-list'
      ? wikis
          .wikidata()
          .listPages({ property, listProperty: first.listProperty, wiki: source.source }, values)
      : wikis.wikidata().itemsWith(property, values));
    for (const { hint, query } of group) {
      const found = answers.get(query.value) ?? [];
      if (query.kind === 'wikidata-list') hint.titles = found.map(withSpaces);
      else hint.terms = found.map((value) => ({ kind: 'field', field: query.field, value }));
    }
  }
  return hints;
}

/** A title as it stands in a URL has underscores, which `pageTitleMatch` does not expect. */
export function withSpaces(title: string): string {
  return title.replaceAll('_', ' ');
}
