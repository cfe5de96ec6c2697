import type { Table } from './table.js';

/**
 * The pages of one file as one table. A later page's lines are numbered on from the page before.
 * Each page of several calls itself `incomplete`, so the whole does not take that over.
 */
export function joinTables(pages: Table[]): Table {
  const [first, ...others] = pages;
  if (first && others.length === 0) return first;

  const headers = [...new Set(pages.flatMap((page) => page.headers))];
  const joined: Table = { headers, rows: [], refused: [], notes: [], crs: first?.crs };
  let linesBefore = 0;
  for (const { rows, refused, notes } of pages) {
    for (const row of rows) {
      const cells = new Map(headers.map((header) => [header, row.cells.get(header) ?? '']));
      joined.rows.push({ ...row, cells, line: linesBefore + row.line });
    }
    for (const { line, reason } of refused) joined.refused.push({ line: linesBefore + line, reason });
    joined.notes = [...new Set([...joined.notes, ...notes])];
    linesBefore += Math.max(rows.at(-1)?.line ?? 0, refused.at(-1)?.line ?? 0);
  }
  return joined;
}
