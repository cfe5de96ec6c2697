import { asText, COLUMNS, type Sheet, type Value } from './row.js';

/** Without it, Excel reads the file in a legacy code page. */
const BYTE_ORDER_MARK = '\ufeff';
const STARTS_A_FORMULA = /^[=+\-@\t\r]/;

export function* csv({ rows }: Sheet): Generator<string> {
  yield `${BYTE_ORDER_MARK}${Object.keys(COLUMNS).join(',')}\r\n`;
  const columns = Object.values(COLUMNS);
  for (const row of rows) yield `${columns.map((valueOf) => cell(valueOf(row))).join(',')}\r\n`;
}

function cell(value: Value): string {
  const text = asText(value);
  if (text === '' || typeof value === 'number' || typeof value === 'boolean') return text;
  return `"${STARTS_A_FORMULA.test(text) ? "'" : ''}${text.replaceAll('"', '""')}"`;
}
