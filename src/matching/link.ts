import { sourceOf } from '../model/ids.js';
import type { AnyRecord } from '../model/records.js';
import { append, isDefined } from '../util/lists.js';
import type { Match } from './matcher.js';
import { byPrecedence, type MergeRules } from './rules.js';

/** A match is ambiguous if a rival's score is within this much of its own. */
const CLEAR_LEAD = 0.05;

export interface Pair extends Match {
  first: AnyRecord;
  second: AnyRecord;
}

interface Evidence {
  /** The pairs that the matcher accepted. */
  matches: readonly Pair[];
  /** Artists or people who are paired because their sources name them alike on one merged work. */
  hints: readonly Pair[];
  conflict(first: AnyRecord, second: AnyRecord): boolean;
}

type Group = readonly AnyRecord[];

/**
 * Groups records of one kind into entities, each with its highest precedence first. The order of the input does not
 * matter.
 */
export function link(records: readonly AnyRecord[], evidence: Evidence, rules: MergeRules): Group[] {
  const groups = new Map<string, Group>(records.map((record) => [record.id, [record]]));
  const compare = byPrecedence(rules);
  const isFromDataset = ({ id }: AnyRecord): boolean => !rules.onDemand.includes(sourceOf(id));

  function join(first: Group | undefined, second: Group | undefined): void {
    if (!first || !second || first === second) return;
    const holdsOneOf = (group: Group, ids: readonly string[]): boolean =>
      group.some(({ id }) => ids.includes(id));
    if (rules.forbid.some((ids) => holdsOneOf(first, ids) && holdsOneOf(second, ids))) return;
    const group = [...first, ...second].sort(compare);
    for (const { id } of group) groups.set(id, group);
  }

  function joinAll(ids: readonly string[]): void {
    const [first = '', ...others] = ids.filter((id) => groups.has(id));
    for (const other of others) join(groups.get(first), groups.get(other));
  }

  /** Evidence never joins two records of one source, nor two that contradict each other. */
  function areCompatible(first: Group, second: Group): boolean {
    if (first.some((a) => second.some((b) => sourceOf(a.id) === sourceOf(b.id)))) return false;
    return (
      first.length + second.length === 2 || !first.some((a) => second.some((b) => evidence.conflict(a, b)))
    );
  }

  for (const ids of rules.force) joinAll(ids);
  for (const record of records.toSorted(compare)) joinAll([record.id, ...declaredSame(record)]);

  // Sources with datasets are linked first, and an on-demand record never unites two of their groups. So what a query
  // happens to fetch never changes the id of a dataset's entity.
  const hints = evidence.hints.filter(({ first, second }) => !evidence.conflict(first, second));
  const isAmbiguous = ambiguityTest(evidence.matches, groups);
  const pairs = [...evidence.matches, ...hints].sort(strongestFirst);
  for (const amongDatasets of [true, false]) {
    for (const pair of pairs) {
      if ((isFromDataset(pair.first) && isFromDataset(pair.second)) !== amongDatasets) continue;
      const [first = [], second = []] = [groups.get(pair.first.id), groups.get(pair.second.id)];
      if (!amongDatasets && first.some(isFromDataset) && second.some(isFromDataset)) continue;
      if (!isAmbiguous(pair) && areCompatible(first, second)) join(first, second);
    }
  }
  return [...new Set(records.map(({ id }) => groups.get(id)))].filter(isDefined);
}

/** The ids of the records that its source declares to be the same work. */
export function declaredSame(record: AnyRecord): string[] {
  return (record.kind === 'art' && record.sameAs) || [];
}

/**
 * Tests a pair against the groups as they then stand. Records of one group are no rivals of each other, and a record
 * that has found its partner in a source is no longer a rival for that source's other records.
 */
function ambiguityTest(pairs: readonly Pair[], groups: ReadonlyMap<string, Group>): (pair: Pair) => boolean {
  const pairsOf = new Map<string, Pair[]>();
  for (const pair of pairs) for (const { id } of [pair.first, pair.second]) append(pairsOf, id, pair);
  const hasRival = (pair: Pair, record: AnyRecord, partner: AnyRecord): boolean =>
    (pairsOf.get(record.id) ?? []).some((other) => {
      const rival = other.first.id === record.id ? other.second : other.first;
      if (sourceOf(rival.id) !== sourceOf(partner.id) || other.score <= pair.score - CLEAR_LEAD) return false;
      const group = groups.get(rival.id) ?? [];
      return (
        group !== groups.get(partner.id) && !group.some(({ id }) => sourceOf(id) === sourceOf(record.id))
      );
    });
  return (pair) =>
    pair.onlyIfSole === true &&
    (hasRival(pair, pair.first, pair.second) || hasRival(pair, pair.second, pair.first));
}

function strongestFirst(a: Pair, b: Pair): number {
  const idsOf = ({ first, second }: Pair): string => [first.id, second.id].sort().join('\0');
  return b.score - a.score || (idsOf(a) < idsOf(b) ? -1 : 1);
}
