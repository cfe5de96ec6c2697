import { decodeCursor, encodeCursor, listDigest } from '../catalog/query/cursor.js';
import { Listing } from '../catalog/query/listing.js';
import type { SourceReport } from '../catalog/reading.js';
import type { Scope } from '../catalog/scope.js';
import type { Catalog } from '../catalog/catalog.js';
import { lazy } from '../model/lists.js';
import type { AnyRecord, ArtworkRecord, Kind, RecordOf } from '../model/records.js';
import type { Context } from './context.js';
import type { PageArgs, TextPageArgs } from './inputs/arguments.js';
import { checkPageSize } from './inputs/checks.js';
import { readText } from './inputs/read-filter.js';
import type { SortKey } from '../catalog/query/sort-key.js';

export interface Window {
  first: number;
  after: SortKey | undefined;
  digest: () => string;
}

/** The value behind a connection. Its fields are getters, so that only those asked for cost anything. */
export class Page<T extends AnyRecord> {
  private readonly withOneMore = lazy(() => this.listing.take(this.window.first + 1, this.window.after));

  constructor(
    readonly listing: Listing<T>,
    private readonly window: Window,
    readonly sources: SourceReport[],
  ) {}

  get nodes(): T[] {
    return this.withOneMore().slice(0, this.window.first);
  }

  get edges(): { cursor: string | undefined; node: T }[] {
    return this.nodes.map((node) => ({ cursor: this.cursorOf(node), node }));
  }

  get pageInfo(): {
    hasNextPage: boolean;
    hasPreviousPage: boolean;
    startCursor?: string;
    endCursor?: string;
  } {
    const { nodes } = this;
    return {
      hasNextPage: this.withOneMore().length > nodes.length,
      hasPreviousPage: this.window.after !== undefined,
      startCursor: this.cursorOf(nodes[0]),
      endCursor: this.cursorOf(nodes.at(-1)),
    };
  }

  get totalCount(): number {
    return this.listing.all().length;
  }

  private cursorOf(node: T | undefined): string | undefined {
    return node && encodeCursor(this.window.digest(), this.listing.keyOf(node));
  }
}

/** `list` is everything that defines the list, and ties its cursors to it. */
export function windowOf({ first, after }: PageArgs, list: unknown): Window {
  checkPageSize(first);
  const digest = lazy(() => listDigest(list));
  return { first, after: after == null ? undefined : decodeCursor(digest(), after), digest };
}

/** A page of a list on Query. Its arguments are checked before any source is asked. */
export async function rootPage<K extends Kind>(
  { reading }: Context,
  args: PageArgs,
  list: { kind: K; filter: Scope; order?: string },
  select: (catalog: Catalog) => Listing<RecordOf<K>>,
): Promise<Page<RecordOf<K>>> {
  const window = windowOf(args, list);
  const { catalog, reports } = await reading.view(list.filter, list.kind);
  return new Page(select(catalog), window, reports);
}

/** A page of an entity's artworks, by title. By default they are those that point to it. */
export async function artworksPage(
  { reading }: Context,
  args: PageArgs,
  owner: AnyRecord,
  works?: readonly ArtworkRecord[],
): Promise<Page<ArtworkRecord>> {
  const window = windowOf(args, owner.id);
  const { catalog, reports } = await reading.viewAround(owner);
  const candidates = works ?? catalog.referringTo(owner.id, 'art');
  return new Page(new Listing({ candidates: () => candidates, sorted: !works }), window, reports);
}

/** A page of a list whose only condition is a text. */
export function textPage<K extends Kind>(
  context: Context,
  args: TextPageArgs,
  kind: K,
): Promise<Page<RecordOf<K>>> {
  const filter = readText(args.text);
  return rootPage(context, args, { kind, filter }, ({ shelves }) => shelves[kind].list(filter, 'relevance'));
}
