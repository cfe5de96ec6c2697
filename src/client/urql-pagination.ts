// graphcache stores each page under all its arguments, and every screen writes to the same one. So pages are joined
// from snapshots, one for each selection: another screen may replace a page with items that lack this one's fields.
import { gql } from '@urql/core';
import type { Cache, ResolveInfo, Resolver, UpdateResolver } from '@urql/exchange-graphcache';
import { joinItems, listArguments, PAGE_FIELDS } from './pages.js';
import { canonicalJson, digest, type Fields, isList, isObject } from './values.js';

// Our own fields are links, the only thing that an updater can write without a fragment.
/** On a page: a digest of its items when the field given as `of` was last written. */
const ITEMS = '_items';
/** On a page: the snapshot for the selection given as `of`. */
const SNAPSHOT = '_snapshot';
/** On a page: the snapshots from the first page to this one. */
const JOINED = '_joined';
/** On a snapshot: its `after` and its `pageInfo`, as JSON. */
const POSITION = '_position';

/** For each of `PAGE_FIELDS`. A cursor kept from before the page changed would skip or repeat items. */
export const dropOutdatedFields: UpdateResolver = (page, _args, cache, { parentKey, fieldName }) => {
  const items = page._items;
  if (typeof items !== 'string') return;
  cache.link(parentKey, ITEMS, { of: fieldName }, items);
  for (const name of PAGE_FIELDS) {
    const before = cache.resolve(parentKey, ITEMS, { of: name });
    if (before === undefined || before === items) continue;
    cache.invalidate(parentKey, name);
    cache.invalidate(parentKey, ITEMS, { of: name });
  }
};

/** For a connection field. Follows the cursors back from the page that was written. */
export const linkEarlierPages: UpdateResolver = (parent, args, cache, info) => {
  const { parentKey, parentFieldKey, fieldName, fragments, variables } = info;
  const data = parent[fieldName];
  const page = cache.resolve(parentKey, parentFieldKey);
  if (typeof page !== 'string' || !isObject(data) || data._items === undefined) return;
  const selection = String(data._selection);
  const of = digest(selection);
  const joined = [takeSnapshot(cache, page, of, args.after)];
  if (args.after == null) return;

  const list = canonicalJson(listArguments(args));
  const others = cache.inspectFields(parentKey).flatMap((field) => {
    if (field.fieldName !== fieldName || canonicalJson(listArguments(field.arguments)) !== list) return [];
    const key = cache.resolve(parentKey, field.fieldKey);
    return typeof key === 'string' && key !== page ? [{ key, after: field.arguments?.after }] : [];
  });
  const fragment = fragmentOf(String(data.__typename), selection, fragments);
  const snapshotEndingAt = (cursor: unknown): string | undefined => {
    const live = others.find(
      ({ key }) =>
        pageInfoOf(cache, key).endCursor === cursor && cache.readFragment(fragment, key, variables),
    );
    if (live) return takeSnapshot(cache, live.key, of, live.after);
    const snapshots = keysOf(others.map(({ key }) => cache.resolve(key, SNAPSHOT, { of })));
    return snapshots?.find((snapshot) => positionOf(cache, snapshot).endCursor === cursor);
  };
  for (let cursor: unknown = args.after; cursor != null;) {
    const snapshot = snapshotEndingAt(cursor);
    if (!snapshot || joined.includes(snapshot)) break;
    joined.unshift(snapshot);
    cursor = positionOf(cache, snapshot).after;
  }
  cache.link(page, JOINED, joined);
};

/** For a connection field: a page with all that led to it. graphcache's `relayPagination` cannot join `nodes`. */
export const joinEarlierPages: Resolver = (_parent, _args, cache, { parentKey, parentFieldKey }) => {
  const page = cache.resolve(parentKey, parentFieldKey);
  if (typeof page !== 'string') return page;
  const joined = keysOf(cache.resolve(page, JOINED)) ?? [];
  if (joined.length < 2) return page;

  // Where a refetched page now ends elsewhere, the list ends with it.
  const positions = joined.map((snapshot) => positionOf(cache, snapshot));
  const gap = positions.findIndex(
    ({ after }, index) => index > 0 && after !== positions[index - 1]?.endCursor,
  );
  const run = gap < 0 ? joined : joined.slice(0, gap);
  const { startCursor, hasPreviousPage } = positions[0] ?? {};
  const join = (name: string): (string | undefined)[] => {
    const pages = run.map((snapshot) => keysOf(cache.resolve(snapshot, name)));
    // A missing item makes a cache miss, where a missing list would be read from the last page alone.
    return joinItems(pages, (item) => item) ?? [undefined];
  };
  return {
    __typename: cache.resolve(page, '__typename'),
    nodes: join('nodes'),
    edges: join('edges'),
    pageInfo: { ...positions[run.length - 1], startCursor, hasPreviousPage },
  };
};

function takeSnapshot(cache: Cache, page: string, of: string, after: unknown): string {
  const snapshot = `${page}.${of}`;
  cache.link(page, SNAPSHOT, { of }, snapshot);
  for (const name of ['nodes', 'edges'])
    cache.link(snapshot, name, keysOf(cache.resolve(page, name)) ?? null);
  cache.link(snapshot, POSITION, JSON.stringify({ ...pageInfoOf(cache, page), after }));
  return snapshot;
}

function positionOf(cache: Cache, snapshot: string): Fields {
  const json = cache.resolve(snapshot, POSITION);
  const position: unknown = typeof json === 'string' && JSON.parse(json);
  return isObject(position) ? position : {};
}

function pageInfoOf(cache: Cache, page: string): Fields {
  const [key] = keysOf([cache.resolve(page, 'pageInfo')]) ?? [];
  const names = ['__typename', 'startCursor', 'endCursor', 'hasPreviousPage', 'hasNextPage'];
  const pageInfo = Object.fromEntries(names.map((name) => [name, key && cache.resolve(key, name)]));
  const lastEdge = keysOf(cache.resolve(page, 'edges'))?.at(-1);
  if (lastEdge) pageInfo.endCursor ??= cache.resolve(lastEdge, 'cursor');
  return pageInfo;
}

function fragmentOf(
  type: string,
  selection: string,
  fragments: ResolveInfo['fragments'],
): ReturnType<typeof gql> {
  const { kind, definitions } = gql(`fragment PlinthPage on ${type} { ${selection} }`);
  return { kind, definitions: [...definitions, ...Object.values(fragments).flatMap((one) => one ?? [])] };
}

function keysOf(link: unknown): string[] | undefined {
  return isList(link) ? link.filter((key) => typeof key === 'string') : undefined;
}
