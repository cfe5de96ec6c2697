import type { Position } from './elements.js';

export type Line = readonly Position[];

/**
 * A point inside the area that the lines enclose, and outside its holes: the middle of the widest stretch of a
 * parallel across it. The lines need not be joined into rings. Undefined if they leave a gap or enclose nothing.
 */
export function pointInside(lines: readonly Line[]): Position | undefined {
  if (!areClosed(lines)) return undefined;
  const positions = lines.flat();
  const [, middle] = centreOf(positions);
  // A parallel that meets no vertex cannot run along an edge.
  let [below, above] = [-Infinity, Infinity];
  for (const [, latitude] of positions) {
    if (latitude <= middle) below = Math.max(below, latitude);
    else above = Math.min(above, latitude);
  }
  const parallel = (below + above) / 2;
  const crossings = lines.flatMap((line) => crossingsOf(line, parallel)).sort((a, b) => a - b);
  let [point, widest]: [Position | undefined, number] = [undefined, 0];
  for (let index = 0; index + 1 < crossings.length; index += 2) {
    const [west = 0, east = 0] = crossings.slice(index, index + 2);
    if (east - west > widest) [point, widest] = [[(west + east) / 2, parallel], east - west];
  }
  return point;
}

/** The line's middle vertex, or the middle of its middle segment. */
export function pointOn(line: Line): Position | undefined {
  const middle = (line.length - 1) / 2;
  const [from, to] = [line[Math.floor(middle)], line[Math.ceil(middle)]];
  return from && to && [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
}

export function nearestToCentre(positions: readonly Position[]): Position | undefined {
  const [longitude, latitude] = centreOf(positions);
  const scale = Math.cos((latitude * Math.PI) / 180);
  const distance = ([x, y]: Position): number => Math.hypot((x - longitude) * scale, y - latitude);
  let [nearest] = positions;
  for (const position of positions) if (nearest && distance(position) < distance(nearest)) nearest = position;
  return nearest;
}

function centreOf(positions: readonly Position[]): Position {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [longitude, latitude] of positions) {
    [west, east] = [Math.min(west, longitude), Math.max(east, longitude)];
    [south, north] = [Math.min(south, latitude), Math.max(north, latitude)];
  }
  return [(west + east) / 2, (south + north) / 2];
}

/** Whether each end of a line meets another end. */
function areClosed(lines: readonly Line[]): boolean {
  const looseEnds = new Set<string>();
  for (const end of lines.flatMap((line) => [String(line[0]), String(line.at(-1))]))
    if (!looseEnds.delete(end)) looseEnds.add(end);
  return looseEnds.size === 0;
}

/** The longitudes at which the line crosses a parallel. */
function crossingsOf(line: Line, parallel: number): number[] {
  return line.flatMap(([toX, toY], index) => {
    const [fromX, fromY] = line[index - 1] ?? [toX, toY];
    if (fromY < parallel === toY < parallel) return [];
    return [fromX + ((parallel - fromY) / (toY - fromY)) * (toX - fromX)];
  });
}
