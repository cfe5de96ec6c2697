import { withinEdits } from '../../normalize/edit-distance.js';
import { foldedWords } from '../../normalize/fold.js';
import { COST } from '../budget.js';
import type { QueryContext } from '../conditions.js';
import { listOf } from '../database.js';
import { filterKeys, type Keys, sortedKeys } from '../keys.js';
import { tokenOf, weightOf } from './tokens.js';
import { countUses, tokensStarting, wordsLike } from './vocabulary.js';

const PREFIX_QUALITY = 0.6;
const TYPO_QUALITY = 0.4;
/** A word that is this much commoner than the rarest is quicker to check on each candidate than to look up. */
const MOST_TIMES_COMMONER = 12;
const SCORED_AT_ONCE = 5000;
const SHORTLIST = { words: 20, perTier: 100, perTierOfPhrase: 600 };

/** One word of the query. */
interface Term {
  word: string;
  /** What counts as a match, as `weightOf` takes it, and how good a match each is. */
  forms: { start: string; quality: number }[];
  /** The same for FTS5. */
  expression: string;
  /** At least as many as the entities that match. */
  uses: number;
}

/** A search for entities of one kind that match every word of a text. */
export class TextQuery {
  private readonly scores = new Map<number, number>();
  private readonly rarest: Term | undefined;

  private constructor(
    private readonly terms: readonly Term[],
    readonly context: QueryContext,
  ) {
    this.rarest = terms.toSorted((a, b) => a.uses - b.uses)[0];
  }

  /** A word is taken for a typo only if no word of any of the kinds starts with it, so "horse" does not find "house". */
  static parse(text: string, contexts: readonly QueryContext[]): TextQuery[] {
    const termsByWord = [...new Set(foldedWords(text))].map((word) => {
      const terms = contexts.map((context) => prefixTerm(word, context));
      return terms.some(({ uses }) => uses > 0) ? terms : contexts.map((context) => typoTerm(word, context));
    });
    return contexts.map(
      (context, index) =>
        new TextQuery(
          termsByWord.flatMap((terms) => terms[index] ?? []),
          context,
        ),
    );
  }

  /** At least as many as the matches. */
  get estimate(): number {
    return this.rarest?.uses ?? 0;
  }

  /** A superset of the matches. */
  candidates(): Keys {
    if (this.estimate === 0) return new Int32Array();
    const terms = this.terms.filter(({ uses }) => uses <= this.estimate * MOST_TIMES_COMMONER);
    for (const { uses } of terms) this.context.budget.spend(uses, COST.posting);
    this.context.budget.spend(this.estimate, COST.scannedRow);
    return new Int32Array(this.lookUp(terms.map(({ expression }) => `(${expression})`).join(' AND '), -1));
  }

  /** A few candidates that are likely to rank highest: those with the rarest word in their name. */
  shortlist(): Keys {
    const { rarest } = this;
    if (!rarest) return new Int32Array();
    const most = this.terms.length > 1 ? SHORTLIST.perTierOfPhrase : SHORTLIST.perTier;
    const found = (['wholeName', 'name', 'any'] as const).map((tier) => {
      const tokens = tokensStarting(tier, rarest.word, tier === 'any' ? 1 : SHORTLIST.words, this.context);
      const keys: number[] = [];
      for (const token of tokens)
        if (keys.length < most) keys.push(...this.lookUp(`"${token}"`, most - keys.length));
      return keys;
    });
    return sortedKeys(found.flat());
  }

  /** Scores the keys, and keeps those that match. */
  matchesAmong(keys: Keys): Keys {
    if (this.estimate === 0) return new Int32Array();
    const { reader, budget } = this.context;
    budget.spend(keys.length, COST.lookup + this.terms.length * COST.scannedRow);
    for (let start = 0; start < keys.length; start += SCORED_AT_ONCE) {
      const row = reader.database.get<{ lines: string | null }>(
        `SELECT group_concat(entity || words, char(10)) AS lines
         FROM json_each(?) AS wanted CROSS JOIN entity_words ON entity = wanted.value`,
        listOf(keys.subarray(start, start + SCORED_AT_ONCE)),
      );
      for (const line of row?.lines?.split('\n') ?? []) {
        const score = this.score(line);
        if (score > 0) this.scores.set(parseInt(line, 10), score);
      }
    }
    return filterKeys(keys, (key) => this.scores.has(key));
  }

  /** For a key that `matchesAmong` has kept. It depends on the entity and the query alone. */
  scoreOf(key: number): number {
    return this.scores.get(key) ?? 0;
  }

  private score(words: string): number {
    let total = 0;
    for (const { forms } of this.terms) {
      let best = 0;
      for (const { start, quality } of forms) best = Math.max(best, weightOf(words, start) * quality);
      if (best === 0) return 0;
      total += best;
    }
    return total;
  }

  private lookUp(expression: string, limit: number): number[] {
    return this.context.reader.database.column(
      'SELECT rowid AS value FROM postings WHERE postings MATCH ? ORDER BY rowid LIMIT ?',
      expression,
      limit,
    );
  }
}

// A folded word holds only letters and digits, so quoting it needs no escapes.

function prefixTerm(word: string, context: QueryContext): Term {
  context.budget.spend(1, COST.entity);
  return {
    word,
    forms: [
      { start: `${word} `, quality: 1 },
      { start: word, quality: PREFIX_QUALITY },
    ],
    expression: `"${tokenOf('any', context.kind, word)}"*`,
    uses: countUses(word, context),
  };
}

function typoTerm(typo: string, context: QueryContext): Term {
  const words = wordsLike(typo, context).sort((a, b) => b.uses - a.uses);
  return {
    word: words[0]?.word ?? typo,
    forms: words.map(({ word }) => ({
      start: `${word} `,
      quality: withinEdits(typo, word, 1) ? TYPO_QUALITY : TYPO_QUALITY / 2,
    })),
    expression: words.map(({ word }) => `"${tokenOf('any', context.kind, word)}"`).join(' OR '),
    uses: words.reduce((sum, { uses }) => sum + uses, 0),
  };
}
