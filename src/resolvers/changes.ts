import { Arg, Ctx, Field, ID, Int, ObjectType, Query, Resolver } from 'type-graphql';
import { normalizeBox } from '../model/geometry.js';
import { type ChangePage as ChangePageValue, decodeChangeCursor } from '../store/changes.js';
import { Artwork } from './artwork.js';
import type { RequestContext } from './context.js';
import { checkBoundingBox, checkPageSize, MAX_PAGE_SIZE } from './inputs/checks.js';
import { BoundingBoxInput } from './inputs/geometry.js';

@ObjectType({ simpleResolvers: true, description: 'Some changes to the artworks, oldest first.' })
class ChangePage {
  @Field(() => [Artwork], {
    description:
      'Added or changed. A work also changes with the artists, people, landmark and categories that it names.',
  })
  artworks!: unknown[];

  @Field(() => [ID], {
    description:
      'No longer listed: deleted, merged into another work, aged out of the index, or moved out of `bbox`. Some may never have been in the copy.',
  })
  removedIds!: string[];

  @Field(() => String, { description: 'Store it with the copy, and pass it as `after` next time.' })
  cursor!: string;

  @Field(() => Boolean, { description: 'Whether more changes follow now.' })
  hasMore!: boolean;

  @Field(() => Boolean, {
    description:
      'The cursor is too old, or from another index or `bbox`. Discard the copy: this is the first page of every work.',
  })
  reset!: boolean;
}

@Resolver()
export class ChangesResolver {
  @Query(() => ChangePage, {
    description:
      'Everything that changed after the cursor; with none, every work. A client that applies the pages ends with what `artworks` lists.',
  })
  async changes(
    @Arg('after', () => String, {
      nullable: true,
      description: 'The `cursor` of the last page that was applied.',
    })
    after: string | null | undefined,
    @Arg('first', () => Int, {
      defaultValue: 200,
      description: `How many works and removed ids at most, from 1 to ${MAX_PAGE_SIZE}.`,
    })
    first: number,
    @Arg('bbox', () => BoundingBoxInput, {
      nullable: true,
      description: 'Only the works in this box. By default, all.',
    })
    box: BoundingBoxInput | null | undefined,
    @Ctx() { sources, loaders, budget }: RequestContext,
  ): Promise<ChangePageValue> {
    checkPageSize(first);
    if (box) checkBoundingBox('bbox', box);
    const bbox = box ? normalizeBox(box) : undefined;
    const cursor = after == null ? undefined : decodeChangeCursor(after);
    await sources.fetch({ bbox }, 'art');
    const page = await loaders.query((queries) => queries.changes({ cursor, first, bbox }));
    budget.addEntities(page.artworks.length);
    return page;
  }
}
