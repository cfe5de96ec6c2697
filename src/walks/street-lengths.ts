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

/** An end of some known way, with the metres to the other end of each. */
interface Measured {
  point: Point;
  ways: Map<Measured, number>;
}

/**
 * Gives the metres between two of the points, by their indexes: as known, or else as estimated. An estimate takes each
 * point to be on the same side of any barrier as the measured point that is nearest to it.
 */
export function metresAmong(
  points: readonly (Point | undefined)[],
  { ways, detour }: StreetLengths,
): (a: number, b: number) => number {
  const graph = new Map<string, Measured>();
  const nodeOf = (point: Point): Measured => {
    const node = graph.get(keyOf(point)) ?? { point, ways: new Map() };
    graph.set(keyOf(point), node);
    return node;
  };
  const edges = ways.map(({ from, to, metres }) => ({ from: nodeOf(from), to: nodeOf(to), metres }));
  for (const { from, to, metres } of edges) {
    from.ways.set(to, metres);
    to.ways.set(from, metres);
  }
  const barriers = edges
    .map((edge) => ({ ...edge, excess: edge.metres - distance(edge.from.point, edge.to.point) * detour }))
    .filter(({ excess }) => excess > BARRIER_METRES && excess < Infinity)
    .sort((a, b) => b.excess - a.excess)
    .slice(0, MOST_BARRIERS)
    .map(({ from, to, metres }) => ({ metres, from: shortestFrom(from), to: shortestFrom(to) }));
  const connected = [...graph.values()].filter((node) => [...node.ways.values()].some(Number.isFinite));
  const places = points.map((point) => {
    if (!point) return undefined;
    const gaps = connected.map((node) => distance(point, node.point));
    const gap = Math.min(...gaps);
    const nearest = connected[gaps.indexOf(gap)];
    const toEnds = barriers.map(({ metres, from, to }) => ({
      metres,
      from: (nearest && from.get(nearest)) ?? Infinity,
      to: (nearest && to.get(nearest)) ?? Infinity,
    }));
    return { point, node: graph.get(keyOf(point)), nearest, gap, toEnds };
  });

  return (indexA, indexB) => {
    const [a, b] = [places[indexA], places[indexB]];
    // A walk with no end stops wherever it is, so the way there is free.
    if (!a || !b || indexA === indexB) return 0;
    const known = b.node && a.node?.ways.get(b.node);
    if (known !== undefined) return Math.min(known, NO_WAY);
    // The triangle inequality gives the least way between the two measured points.
    const measured = b.nearest && a.nearest?.ways.get(b.nearest);
    const least = a.toEnds.reduce(
      (most, { metres, from, to }, index) => {
        const other = b.toEnds[index];
        return other ? Math.max(most, metres - Math.min(from + other.to, to + other.from)) : most;
      },
      measured !== undefined && measured < Infinity ? measured : 0,
    );
    return Math.max(distance(a.point, b.point) * detour, least - (a.gap + b.gap) * detour);
  };
}

/** The metres to each point that the known ways lead to, by Bellman and Ford's method with a queue. */
function shortestFrom(origin: Measured): Map<Measured, number> {
  const shortest = new Map([[origin, 0]]);
  const queue = new Set([origin]);
  for (const node of queue) {
    queue.delete(node);
    for (const [next, metres] of node.ways) {
      const total = (shortest.get(node) ?? 0) + metres;
      if (total >= (shortest.get(next) ?? Infinity)) continue;
      shortest.set(next, total);
      queue.add(next);
    }
  }
  return shortest;
}

function keyOf({ latitude, longitude }: Point): string {
  return `${latitude},${longitude}`;
}
