import { decodeTable } from './encoding/decode-table.js';
import { readJson } from './json/read-json.js';
import { readCsv } from './read-csv.js';
import { marksToWarnings, removeMarks } from './repair-marks.js';
import type { ReadOptions, Table } from './table.js';

const ADVICE = 'export the data as CSV, GeoJSON or xlsx';

/** By their first bytes, in hexadecimal. */
const BINARY_FORMATS: [signature: RegExp, format: string][] = [
  [/^d0cf11e0/, 'an old Excel workbook (xls), or one with a password'],
  [/^255044462d/, 'a PDF document'],
  [/^0000270a/, 'a shapefile'],
  [/^53514c69746520666f/, 'a GeoPackage or another SQLite database'],
  [/^5041523115/, 'a Parquet file'],
  [/^66676203/, 'a FlatGeobuf file'],
  [/^(?:377abcaf|526172211a|fd377a58|28b52ffd|425a683.314159)/, 'a 7z, RAR, xz, Zstandard or bzip2 archive'],
  [/^.{514}7573746172(?:00|2020)/, 'a tar archive'],
  [/^(?:89504e47|ffd8ff)/, 'a picture'],
];

/** GeoJSON under a comment or a code fence must be refused as such, not read as a table with no rows. */
const JSON_START =
  /^\p{Cc}?(?:\{\s*["'}/]|\[\s*[[{\]])|"type"\s*:\s*"FeatureCollection"|^(?:```\w*|\/\/.*)\s*\n\s*[[{]/u;

/** A file that is no archive: CSV, JSON or KML. */
export async function readPlainFile(bytes: Buffer, options: ReadOptions): Promise<Table> {
  const hex = bytes.toString('hex', 0, 265);
  const format = BINARY_FORMATS.find(([signature]) => signature.test(hex));
  if (format) throw new Error(`it is ${format[1]}; ${ADVICE}`);

  const { text, notes } = decodeTable(bytes, options.encoding ?? declaredCodePage(bytes));
  const table = await readText(text, options);
  return { ...table, notes: [...notes, ...table.notes] };
}

async function readText(text: string, options: ReadOptions): Promise<Table> {
  const start = removeMarks(text.trimStart().slice(0, 4000)).trimStart();
  if (start === '') throw new Error(`it is empty; ${ADVICE}`);
  if (/^<[!?a-z]/i.test(start)) {
    if (!/<(?:\w+:)?kml[\s>]/.test(start)) {
      throw new Error(`it is an HTML or XML page; ${ADVICE}, or give the address of the download itself`);
    }
    const { readKml } = await import('./kml/read-kml.js');
    return marksToWarnings(readKml(text));
  }
  return JSON_START.test(start.slice(0, 200))
    ? marksToWarnings(readJson(text, options))
    : readCsv(text, options.isKnownHeader);
}

/** The code page that an XML declaration names. Unicode is told from the bytes, which are surer. */
function declaredCodePage(bytes: Buffer): string | undefined {
  return /^<\?xml[^>]*encoding=["'](?!utf|(?:us-)?ascii|iso-8859-1["'])([\w-]+)/i.exec(
    bytes.toString('latin1', 0, 100),
  )?.[1];
}
