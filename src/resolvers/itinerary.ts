import { isDefined } from '../util/lists.js';
import { type Leg, legsThrough, type Route, type Stop } from '../walks/route.js';
import type { RequestContext } from './context.js';

export function stopsOf(tour: Route, context: RequestContext): Promise<Stop[]> {
  return itineraryOf(tour, context).stops;
}

export function legsOf(tour: Route, context: RequestContext): Promise<Leg[]> {
  const itinerary = itineraryOf(tour, context);
  return (itinerary.legs ??= itinerary.stops.then((stops) => legsThrough(tour, stops)));
}

function itineraryOf(
  tour: Route,
  context: RequestContext,
): { stops: Promise<Stop[]>; legs?: Promise<Leg[]> } {
  const itinerary = context.itineraries.get(tour.id) ?? { stops: findStops(tour, context) };
  context.itineraries.set(tour.id, itinerary);
  return itinerary;
}

async function findStops(tour: Route, { loaders }: RequestContext): Promise<Stop[]> {
  const { stops }: Route = await loaders.having('stops', tour);
  const found = stops.map(async ({ artwork: id, viewpoint, others = [] }) => {
    const artwork = await loaders.related('art', id);
    return artwork && { artwork, viewpoint, others };
  });
  return (await Promise.all(found))
    .filter(isDefined)
    .map((stop, index) => ({ ...stop, position: index + 1 }));
}
