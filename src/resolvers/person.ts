import { Args, Ctx, Field, FieldResolver, ObjectType, Query, Resolver, Root } from 'type-graphql';
import type { ArtistRecord, LandmarkRecord, PersonRecord } from '../model/records.js';
import { Artist } from './artist.js';
import { ArtworkConnection } from './artwork-list.js';
import { connectionOf } from './connection.js';
import type { RequestContext } from './context.js';
import { IdArgs, PageArgs, TextPageArgs } from './inputs/arguments.js';
import { Landmark } from './landmark.js';
import { BY_ID_RULES, Node } from './node.js';
import { artworksPage, type Page, textPage } from './page.js';

@ObjectType({
  simpleResolvers: true,
  implements: Node,
  description: 'Someone whom artworks depict, quote or commemorate.',
})
export class Person {
  @Field(() => String, { description: 'The name in reading order.' })
  name!: string;

  @Field(() => String, { nullable: true, description: "The person's Wikidata item, such as Q42." })
  wikidataId?: string;
}

@ObjectType({ description: 'A page of people.' })
class PersonConnection extends connectionOf('Person', () => Person) {}

@Resolver(() => Person)
export class PersonResolver {
  @Query(() => Person, { nullable: true, description: `A person by id. ${BY_ID_RULES}` })
  person(
    @Args(() => IdArgs) { id }: IdArgs,
    @Ctx() { loaders }: RequestContext,
  ): Promise<PersonRecord | undefined> {
    return loaders.entity('person', id);
  }

  @Query(() => PersonConnection, { description: 'The subjects of artworks, by name.' })
  people(@Args(() => TextPageArgs) args: TextPageArgs, @Ctx() context: RequestContext): Promise<Page> {
    return textPage(context, args, 'person');
  }

  @FieldResolver(() => Artist, { nullable: true, description: 'The same person as a maker of artworks.' })
  async asArtist(
    @Root() person: PersonRecord,
    @Ctx() { loaders }: RequestContext,
  ): Promise<ArtistRecord | undefined> {
    const { asArtist } = await loaders.having('asArtist', person);
    return (await loaders.related('artist', asArtist)) ?? (await loaders.referringTo(person.id, 'artist'))[0];
  }

  @FieldResolver(() => [Landmark], { description: 'The landmarks named for this person.' })
  async landmarks(
    @Root() person: PersonRecord,
    @Ctx() { loaders }: RequestContext,
  ): Promise<LandmarkRecord[]> {
    const { landmarks = [] } = await loaders.having('landmarks', person);
    const naming = (await loaders.referringTo(person.id, 'landmark')).map(({ id }) => id);
    return loaders.allRelated('landmark', [...landmarks, ...naming]);
  }

  @FieldResolver(() => ArtworkConnection, { description: 'The works about this person, by title.' })
  artworks(
    @Root() person: PersonRecord,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() context: RequestContext,
  ): Promise<Page> {
    return artworksPage(context, args, person);
  }
}
