import { distance } from '../model/geometry.js';
import type { Point } from '../model/values.js';
import {
  DEFAULT_PACE,
  DEFAULT_STOP_MINUTES,
  DETOUR_FACTOR,
  endOf,
  metresPerMinute,
  type Timing,
} from './route.js';

export interface WalkPlan extends Timing {
  start: Point;
  end?: Point;
  minutes: number;
  roundTrip: boolean;
  maxStops?: number;
}

/** The lowest and the highest value of each argument. */
export const LIMITS = {
  minutes: [5, 480],
  pace: [1, 15],
  stopMinutes: [0, 120],
  maxStops: [1, 100],
} as const;

/** The walking that goes with each stop by default. It makes an hour a dozen stops and about 2 km. */
export const MINUTES_BETWEEN_STOPS = 3;

/** One spelling for each walk, so that it has one id. `roundTrip` is true by default, so it gives way to `end`. */
export function normalizePlan({
  start,
  end,
  minutes,
  roundTrip,
  pace,
  stopMinutes,
  maxStops,
}: WalkPlan): WalkPlan {
  const returns = end ? distance(start, end) === 0 : roundTrip;
  return {
    start,
    end: returns ? undefined : end,
    minutes,
    roundTrip: returns,
    pace: pace === DEFAULT_PACE ? undefined : pace,
    stopMinutes: stopMinutes === DEFAULT_STOP_MINUTES ? undefined : stopMinutes,
    maxStops,
  };
}

export function mostStopsOf({ minutes, stopMinutes = DEFAULT_STOP_MINUTES, maxStops }: WalkPlan): number {
  const [fewest, most] = LIMITS.maxStops;
  const usual = Math.round(minutes / (stopMinutes + MINUTES_BETWEEN_STOPS));
  return maxStops ?? Math.min(Math.max(usual, fewest), most);
}

/** The metres of street that a walk with so many stops has time for. */
export function metresFor(stopCount: number, plan: WalkPlan): number {
  const { minutes, stopMinutes = DEFAULT_STOP_MINUTES } = plan;
  return (minutes - stopCount * stopMinutes) * metresPerMinute(plan);
}

/** Metres from the start to the furthest point that can be visited. */
export function reachOf(plan: WalkPlan): number {
  const straight = metresFor(1, plan) / DETOUR_FACTOR;
  const end = endOf(plan);
  return end ? (straight + distance(plan.start, end)) / 2 : straight;
}
