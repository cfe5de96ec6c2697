import type { Table } from '../table/table.js';
import { type Locations, locateRows } from './locate-rows.js';
import type { PointColumns } from './read-place.js';

/** Other columns give slightly other points, and so other ids. They are taken only for a clear gain. */
const CLEAR_GAIN = 1.1;
const MOST_TRIED = 6;

/** The first set of columns, unless one of `others` locates clearly more rows. */
export function locateByBestColumns(
  table: Table,
  [first, ...others]: [PointColumns, ...PointColumns[]],
  crs: string | undefined,
): Locations & { columns: PointColumns } {
  const tryOut = (columns: PointColumns): Locations & { columns: PointColumns; located: number } => {
    const found = locateRows(table, columns, crs);
    return { ...found, columns, located: found.points.filter(({ point }) => point).length };
  };
  let best = tryOut(first);
  for (const columns of others.slice(0, MOST_TRIED)) {
    if (best.located * CLEAR_GAIN >= table.rows.length) break;
    const next = tryOut(columns);
    // Columns that locate nothing still beat none, since their warnings say what is wrong.
    if (next.located > best.located * CLEAR_GAIN || !best.hasPositions) best = next;
  }
  return best;
}
