import { filled } from './find-header.js';
import type { CsvRecord } from './split-records.js';
import type { Table } from './table.js';

/** Rows of values under a header row, as CSV, a sheet and a JSON array of arrays hold them. */
export function readGrid(all: CsvRecord[], header: CsvRecord): Table {
  const records = all.filter((record) => filled(record).length > 0);
  const body = records.filter(({ line }) => line > header.line);
  const notes = records
    .filter(({ line }) => line < header.line)
    .map((record) => `Line ${record.line} is above the header and was skipped: "${excerpt(record)}".`);
  const columns = nameColumns(header, body, notes);
  const table: Table = { headers: [...columns.keys()], rows: [], refused: [], notes };

  const width = header.values.length;
  const namedWidth = header.values.findLastIndex((name) => name !== '') + 1;
  for (const record of body) {
    const { line, values } = record;
    const reason =
      reasonToRefuse(record, header) ?? (record === body.at(-1) ? footerReason(record) : undefined);
    if (reason) {
      table.refused.push({ line, reason });
      continue;
    }
    const cells = new Map([...columns].map(([name, index]) => [name, values[index] ?? '']));
    const shortfall = `The row has ${values.length} of ${width} cells; the last ones were taken as empty.`;
    table.rows.push({ line, cells, warnings: values.length < namedWidth ? [shortfall] : [] });
  }
  return table;
}

function reasonToRefuse({ values }: CsvRecord, { values: names }: CsvRecord): string | undefined {
  if (values.slice(names.length).some((value) => value !== '')) {
    return `It has ${values.length} cells and the header has ${names.length}. Put quotes around any cell that holds the delimiter.`;
  }
  return names.every((name, index) => name === values[index]) ? 'It repeats the header.' : undefined;
}

function footerReason(record: CsvRecord): string | undefined {
  const [label = '', ...rest] = filled(record);
  const isFooter = /^(?:(?:grand )?total:?|summa:?|```)$/i.test(label) && !/\p{L}/u.test(rest.join(''));
  return isFooter ? `It looks like a footer ("${label}"), not a work.` : undefined;
}

/** Each column's position by a name of its own. Columns with neither name nor content are left out. */
function nameColumns(header: CsvRecord, body: CsvRecord[], notes: string[]): Map<string, number> {
  const columns = new Map<string, number>();
  const written = header.values.map((name) => name.replace(/\s+/g, ' '));
  const taken = new Set(written);
  for (const [index, given] of written.entries()) {
    if (given === '' && !body.some(({ values }) => values[index])) continue;
    let name = given;
    if (given === '' || columns.has(given)) {
      name = given === '' ? `column ${index + 1}` : `${given} (column ${index + 1})`;
      while (taken.has(name)) name += '_';
      notes.push(`Column ${index + 1} has ${given ? 'a repeated' : 'no'} name and is called "${name}".`);
    }
    columns.set(name, index);
  }
  return columns;
}

function excerpt(record: CsvRecord): string {
  return filled(record).join(' ').slice(0, 80);
}
