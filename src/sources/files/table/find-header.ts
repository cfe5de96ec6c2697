import { type CsvRecord, splitRecords } from './split-records.js';

const DELIMITERS = [',', ';', '\t', '|'];
const RECORDS_SEARCHED = 50;
const CHARACTERS_SEARCHED = 200_000;

interface HeaderRow {
  delimiter: string;
  record: CsvRecord;
  known: number;
}

/** The delimiter and the row that give most known names; failing that, most cells in rows of one width. */
export function findHeader(
  text: string,
  declaredDelimiter: string | undefined,
  isKnownHeader: (header: string) => boolean,
): HeaderRow | undefined {
  const start = text.trimEnd().slice(0, CHARACTERS_SEARCHED);
  return (declaredDelimiter === undefined ? DELIMITERS : [declaredDelimiter])
    .flatMap((delimiter) => {
      const { records } = splitRecords(start, delimiter, RECORDS_SEARCHED);
      const header = findHeaderRecord(records, isKnownHeader);
      if (!header) return [];
      // Commas in one row's text can outnumber the real delimiter, but not evenly in every row.
      const even = records.filter(({ values }) => values.length === header.record.values.length);
      return { ...header, delimiter, fit: even.length * (filled(header.record).length - 1) };
    })
    .sort((a, b) => b.known - a.known || b.fit - a.fit)[0];
}

/** The header among records that are already split, such as a sheet's rows. */
export function findHeaderRecord(
  all: CsvRecord[],
  isKnownHeader: (header: string) => boolean,
): Omit<HeaderRow, 'delimiter'> | undefined {
  const records = all.slice(0, RECORDS_SEARCHED).filter((record) => filled(record).length > 0);
  const widest = Math.max(...records.map((record) => filled(record).length));
  const candidates = records.map((record) => ({
    record,
    known: new Set(filled(record).filter(isKnownHeader)).size,
  }));
  const firstWide = candidates.find(({ record }) => filled(record).length > widest / 2);
  // One known word below the first full row is more likely a value, such as "Image", than a header.
  return candidates.filter((one) => one === firstWide || one.known > 1).sort((a, b) => b.known - a.known)[0];
}

export function filled({ values }: CsvRecord): string[] {
  return values.filter((value) => value !== '');
}
