import type { Point } from '../../../model/values.js';
import { normalizePoint } from '../../../normalize/coordinates.js';
import { checkCrs, fitsGrid, isDegrees, toWgs84 } from '../../../normalize/projections.js';
import type { Table } from '../table/table.js';
import { isSwapped } from './judge-order.js';
import { isOnGrid, numberOf, type Place, type PointColumns, readPlaces, swap } from './read-place.js';

interface Located {
  point?: Point;
  warnings: string[];
}

const SET_CRS = 'Set `crs` to the projection that the publisher names, such as EPSG:2263 or EPSG:3006.';

/** One entry for each row, in order. `crs` outranks the system that the file names. */
export function locateRows(
  table: Table,
  columns: PointColumns,
  crs: string | undefined,
): { points: Located[]; notes: string[] } {
  const system = crs ?? table.crs;
  if (system !== undefined) checkCrs(system);
  const grid = system === undefined || isDegrees(system) ? undefined : system;

  const rows = table.rows.map((row) => {
    const warnings: string[] = [];
    return { places: readPlaces(row, columns, warnings), warnings };
  });
  const notes: string[] = [];
  const all = rows.flatMap(({ places }) => places);
  const swappedKinds = [...new Set(all.map(({ kind }) => kind))].filter((kind) =>
    isSwapped(
      all.filter((place) => place.kind === kind),
      grid,
      notes,
    ),
  );

  let withoutGrid = 0;
  let inDegrees = 0;
  const points = rows.map(({ places, warnings }): Located => {
    const failures: string[] = [];
    for (const written of places) {
      const remarks: string[] = [];
      const place = swappedKinds.includes(written.kind) ? swap(written) : written;
      const point = pointOf(place, place.crs ?? grid, remarks);
      if (point) {
        if (grid !== undefined && !isOnGrid(place)) inDegrees += 1;
        if (place.isCentre) remarks.push('The point is the centre of a shape.');
        return { point, warnings: [...warnings, ...remarks] };
      }
      failures.push(...remarks);
    }
    if (grid === undefined && places.some(isOnGrid)) withoutGrid += 1;
    return { warnings: [...warnings, ...failures] };
  });

  if (withoutGrid > 0) {
    notes.push(`Rows kept without a point, as they are on a projected grid: ${withoutGrid}. ${SET_CRS}`);
  }
  if (inDegrees > 0)
    notes.push(`Rows read as degrees, as they are not on the grid of \`crs\`: ${inDegrees}.`);
  return { points, notes };
}

function pointOf(place: Place, grid: string | undefined, warnings: string[]): Point | undefined {
  if (!isOnGrid(place)) return normalizePoint(place.north, place.east, warnings);

  const dropped = `The coordinates "${place.east}, ${place.north}" were dropped`;
  if (grid === undefined) {
    warnings.push(`${dropped}: they are not degrees, and \`crs\` names no grid.`);
    return undefined;
  }
  const [x, y] = [numberOf(place.east), numberOf(place.north)];
  const point = fitsGrid(grid, [x, y]) ? toWgs84(grid, [x, y]) : undefined;
  if (!point) warnings.push(`${dropped}: they cannot be placed on ${grid}.`);
  return point;
}
