import { Arg, Args, Ctx, Field, FieldResolver, ObjectType, Query, Resolver, Root } from 'type-graphql';
import type { ServiceHandle } from './request/sources.js';
import { type ListSummary, WikipediaLists } from '../sources/wikipedia-lists.js';
import type { RequestContext } from './context.js';
import { PageArgs } from './inputs/arguments.js';
import { checkIdCount, checkText, MAX_PAGE_SIZE } from './inputs/checks.js';
import {
  type ItemRoot,
  itemRoot,
  itemsPage,
  WikipediaListItem,
  WikipediaListItemConnection,
} from './wikipedia-list-item.js';
import { windowOf } from './page.js';

type ListRoot = ListSummary & { handle: ServiceHandle<WikipediaLists> };

@ObjectType({ description: 'A family of Wikipedia pages whose table rows are read by one definition.' })
class WikipediaList {
  @Field(() => String, { description: 'The id of its definition, such as `US-Philadelphia`.' })
  id!: string;

  @Field(() => String, { description: 'What it lists.' })
  title!: string;
}

@Resolver(() => WikipediaList)
export class WikipediaListResolver {
  @Query(() => [WikipediaList], {
    description: 'The lists that can be read. Empty while the source `wikipedia` is off.',
  })
  wikipediaLists(@Ctx() { sources }: RequestContext): ListRoot[] {
    const handle = sources.service(WikipediaLists);
    return handle?.service.lists.map(({ id, title }) => ({ id, title, handle })) ?? [];
  }

  @Query(() => WikipediaList, { nullable: true, description: 'A list by its id. Null if it is unknown.' })
  wikipediaList(
    @Arg('id', () => String, { description: 'An id from `wikipediaLists`.' }) id: string,
    @Ctx() { sources }: RequestContext,
  ): ListRoot | undefined {
    const handle = sources.service(WikipediaLists);
    const list = handle?.service.find(id);
    return handle && list && { ...list, handle };
  }

  @FieldResolver(() => [WikipediaListItem], {
    nullable: 'items',
    description: 'Rows by id, in the order asked, with null for an unknown id.',
  })
  async lookup(
    @Root() { id, handle }: ListRoot,
    @Arg('ids', () => [String], {
      description: `At most ${MAX_PAGE_SIZE} row ids, aliases, Wikidata ids or "<page>#<index>".`,
    })
    ids: string[],
  ): Promise<(ItemRoot | undefined)[]> {
    checkIdCount(ids);
    const items = await handle.wait(handle.service.lookup(id, ids));
    return items.map((item) => item && itemRoot(item, handle));
  }

  @FieldResolver(() => WikipediaListItemConnection, {
    description: 'Its rows, by page and then in the order of the page.',
  })
  async items(
    @Root() { id, handle }: ListRoot,
    @Arg('page', () => String, {
      nullable: true,
      description: 'The title of one page. It is needed for a list that is not loaded whole.',
    })
    page: string | null | undefined,
    @Args(() => PageArgs) args: PageArgs,
  ): Promise<object> {
    const title = page ?? undefined;
    checkText('page', title, 255);
    const window = windowOf(args, { list: id, page: title });
    const items = await handle.wait(handle.service.items(id, title));
    return itemsPage(
      items.map((item) => itemRoot(item, handle)),
      window,
    );
  }
}
