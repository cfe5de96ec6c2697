import { MATCHERS } from '../../matching/evidence/index.js';
import { declaredSame } from '../../matching/link.js';
import type { Context, Term, Verdict } from '../../matching/matcher.js';
import { sourceOf } from '../../model/ids.js';
import { type AnyRecord, isKind, type Kind } from '../../model/records.js';
import { lruCache } from '../../util/lru.js';
import type { Publish } from './publish.js';

// Connects the matchers to the index: what they may ask about a record, and how its keys and terms are stored.

/** A key that more records of one source share says nothing, and comparing them all would take quadratic time. */
export const LARGEST_BLOCK = 60;
/** A hash modulo this is the most records that its block may hold, so that one statement checks blocks of any limit. */
export const LIMIT_MODULUS = 64;
const PROFILES_KEPT = 2000;
/** Enough to show when and where an artist worked. */
const WORKS_READ = 30;

/** Judges records during one publish, once the keys of all are stored. */
export class Profiles {
  private readonly known = lruCache<AnyRecord, { profile: unknown }>(PROFILES_KEPT);

  constructor(private readonly publish: Publish) {}

  judge(first: AnyRecord, second: AnyRecord): Verdict {
    return MATCHERS[first.kind]?.judge(this.of(first), this.of(second));
  }

  private of(record: AnyRecord): unknown {
    let entry = this.known.get(record);
    if (!entry) {
      entry = { profile: MATCHERS[record.kind]?.profile(record, contextOf(record, this.publish)) };
      this.known.set(record, entry);
    }
    return entry.profile;
  }
}

/**
 * The hashes of a record's blocking keys and terms. A declared copy has those of its terms negated: it is not counted,
 * and can still be found when one becomes common.
 */
export function hashesOf(record: AnyRecord, publish: Publish): number[] {
  const matcher = MATCHERS[record.kind];
  if (!matcher) return [];
  const profile = matcher.profile(record, contextOf(record, publish));
  const sign = declaredSame(record).length > 0 ? -1 : 1;
  const hashes = new Set<number>();
  for (const text of matcher.keys(profile)) hashes.add(hashOf(record.kind, { text, limit: LARGEST_BLOCK }));
  for (const term of matcher.terms(profile)) hashes.add(sign * hashOf(record.kind, term));
  return [...hashes];
}

function contextOf({ id, kind }: AnyRecord, { database, records, rules }: Publish): Context {
  return {
    recordOf: records.withId,
    // In the order of the ids, since that of the keys is the order of arrival.
    works: () =>
      database
        .column(
          `SELECT key AS value FROM record_references CROSS JOIN records ON key = record
           WHERE target = ? AND instr(id, ?) = 1 ORDER BY id LIMIT ${WORKS_READ}`,
          records.keyOf(id) ?? 0,
          `${sourceOf(id)}:art:`,
        )
        .map((key) => records.at(key))
        .filter((record) => isKind(record, 'art')),
    isCommon: (term) =>
      database.get(
        'SELECT 1 FROM oversized_blocks WHERE hash = ? AND source = ?',
        hashOf(kind, term),
        rules.precedence.indexOf(sourceOf(id)),
      ) !== undefined,
  };
}

/**
 * 41 bits from two FNV-1a hashes, then the limit, which SQLite stores in 6 bytes. A collision only causes a needless
 * comparison, or makes a term seem more common.
 */
function hashOf(kind: Kind, { text, limit }: Term): number {
  let [low, high] = [0x811c9dc5, 0x2545f491];
  for (const part of [kind, ' ', text]) {
    for (let index = 0; index < part.length; index++) {
      low = Math.imul(low ^ part.charCodeAt(index), 0x01000193);
      high = Math.imul(high ^ part.charCodeAt(index), 0x5bd1e995);
    }
  }
  return ((high >>> 23) * 2 ** 32 + (low >>> 0)) * LIMIT_MODULUS + limit;
}
