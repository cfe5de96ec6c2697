import type { Point } from '../../model/values.js';
import type { Database } from '../database.js';

/** A client that has not read the log for longer than this starts again. */
const REMOVALS_KEPT_MS = 90 * 86_400_000;
const MOST_REMOVALS_KEPT = 500_000;

/** Writes the log that `changes` reads. Each id has one row, which moves to the end when its artwork changes. */
export class ChangeLog {
  constructor(
    private readonly database: Database,
    private lastChange: number,
    private readonly now: number,
  ) {}

  /** `hash` covers all that a client may have copied, and is null for an id that is no longer listed. */
  note(record: number, hash: string | null, point?: Point): void {
    this.database.run(
      `INSERT INTO changes VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?5, ?6, ?5, ?6)
       ON CONFLICT (record) DO UPDATE SET sequence = ?1, hash = ?3, changed_at = ?4, latitude = ?5, longitude = ?6,
         south = coalesce(min(south, ?5), south, ?5), west = coalesce(min(west, ?6), west, ?6),
         north = coalesce(max(north, ?5), north, ?5), east = coalesce(max(east, ?6), east, ?6)
       WHERE hash IS NOT ?3`,
      ++this.lastChange,
      record,
      hash,
      this.now,
      point?.latitude ?? null,
      point?.longitude ?? null,
    );
  }

  /** Drops old removals, and returns their records. */
  finish(): number[] {
    this.database.run(
      'UPDATE state SET last_change = max(last_change, (SELECT coalesce(max(sequence), 0) FROM changes))',
    );
    const surplusFrom = this.database.get<{ at: number }>(
      'SELECT changed_at AS at FROM changes WHERE hash IS NULL ORDER BY changed_at DESC LIMIT 1 OFFSET ?',
      MOST_REMOVALS_KEPT,
    );
    const cutoff = Math.max(this.now - REMOVALS_KEPT_MS, surplusFrom?.at ?? 0);
    const old = 'FROM changes WHERE hash IS NULL AND changed_at <= ?';
    const records = this.database.column(`SELECT record AS value ${old}`, cutoff);
    if (records.length === 0) return records;
    this.database.run(
      `UPDATE state SET forgotten_change = max(forgotten_change, (SELECT max(sequence) ${old}))`,
      cutoff,
    );
    this.database.run(`DELETE ${old}`, cutoff);
    return records;
  }
}
