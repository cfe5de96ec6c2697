import type { ListSource } from '../definition/list-definition.js';
import { readField } from './rendered-field.js';
import { attempt, nameRow, positionId, type RenderedRow, type RenderedValue } from './rows.js';
import { tableRows, type Nodes } from './tables.js';

/** The rows of the page's tables; none if it has no such table. Takes a whole page or action=parse's text. */
export function renderedRows(source: ListSource, page: string, html: string): RenderedRow[] {
  if (source.renderedFields.length === 0) return [];
  // Further heading rows are no items. In a plain table they still count, as existing ids depend on that;
  // beside a row template they must not, or positions would differ from the raw rows'.
  const hasData = (cells: Nodes): boolean => cells.is('td');
  return tableRows(source, html)
    .filter((cells) => source.templates.length === 0 || hasData(cells))
    .flatMap((cells, index) => (hasData(cells) ? (readRow(source, cells, page, index) ?? []) : []));
}

function readRow(source: ListSource, cells: Nodes, page: string, index: number): RenderedRow | undefined {
  const row = cells.toArray().map((_, column) => cells.eq(column).html() ?? '');
  const rendered = new Map<string, RenderedValue>();
  const warnings: string[] = [];
  for (const field of source.renderedFields) {
    const value = attempt(`renderedFields.${field.name}`, warnings, () =>
      readField(field, cells, { row, index, page }),
    );
    if (value) rendered.set(field.name, value);
  }

  const named = nameRow(source, 'rendered', { page, index, item: rendered });
  warnings.push(...named.warnings);
  // An empty id is how a definition says that a table row is no item.
  const { idField, idTemplate } = source.rendered;
  if (named.id === undefined && (idField || idTemplate) && warnings.length === 0) return undefined;
  return { ...named, id: named.id ?? positionId(named), warnings, rendered };
}
