// What the Apollo Client and graphcache settings share about the pages of a connection.
import { print, type SelectionSetNode } from 'graphql';
import type { Fields } from './values.js';

export interface CacheOptions {
  /** By default a list grows as it is paged, for "load more". With `false`, each page is read alone. */
  joinPages?: boolean;
}

/** The fields that describe one page. A connection's other fields describe the whole list. */
export const PAGE_FIELDS = ['nodes', 'edges', 'pageInfo'];

/** The arguments that say which list is meant, rather than which page of it. */
export function listArguments(args: Fields | null): Fields {
  return { ...args, first: undefined, after: undefined };
}

const printed = new WeakMap<SelectionSetNode, string>();

/** Tells apart two screens that page the same list. One's pages may lack the fields that the other needs. */
export function printSelection(sets: SelectionSetNode[]): string {
  return sets
    .map((set) => {
      const text = printed.get(set) ?? set.selections.map((selection) => print(selection)).join(' ');
      printed.set(set, text);
      return text;
    })
    .join(' ');
}

/** The pages' items in order, or nothing if a page lacks them. An item that moved between pages is listed once. */
export function joinItems<Item>(
  pages: (readonly Item[] | undefined)[],
  keyOf: (item: Item) => unknown,
): Item[] | undefined {
  if (pages.includes(undefined)) return undefined;
  const items = pages.flatMap((page) => page ?? []);
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}
