import { isArray, isObject } from './parse-json.js';

export interface RecordList {
  path: string[];
  items: unknown[];
  /** The objects around the list, nearest first. They hold its column names, system and totals. */
  parents: Record<string, unknown>[];
  /** The keys, where the records are the values of an object. */
  ids?: string[];
}

const MAX_DEPTH = 6;
const RECORDS_COMPARED = 200;
const USUAL_KEY = /^(?:features|records|results|data|items|rows|docs|elements|hits|value|@graph)$/i;
const METADATA_KEY =
  /^(?:_?links|fields|columns|meta|metadata|schema|facets|facet_groups|parameters|errors|warnings|@context|crs|layerDefinition)$/i;
/** Keys that make an object a page or a layer, and not a record. */
const WRAPPER_KEYS = ['features', 'featureSet', 'records', 'results'];

/** The largest list of records with any others of its shape, and the lists that are left. */
export function findLists(json: unknown): { chosen: RecordList[]; left: RecordList[] } {
  const lists = listsIn(json, [], [])
    .map((list) => ({ list, names: namesIn(list.items) }))
    .map((one) => ({ ...one, size: one.list.items.length * Math.max(1, one.names.size) }));
  const rank = ({ path, items }: RecordList): number =>
    Number(items.length > 0 && USUAL_KEY.test(path.at(-1) ?? ''));
  const [best] = lists.toSorted((a, b) => rank(b.list) - rank(a.list) || b.size - a.size);
  if (!best) return { chosen: [], left: [] };

  const isAlike = ({ list, names }: typeof best): boolean => {
    const shared = [...names].filter((name) => best.names.has(name)).length;
    return (
      list.path.length === best.list.path.length && shared * 3 >= Math.max(names.size, best.names.size, 1) * 2
    );
  };
  const chosen = new Set(lists.filter((one) => one === best || isAlike(one)).map(({ list }) => list));
  const left = lists.map(({ list }) => list).filter((list) => !chosen.has(list) && list.items.length > 0);
  return { chosen: [...chosen], left };
}

function listsIn(value: unknown, path: string[], parents: RecordList['parents']): RecordList[] {
  if (path.length > MAX_DEPTH) return [];
  if (isArray(value)) {
    if (value.length > 0 && value.every(isWrapper)) {
      return value.flatMap((part, index) => listsIn(part, [...path, String(index + 1)], parents));
    }
    const isEmptyList = value.length === 0 && USUAL_KEY.test(path.at(-1) ?? 'data');
    return isEmptyList || value.some((item) => isObject(item) || isArray(item))
      ? [{ path, items: value, parents }]
      : [];
  }
  if (!isObject(value)) return [];
  const entries = Object.entries(value).filter(([key]) => !METADATA_KEY.test(key));
  const records = entries.filter(([, part]) => isObject(part));
  if (isKeyedById(records, entries.length)) {
    const [ids, items] = [records.map(([id]) => id), records.map(([, item]) => item)];
    return [{ path, items, ids, parents: [value, ...parents] }];
  }
  return entries.flatMap(([key, part]) => listsIn(part, [...path, key], [value, ...parents]));
}

function isWrapper(value: unknown): boolean {
  return isObject(value) && WRAPPER_KEYS.some((key) => isArray(value[key]) || isObject(value[key]));
}

function holdsUsualList(value: unknown): boolean {
  const entries = isObject(value) ? Object.entries(value) : [];
  return entries.some(([key, part]) => USUAL_KEY.test(key) && isArray(part) && part.some(isObject));
}

/** Most values are objects, and nearly all of those share a field. */
function isKeyedById(records: [string, unknown][], keys: number): boolean {
  if (
    records.length * 2 <= keys ||
    records.some(([key, part]) => USUAL_KEY.test(key) || isWrapper(part) || holdsUsualList(part))
  )
    return false;
  if (records.length === 1 && !/\d/.test(records[0]?.[0] ?? '')) return false;
  const uses = new Map<string, number>();
  for (const [, record] of records) {
    for (const name of isObject(record) ? Object.keys(record) : []) uses.set(name, (uses.get(name) ?? 0) + 1);
  }
  return [...uses.values()].some((count) => count >= records.length * 0.8);
}

function namesIn(items: unknown[]): Set<string> {
  return new Set(
    items.slice(0, RECORDS_COMPARED).flatMap((item) => (isObject(item) ? Object.keys(item) : [])),
  );
}
