import { sourceOf } from '../../model/ids.js';
import { isDefined } from '../../model/lists.js';
import { type AnyRecord, isKind, type Kind, type RecordOf } from '../../model/records.js';
import { sortInSteps } from '../../model/sort-in-steps.js';
import { each, type Steps } from '../../model/steps.js';
import { Candidates, type Pair } from './candidates.js';
import type { Matcher } from './matcher.js';
import { byPrecedence, type MergeRules } from './rules.js';

export interface LinkSetting {
  records: ReadonlyMap<string, AnyRecord>;
  /** Finds those of the layer below too. */
  recordOf: (id: string) => AnyRecord | undefined;
  rules: MergeRules;
}

/**
 * Gathers one kind's records into groups that are one thing. Records may join a group of the layer below, but
 * never lead it or unite two of its groups, so that a searched source never changes a collection's ids.
 */
export class Linker<K extends Kind, Profile> {
  readonly candidates: Candidates<RecordOf<K>, Profile>;
  /** Only groups of two or more. */
  private readonly groups = new Map<RecordOf<K>, readonly RecordOf<K>[]>();

  constructor(
    private readonly kind: K,
    private readonly own: readonly RecordOf<K>[],
    matcher: Matcher<RecordOf<K>, Profile>,
    private readonly setting: LinkSetting,
    private readonly below?: Linker<K, Profile>,
  ) {
    this.candidates = new Candidates(this.own, matcher, setting.recordOf, below?.candidates);
  }

  /** Highest precedence first. */
  groupOf(record: RecordOf<K>): readonly RecordOf<K>[] {
    return this.groups.get(record) ?? this.below?.groupOf(record) ?? [record];
  }

  /** `hints` are pairs found by other means. Returns the groups of two or more that hold a record of this layer. */
  *link(hints: Pair<RecordOf<K>>[] = []): Steps<(readonly RecordOf<K>[])[]> {
    for (const ids of this.setting.rules.force) this.joinAll(ids);
    const duplicates = this.own
      .filter((record: AnyRecord) => record.kind === 'art' && record.sameAs)
      .sort(byPrecedence(this.setting.rules));
    for (const record of duplicates) this.joinAll([record.id, ...declaredSame(record)]);

    const sound: Pair<RecordOf<K>>[] = [];
    yield* each(hints, (hint) => {
      if (!this.candidates.conflict(hint.first, hint.second)) sound.push(hint);
    });
    const pairs = yield* sortInSteps([...(yield* this.candidates.pairs()), ...sound], strongestFirst);
    yield* each(pairs, ({ first, second }) => {
      if (this.areCompatible(this.groupOf(first), this.groupOf(second))) this.join(first, second);
    });
    return [...new Set(this.groups.values())];
  }

  private joinAll(ids: readonly string[]): void {
    const [first, ...others] = ids
      .map(this.setting.recordOf)
      .filter(isDefined)
      .filter((record) => isKind(record, this.kind));
    for (const other of others) if (first) this.join(first, other);
  }

  /** Evidence never joins two records of one source, nor two that contradict each other. */
  private areCompatible(first: readonly RecordOf<K>[], second: readonly RecordOf<K>[]): boolean {
    if (first.some((a) => second.some((b) => sourceOf(a.id) === sourceOf(b.id)))) return false;
    return (
      first.length + second.length === 2 ||
      !first.some((a) => second.some((b) => this.candidates.conflict(a, b)))
    );
  }

  private join(a: RecordOf<K>, b: RecordOf<K>): void {
    const { records, rules } = this.setting;
    const [first, second] = [this.groupOf(a), this.groupOf(b)];
    const isBelow = ({ id }: AnyRecord): boolean => !records.has(id);
    const holdsOneOf = (group: readonly AnyRecord[], ids: readonly string[]): boolean =>
      group.some(({ id }) => ids.includes(id));
    if (first.includes(b) || (first.some(isBelow) && second.some(isBelow))) return;
    if (rules.forbid.some((ids) => holdsOneOf(first, ids) && holdsOneOf(second, ids))) return;

    const compare = byPrecedence(rules);
    const group = [...first, ...second].sort(
      (x, y) => Number(isBelow(y)) - Number(isBelow(x)) || compare(x, y),
    );
    for (const record of group) this.groups.set(record, group);
  }
}

function declaredSame(record: AnyRecord): string[] {
  return (record.kind === 'art' && record.sameAs) || [];
}

function strongestFirst(a: Pair<AnyRecord>, b: Pair<AnyRecord>): number {
  const byId = (x: AnyRecord, y: AnyRecord): number => (x.id < y.id ? -1 : Number(x.id > y.id));
  return b.score - a.score || byId(a.first, b.first) || byId(a.second, b.second);
}
