import type { FieldFunctionOptions, FieldPolicy, Reference, StoreObject } from '@apollo/client';
import { joinItems, listArguments, printSelection } from './pages.js';
import { canonicalJson, digest, type Fields } from './values.js';

type Item = Reference | StoreObject;
type Options = FieldFunctionOptions<Fields>;

interface Items {
  nodes?: readonly Item[];
  edges?: readonly Item[];
  pageInfo?: Fields;
}

interface Page extends Items {
  first: unknown;
  after: unknown;
  /** The selections that have fetched it. */
  selections: string[];
}

/** The fields of the whole list, such as `totalCount` and each facet, with its pages from oldest to newest. */
interface Connection extends Items, Fields {
  pages?: readonly Page[];
}

/** Apollo's `relayStylePagination` ignores `first` when it reads, and joins `edges` but not `nodes`. */
export function connectionPolicy(joinPages: boolean): FieldPolicy<Connection> {
  return {
    keyArgs: (args) => canonicalJson(listArguments(args)),

    merge(existing, { nodes, edges, pageInfo, ...list }, options) {
      // On a refetch Apollo withholds `existing`, but other screens still need their pages and facets.
      const stored = existing ?? (isConnection(options.existingData) ? options.existingData : {});
      const selection = selectionOf(options);
      let pages = stored.pages ?? [];
      if (!existing) pages = pages.flatMap((page) => (page.after === null ? page : without(selection, page)));
      if (!nodes && !edges && !pageInfo) return { ...stored, ...list, pages };

      const old = pages.find((page) => isAskedFor(page, options));
      const kept = old && hasSameItems(old, { nodes, edges, pageInfo }, options) ? old : undefined;
      const page: Page = {
        ...windowOf(options),
        nodes: nodes ?? kept?.nodes,
        edges: edges ?? kept?.edges,
        pageInfo: { ...kept?.pageInfo, ...pageInfo },
        selections: [...new Set([...(old?.selections ?? []), selection])],
      };
      return { ...stored, ...list, pages: [...pages.filter((other) => other !== old), page] };
    },

    read(existing, options) {
      if (!existing) return undefined;
      const { pages = [], ...list } = existing;
      const start = pages.find((page) => isAskedFor(page, options));
      if (!start) return list;
      // A field with no `after` cannot page, so it gets no more than it asked for.
      const canPage = joinPages && options.field?.arguments?.some(({ name }) => name.value === 'after');
      const run = canPage ? pagesFrom(start, pages, options) : [start];
      const { startCursor, hasPreviousPage } = start.pageInfo ?? {};
      const join = (name: 'nodes' | 'edges'): Item[] | undefined =>
        joinItems(
          run.map((page) => page[name]),
          (item) => item.__ref ?? item,
        );
      return {
        ...list,
        nodes: join('nodes'),
        edges: join('edges'),
        pageInfo: { ...run.at(-1)?.pageInfo, startCursor, hasPreviousPage },
      };
    },
  };
}

function isConnection(value: unknown): value is Connection {
  return typeof value === 'object' && value !== null && 'pages' in value;
}

function windowOf({ args }: Options): Pick<Page, 'first' | 'after'> {
  return { first: args?.first ?? null, after: args?.after ?? null };
}

function isAskedFor(page: Page, options: Options): boolean {
  const { first, after } = windowOf(options);
  return page.first === first && page.after === after;
}

function selectionOf({ field }: Options): string {
  return digest(printSelection(field?.selectionSet ? [field.selectionSet] : []));
}

function without(selection: string, page: Page): Page[] {
  const selections = page.selections.filter((other) => other !== selection);
  return selections.length > 0 ? [{ ...page, selections }] : [];
}

/** A cursor kept from before the page changed would skip or repeat items. */
function hasSameItems(old: Items, incoming: Items, { readField }: Options): boolean {
  const agree = (read: (items: Items) => unknown): boolean => {
    const [before, now] = [read(old), read(incoming)];
    return before === undefined || now === undefined || canonicalJson(before) === canonicalJson(now);
  };
  const nodesOf = ({ nodes, edges }: Items): unknown => {
    const found: readonly unknown[] | undefined = nodes ?? edges?.map((edge) => readField('node', edge));
    return found?.includes(undefined) ? undefined : found;
  };
  return agree(nodesOf) && agree(({ edges }) => edges) && agree(({ pageInfo }) => pageInfo?.endCursor);
}

/** The page, and those that go on from it cursor by cursor. */
function pagesFrom(start: Page, pages: readonly Page[], options: Options): Page[] {
  const selection = selectionOf(options);
  const own = pages.filter(({ selections }) => selections.includes(selection));
  // Where two fragments select one connection, Apollo names only one of them to `merge`.
  const candidates = own.length > 0 ? own : pages;
  const run: Page[] = [];
  for (let page: Page | undefined = start; page && !run.includes(page);) {
    run.push(page);
    const lastEdge: Item | undefined = page.edges?.at(-1);
    const cursor: unknown = page.pageInfo?.endCursor ?? (lastEdge && options.readField('cursor', lastEdge));
    page = cursor == null ? undefined : candidates.findLast(({ after }) => after === cursor);
  }
  return run;
}
