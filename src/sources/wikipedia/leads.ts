import { append } from '../../util/lists.js';
import { coversPage, type ListSource } from './definition/list-definition.js';
import { type IdQuery, queryFor } from './extract/query-for.js';
import type { Term } from './fetch/search-text.js';
import type { Wikis } from './fetch/wikis.js';

/** What is known of an id's row before its page is read. */
export interface Lead {
  id: string;
  titles: string[];
  terms: Term[];
  /** Set for "<page>#<index>". */
  index?: number;
}

type WikidataQuery = Extract<IdQuery, { kind: 'wikidata' | 'wikidata-list' }>;

/** A lead for each id. Ids that only Wikidata can place cost one query for each property. */
export async function leadsFor(source: ListSource, ids: readonly string[], wikis: Wikis): Promise<Lead[]> {
  const waiting = new Map<string, { lead: Lead; query: WikidataQuery }[]>();
  const leads = ids.map((id): Lead => {
    const lead: Lead = { id, titles: [], terms: [] };
    const [, page, index] = /^([^#]+)#(0|[1-9]\d*)$/.exec(id) ?? [];
    if (page && coversPage(source, spaced(page)))
      return { ...lead, titles: [spaced(page)], index: Number(index) };

    const query = queryFor(source, id);
    if (query?.kind === 'page') lead.titles.push(spaced(query.page));
    if (query?.kind === 'field' || query?.kind === 'text') lead.terms.push(query);
    const field = source.raw.wikidataField;
    if (field && /^Q[1-9]\d*$/.test(id)) return { ...lead, terms: [{ kind: 'field', field, value: id }] };
    if (query?.kind === 'wikidata' || query?.kind === 'wikidata-list')
      append(waiting, query.property, { lead, query });
    return lead;
  });

  for (const [property, group] of waiting) {
    const values = group.map(({ query }) => query.value);
    const first = group[0]?.query;
    const answers = await (first?.kind === 'wikidata-list'
      ? wikis
          .wikidata()
          .listPages({ property, listProperty: first.listProperty, wiki: source.source }, values)
      : wikis.wikidata().itemsWith(property, values));
    for (const { lead, query } of group) {
      const found = answers.get(query.value) ?? [];
      if (query.kind === 'wikidata-list') lead.titles = found.map(spaced);
      else lead.terms = found.map((value) => ({ kind: 'field', field: query.field, value }));
    }
  }
  return leads;
}

/** A title as it stands in a URL has underscores, which `pageTitleMatch` does not expect. */
export function spaced(title: string): string {
  return title.replaceAll('_', ' ');
}
