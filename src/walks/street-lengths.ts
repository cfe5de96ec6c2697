import { distance } from '../model/geometry.js';
import type { Point } from '../model/values.js';
import { DETOUR_FACTOR } from './route.js';

/** The length of the streets between two points, in either direction. It is Infinity where there is no way. */
export interface Way {
  from: Point;
  to: Point;
  metres: number;
}

/** What is known of the streets. */
export interface StreetLengths {
  /** A later way replaces an earlier one between the same points. */
  ways: readonly Way[];
  /** For other points, how much longer than the straight line the way is taken to be. */
  detour: number;
}

export const NO_STREETS: StreetLengths = { ways: [], detour: DETOUR_FACTOR };

/** Longer than any walk. Infinity would make differences NaN. */
const NO_WAY = 1e7;
/** A way that is this much longer than was expected goes round something, such as a harbour or a railway. */
const BARRIER_METRES = 200;
const MOST_BARRIERS = 12;

/** Gives the metres between two of the points, by their indexes: as known, or else as estimated. */
export function metresAmong(
  points: readonly (Point | undefined)[],
  { ways, detour }: StreetLengths,
): (a: number, b: number) => number {
  const known = new Map<string, Map<string, number>>();
  const note = (from: Point, to: Point, metres: number): void => {
    known.set(keyOf(from), (known.get(keyOf(from)) ?? new Map<string, number>()).set(keyOf(to), metres));
  };
  for (const { from, to, metres } of ways) {
    note(from, to, metres);
    note(to, from, metres);
  }
  const barriers = ways
    .map((way) => ({ ...way, excess: way.metres - distance(way.from, way.to) * detour }))
    .filter(({ excess }) => excess > BARRIER_METRES && excess < Infinity)
    .sort((a, b) => b.excess - a.excess)
    .slice(0, MOST_BARRIERS);
  const places = points.map((point) => {
    if (!point) return undefined;
    const toEnds = barriers.map(({ from, to }) => ({
      from: distance(point, from) * detour,
      to: distance(point, to) * detour,
    }));
    return { point, key: keyOf(point), known: known.get(keyOf(point)), toEnds };
  });

  return (indexA, indexB) => {
    const [a, b] = [places[indexA], places[indexB]];
    // A walk with no end stops wherever it is, so the way there is free.
    if (!a || !b || a.key === b.key) return 0;
    const metres = a.known?.get(b.key);
    if (metres !== undefined) return Math.min(metres, NO_WAY);
    // By the triangle inequality, points near the two ends of a long way round have a long way between them too.
    return barriers.reduce(
      (least, barrier, index) => {
        const [nearA, nearB] = [a.toEnds[index], b.toEnds[index]];
        if (!nearA || !nearB) return least;
        return Math.max(least, barrier.metres - Math.min(nearA.from + nearB.to, nearA.to + nearB.from));
      },
      distance(a.point, b.point) * detour,
    );
  };
}

function keyOf({ latitude, longitude }: Point): string {
  return `${latitude},${longitude}`;
}
