import { append } from '../util/lists.js';
import type { Point } from '../model/values.js';
import { DETOUR_FACTOR, PACE_METRES_PER_MINUTE, STOP_MINUTES } from './route.js';
import { type Budget, grow, isBetter, minutesOf } from './grow.js';
import { detour, gap, type Place, placeOf } from './path.js';

export interface WalkPlan {
  start: Point;
  minutes: number;
  roundTrip: boolean;
}

/** A work that a walk may visit. */
export interface Work {
  id: string;
  point: Point;
}

interface Candidate extends Place {
  id: string;
}

export const MIN_WALK_MINUTES = 5;
export const MAX_WALK_MINUTES = 480;

/** Each attempt draws on this many works around its goal, and as many on the way there. */
const POOL_SIZE = 250;
const MAX_GOALS = 8;
const CELLS_PER_REACH = 6;

/** Metres to the furthest point that can be visited. */
export function reachOf({ minutes, roundTrip }: WalkPlan): number {
  return ((minutes - STOP_MINUTES) * PACE_METRES_PER_MINUTE) / DETOUR_FACTOR / (roundTrip ? 2 : 1);
}

/** The ids of the works to visit, in order. The order in which they are given makes no difference. */
export function chooseStops(works: readonly Work[], plan: WalkPlan): string[] {
  const start = placeOf(plan.start, plan.start);
  const budget = { start, end: plan.roundTrip ? start : undefined, minutes: plan.minutes };
  const candidates = works
    .map(({ id, point }): Candidate => ({ ...placeOf(point, plan.start), id }))
    .filter((candidate) => minutesOf([candidate], budget) <= plan.minutes)
    .sort((a, b) => (a.id < b.id ? -1 : 1));

  const nearby = grow(
    [],
    lowest(candidates, POOL_SIZE * 2, (place) => gap(start, place)),
    budget,
  );
  const further = goalsAmong(candidates, budget, reachOf(plan) / CELLS_PER_REACH).map((goal) => {
    const around = lowest(candidates, POOL_SIZE, (place) => gap(goal, place));
    const onTheWay = lowest(candidates, POOL_SIZE, (place) => detour(start, place, goal));
    return grow([goal], [...new Set([...around, ...onTheWay])], budget);
  });
  return further
    .reduce((best, walk) => (isBetter(walk, best, budget) ? walk : best), nearby)
    .map(({ id }) => id);
}

/** One work from each of the most promising dense areas, which a walk grown from the start might never reach. */
function goalsAmong(candidates: readonly Candidate[], budget: Budget, cellSize: number): Candidate[] {
  const cells = new Map<string, Candidate[]>();
  for (const place of candidates) {
    append(cells, `${Math.floor(place.x / cellSize)} ${Math.floor(place.y / cellSize)}`, place);
  }
  const crowds = [...cells.values()].flatMap((members) => {
    const mean = (axis: 'x' | 'y'): number =>
      members.reduce((sum, place) => sum + place[axis], 0) / members.length;
    const middle = { ...budget.start, x: mean('x'), y: mean('y') };
    return lowest(members, 1, (place) => gap(middle, place)).map((goal) => ({ goal, size: members.length }));
  });
  const stopsExpected = ({ goal, size }: (typeof crowds)[number]): number => {
    // Neighbours count for half, so that a crowd on the border between cells is not overlooked.
    const neighbours = crowds.filter((other) => other.goal !== goal && gap(goal, other.goal) < cellSize);
    const works = neighbours.reduce((sum, other) => sum + other.size / 2, size);
    return Math.min(works, 1 + (budget.minutes - minutesOf([goal], budget)) / STOP_MINUTES);
  };
  return lowest(crowds, MAX_GOALS, (crowd) => -stopsExpected(crowd)).map(({ goal }) => goal);
}

/** Ties keep their order. Sorting bare numbers first spares sorting the many items that are left out. */
function lowest<T>(items: readonly T[], count: number, scoreOf: (item: T) => number): T[] {
  const limit = new Float64Array(items.map(scoreOf)).sort()[count - 1] ?? Infinity;
  return items
    .filter((item) => scoreOf(item) <= limit)
    .sort((a, b) => scoreOf(a) - scoreOf(b))
    .slice(0, count);
}
