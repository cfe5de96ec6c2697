import { zipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import { messageOf } from '../../../../model/errors.js';
import { isoDateText, textOf } from '../cells.js';
import { filled, findHeaderRecord } from '../find-header.js';
import { readGrid } from '../read-grid.js';
import type { ReadOptions, Table } from '../table.js';
import { checkExtent } from './check-extent.js';

/** A sheet with this many known headers is data. Among such sheets the largest is read. */
const KNOWN_ENOUGH = 3;

/** `parts` are the workbook's XML files, already unpacked. */
export async function readXlsx(parts: Map<string, Buffer>, { isKnownHeader }: ReadOptions): Promise<Table> {
  checkExtent(parts);
  const sheets = (await parseSheets(parts)).flatMap(({ sheet, data }) => {
    const records = data
      .map((row, index) => ({ line: index + 1, lastLine: index + 1, values: row.map(sheetCellText) }))
      .filter((record) => filled(record).length > 0);
    const header = findHeaderRecord(records, isKnownHeader);
    if (!header) return [];
    const body = records.filter(({ line }) => line > header.record.line);
    const size = body.reduce((sum, record) => sum + filled(record).length, 0);
    const rank = size === 0 ? -1 : Math.min(header.known, KNOWN_ENOUGH);
    return { name: sheet, records, header: header.record, rows: body.length, size, rank };
  });
  const [best, ...others] = sheets.sort((a, b) => b.rank - a.rank || b.size - a.size);
  if (!best) throw new Error('the workbook is empty');

  const table = readGrid(best.records, best.header);
  const left = others
    .map(({ name, rows }) => `"${name}" (${rows} ${rows === 1 ? 'row' : 'rows'})`)
    .join(', ');
  table.notes.unshift(`The sheet "${best.name}" was read.${left && ` Other sheets were left out: ${left}.`}`);
  return table;
}

async function parseSheets(parts: Map<string, Buffer>): Promise<{ sheet: string; data: unknown[][] }[]> {
  try {
    // The library unpacks with no limit, so it is given the counted parts in a zip with no compression.
    const { buffer, byteOffset, byteLength } = zipSync(Object.fromEntries(parts), { level: 0 });
    return await readExcelFile(Buffer.from(buffer, byteOffset, byteLength));
  } catch (error) {
    throw new Error(`the workbook cannot be read (${messageOf(error)}); save it again, or as CSV`, {
      cause: error,
    });
  }
}

function sheetCellText(value: unknown): string {
  // A date is stored as a fraction of days, which is not exact to the millisecond.
  if (value instanceof Date)
    return isoDateText(new Date(Math.round(value.getTime() / 1000) * 1000)).replace('Z', '');
  // Excel shows 15 digits; the rest is the noise of binary fractions.
  if (typeof value === 'number')
    return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  return textOf(value).replace(/\r\n?/g, '\n');
}
