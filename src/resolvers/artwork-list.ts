import { Arg, Args, Ctx, FieldResolver, ObjectType, Query, Resolver, Root } from 'type-graphql';
import { defaultOrder, type Order } from '../store/order.js';
import { InputError } from '../model/errors.js';
import type { ArtworkRecord } from '../model/records.js';
import { Artwork } from './artwork.js';
import { connectionOf } from './connection.js';
import type { RequestContext } from './context.js';
import { IdArgs, PageArgs } from './inputs/arguments.js';
import { ArtworkFilterInput } from './inputs/filters.js';
import { readFilter } from './inputs/read-filter.js';
import { BY_ID_RULES } from './node.js';
import { type Page, rootPage } from './page.js';
import { ArtworkOrder } from './values/enums.js';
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
    @Arg('filter', () => ArtworkFilterInput, {
      nullable: true,
      description: 'Which works to list. By default, all.',
    })
    input: ArtworkFilterInput | null | undefined,
    @Arg('orderBy', () => ArtworkOrder, {
      nullable: true,
      description: 'By default DISTANCE with `near`, RELEVANCE with `text`, and otherwise TITLE.',
    })
    orderBy: Order | null | undefined,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() context: RequestContext,
  ): Promise<Page> {
    const filter = readFilter(input, context);
    const order = orderBy ?? defaultOrder(filter);
    if (order === 'DISTANCE' && !filter.near)
      throw new InputError('orderBy', 'is DISTANCE, which needs filter.near');
    return rootPage(context, args, { kind: 'art', filter, order });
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
