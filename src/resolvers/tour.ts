import { Args, Ctx, Field, FieldResolver, Float, Int, ObjectType, Query, Resolver, Root } from 'type-graphql';
import { routeGeoJson, routeLength, type Stop } from '../catalog/route.js';
import { isDefined } from '../model/lists.js';
import type { ArtworkRecord, TourRecord } from '../model/records.js';
import { Artwork } from './artwork.js';
import { connectionOf } from './connection.js';
import type { Context } from './context.js';
import { IdArgs, TextPageArgs } from './inputs/arguments.js';
import { BY_ID_RULES, Node } from './node.js';
import { type Page, textPage } from './page.js';
import { Point } from './values/location.js';
import { JsonScalar } from './values/scalars.js';

@ObjectType({ implements: Node, description: 'A walk past artworks.' })
export class Tour {
  @Field(() => String, { description: 'Its name.' })
  name!: string;
}

@ObjectType({ description: 'One work on a tour.' })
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

@Resolver(() => Tour)
export class TourResolver {
  @Query(() => Tour, { nullable: true, description: `A tour by its id. ${BY_ID_RULES}` })
  tour(@Args(() => IdArgs) { id }: IdArgs, @Ctx() { loaders }: Context): Promise<TourRecord | undefined> {
    return loaders.entity('tour', id);
  }

  @Query(() => TourConnection, { description: 'The tours that sources publish, by name.' })
  tours(@Args(() => TextPageArgs) args: TextPageArgs, @Ctx() context: Context): Promise<Page<TourRecord>> {
    return textPage(context, args, 'tour');
  }

  @FieldResolver(() => [TourStop], { description: 'Its works, in walking order unless `ordered` is false.' })
  async stops(@Root() tour: TourRecord, @Ctx() { loaders }: Context): Promise<Stop[]> {
    const { stops } = await loaders.having('stops', tour);
    const found = stops.map(async ({ artwork: id, viewpoint }) => {
      const artwork = await loaders.related('art', id);
      return artwork && { artwork, viewpoint };
    });
    return (await Promise.all(found))
      .filter(isDefined)
      .map((stop, index) => ({ ...stop, position: index + 1 }));
  }

  @FieldResolver(() => Boolean, {
    description:
      'False when the walking order could not be fetched. `stops` then lists the right works, but `length` and the line in `geoJson` mean little.',
  })
  async ordered(@Root() tour: TourRecord, @Ctx() { loaders }: Context): Promise<boolean> {
    return (await loaders.having('stops', tour)).ordered;
  }

  @FieldResolver(() => Float, { description: 'Metres from stop to stop, in straight lines.' })
  async length(@Root() tour: TourRecord, @Ctx() context: Context): Promise<number> {
    return routeLength(await this.stops(tour, context));
  }

  @FieldResolver(() => JsonScalar, {
    description:
      'A GeoJSON FeatureCollection: a LineString through the stops, then a Point for each with its `position`, `id` and `title`.',
  })
  async geoJson(@Root() tour: TourRecord, @Ctx() context: Context): Promise<object> {
    return routeGeoJson(tour, await this.stops(tour, context));
  }

  @FieldResolver(() => MapView, {
    nullable: true,
    description: 'The view that its source suggests for showing it.',
  })
  async map(@Root() tour: TourRecord, @Ctx() { loaders }: Context): Promise<MapView | undefined> {
    return (await loaders.having('map', tour)).map;
  }

  @FieldResolver(() => [TourExtension], { description: 'The tours that can follow it.' })
  async extensions(@Root() tour: TourRecord, @Ctx() { loaders }: Context): Promise<TourExtension[]> {
    const { extensions } = await loaders.having('extensions', tour);
    return Promise.all(
      extensions.map(async ({ directions, tour: id }) => ({
        directions,
        tour: await loaders.related('tour', id),
      })),
    );
  }
}
