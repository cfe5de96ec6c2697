import { Args, Ctx, Field, FieldResolver, ObjectType, Query, Resolver, Root } from 'type-graphql';
import type { ArtworkRecord, ExhibitRecord } from '../model/records.js';
import { ArtworkConnection } from './artwork-list.js';
import { Artwork } from './artwork.js';
import { connectionOf } from './connection.js';
import type { RequestContext } from './context.js';
import { IdArgs, PageArgs, TextPageArgs } from './inputs/arguments.js';
import { BY_ID_RULES, Node } from './node.js';
import { artworksPage, type Page, textPage } from './page.js';

@ObjectType({ implements: Node, description: 'Works that a source has gathered around a theme.' })
export class Exhibit {
  @Field(() => String, { description: 'Its name.' })
  name!: string;
}

@ObjectType({ description: 'A part of an exhibit.' })
class ExhibitSection {
  @Field(() => String, { nullable: true, description: 'Its heading, if it has one.' })
  name?: string;

  @Field(() => [Artwork], { description: "Its works, in the curator's order." })
  artworks!: ArtworkRecord[];
}

@ObjectType({ description: 'A page of exhibits.' })
class ExhibitConnection extends connectionOf('Exhibit', () => Exhibit) {}

@Resolver(() => Exhibit)
export class ExhibitResolver {
  @Query(() => Exhibit, { nullable: true, description: `An exhibit by its id. ${BY_ID_RULES}` })
  exhibit(
    @Args(() => IdArgs) { id }: IdArgs,
    @Ctx() { loaders }: RequestContext,
  ): Promise<ExhibitRecord | undefined> {
    return loaders.entity('exhibit', id);
  }

  @Query(() => ExhibitConnection, { description: 'The exhibits that sources publish, by name.' })
  exhibits(@Args(() => TextPageArgs) args: TextPageArgs, @Ctx() context: RequestContext): Promise<Page> {
    return textPage(context, args, 'exhibit');
  }

  @FieldResolver(() => [ExhibitSection], {
    description: 'Its parts, in order. An exhibit without sections has one, unnamed.',
  })
  async sections(
    @Root() exhibit: ExhibitRecord,
    @Ctx() { loaders }: RequestContext,
  ): Promise<ExhibitSection[]> {
    const { sections } = await loaders.having('sections', exhibit);
    return Promise.all(
      sections.map(async ({ name, artworks }) => ({
        name,
        artworks: await loaders.allRelated('art', artworks),
      })),
    );
  }

  @FieldResolver(() => ArtworkConnection, { description: 'The works of all its sections, by title.' })
  artworks(
    @Root() exhibit: ExhibitRecord,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() context: RequestContext,
  ): Promise<Page> {
    return artworksPage(context, args, exhibit, {
      works: {
        ids: exhibit.sections.flatMap(({ artworks }) => artworks),
      },
    });
  }
}
