import { pathLength } from '../model/geometry.js';
import { isDefined } from '../util/lists.js';
import { minutesFor } from './route.js';
import { detour, type Ends, type Place, untangled, withoutCostliest } from './path.js';

export interface Budget extends Ends {
  minutes: number;
}

/** The cheapest leg to visit a place on, named by the place where that leg begins. */
interface Offer<P> {
  place: P;
  after: Place;
  cost: number;
}

const MAX_ROUNDS = 6;

/** By great circles, as `Tour.minutes` is: the flat map only chooses and orders. */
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
  const offerFor = (place: P): Offer<P> => {
    const offer = { place, after: start, cost: detour(start, place, stops[0] ?? end) };
    stops.forEach((stop, index) => {
      consider(offer, stop, stops[index + 1] ?? end);
    });
    return offer;
  };

  const taken = new Set(stops);
  let offers = pool.filter((place) => !taken.has(place)).map(offerFor);
  while (offers.length > 0 && minutesOf(stops, budget) <= budget.minutes) {
    const { place, after } = offers.reduce((best, offer) => (offer.cost < best.cost ? offer : best));
    const index = stops.findIndex((stop) => stop === after) + 1;
    const next = stops[index] ?? end;
    stops.splice(index, 0, place);
    offers = offers
      .filter((offer) => offer.place !== place)
      .map((offer) => {
        const { cost } = offer;
        if (offer.after === after) offer.cost = Infinity;
        consider(offer, after, place);
        consider(offer, place, next);
        // Only an offer that lost its leg and found none as cheap has to look at all the legs again.
        return offer.cost > cost ? offerFor(offer.place) : offer;
      });
  }
  return stops;
}

function consider(offer: Offer<Place>, from: Place, to: Place | undefined): void {
  const cost = detour(from, offer.place, to);
  if (cost >= offer.cost) return;
  offer.cost = cost;
  offer.after = from;
}
