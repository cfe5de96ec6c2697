import { Arg, Args, Ctx, Field, ID, InterfaceType, Query, Resolver } from 'type-graphql';
import type { AnyRecord, Kind } from '../model/records.js';
import type { RequestContext } from './context.js';
import { IdArgs } from './inputs/arguments.js';
import { checkIdCount, MAX_PAGE_SIZE } from './inputs/checks.js';

const TYPE_NAMES: Record<Kind, string> = {
  art: 'Artwork',
  artist: 'Artist',
  person: 'Person',
  landmark: 'Landmark',
  tour: 'Tour',
  exhibit: 'Exhibit',
  category: 'Category',
};

export const BY_ID_RULES =
  'Null if the id is unknown; null with a SOURCE_UNAVAILABLE error if its source is down and not cached.';

/**
 * For a list in which one item's failure leaves the others alone. GraphQL reports an Error item as that item's
 * error. A list of promises would do the same, but graphql-jit misplaces the null of a rejected one.
 */
export function settleEach<T>(items: Promise<T>[]): Promise<(T | Error)[]> {
  return Promise.all(
    items.map((item) =>
      item.catch((error: unknown) => (error instanceof Error ? error : new Error(String(error)))),
    ),
  );
}

export function typeNameOf({ kind }: AnyRecord): string {
  return TYPE_NAMES[kind];
}

@InterfaceType({ description: 'Anything that has an id.' })
export abstract class Node {
  @Field(() => ID, {
    simple: true,
    description: "A lasting id of the form `source:kind:the source's own id`.",
  })
  id!: string;
}

@Resolver()
export class NodeResolver {
  @Query(() => Node, { nullable: true, description: `Anything by its id. ${BY_ID_RULES}` })
  node(
    @Args(() => IdArgs) { id }: IdArgs,
    @Ctx() { loaders }: RequestContext,
  ): Promise<AnyRecord | undefined> {
    return loaders.node(id);
  }

  @Query(() => [Node], {
    nullable: 'items',
    description: `Several things by id, in the order asked. For each: ${BY_ID_RULES}`,
  })
  nodes(
    @Arg('ids', () => [ID], { description: `At most ${MAX_PAGE_SIZE} ids, of any kinds.` }) ids: string[],
    @Ctx() { loaders }: RequestContext,
  ): Promise<(AnyRecord | undefined | Error)[]> {
    checkIdCount(ids);
    return settleEach(ids.map((id) => loaders.node(id)));
  }
}
