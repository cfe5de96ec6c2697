import type { Point } from '../../../model/values.js';
import { normalizePoint } from '../../../normalize/coordinates.js';
import { checkCrs, crsKind, fitsGrid, toWgs84 } from '../../../normalize/projections.js';
import type { Table } from '../table/table.js';
import { isSwapped } from './judge-order.js';
import { outlierCheck } from './outliers.js';
import { isOnGrid, numberOf, type Place, type PointColumns, readPlaces, swap } from './read-place.js';

export interface Located {
  point?: Point;
  /** The point before any repair. Ids are made from it, since a repair depends on the other rows. */
  writtenPoint?: Point;
  warnings: string[];
}

export interface Locations {
  /** One entry for each row, in order. */
  points: Located[];
  notes: string[];
  /** Whether any row gives a position, usable or not. */
  hasPositions: boolean;
}

const SET_CRS = 'Set `crs` to the projection that the publisher names, such as EPSG:2263 or EPSG:3006.';

/** `crs` outranks the system that the file names, but not the "SRID=" in a cell. */
export function locateRows(table: Table, columns: PointColumns, crs: string | undefined): Locations {
  const system = crs ?? table.crs;
  if (system !== undefined) checkCrs(system);
  const grid = gridOf(system);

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
      const point = pointOf(place, place.crs ?? system, remarks);
      if (point) {
        if (grid !== undefined && !isOnGrid(place, grid)) inDegrees += 1;
        if (place.isCentre) remarks.push('The point is the centre of a shape.');
        return { point, writtenPoint: point, warnings: [...warnings, ...remarks] };
      }
      failures.push(...remarks);
    }
    if (grid === undefined && places.some((place) => isOnGrid(place))) withoutGrid += 1;
    return { warnings: [...warnings, ...failures] };
  });

  const check = outlierCheck(points.flatMap(({ point }) => point ?? []));
  for (const located of points) located.point &&= check(located.point, located.warnings);

  if (withoutGrid > 0) {
    notes.push(`Rows kept without a point, as they are on a projected grid: ${withoutGrid}. ${SET_CRS}`);
  }
  if (inDegrees > 0)
    notes.push(`Rows read as degrees, as they are not on the grid of \`crs\`: ${inDegrees}.`);
  const hasPositions = rows.some(({ places, warnings }) => places.length + warnings.length > 0);
  return { points, notes, hasPositions };
}

/** A system that is not known counts as a grid, on which nothing can be placed. */
function gridOf(system: string | undefined): string | undefined {
  return system !== undefined && (crsKind(system) ?? 'grid') === 'grid' ? system : undefined;
}

function pointOf(place: Place, system: string | undefined, warnings: string[]): Point | undefined {
  const grid = gridOf(system);
  if (!isOnGrid(place, grid)) {
    const point = normalizePoint(place.north, place.east, warnings);
    const needsShift = point && system !== undefined && crsKind(system) === 'shifted-degrees';
    return needsShift ? toWgs84(system, [point.longitude, point.latitude]) : point;
  }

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
