import { Args, Ctx, Field, FieldResolver, Float, Int, ObjectType, Query, Resolver, Root } from 'type-graphql';
import {
  DEFAULT_PACE,
  DEFAULT_STOP_MINUTES,
  DETOUR_FACTOR,
  followsStreets,
  type Leg,
  lineString,
  type Route,
  routeGeoJson,
  type Stop,
  totalLength,
  totalMinutes,
} from '../walks/route.js';
import type { ArtworkRecord, TourRecord } from '../model/records.js';
import { Artwork } from './artwork.js';
import { connectionOf } from './connection.js';
import type { RequestContext } from './context.js';
import { IdArgs, TextPageArgs } from './inputs/arguments.js';
import { legsOf, stopsOf } from './itinerary.js';
import { BY_ID_RULES, Node } from './node.js';
import { type Page, textPage } from './page.js';
import type { Soon } from './request/soon.js';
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

  @Field(() => Point, {
    nullable: true,
    description: 'Where a planned walk ends, if it was given an `end` other than its start. Otherwise null.',
  })
  end?: Point;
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

  @Field(() => [Artwork], {
    description:
      'Other works at the same spot that pass the filter of a planned walk, the most prominent first. Empty on a tour from a source, where each work is a stop.',
  })
  alsoHere(@Root() { others }: Stop, @Ctx() { loaders, budget }: RequestContext): Soon<ArtworkRecord[]> {
    budget.addEntities(others.length);
    return loaders.allRelated('art', others);
  }
}

@ObjectType({ simpleResolvers: true, description: 'The way from one point of a tour to the next.' })
class TourLeg {
  @Field(() => Int, {
    nullable: true,
    description: 'The `position` of the stop that it leaves. Null from the `start` of a planned walk.',
  })
  from?: number;

  @Field(() => Int, {
    nullable: true,
    description: 'The `position` of the stop that it leads to. Null to the `end`, or back to the `start`.',
  })
  to?: number;

  @Field(() => Float, { description: 'Metres along its line.' })
  length!: number;

  @Field(() => Float, { description: 'The time to walk it, without the time at a stop.' })
  minutes!: number;

  @Field(() => Boolean, { description: 'False if it is a straight line.' })
  followsStreets!: boolean;

  @Field(() => JsonScalar, { description: 'Its line, as a GeoJSON LineString geometry.' })
  geoJson(@Root() { line }: Leg): object {
    return lineString(line);
  }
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

  @FieldResolver(() => [TourLeg], {
    description:
      'In walking order, including those from the start and back to it. A stop that has no point is on no leg.',
  })
  legs(@Root() tour: TourRecord, @Ctx() context: RequestContext): Promise<Leg[]> {
    return legsOf(tour, context);
  }

  @FieldResolver(() => Boolean, {
    description:
      'True if every leg follows streets. False if the gateway has no router, if the router gave no answer in time, or if it knows no way for some leg.',
  })
  async followsStreets(@Root() tour: TourRecord, @Ctx() context: RequestContext): Promise<boolean> {
    return followsStreets(await legsOf(tour, context));
  }

  @FieldResolver(() => Float, {
    description:
      'Metres along its `legs`: from `start`, if there is one, past the stops, and on to `end` or back on a round trip.',
  })
  async length(@Root() tour: TourRecord, @Ctx() context: RequestContext): Promise<number> {
    return totalLength(await legsOf(tour, context));
  }

  @FieldResolver(() => Float, {
    description: `An estimate of its duration: its legs at ${DEFAULT_PACE} km/h and ${DEFAULT_STOP_MINUTES} minutes at each stop, unless it was planned with others. A straight leg counts as ${DETOUR_FACTOR} times its length.`,
  })
  async minutes(@Root() tour: Route, @Ctx() context: RequestContext): Promise<number> {
    return totalMinutes(await legsOf(tour, context), (await stopsOf(tour, context)).length, tour);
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
    return routeGeoJson(tour, await stopsOf(tour, context), await legsOf(tour, context));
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
