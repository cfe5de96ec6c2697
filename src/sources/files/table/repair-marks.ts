import type { Table } from './table.js';

/**
 * Text is repaired before it is split into rows, and minified JSON is one line. So each repair leaves a
 * Unicode noncharacter in the text, which becomes a warning on the row that it ends up in.
 */
export const MARK = {
  windows1252: '\uFDD0',
  utf8: '\uFDD1',
  unreadable: '\uFDD2',
  doubtful: '\uFDD3',
  nul: '\uFDD4',
  escape: '\uFDD5',
};
const MARKS = /[\uFDD0-\uFDD5]/g;

const WARNINGS: [mark: string, warning: string][] = [
  [MARK.windows1252, 'Bytes that are not UTF-8 were read as Windows-1252.'],
  [MARK.utf8, 'Some text is UTF-8, unlike the rest of the file, and was read as such.'],
  [MARK.unreadable, 'Bytes that cannot be read were replaced with "\uFFFD".'],
  [MARK.doubtful, 'Some characters are unusual in Windows-1252, and may be wrong.'],
  [MARK.nul, 'A NUL character was left out.'],
  [MARK.escape, 'A backslash or control character that JSON does not allow was kept as written.'],
];

export function removeMarks(text: string): string {
  return text.replace(MARKS, '');
}

export function warningsIn(text: string): string[] {
  return WARNINGS.filter(([mark]) => text.includes(mark)).map(([, warning]) => warning);
}

export function marksToWarnings(table: Table): Table {
  const rows = table.rows.map((row) => {
    const texts = [...row.cells].map(([header, text]) => text && header + text);
    const warnings = warningsIn(texts.join(''));
    if (warnings.length === 0 && [...row.cells.keys()].join('').search(MARKS) < 0) return row;
    const cells = new Map<string, string>();
    for (const [marked, text] of row.cells) {
      const header = removeMarks(marked);
      if (!cells.get(header)) cells.set(header, removeMarks(text).trim());
    }
    return { ...row, cells, warnings: [...row.warnings, ...warnings] };
  });
  const headers = [...new Set(table.headers.map(removeMarks))];
  return { ...table, headers, rows, notes: table.notes.map(removeMarks) };
}
