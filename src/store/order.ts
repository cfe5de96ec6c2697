import { COST } from './budget.js';
import { distanceFrom, type QueryContext } from './conditions.js';
import { listOf } from './database.js';
import type { CommonFilter } from './filter.js';
import { keyRange, type Keys } from './keys.js';
import type { Selection } from './selection.js';
import { LAST, namePrefixOf, type SortKey } from './sort-key.js';

export type ArtworkOrder = 'RELEVANCE' | 'DISTANCE' | 'TITLE' | 'OLDEST' | 'NEWEST' | 'PROMINENCE';
/** Each is a rank, with ties by name and then by id. TITLE and SURNAME rank all alike. */
export type Order = ArtworkOrder | 'SURNAME' | 'ARTWORK_COUNT';

/** Where the names that break ties are stored: their starts in a typed array, and the whole in a table's column. */
const NAMES = { prefixes: 'namePrefix', column: 'sort_name' } as const;
const SURNAMES = { prefixes: 'surnamePrefix', column: 'sort_surname' } as const;
type OrderContext = QueryContext & { names?: typeof NAMES | typeof SURNAMES };

type RankOf = (key: number) => number;

interface Ranked {
  key: number;
  rank: number;
}

interface Candidate extends Ranked {
  prefix: number;
}

export function defaultOrder({ near, text }: CommonFilter): ArtworkOrder {
  if (near) return 'DISTANCE';
  return text === undefined ? 'TITLE' : 'RELEVANCE';
}

/** The first `count` matches that come after a place in the order. */
export function takeInOrder(selection: Selection, order: Order, count: number, after?: SortKey): Ranked[] {
  const { near } = selection.filter;
  const keys =
    order === 'DISTANCE' && near && count < Infinity
      ? selection.nearest(near, count, after?.[0] ?? -1)
      : selection.keys();
  const context = { ...selection.context, names: order === 'SURNAME' ? SURNAMES : NAMES };
  const rankOf = order === 'ARTWORK_COUNT' ? byArtworkCount(keys, context) : rankFor(selection, order);
  return firstByRank(keys, rankOf, count, after, context);
}

function rankFor({ filter, text, context }: Selection, order: Order): RankOf {
  const columns = context.reader.columns(context.kind);
  const orLast = (rank: number): number => (Number.isNaN(rank) ? LAST : rank);
  if (order === 'OLDEST') {
    const years = columns.numbers('firstYear');
    return (key) => orLast(years.at(key));
  }
  if (order === 'NEWEST') {
    const years = columns.numbers('lastYear');
    return (key) => orLast(0 - years.at(key));
  }
  if (order === 'PROMINENCE') {
    const prominence = columns.numbers('prominence');
    return (key) => orLast(0 - prominence.at(key));
  }
  if (order === 'DISTANCE' && filter.near) return distanceFrom(filter.near, context);
  if (order === 'RELEVANCE' && text) return (key) => text.rankOf(key);
  return () => 0;
}

function byArtworkCount(keys: Keys, { reader, budget }: QueryContext): RankOf {
  budget.spend(keys.length, 2 * COST.lookup);
  const counts = reader.database.column(
    `SELECT (SELECT count(*) FROM relations WHERE target = artist.value AND entity >= ?) AS value
     FROM json_each(?) AS artist`,
    keyRange('art').first,
    listOf(keys),
  );
  const ranks = new Map(counts.map((count, index) => [keys[index], 0 - count]));
  return (key) => ranks.get(key) ?? 0;
}

/** Ranks and the starts of names order most keys. SQLite orders those that tie, by their whole names and ids. */
export function firstByRank(
  keys: Keys,
  rankOf: RankOf,
  count: number,
  after: SortKey | undefined,
  context: OrderContext,
): Ranked[] {
  const { best, tiedWithAfter } = lowestCandidates(keys, rankOf, count, after, context);
  const isTie = (candidate: Candidate, other?: Candidate): boolean =>
    other !== undefined && compare(candidate, other) === 0;
  const tied = best.filter(
    (candidate, index) => isTie(candidate, best[index - 1]) || isTie(candidate, best[index + 1]),
  );
  const places = new Map(byName(tied, undefined, Infinity, context).map((key, place) => [key, place]));
  if (places.size > 0)
    best.sort((a, b) => compare(a, b) || (places.get(a.key) ?? 0) - (places.get(b.key) ?? 0));
  const next = byName(tiedWithAfter, after, count, context).map((key) => ({ key, rank: after?.[0] ?? 0 }));
  return [...next, ...best].slice(0, count);
}

function byName(
  candidates: Candidate[],
  after: SortKey | undefined,
  count: number,
  { reader, budget, names = NAMES }: OrderContext,
): number[] {
  if (candidates.length === 0) return [];
  budget.spend(candidates.length, COST.lookup);
  return reader.database.column(
    `SELECT e.key AS value FROM json_each(?) AS wanted CROSS JOIN entities AS e ON e.key = wanted.value
     WHERE (e.${names.column}, e.id) > (?, ?) ORDER BY e.${names.column}, e.id LIMIT ?`,
    listOf(candidates.map(({ key }) => key)),
    after?.[1] ?? '',
    after?.[2] ?? '',
    Math.min(count, candidates.length),
  );
}

/** The `count` lowest by rank and name prefix, with those that tie with the last of them or with `after`. */
function lowestCandidates(
  keys: Keys,
  rankOf: RankOf,
  count: number,
  after: SortKey | undefined,
  { reader, kind, budget, names = NAMES }: OrderContext,
): { best: Candidate[]; tiedWithAfter: Candidate[] } {
  budget.spend(keys.length, 2 * COST.columnValue);
  const prefixes = reader.columns(kind).numbers(names.prefixes);
  const lowest = after ? { rank: after[0], prefix: namePrefixOf(after[1]) } : { rank: -Infinity, prefix: 0 };
  let highest = { rank: Infinity, prefix: Infinity };
  const tiedWithAfter: Candidate[] = [];
  let best: Candidate[] = [];
  let trimAt = 2 * count;

  const trim = (): void => {
    budget.spend(best.length, COST.scannedRow);
    highest = best.sort(compare)[count - 1] ?? highest;
    best = best.filter((candidate) => compare(candidate, highest) <= 0);
    trimAt = 2 * best.length;
  };
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] ?? 0;
    const rank = rankOf(key);
    if (rank > highest.rank || rank < lowest.rank) continue;
    const prefix = prefixes.at(key);
    if (
      (rank === highest.rank && prefix > highest.prefix) ||
      (rank === lowest.rank && prefix < lowest.prefix)
    )
      continue;
    if (rank === lowest.rank && prefix === lowest.prefix) tiedWithAfter.push({ key, rank, prefix });
    else if (best.push({ key, rank, prefix }) >= trimAt) trim();
  }
  trim();
  return { best, tiedWithAfter };
}

function compare(a: Omit<Candidate, 'key'>, b: Omit<Candidate, 'key'>): number {
  return a.rank - b.rank || a.prefix - b.prefix;
}
