import DataLoader from 'dataloader';
import type { Entity } from '../model/entity.js';
import type { Kind } from '../model/records.js';
import type { BoundingBox } from '../model/values.js';
import { decodeCursor, encodeCursor, listDigest } from '../store/cursor.js';
import type { Facet, FacetCount } from '../store/facets.js';
import type { Filter } from '../store/filter.js';
import { defaultOrder, type Order } from '../store/order.js';
import type { List, ListParts, ListResult } from '../store/queries.js';
import { type SortKey, sortKeyOf } from '../store/sort-key.js';
import { lazy } from '../util/lists.js';
import type { RequestContext } from './context.js';
import type { PageArgs, TextPageArgs } from './inputs/arguments.js';
import { checkPageSize } from './inputs/checks.js';
import { readText } from './inputs/read-filter.js';
import type { SourceReport } from './request/sources.js';

export interface Window {
  first: number;
  after: SortKey | undefined;
  digest: () => string;
}

type Item = ListResult['page'][number];

interface PageInfo {
  hasNextPage: boolean;
  hasPreviousPage: boolean;
  startCursor?: string;
  endCursor?: string;
}

/**
 * The value behind a connection. Only the fields that are asked for cost anything, and they are read in one query, so
 * that the items, the count and the facets describe the same publish.
 */
export class Page {
  private readonly parts = new DataLoader<ListParts, ListResult>((wanted) => this.read(wanted), {
    cache: false,
  });
  /** One more than the page holds, which tells whether another follows. */
  private readonly items = lazy(async () => {
    const { first, after } = this.window;
    const { page } = await this.parts.load({ page: { first: first + 1, after } });
    this.context.budget.addEntities(Math.min(page.length, first));
    return { shown: page.slice(0, first), hasMore: page.length > first };
  });

  constructor(
    private readonly context: RequestContext,
    private readonly list: List,
    private readonly window: Window,
    readonly sources: SourceReport[],
  ) {}

  get nodes(): Promise<Entity[]> {
    return this.items().then(({ shown }) => shown.map(({ entity }) => entity));
  }

  get edges(): Promise<{ cursor: string | undefined; node: Entity }[]> {
    return this.items().then(({ shown }) =>
      shown.map((item) => ({ cursor: this.cursorOf(item), node: item.entity })),
    );
  }

  get pageInfo(): Promise<PageInfo> {
    return this.items().then(({ shown, hasMore }) => ({
      hasNextPage: hasMore,
      hasPreviousPage: this.window.after !== undefined,
      startCursor: this.cursorOf(shown[0]),
      endCursor: this.cursorOf(shown.at(-1)),
    }));
  }

  get totalCount(): Promise<number | undefined> {
    return this.parts.load({ count: true }).then(({ count }) => count);
  }

  async readBounds(): Promise<BoundingBox | undefined> {
    return (await this.parts.load({ bounds: true })).bounds;
  }

  async readCorrectedText(): Promise<string | undefined> {
    return (await this.parts.load({ correctedText: true })).correctedText;
  }

  async countFacet(facet: Facet): Promise<FacetCount[]> {
    return (await this.parts.load({ facets: [facet] })).facets[0] ?? [];
  }

  private async read(wanted: readonly ListParts[]): Promise<ListResult[]> {
    const all = wanted.reduce((sum, parts) => ({
      ...sum,
      ...parts,
      facets: [...(sum.facets ?? []), ...(parts.facets ?? [])],
    }));
    const result = await this.context.loaders.query((queries) => queries.list(this.list, all));
    return wanted.map(({ facets = [] }) => ({ ...result, facets: result.facets.splice(0, facets.length) }));
  }

  private cursorOf(item: Item | undefined): string | undefined {
    return item && encodeCursor(this.window.digest(), sortKeyOf(item.entity, item.rank, this.list.order));
  }
}

/** Checks the paging arguments. `list` holds the filter and order, whose digest ties a cursor to this list. */
export function windowOf({ first, after }: PageArgs, list: unknown): Window {
  checkPageSize(first);
  const digest = lazy(() => listDigest(list));
  return { first, after: after == null ? undefined : decodeCursor(digest(), after), digest };
}

/** A page of a list on Query. Its arguments are checked before any source is asked. */
export async function rootPage(
  context: RequestContext,
  args: PageArgs,
  list: { kind: Kind; filter: Filter; order?: Order },
): Promise<Page> {
  const window = windowOf(args, list);
  const reports = await context.sources.fetch(list.filter, list.kind);
  return new Page(context, { order: defaultOrder(list.filter), ...list }, window, reports);
}

/** A page of an entity's artworks. By default they are those that point to it, by title. */
export async function artworksPage(
  context: RequestContext,
  args: PageArgs,
  owner: Entity,
  {
    works = { referringTo: owner.id },
    filter = {},
    order = 'TITLE',
  }: { works?: Filter; filter?: Filter; order?: Order } = {},
): Promise<Page> {
  // The plain list's cursors are released, and name the owner alone.
  const isPlain = order === 'TITLE' && Object.keys(filter).length === 0;
  const window = windowOf(args, isPlain ? owner.id : [owner.id, filter, order]);
  const reports = await context.sources.fetchWorksOf(owner);
  return new Page(context, { kind: 'art', filter: { ...filter, ...works }, order }, window, reports);
}

/** A page of a list whose only condition is a text. */
export function textPage(context: RequestContext, args: TextPageArgs, kind: Kind): Promise<Page> {
  return rootPage(context, args, { kind, filter: readText(args.text) });
}
