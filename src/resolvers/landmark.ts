import { Arg, Args, Ctx, Field, FieldResolver, ObjectType, Query, Resolver, Root } from 'type-graphql';
import type { LandmarkRecord, PersonRecord } from '../model/records.js';
import { ArtworkConnection } from './artwork-list.js';
import { connectionOf } from './connection.js';
import type { RequestContext } from './context.js';
import { IdArgs, PageArgs } from './inputs/arguments.js';
import { LandmarkFilterInput } from './inputs/filters.js';
import { readFilter } from './inputs/read-filter.js';
import { BY_ID_RULES, Node } from './node.js';
import { artworksPage, type Page, rootPage } from './page.js';
import { Person } from './person.js';
import { Location } from './values/location.js';
import { Image } from './values/media.js';

@ObjectType({
  simpleResolvers: true,
  implements: Node,
  description: 'A building, park, monument or other place.',
})
export class Landmark {
  @Field(() => String, { description: 'Its name.' })
  name!: string;

  @Field(() => Location, { nullable: true, description: 'Where it is.' })
  location?: Location;

  @Field(() => [Image], { description: 'Pictures of it.' })
  images!: Image[];

  @Field(() => String, { nullable: true, description: 'Its Wikidata item, such as Q42.' })
  wikidataId?: string;
}

@ObjectType({ description: 'A page of landmarks.' })
class LandmarkConnection extends connectionOf('Landmark', () => Landmark) {}

@Resolver(() => Landmark)
export class LandmarkResolver {
  @Query(() => Landmark, { nullable: true, description: `A landmark by its id. ${BY_ID_RULES}` })
  landmark(
    @Args(() => IdArgs) { id }: IdArgs,
    @Ctx() { loaders }: RequestContext,
  ): Promise<LandmarkRecord | undefined> {
    return loaders.entity('landmark', id);
  }

  @Query(() => LandmarkConnection, {
    description: 'Landmarks: nearest first with `near`, best match first with `text`, and otherwise by name.',
  })
  landmarks(
    @Arg('filter', () => LandmarkFilterInput, {
      nullable: true,
      description: 'Which landmarks to list. By default, all.',
    })
    input: LandmarkFilterInput | null | undefined,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() context: RequestContext,
  ): Promise<Page> {
    const filter = readFilter(input, context);
    return rootPage(context, args, { kind: 'landmark', filter });
  }

  @FieldResolver(() => Person, { nullable: true, description: 'Whom it is named for.' })
  async namedFor(
    @Root() landmark: LandmarkRecord,
    @Ctx() { loaders }: RequestContext,
  ): Promise<PersonRecord | undefined> {
    const { namedFor } = await loaders.having('namedFor', landmark);
    return (
      (await loaders.related('person', namedFor)) ?? (await loaders.referringTo(landmark.id, 'person'))[0]
    );
  }

  @FieldResolver(() => ArtworkConnection, { description: 'The works on, in or by it, by title.' })
  artworks(
    @Root() landmark: LandmarkRecord,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() context: RequestContext,
  ): Promise<Page> {
    return artworksPage(context, args, landmark);
  }
}
