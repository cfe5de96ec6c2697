import { median, quantile } from '../../../util/lists.js';
import { orderByTowns } from '../points/judge-order.js';
import { numberOf, type PointColumns } from '../points/read-place.js';
import type { Column } from './column.js';
import { means, meansOnly, restOf } from './read-header.js';
import { holdsDegrees, holdsGridNumbers, holdsPrecisePositions } from './values.js';
import type { Meaning } from './vocabulary.js';

const NORTH: Meaning[] = ['latitude', 'north'];
const EAST: Meaning[] = ['longitude', 'east'];

/** The columns that may give positions, the likeliest first: degrees by name, by value, and then grids. */
export function findPositions(columns: Column[]): PointColumns[] {
  const named = namedPairs(columns);
  const pairsOf = (pairs: Column[][], test: (column: Column) => boolean): PointColumns[] =>
    pairs
      .filter((pair) => pair.every(test))
      .map(([north, east]) => ({ latitude: north?.text, longitude: east?.text }));
  return [
    ...pairsOf(
      named,
      (column) => holdsDegrees(column) || (means(column, 'latitude', 'longitude') && column.filled > 0),
    ),
    ...columns.filter(holdsPrecisePositions).map(({ text }) => ({ point: text })),
    ...pairsOf(namelessPairs(columns), holdsDegrees),
    ...pairsOf(named, holdsGridNumbers),
  ];
}

/** "GRAD_Y" goes with "GRAD_X", and not with "UTM_X". */
function namedPairs(columns: Column[]): Column[][] {
  const only = (axis: Meaning[], other: Meaning[]): Column[] =>
    columns.filter((column) => means(column, ...axis) && !means(column, ...other));
  return only(NORTH, EAST).flatMap((north) =>
    only(EAST, NORTH)
      .filter((east) => restOf(east, ...EAST) === restOf(north, ...NORTH))
      .map((east) => [north, east]),
  );
}

/** Neighbouring columns whose headers name no axis, in the order that puts them in a town. */
function namelessPairs(columns: Column[]): Column[][] {
  const middles = columns.map(middleDegrees);
  return columns.flatMap((first, index) => {
    const [second, north, east] = [columns[index + 1], middles[index], middles[index + 1]];
    if (!second || north === undefined || east === undefined) return [];
    const order = orderByTowns([{ kind: 'pair', north, east }]);
    return order === undefined ? [] : [order === 'written' ? [first, second] : [second, first]];
  });
}

/** A city's works lie within a degree of each other, unlike areas and lengths with as many decimals. */
function middleDegrees(column: Column): string | undefined {
  if (!meansOnly(column, 'position', 'place') || !holdsDegrees(column)) return undefined;
  const numbers = column.sample.map(numberOf).filter(Number.isFinite);
  const isClustered = numbers.length >= 3 && quantile(numbers, 0.9) - quantile(numbers, 0.1) < 1;
  return isClustered ? String(median(numbers)) : undefined;
}
