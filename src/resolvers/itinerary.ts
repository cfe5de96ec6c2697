import { isDefined } from '../util/lists.js';
import { type Leg, legsThrough, type Route, type Stop, waypointsOf } from '../walks/route.js';
import { ROUTING } from '../walks/routing/router.js';
import type { RequestContext } from './context.js';

export function stopsOf(tour: Route, context: RequestContext): Promise<Stop[]> {
  return itineraryOf(tour, context).stops;
}

export function legsOf(tour: Route, context: RequestContext): Promise<Leg[]> {
  const itinerary = itineraryOf(tour, context);
  return (itinerary.legs ??= itinerary.stops.then((stops) => findLegs(tour, stops, context)));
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

async function findLegs(
  tour: Route,
  stops: Stop[],
  { services, budget, loaders }: RequestContext,
): Promise<Leg[]> {
  const points = waypointsOf(tour, stops).map(({ point }) => point);
  // A planned walk fits its minutes only on the legs that it was planned on, so the router is not asked again. Those
  // legs no longer match if a work has left the index since.
  if (tour.start) return legsThrough(tour, stops, tour.paths?.length === points.length - 1 ? tour.paths : []);

  const { router } = services;
  if (!router || !(await loaders.having('stops', tour)).ordered) return legsThrough(tour, stops);
  const directions = await budget.optional(ROUTING, tour.id, router.directions(points, budget.routes));
  return legsThrough(tour, stops, directions?.paths);
}
