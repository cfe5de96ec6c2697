import { decodeTable } from './encoding/decode-table.js';
import { readJson } from './json/read-json.js';
import { readCsv } from './read-csv.js';
import { marksToWarnings } from './repair-marks.js';
import type { Table } from './table.js';

export type { Table } from './table.js';

const ADVICE = 'export the data as CSV or GeoJSON';

/** By their first bytes, in hexadecimal. */
const BINARY_FORMATS: [signature: string, problem: string][] = [
  ['504b0304', 'an Excel workbook (xlsx) or another zip archive'],
  ['d0cf11e0', 'an Excel workbook (xls)'],
  ['1f8b', 'a gzip archive'],
  ['255044462d', 'a PDF document'],
  ['0000270a', 'a shapefile'],
  ['53514c69746520666f', 'a GeoPackage or another SQLite database'],
];

/** CSV or GeoJSON, told apart by content. Throws where the file is ambiguous or is something else. */
export function readTable(
  bytes: Buffer,
  options: { encoding?: string; isKnownHeader: (header: string) => boolean },
): Promise<Table> {
  const format = BINARY_FORMATS.find(([signature]) => bytes.toString('hex', 0, 12).startsWith(signature));
  if (format) throw new Error(`it is ${format[1]}; ${ADVICE}`);

  const { text, notes } = decodeTable(bytes, options.encoding);
  const start = text.trimStart().slice(0, 200);
  if (start === '') throw new Error(`it is empty; ${ADVICE}`);
  if (/^<[!?a-z]/i.test(start)) {
    throw new Error(`it is an HTML or XML page; ${ADVICE}, or give the address of the download itself`);
  }
  // GeoJSON under a comment or a code fence must be refused as such, not read as a table with no rows.
  const isJson = /^(?:\{\s*["'}/]|\[\s*[[{\]])|"type"\s*:\s*"FeatureCollection"/.test(start);
  const table = isJson ? marksToWarnings(readJson(text, options)) : readCsv(text, options.isKnownHeader);
  return Promise.resolve({ ...table, notes: [...notes, ...table.notes] });
}
