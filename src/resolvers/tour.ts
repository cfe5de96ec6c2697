import { Args, Ctx, Field, FieldResolver, Float, Int, ObjectType, Query, Resolver, Root } from 'type-graphql';
import {
  DETOUR_FACTOR,
  minutesFor,
  PACE_METRES_PER_MINUTE,
  type Route,
  routeGeoJson,
  routeLength,
  type Stop,
  STOP_MINUTES,
} from '../walks/route.js';
import { isDefined } from '../util/lists.js';
import type { ArtworkRecord, TourRecord } from '../model/records.js';
import { Artwork } from './artwork.js';
import { connectionOf } from './connection.js';
import type { RequestContext } from './context.js';
import { IdArgs, TextPageArgs } from './inputs/arguments.js';
import { BY_ID_RULES, Node } from './node.js';
import { type Page, textPage } from './page.js';
import { Point } from './values/location.js';
import { JsonScalar } from './values/scalars.js';

@ObjectType({ implements: Node, description: 'A walk past artworks.' })
export class Tour {
  @Field(() => String, { description: 'Its name.' })
  name!: string;

  @Field(() => Point, {
    nullable: true,
    description: 'Where a planned walk begins. Null on a tour from a source, which begins at its first stop.',
  })
  start?: Point;
}

@ObjectType({ simpleResolvers: true, description: 'One work on a tour.' })
class TourStop {
  @Field(() => Int, { description: 'Its place on the tour, from 1.' })
  position!: number;

  @Field(() => Artwork, { description: 'The work.' })
  artwork!: ArtworkRecord;

  @Field(() => Point, {
    nullable: true,
    description: 'Where to stand, for a work that is best seen from a distance. Otherwise null.',
  })
  viewpoint?: Point;
}

@ObjectType({ description: 'A tour that can be reached from the end of another.' })
class TourExtension {
  @Field(() => String, { description: 'How to get there, as plain text.' })
  directions!: string;

  @Field(() => Tour, {
    nullable: true,
    description: 'The other tour. Null if the source no longer lists it.',
  })
  tour?: TourRecord;
}

@ObjectType({ description: 'A view for a web map.' })
class MapView {
  @Field(() => Point, { description: 'The middle of the view.' })
  center!: Point;

  @Field(() => Int, { description: 'The zoom level, where 0 shows the whole world.' })
  zoom!: number;
}

@ObjectType({ description: 'A page of tours.' })
class TourConnection extends connectionOf('Tour', () => Tour) {}

export async function stopsOf(tour: TourRecord, { loaders }: RequestContext): Promise<Stop[]> {
  const { stops } = await loaders.having('stops', tour);
  const found = stops.map(async ({ artwork: id, viewpoint }) => {
    const artwork = await loaders.related('art', id);
    return artwork && { artwork, viewpoint };
  });
  return (await Promise.all(found))
    .filter(isDefined)
    .map((stop, index) => ({ ...stop, position: index + 1 }));
}

@Resolver(() => Tour)
export class TourResolver {
  @Query(() => Tour, { nullable: true, description: `A tour by its id. ${BY_ID_RULES}` })
  tour(
    @Args(() => IdArgs) { id }: IdArgs,
    @Ctx() { loaders }: RequestContext,
  ): Promise<TourRecord | undefined> {
    return loaders.entity('tour', id);
  }

  @Query(() => TourConnection, { description: 'The tours that sources publish, by name.' })
  tours(@Args(() => TextPageArgs) args: TextPageArgs, @Ctx() context: RequestContext): Promise<Page> {
    return textPage(context, args, 'tour');
  }

  @FieldResolver(() => [TourStop], { description: 'Its works, in walking order unless `ordered` is false.' })
  stops(@Root() tour: TourRecord, @Ctx() context: RequestContext): Promise<Stop[]> {
    return stopsOf(tour, context);
  }

  @FieldResolver(() => Boolean, {
    description:
      'False when the walking order could not be fetched. `stops` then lists the right works, but `length` and the line in `geoJson` mean little.',
  })
  async ordered(@Root() tour: TourRecord, @Ctx() { loaders }: RequestContext): Promise<boolean> {
    return (await loaders.having('stops', tour)).ordered;
  }

  @FieldResolver(() => Float, {
    description:
      'Metres in straight lines: from `start`, if there is one, past the stops, and back on a round trip.',
  })
  async length(@Root() tour: TourRecord, @Ctx() context: RequestContext): Promise<number> {
    return routeLength(tour, await stopsOf(tour, context));
  }

  @FieldResolver(() => Float, {
    description: `An estimate of its duration: ${DETOUR_FACTOR} times its length at ${PACE_METRES_PER_MINUTE} metres a minute, and ${STOP_MINUTES} minutes at each stop.`,
  })
  async minutes(@Root() tour: TourRecord, @Ctx() context: RequestContext): Promise<number> {
    const stops = await stopsOf(tour, context);
    return minutesFor(routeLength(tour, stops), stops.length);
  }

  @FieldResolver(() => Boolean, { description: 'True for a planned walk that returns to its `start`.' })
  roundTrip(@Root() { roundTrip }: Route): boolean {
    return roundTrip ?? false;
  }

  @FieldResolver(() => JsonScalar, {
    description:
      'A GeoJSON FeatureCollection: a LineString along the legs that `length` counts, then a Point for each stop with its `position`, `id` and `title`.',
  })
  async geoJson(@Root() tour: TourRecord, @Ctx() context: RequestContext): Promise<object> {
    return routeGeoJson(tour, await stopsOf(tour, context));
  }

  @FieldResolver(() => MapView, {
    nullable: true,
    description: 'The view that its source suggests for showing it.',
  })
  async map(@Root() tour: TourRecord, @Ctx() { loaders }: RequestContext): Promise<MapView | undefined> {
    return (await loaders.having('map', tour)).map;
  }

  @FieldResolver(() => [TourExtension], { description: 'The tours that can follow it.' })
  async extensions(@Root() tour: TourRecord, @Ctx() { loaders }: RequestContext): Promise<TourExtension[]> {
    const { extensions } = await loaders.having('extensions', tour);
    return Promise.all(
      extensions.map(async ({ directions, tour: id }) => ({
        directions,
        tour: await loaders.related('tour', id),
      })),
    );
  }
}
