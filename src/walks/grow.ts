import { pathLength } from '../model/geometry.js';
import { isDefined } from '../util/lists.js';
import { minutesFor } from './route.js';
import { detour, type Ends, type Place, untangled, withoutCostliest } from './path.js';

export interface Budget extends Ends {
  minutes: number;
}

/** The cheapest way to add a place to the walk: on the leg that begins at `after`. */
interface Insertion<P> {
  place: P;
  after: Place;
  cost: number;
}

const MAX_ROUNDS = 6;

/** The duration by great circles, as in `Tour.minutes`. The flat projection only chooses and orders stops. */
export function minutesOf(stops: readonly Place[], { start, end }: Ends): number {
  const points = [start, ...stops, end].filter(isDefined).map(({ point }) => point);
  return minutesFor(pathLength(points), stops.length);
}

export function isBetter(walk: readonly Place[], other: readonly Place[], ends: Ends): boolean {
  if (walk.length !== other.length) return walk.length > other.length;
  return minutesOf(walk, ends) < minutesOf(other, ends);
}

/** Fills a walk from the pool, then trades its costliest stop for others while that helps. */
export function grow<P extends Place>(first: readonly P[], pool: readonly P[], budget: Budget): P[] {
  let best = filled(first, pool, budget);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const next = filled(withoutCostliest(best, budget), pool, budget);
    if (!isBetter(next, best, budget)) break;
    best = next;
  }
  return best;
}

function filled<P extends Place>(given: readonly P[], pool: readonly P[], budget: Budget): P[] {
  // The stop that breaks the budget is kept at first, since a better order may make room for it.
  let stops = untangled(overfilled(given, pool, budget), budget);
  while (minutesOf(stops, budget) > budget.minutes) stops = withoutCostliest(stops, budget);
  return stops;
}

/** Cheapest insertion, until the minutes are passed or the pool is empty. */
function overfilled<P extends Place>(given: readonly P[], pool: readonly P[], budget: Budget): P[] {
  const { start, end } = budget;
  const stops = [...given];
  const insertionFor = (place: P): Insertion<P> => {
    const insertion = { place, after: start, cost: detour(start, place, stops[0] ?? end) };
    stops.forEach((stop, index) => {
      consider(insertion, stop, stops[index + 1] ?? end);
    });
    return insertion;
  };

  const taken = new Set(stops);
  let insertions = pool.filter((place) => !taken.has(place)).map(insertionFor);
  while (insertions.length > 0 && minutesOf(stops, budget) <= budget.minutes) {
    const { place, after } = insertions.reduce((best, insertion) =>
      insertion.cost < best.cost ? insertion : best,
    );
    const index = stops.findIndex((stop) => stop === after) + 1;
    const next = stops[index] ?? end;
    stops.splice(index, 0, place);
    insertions = insertions
      .filter((insertion) => insertion.place !== place)
      .map((insertion) => {
        const { cost } = insertion;
        if (insertion.after === after) insertion.cost = Infinity;
        consider(insertion, after, place);
        consider(insertion, place, next);
        // Only an insertion that lost its leg, and found no new one as cheap, has to look at all the legs again.
        return insertion.cost > cost ? insertionFor(insertion.place) : insertion;
      });
  }
  return stops;
}

function consider(insertion: Insertion<Place>, from: Place, to: Place | undefined): void {
  const cost = detour(from, insertion.place, to);
  if (cost >= insertion.cost) return;
  insertion.cost = cost;
  insertion.after = from;
}
