import { findHeader } from './find-header.js';
import { readGrid } from './read-grid.js';
import { removeMarks, warningsIn } from './repair-marks.js';
import { findRunawayQuote, splitRecords } from './split-records.js';
import type { Table } from './table.js';

export function readCsv(marked: string, isKnownHeader: (header: string) => boolean): Table {
  // A mark beside a quote would change how the line is split.
  const written = removeMarks(marked);
  // Excel's hint is blanked rather than cut, so that line numbers stay true.
  const [hint = '', declared] = /^"?sep=([^"\n])"?[,;\t ]*(?=\n)/i.exec(written) ?? [];
  const text = written.slice(hint.length);
  const header = findHeader(text, declared, isKnownHeader);
  const delimiter = header?.delimiter ?? declared ?? ',';

  const split = splitRecords(text, delimiter);
  const broken = findRunawayQuote(text, delimiter, split.records) ?? split.unclosedAt;
  if (broken !== undefined) {
    throw new Error(
      `line ${broken} opens a quote (") that is not closed; close it, and double any quote inside the cell`,
    );
  }
  if (!header) throw new Error('no header was found; put the names of the columns in the first line');

  const table = readGrid(split.records, header.record);
  if (written === marked) return table;
  const lines = marked.split('\n');
  const lastLines = new Map(split.records.map(({ line, lastLine }) => [line, lastLine]));
  const warningsAt = (line: number): string[] =>
    warningsIn(lines.slice(line - 1, lastLines.get(line)).join());
  for (const { line, warnings } of table.rows) warnings.push(...warningsAt(line));
  table.notes.push(...warningsAt(header.record.line).map((warning) => `In the header: ${warning}`));
  return table;
}
