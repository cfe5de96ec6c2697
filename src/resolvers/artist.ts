import { Arg, Args, Ctx, Field, FieldResolver, Int, ObjectType, Query, Resolver, Root } from 'type-graphql';
import type { ArtistRecord, PersonRecord } from '../model/records.js';
import { ArtworkConnection } from './artwork-list.js';
import { connectionOf } from './connection.js';
import type { RequestContext } from './context.js';
import { IdArgs, PageArgs } from './inputs/arguments.js';
import { ArtworkListArgs, readArtworkList } from './inputs/artwork-list-args.js';
import { ArtistFilterInput } from './inputs/filters.js';
import { readFilter } from './inputs/read-filter.js';
import type { Soon } from './request/soon.js';
import { BY_ID_RULES, Node } from './node.js';
import { artworksPage, type Page, rootPage } from './page.js';
import { Person } from './person.js';
import { ArtistOrder } from './values/enums.js';
import { Image } from './values/media.js';

@ObjectType({ simpleResolvers: true, implements: Node, description: 'A person or firm that made artworks.' })
export class Artist {
  @Field(() => String, { description: 'The name in reading order, without any role.' })
  name!: string;

  @Field(() => String, { nullable: true, description: "The artist's Wikidata item, such as Q42." })
  wikidataId?: string;
}

@ObjectType({ description: 'A page of artists.' })
class ArtistConnection extends connectionOf('Artist', () => Artist) {}

@Resolver(() => Artist)
export class ArtistResolver {
  @Query(() => Artist, { nullable: true, description: `An artist by id. ${BY_ID_RULES}` })
  artist(
    @Args(() => IdArgs) { id }: IdArgs,
    @Ctx() { loaders }: RequestContext,
  ): Promise<ArtistRecord | undefined> {
    return loaders.entity('artist', id);
  }

  @Query(() => ArtistConnection, { description: 'Artists from every source, in one list.' })
  artists(
    @Arg('filter', () => ArtistFilterInput, {
      nullable: true,
      description: 'Which artists to list. By default, all.',
    })
    input: ArtistFilterInput | null | undefined,
    @Arg('orderBy', () => ArtistOrder, {
      nullable: true,
      description: 'By default NAME, or the best match first with `text`.',
    })
    orderBy: ArtistOrder | null | undefined,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() context: RequestContext,
  ): Promise<Page> {
    const filter = readFilter(input, context);
    const order = orderBy === 'NAME' ? 'TITLE' : orderBy;
    return rootPage(context, args, { kind: 'artist', filter, ...(order && { order }) });
  }

  @FieldResolver(() => String)
  name(@Root() artist: ArtistRecord, @Ctx() { loaders }: RequestContext): Soon<string> {
    return loaders.nameOf(artist);
  }

  @FieldResolver(() => Int, {
    nullable: true,
    description: 'The year of birth. Wikidata is asked if the source has none.',
  })
  async birthYear(
    @Root() artist: ArtistRecord,
    @Ctx() { loaders }: RequestContext,
  ): Promise<number | undefined> {
    return artist.birthYear ?? (await loaders.factsAbout(artist))?.birthYear;
  }

  @FieldResolver(() => Int, {
    nullable: true,
    description: 'The year of death, found like `birthYear`. Null does not mean alive.',
  })
  async deathYear(
    @Root() artist: ArtistRecord,
    @Ctx() { loaders }: RequestContext,
  ): Promise<number | undefined> {
    return artist.deathYear ?? (await loaders.factsAbout(artist))?.deathYear;
  }

  @FieldResolver(() => [Image], { description: 'Portraits. Wikidata is asked if the source has none.' })
  async images(@Root() artist: ArtistRecord, @Ctx() { loaders }: RequestContext): Promise<Image[]> {
    return artist.images?.length ? artist.images : ((await loaders.factsAbout(artist))?.images ?? []);
  }

  @FieldResolver(() => Person, { nullable: true, description: 'The same person as the subject of artworks.' })
  async asPerson(
    @Root() artist: ArtistRecord,
    @Ctx() { loaders }: RequestContext,
  ): Promise<PersonRecord | undefined> {
    const { asPerson } = await loaders.having('asPerson', artist);
    return (await loaders.related('person', asPerson)) ?? (await loaders.referringTo(artist.id, 'person'))[0];
  }

  @FieldResolver(() => ArtworkConnection, { description: "The artist's works." })
  artworks(
    @Root() artist: ArtistRecord,
    @Args(() => ArtworkListArgs) args: ArtworkListArgs,
    @Ctx() context: RequestContext,
  ): Promise<Page> {
    return artworksPage(context, args, artist, readArtworkList(args, context));
  }
}
