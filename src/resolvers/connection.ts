import { type ClassType, Field, Int, ObjectType } from 'type-graphql';
import { SourceReport } from './source.js';

@ObjectType({ description: 'Where a page lies in its list.' })
class PageInfo {
  @Field(() => Boolean, { description: 'Whether more follows `endCursor`.' })
  hasNextPage!: boolean;

  @Field(() => Boolean, { description: 'Whether this page was asked for with `after`.' })
  hasPreviousPage!: boolean;

  @Field(() => String, { nullable: true, description: "The first item's cursor. Null on an empty page." })
  startCursor?: string;

  @Field(() => String, {
    nullable: true,
    description: 'Pass it as `after` for the next page. Null on an empty page.',
  })
  endCursor?: string;
}

/** The fields that every connection has; a subclass gives the type its name. */
export function plainConnectionOf(name: string, node: () => ClassType): ClassType {
  @ObjectType(`${name}Edge`, { description: `One ${name} and its place in a list.` })
  class Edge {
    @Field(() => String, {
      description: 'Pass it as `after` to go on from here. It stays valid across refreshes.',
    })
    cursor!: string;

    @Field(node, { description: 'The item.' })
    node!: unknown;
  }

  @ObjectType()
  class Connection {
    @Field(() => [node()], { description: 'The items on this page.' })
    nodes!: unknown[];

    @Field(() => [Edge], { description: 'The same items, each with its cursor.' })
    edges!: Edge[];

    @Field(() => PageInfo, { description: 'How to get the next page.' })
    pageInfo!: PageInfo;

    @Field(() => Int, { description: 'The number of items on all pages.' })
    totalCount!: number;
  }
  return Connection;
}

/** A connection of entities, which come from several sources. */
export function connectionOf(name: string, node: () => ClassType): ClassType {
  @ObjectType()
  class SourcedConnection extends plainConnectionOf(name, node) {
    @Field(() => [SourceReport], {
      description:
        "Each source's part in the list. A source that fails shows here and not in `errors`, so the others' data is kept.",
    })
    sources!: SourceReport[];
  }
  return SourcedConnection;
}
