import type { Table } from './table.js';

/** Every row has a cell in every column, so a file whose rows each bring new columns needs memory by the square. */
const MAX_COLUMNS = 2000;

export function textOf(value: unknown): string {
  if (value == null) return '';
  return typeof value === 'string' ? value.trim() : JSON.stringify(value);
}

/** ISO 8601 in UTC, without the time at midnight. */
export function isoDateText(date: Date): string {
  return Number.isNaN(date.getTime())
    ? ''
    : date.toISOString().replace(/(?:T00:00:00)?\.000Z$/, (end) => (end.startsWith('T') ? '' : 'Z'));
}

/** Takes the headers from the rows, and gives each row an empty cell where it has none. */
export function fillCells(table: Table, maxColumns = MAX_COLUMNS): Table {
  const headers = new Set<string>();
  for (const { cells } of table.rows) for (const header of cells.keys()) headers.add(header);
  if (headers.size > maxColumns) {
    throw new Error(`it has ${headers.size} columns, and the limit is ${maxColumns}; export fewer fields`);
  }
  for (const { cells } of table.rows) {
    for (const header of headers) if (!cells.has(header)) cells.set(header, '');
  }
  return { ...table, headers: [...headers] };
}

/** Keeps both values where two fields of a record have one name. */
export function addCell(cells: Map<string, string>, name: string, text: string): void {
  let header = name;
  for (let copy = 2; cells.get(header) && cells.get(header) !== text; copy++) {
    if (text === '') return;
    if (copy > MAX_COLUMNS) throw new Error(`a record has over ${MAX_COLUMNS} fields named "${name}"`);
    header = `${name} (${copy})`;
  }
  cells.set(header, text);
}
