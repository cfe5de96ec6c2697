import type { Point } from '../model/values.js';

/** A point, with its metres east and north of the start on a flat map, where legs cross as they do when drawn. */
export interface Place {
  point: Point;
  x: number;
  y: number;
}

/** The places that a path is pinned to. A one-way walk has no end. */
export interface Ends {
  start: Place;
  end: Place | undefined;
}

const METRES_PER_DEGREE = 111_195;
/** Keeps rounding from reversing the same legs for ever. */
const LEAST_GAIN = 1e-9;

export function placeOf(point: Point, origin: Point): Place {
  const east = ((point.longitude - origin.longitude + 540) % 360) - 180;
  return {
    point,
    x: east * METRES_PER_DEGREE * Math.cos((origin.latitude * Math.PI) / 180),
    y: (point.latitude - origin.latitude) * METRES_PER_DEGREE,
  };
}

/** Zero where there is no place to go to, past the last stop of a one-way walk. */
export function gap(from: Place | undefined, to: Place | undefined): number {
  if (!from || !to) return 0;
  const [x, y] = [from.x - to.x, from.y - to.y];
  return Math.sqrt(x * x + y * y);
}

export function detour(from: Place, via: Place, to: Place | undefined): number {
  return gap(from, via) + gap(via, to) - gap(from, to);
}

/** 2-opt. Two legs that cross can always be shortened by a reversal, so none are left. */
export function untangled<P extends Place>(given: readonly P[], { start, end }: Ends): P[] {
  const stops = [...given];
  for (let isShorter = true; isShorter;) {
    isShorter = false;
    for (let first = 0; first < stops.length; first++) {
      const before = stops[first - 1] ?? start;
      for (let last = first + 1; last < stops.length; last++) {
        const after = stops[last + 1] ?? end;
        const now = gap(before, stops[first]) + gap(stops[last], after);
        if (now - gap(before, stops[last]) - gap(stops[first], after) <= LEAST_GAIN) continue;
        stops.splice(first, last - first + 1, ...stops.slice(first, last + 1).reverse());
        isShorter = true;
      }
    }
  }
  return stops;
}

export function withoutCostliest<P extends Place>(stops: readonly P[], ends: Ends): P[] {
  const savings = stops.map((stop, index) =>
    detour(stops[index - 1] ?? ends.start, stop, stops[index + 1] ?? ends.end),
  );
  const costliest = savings.indexOf(Math.max(...savings));
  return untangled(
    stops.filter((_stop, index) => index !== costliest),
    ends,
  );
}
