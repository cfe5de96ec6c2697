import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { TourRecord } from '../model/records.js';
import type { RequestContext } from './context.js';
import { Tour } from './tour.js';
import { UrlScalar } from './values/scalars.js';

/** The id goes in the query, since proxies rewrite the slashes in a path. */
export const TOUR_GPX_PATH = '/export/tour.gpx';

@Resolver(() => Tour)
export class TourGpxResolver {
  @FieldResolver(() => UrlScalar, {
    description:
      'Where to download it as GPX 1.1: a waypoint for each stop, a route through them, and a track where its legs follow streets.',
  })
  gpxUrl(@Root() { id }: TourRecord, @Ctx() { baseUrl }: RequestContext): string {
    return `${baseUrl}${TOUR_GPX_PATH}?${new URLSearchParams({ id }).toString()}`;
  }
}
