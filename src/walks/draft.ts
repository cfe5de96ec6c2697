import { distance } from '../model/geometry.js';
import type { Point } from '../model/values.js';
import type { WalkCandidate } from '../store/queries.js';
import { interestOf, spacingOf } from './interest.js';
import { metresFor, mostStopsOf, type WalkPlan } from './plan.js';
import { DETOUR_FACTOR, endOf } from './route.js';
import { chooseStops } from './search.js';
import { cellOf, type Spot, SPOT_METRES, spotsOf } from './spots.js';

/** A walk in straight lines, and the spots that it was chosen from. */
export interface Draft {
  stops: Spot[];
  pool: Spot[];
}

const POOL_SIZE = 400;
const POOL_PER_STOP = 3;

/** The order in which the works are given makes no difference. */
export function draftWalk(works: readonly WalkCandidate[], plan: WalkPlan): Draft {
  const pool = poolOf(spotsOf(works.filter(({ point }) => shareOfWalk(point, plan) <= 1)), plan);
  return { stops: chooseStops(pool, plan), pool };
}

/** How much of the time for walking it takes to visit this point alone. */
function shareOfWalk(point: Point, plan: WalkPlan): number {
  const metres = distance(plan.start, point) + distance(point, endOf(plan) ?? point);
  return (metres * DETOUR_FACTOR) / metresFor(1, plan);
}

/** The spots worth searching, in their given order: interesting, not far, and not all in one crowd. */
function poolOf(spots: readonly Spot[], plan: WalkPlan): Spot[] {
  const cellMetres = Math.max(spacingOf(plan), SPOT_METRES);
  const counts = new Map<number, number>();
  const ranked = spots.map((spot) => {
    const cell = cellOf(spot.point, cellMetres);
    const count = (counts.get(cell) ?? 0) + 1;
    counts.set(cell, count);
    return { spot, worth: (interestOf(spot) * (1.2 - shareOfWalk(spot.point, plan))) / count };
  });
  const best = ranked
    .sort((a, b) => b.worth - a.worth)
    .slice(0, POOL_SIZE + POOL_PER_STOP * mostStopsOf(plan));
  const kept = new Set(best.map(({ spot }) => spot));
  return spots.filter((spot) => kept.has(spot));
}
