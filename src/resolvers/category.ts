import { Arg, Args, Ctx, Field, FieldResolver, ObjectType, Query, Resolver, Root } from 'type-graphql';
import type { CategoryRecord } from '../model/records.js';
import { ArtworkConnection } from './artwork-list.js';
import type { RequestContext } from './context.js';
import { IdArgs, PageArgs } from './inputs/arguments.js';
import { BY_ID_RULES, Node } from './node.js';
import { artworksPage, type Page } from './page.js';
import { CategoryKind } from './values/enums.js';

@ObjectType({
  simpleResolvers: true,
  implements: Node,
  description: 'A class of artworks, as a source defines it.',
})
export class Category {
  @Field(() => String, { description: 'Its name.' })
  name!: string;
}

@Resolver(() => Category)
export class CategoryResolver {
  @Query(() => Category, { nullable: true, description: `A category by its id. ${BY_ID_RULES}` })
  category(
    @Args(() => IdArgs) { id }: IdArgs,
    @Ctx() { loaders }: RequestContext,
  ): Promise<CategoryRecord | undefined> {
    return loaders.entity('category', id);
  }

  @Query(() => [Category], {
    description: 'Every category of one kind, by name. `Query.sources` tells whether a source is missing.',
  })
  async categories(
    @Arg('kind', () => CategoryKind, { description: 'The kind to list.' }) kind: CategoryKind,
    @Ctx() { sources, loaders }: RequestContext,
  ): Promise<CategoryRecord[]> {
    await sources.fetch({});
    const all = await loaders.first({ kind: 'category', filter: {}, order: 'TITLE' }, Infinity);
    return all.filter(({ categoryKind }) => categoryKind === kind);
  }

  @FieldResolver(() => CategoryKind, { description: 'What it says about its works.' })
  kind(@Root() { categoryKind }: CategoryRecord): CategoryKind {
    return categoryKind;
  }

  @FieldResolver(() => ArtworkConnection, { description: 'Its works, by title.' })
  artworks(
    @Root() category: CategoryRecord,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() context: RequestContext,
  ): Promise<Page> {
    return artworksPage(context, args, category);
  }
}
