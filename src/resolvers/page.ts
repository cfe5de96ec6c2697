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

interface Window {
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
function windowOf({ first, after }: PageArgs, list: unknown): Window {
  checkPageSize(first);
  const digest = lazy(() => listDigest(list));
  return { first, after: after == null ? undefined : decodeCursor(digest(), after), digest };
}

/** A page of a list on Query. Its arguments are checked before any source is asked. */
export async function rootPage<T extends AnyRecord>(
  { reading }: Context,
  args: PageArgs,
  list: { name: string; filter: Scope & { text?: string }; order?: string },
  select: (catalog: Catalog) => Listing<T>,
): Promise<Page<T>> {
  const window = windowOf(args, list);
  await reading.prepare(list.filter);
  return new Page(select(reading.catalog), window, reading.reports(list.filter));
}

/** A page of an entity's artworks, by title. By default they are those that point to it. */
export function artworksPage(
  { reading }: Context,
  args: PageArgs,
  owner: AnyRecord,
  works: readonly ArtworkRecord[] = reading.catalog.referringTo(owner.id, 'art'),
): Page<ArtworkRecord> {
  return new Page(
    new Listing({ candidates: works, sorted: false }),
    windowOf(args, owner.id),
    reading.reports(),
  );
}

/** A page of a list whose only condition is a text. */
export function textPage<K extends Kind>(
  context: Context,
  args: TextPageArgs,
  kind: K,
): Promise<Page<RecordOf<K>>> {
  const filter = readText(args.text);
  return rootPage(context, args, { name: kind, filter }, ({ shelves }) =>
    shelves[kind].list(filter, 'relevance'),
  );
}
