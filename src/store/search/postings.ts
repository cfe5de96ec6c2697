import type { QueryContext } from '../conditions.js';
import { listOf } from '../database.js';
import type { Keys } from '../keys.js';

/** The keys that match an FTS5 query, in ascending order. A `limit` of -1 is none. */
export function readPostings(expression: string, limit: number, { reader }: QueryContext): number[] {
  return reader.database.column(
    'SELECT rowid AS value FROM postings WHERE postings MATCH ? ORDER BY rowid LIMIT ?',
    expression,
    limit,
  );
}

/** A line for each entity: its key, and then its words as `encodeWords` gave them. */
export function readEncodedWords(keys: Keys | number[], { reader }: QueryContext): string[] {
  const row = reader.database.get<{ lines: string | null }>(
    `SELECT group_concat(entity || words, char(10)) AS lines
     FROM json_each(?) AS wanted CROSS JOIN entity_words ON entity = wanted.value`,
    listOf(keys),
  );
  return row?.lines?.split('\n') ?? [];
}
