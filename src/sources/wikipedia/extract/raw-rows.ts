import type { ListSource } from '../definition/list-definition.js';
import { findTemplates, sameTemplateName } from '../wikitext/templates.js';
import { nameRow, positionId, type RawRow } from './rows.js';

/** One row for each use of the source's row templates, in the page's order. */
export function rawRows(source: ListSource, page: string, wikitext: string): RawRow[] {
  const rows: RawRow[] = [];
  let inherited: ReadonlyMap<string, string> = new Map();
  for (const { name, params } of findTemplates(wikitext)) {
    const isNamed = (wanted: string): boolean => sameTemplateName(wanted, name);
    if (source.headerTemplates.some(isNamed)) inherited = params;
    if (!source.templates.some(isNamed)) continue;
    const row = nameRow(source, 'raw', { page, index: rows.length, item: trimmed(params) });
    rows.push({ ...row, id: row.id ?? positionId(row), raw: params, inherited });
  }
  return rows;
}

/** MediaWiki trims named parameters only; definitions and the package's JSON expect all of them trimmed. */
export function trimmed(params: ReadonlyMap<string, string>): Map<string, string> {
  return new Map([...params].map(([name, value]) => [name, value.trim()]));
}
