import { Args, Ctx, FieldResolver, ObjectType, Query, Resolver, Root } from 'type-graphql';
import type { ArtworkRecord } from '../model/records.js';
import { Artwork } from './artwork.js';
import { connectionOf } from './connection.js';
import type { RequestContext } from './context.js';
import { IdArgs } from './inputs/arguments.js';
import { ArtworkListArgs, readArtworkList } from './inputs/artwork-list-args.js';
import { BY_ID_RULES } from './node.js';
import { type Page, rootPage } from './page.js';
import { BoundingBox } from './values/location.js';

@ObjectType({ description: 'A page of artworks.' })
export class ArtworkConnection extends connectionOf('Artwork', () => Artwork) {}

@Resolver(() => ArtworkConnection)
export class ArtworkListResolver {
  @Query(() => Artwork, { nullable: true, description: `An artwork by its id. ${BY_ID_RULES}` })
  artwork(
    @Args(() => IdArgs) { id }: IdArgs,
    @Ctx() { loaders }: RequestContext,
  ): Promise<ArtworkRecord | undefined> {
    return loaders.entity('art', id);
  }

  @Query(() => ArtworkConnection, { description: 'Artworks from every source, in one list.' })
  artworks(
    @Args(() => ArtworkListArgs) args: ArtworkListArgs,
    @Ctx() context: RequestContext,
  ): Promise<Page> {
    return rootPage(context, args, { kind: 'art', ...readArtworkList(args, context) });
  }

  @FieldResolver(() => BoundingBox, {
    nullable: true,
    description:
      'The narrowest box around the works on all pages, with `west` above `east` if it crosses the antimeridian. Null if none has a point.',
  })
  bounds(@Root() page: Page): Promise<BoundingBox | undefined> {
    return page.readBounds();
  }

  @FieldResolver(() => String, {
    nullable: true,
    description:
      'The text that was searched for, where a typo in `filter.text` was corrected; otherwise null. Of several words that are close to the typo, it names that of the best match.',
  })
  correctedText(@Root() page: Page): Promise<string | undefined> {
    return page.readCorrectedText();
  }
}
