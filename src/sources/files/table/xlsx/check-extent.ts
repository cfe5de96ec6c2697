const MAX_CELLS = 20_000_000;
const EXCEL_ROWS = 1_048_576;
const ROW_OR_CELL = /<(?:\w+:)?(?:row|c)(\s[^<>]*)>/g;

/** The library fills each sheet out to a rectangle, so one far cell in a small file could take all memory. */
export function checkExtent(parts: Map<string, Buffer>): void {
  let cells = 0;
  for (const part of parts.values()) {
    let [rows, columns] = [0, 1];
    for (const [, attributes = ''] of part.toString('latin1').matchAll(ROW_OR_CELL)) {
      const [, letters = '', digits = '0'] = /\sr\s*=\s*["']([A-Z]*)([^"']*)/.exec(attributes) ?? [];
      if (!(Number(digits) <= EXCEL_ROWS))
        throw new Error('the workbook has a cell outside its sheet; save it again');
      // An empty element holds only a style, as in a column that is coloured to the bottom.
      if (attributes.endsWith('/') || letters === '') continue;
      rows = Math.max(rows, Number(digits));
      columns = Math.max(
        columns,
        Buffer.from(letters).reduce((number, letter) => number * 26 + letter - 64, 0),
      );
    }
    cells += rows * columns;
  }
  if (cells > MAX_CELLS) {
    throw new Error(
      `its sheets span more than the limit of ${MAX_CELLS / 1e6} million cells; delete any stray cell far from the data`,
    );
  }
}
