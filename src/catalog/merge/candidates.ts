import { sourceOf } from '../../model/ids.js';
import { append } from '../../model/lists.js';
import type { AnyRecord } from '../../model/records.js';
import { each, Staged, type Steps } from '../../model/steps.js';
import { Blocks } from './blocks.js';
import type { Match, Matcher } from './matcher.js';

/** A key that more records share says nothing, and judging all its pairs would take quadratic time. */
const LARGEST_BLOCK = 60;
/** A rival within this much of a match's score leaves it in doubt. */
const CLEAR_LEAD = 0.1;

export interface Pair<R> extends Match {
  first: R;
  second: R;
}

/** Finds the pairs that may be one thing, among some records and between them and those of `below`. */
export class Candidates<R extends AnyRecord, Profile> {
  readonly blocks = new Staged(() =>
    Blocks.build(this.records, (record) => this.matcher.keys(this.profileOf(record))),
  );

  constructor(
    private readonly records: readonly R[],
    private readonly matcher: Matcher<R, Profile>,
    private readonly recordOf: (id: string) => AnyRecord | undefined,
    private readonly below?: Candidates<R, Profile>,
  ) {}

  *pairs(): Steps<Pair<R>[]> {
    const source = sourceOf(this.records[0]?.id ?? '');
    if (!this.below?.records.length && this.records.every(({ id }) => sourceOf(id) === source)) return [];

    const blocks = yield* this.blocks.prepare();
    const pairs: Pair<R>[] = [];
    yield* each(blocks.keyed(), ([first, hashes]) => {
      let profile: Profile | undefined;
      for (const second of this.neighbours(first, hashes)) {
        const verdict = this.matcher.judge((profile ??= this.profileOf(first)), this.profileOf(second));
        if (typeof verdict === 'object') pairs.push({ first, second, ...verdict });
      }
    });
    return yield* withoutDoubtful(pairs);
  }

  conflict(first: R, second: R): boolean {
    return this.matcher.judge(this.profileOf(first), this.profileOf(second)) === 'conflict';
  }

  /** Each pair of own records comes up once, from the side of the lower id. */
  private neighbours(record: R, hashes: Int32Array): Set<R> {
    const prefix = `${sourceOf(record.id)}:`;
    const neighbours = new Set<R>();
    for (const hash of hashes) {
      const own = this.blocks.value.sharing(hash, LARGEST_BLOCK);
      const below = this.below?.blocks.value.sharing(hash, LARGEST_BLOCK) ?? [];
      if (own.length + below.length > LARGEST_BLOCK) continue;
      for (const other of own)
        if (other !== record && !other.id.startsWith(prefix) && other.id > record.id) neighbours.add(other);
      for (const other of below) if (!other.id.startsWith(prefix)) neighbours.add(other);
    }
    return neighbours;
  }

  /** Worked out anew each time: few records are ever judged, and keeping all profiles would double the memory. */
  private profileOf(record: R): Profile {
    return this.matcher.profile(record, this.recordOf);
  }
}

function* withoutDoubtful<R extends AnyRecord>(pairs: Pair<R>[]): Steps<Pair<R>[]> {
  const pairsOf = new Map<R, Pair<R>[]>();
  yield* each(pairs, (pair) => {
    append(pairsOf, pair.first, pair);
    append(pairsOf, pair.second, pair);
  });
  const hasRival = (pair: Pair<R>, record: R, partner: R): boolean =>
    (pairsOf.get(record) ?? []).some((other) => {
      const rival = other.first === record ? other.second : other.first;
      const isAlternative = rival !== partner && sourceOf(rival.id) === sourceOf(partner.id);
      return isAlternative && !areDeclaredSame(rival, partner) && other.score > pair.score - CLEAR_LEAD;
    });

  const sure: Pair<R>[] = [];
  yield* each(pairs, (pair) => {
    const { first, second, onlyIfSole } = pair;
    if (!onlyIfSole || !(hasRival(pair, first, second) || hasRival(pair, second, first))) sure.push(pair);
  });
  return sure;
}

function areDeclaredSame(a: AnyRecord, b: AnyRecord): boolean {
  return (
    a.kind === 'art' &&
    b.kind === 'art' &&
    [a.sameAs?.includes(b.id), b.sameAs?.includes(a.id)].includes(true)
  );
}
