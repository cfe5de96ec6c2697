import { withinEdits } from '../../normalize/edit-distance.js';
import { COST } from '../budget.js';
import type { QueryContext } from '../conditions.js';
import { isTag } from './tags.js';
import { END, reverse, tokenOf, wordOf } from './tokens.js';

/** A start that more words share is taken to match everything. */
const MOST_WORDS_COUNTED = { shortStart: 300, longStart: 5000 };

interface Word {
  word: string;
  /** How many entities have it. */
  uses: number;
}

/** How many postings the words that begin with `start` have. */
export function countUses(start: string, { reader, kind }: QueryContext): number {
  const token = tokenOf('any', kind, start);
  const most = MOST_WORDS_COUNTED[start.length < 4 ? 'shortStart' : 'longStart'];
  const { words = 0, uses = 0 } =
    reader.database.get<{ words: number; uses: number }>(
      `SELECT count(*) AS words, total(uses) AS uses
       FROM (SELECT uses FROM vocabulary WHERE token >= ? AND token < ? LIMIT ?)`,
      token,
      token + END,
      most,
    ) ?? {};
  return words < most ? uses : Math.max(uses, reader.columns(kind).allKeys().length);
}

/** How many entities have a word or a tag. */
export function usesOf(word: string, { reader, kind, budget }: QueryContext): number {
  budget.spend(2, COST.lookup);
  const sql = 'SELECT uses FROM vocabulary WHERE token = ?';
  return reader.database.get<{ uses: number }>(sql, tokenOf('any', kind, word))?.uses ?? 0;
}

/** In alphabetical order, so `start` itself comes first if it is a token. */
export function tokensStarting(start: string, most: number, { reader }: QueryContext): string[] {
  return reader.database.column<string>(
    'SELECT token AS value FROM vocabulary WHERE token >= ? AND token < ? ORDER BY token LIMIT ?',
    start,
    start + END,
    most,
  );
}

/**
 * The words that a typo may stand for: within one edit of it, or two from eight letters on. Only words that share its
 * start or its end are looked at, which misses none with one edit, and with two only those misspelt at both ends.
 */
export function wordsLike(typo: string, { reader, kind, budget }: QueryContext): Word[] {
  const letters = Array.from(typo);
  if (letters.length < 4 || /\d/.test(typo)) return [];
  const edits = letters.length < 8 ? 1 : 2;
  // One letter is left out of both parts, for a swap across the middle.
  const [head, tail] = edits === 1 ? [letters.length >> 1, (letters.length - 1) >> 1] : [2, 2];
  const start = tokenOf('any', kind, letters.slice(0, head).join(''));
  const ending = tokenOf('any', kind, reverse(letters.slice(-tail).join('')));
  const tokens = reader.database.column<string>(
    `SELECT token AS value FROM vocabulary WHERE token >= ?1 AND token < ?2 AND length(token) BETWEEN ?5 AND ?6
     UNION ALL
     SELECT token FROM vocabulary WHERE reversed >= ?3 AND reversed < ?4 AND length(token) BETWEEN ?5 AND ?6`,
    start,
    start + END,
    ending,
    ending + END,
    letters.length + 2 - edits,
    letters.length + 2 + edits,
  );
  budget.spend(tokens.length, COST.lookup);
  const alike = new Set(
    tokens.filter((token) => !isTag(wordOf(token)) && withinEdits(typo, wordOf(token), edits)),
  );
  return reader.database
    .all<{ token: string; uses: number }>(
      'SELECT token, uses FROM vocabulary WHERE token IN (SELECT value FROM json_each(?))',
      JSON.stringify([...alike]),
    )
    .map(({ token, uses }) => ({ word: wordOf(token), uses }));
}
