import { lineOf, located, waypointsOf } from '../../walks/route.js';
import { ROUTING } from '../../walks/routing/router.js';
import { InputError, SourceUnavailableError } from '../../model/errors.js';
import { sourceOf } from '../../model/ids.js';
import { uniqueBy } from '../../util/lists.js';
import type { TourRecord } from '../../model/records.js';
import type { RequestContext } from '../../resolvers/context.js';
import { legsOf, stopsOf } from '../../resolvers/itinerary.js';
import { HttpError } from '../http-error.js';
import type { Download } from './download.js';
import type { MissingSource } from './missing-sources.js';
import { GPX_TYPE, walkGpx } from '../../exports/gpx.js';
import { rowOf, sourcesOf } from '../../exports/row.js';

const UNORDERED = 'TRUNCATED: The walking order could not be fetched, so the file has no route.';

export async function exportTour(id: string | undefined, context: RequestContext): Promise<Download> {
  if (!id) throw new InputError('id', "is missing; use the tour's gpxUrl");
  const { loaders, sources, budget } = context;
  const found = await loaders.entity('tour', id);
  if (!found) throw new HttpError(404, `There is no tour "${id}".`);

  const tour = await loaders.having('stops', found);
  const stops = await stopsOf(tour, context);
  const legs = await legsOf(tour, context);
  const waypoints = located(stops).map(({ position, point, artwork }) => ({
    position,
    point,
    row: rowOf(artwork, sources.store.reader.entities, sources.registry),
  }));
  const missing = await unavailableStops(tour, context);
  if (!tour.ordered) missing.push({ source: sourceOf(tour.id), reason: UNORDERED });
  for (const { source, message } of budget.omissions)
    if (source === ROUTING)
      missing.push({ source, reason: `UNAVAILABLE: The file has no track: ${message}` });
  return {
    fileName: 'tour.gpx',
    type: GPX_TYPE,
    pieces: walkGpx({
      name: tour.name,
      sources: sourcesOf([tour, ...waypoints.map(({ row }) => row.work)], sources.registry),
      stops: waypoints,
      route: tour.ordered ? waypointsOf(tour, stops).map(({ point }) => point) : [],
      track: legs.some((leg) => leg.followsStreets) ? lineOf(legs) : [],
    }),
    missing: uniqueBy(missing, ({ source }) => source),
  };
}

async function unavailableStops(
  { stops }: TourRecord,
  { loaders }: RequestContext,
): Promise<MissingSource[]> {
  const lookups = await Promise.allSettled(stops.map(({ artwork }) => loaders.entity('art', artwork)));
  return lookups.flatMap((lookup) =>
    lookup.status === 'rejected' && lookup.reason instanceof SourceUnavailableError
      ? [{ source: lookup.reason.extensions.source, reason: `UNAVAILABLE: ${lookup.reason.message}` }]
      : [],
  );
}
