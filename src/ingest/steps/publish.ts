import type { MergeRules } from '../../matching/rules.js';
import type { Database } from '../../store/database.js';
import type { KeySet } from '../../util/key-set.js';
import type { Records } from './records.js';

/** What the steps of one publish share. */
export interface Publish {
  database: Database;
  records: Records;
  rules: MergeRules;
  /** Records that were added, edited or removed. */
  changed: KeySet;
  /** Records whose group must be worked out again. */
  toLink: KeySet;
  /** Records that may be neither listed nor referred to any more. */
  maybeUnused: KeySet;
}

/** Deletes some rows of `pairs`, and marks the records at both ends to be linked again. */
export function deletePairs({ database, toLink }: Publish, condition: string, key: number): void {
  const pairs = database.all<{ a: number; b: number }>(
    `DELETE FROM pairs WHERE ${condition} RETURNING a, b`,
    key,
  );
  for (const { a, b } of pairs) toLink.addAll([a, b]);
}

export function insertPair(
  { database, toLink }: Publish,
  [a, b]: [number, number],
  { via = 0, score, onlyIfSole = false }: { via?: number; score: number; onlyIfSole?: boolean },
): void {
  database.run('INSERT OR IGNORE INTO pairs VALUES (?, ?, ?, ?, ?)', a, b, via, score, Number(onlyIfSole));
  toLink.addAll([a, b]);
}
