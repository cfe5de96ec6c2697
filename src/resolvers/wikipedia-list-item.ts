import { Ctx, Field, FieldResolver, Int, ObjectType, Resolver, Root } from 'type-graphql';
import { encodeCursor } from '../store/cursor.js';
import type { ServiceHandle } from './request/sources.js';
import type { ArtworkRecord, LandmarkRecord } from '../model/records.js';
import type { ListItem } from '../sources/wikipedia-lists.js';
import { Artwork } from './artwork.js';
import { plainConnectionOf } from './connection.js';
import type { RequestContext } from './context.js';
import { Landmark } from './landmark.js';
import type { Soon } from './request/soon.js';
import type { Window } from './page.js';
import { Attribute } from './source-record.js';
import { UrlScalar } from './values/scalars.js';

export type ItemRoot = Omit<ListItem, 'rendered'> & { fetchRendered: () => Promise<Attribute[]> };

export function itemRoot(item: ListItem, { wait }: ServiceHandle<unknown>): ItemRoot {
  const { list, key, aliases, page, index, url, raw, entity } = item;
  return { list, key, aliases, page, index, url, raw, entity, fetchRendered: () => wait(item.rendered()) };
}

@ObjectType({ description: 'One row of a Wikipedia list.' })
export class WikipediaListItem {
  @Field(() => String, {
    description: "The row's main id, as the list's definition makes it. Rows can share one.",
  })
  key!: string;

  @Field(() => [String], { description: 'The ids that find it.' })
  aliases!: string[];

  @Field(() => String, { description: 'The title of its page.' })
  page!: string;

  @Field(() => Int, { description: 'Its place on the page, from 0.' })
  index!: number;

  @Field(() => UrlScalar, { description: 'The page, at this row where the row has an anchor.' })
  url!: string;

  @Field(() => [Attribute], { description: "The parameters of the row's template, as wikitext." })
  raw!: Attribute[];
}

@ObjectType({ description: 'A page of rows.' })
export class WikipediaListItemConnection extends plainConnectionOf(
  'WikipediaListItem',
  () => WikipediaListItem,
) {}

@Resolver(() => WikipediaListItem)
export class WikipediaListItemResolver {
  @FieldResolver(() => [Attribute], {
    description:
      'The fields that the definition reads from the rendered page, as the wiki sent them and not sanitized. The page is fetched only for this.',
  })
  rendered(@Root() { fetchRendered }: ItemRoot): Promise<Attribute[]> {
    return fetchRendered();
  }

  @FieldResolver(() => Artwork, {
    nullable: true,
    description: 'The work that the row describes, in a list of artworks.',
  })
  artwork(@Root() { entity }: ItemRoot, @Ctx() { loaders }: RequestContext): Soon<ArtworkRecord | undefined> {
    return loaders.related('art', entity?.id);
  }

  @FieldResolver(() => Landmark, {
    nullable: true,
    description: 'The place that the row describes, in a list of landmarks.',
  })
  landmark(
    @Root() { entity }: ItemRoot,
    @Ctx() { loaders }: RequestContext,
  ): Soon<LandmarkRecord | undefined> {
    return loaders.related('landmark', entity?.id);
  }
}

/** A cursor names its row, so paging goes on after that row even if others were inserted above it. */
export function itemsPage(unordered: ItemRoot[], { first, after, digest }: Window): object {
  const items = unordered.toSorted(byPlace);

  let rest = items;
  if (after) {
    const [wasAt, page, name] = after;
    const namesakes = items.filter((item) => item.page === page && nameOf(item) === name);
    const [nearest] = namesakes.sort((a, b) => Math.abs(a.index - wasAt) - Math.abs(b.index - wasAt));
    // If the row is gone, the next has moved up into its place.
    const last = { page, index: nearest?.index ?? wasAt - 1 };
    rest = items.filter((item) => byPlace(item, last) > 0);
  }
  const nodes = rest.slice(0, first);
  const edges = nodes.map((node) => ({
    node,
    cursor: encodeCursor(digest(), [node.index, node.page, nameOf(node)]),
  }));
  const pageInfo = {
    hasNextPage: rest.length > first,
    hasPreviousPage: after !== undefined,
    startCursor: edges[0]?.cursor,
    endCursor: edges.at(-1)?.cursor,
  };
  return { nodes, edges, pageInfo, totalCount: items.length };
}

function byPlace(a: Pick<ItemRoot, 'page' | 'index'>, b: Pick<ItemRoot, 'page' | 'index'>): number {
  return a.page === b.page ? a.index - b.index : a.page < b.page ? -1 : 1;
}

/** The key of a row without an id holds its index, but its entity's id does not. */
function nameOf({ entity, key }: ItemRoot): string {
  return entity?.id ?? key;
}
