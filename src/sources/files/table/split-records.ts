import { CsvError, type Options, parse } from 'csv-parse/sync';

export interface CsvRecord {
  line: number;
  lastLine: number;
  values: string[];
}

export interface Split {
  records: CsvRecord[];
  /** The first line of a row whose opening quote has no partner. */
  unclosedAt?: number;
}

export function splitRecords(text: string, delimiter: string, limit?: number): Split {
  // Trimming allows spaces after a closing quote, but fails on a cell such as: "Big" Bird.
  const trimmed = split(text, { ...dialect(delimiter), to: limit, rtrim: true });
  return trimmed.unclosedAt === undefined ? trimmed : split(text, { ...dialect(delimiter), to: limit });
}

function split(text: string, options: Options): Split {
  const records: CsvRecord[] = [];
  let line = 1;
  try {
    parse(text, {
      ...options,
      // Inch marks, as in 26" x 41", are often left unescaped.
      relax_quotes: true,
      on_record: (values: string[]) => {
        const lastLine = line + values.join('').split('\n').length - 1;
        records.push({ line, lastLine, values: values.map((value) => value.trim()) });
        line = lastLine + 1;
        return values.slice(0, 0);
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { records, unclosedAt: line };
  }
  return { records };
}

/** A stray quote pairs up with one in a later row, and takes the rows between them into its cell. */
export function findRunawayQuote(text: string, delimiter: string, records: CsvRecord[]): number | undefined {
  const lines = text.split('\n');
  return records.find(({ line, lastLine }) => {
    if (line === lastLine) return false;
    try {
      parse(lines.slice(line - 1, lastLine).join('\n'), { ...dialect(delimiter), rtrim: true });
      return false;
    } catch (error) {
      return error instanceof CsvError && error.code !== 'INVALID_OPENING_QUOTE';
    }
  })?.line;
}

function dialect(delimiter: string): Options {
  return { delimiter, record_delimiter: '\n', relax_column_count: true, ltrim: true };
}
