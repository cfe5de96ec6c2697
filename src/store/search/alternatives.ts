import { withinEdits } from '../../normalize/edit-distance.js';
import { COST } from '../budget.js';
import type { QueryContext } from '../conditions.js';
import { readEncodedWords, readPostings } from './postings.js';
import { type Tier, tokenOf } from './tokens.js';
import { countUses, usesOf, wordsLike } from './vocabulary.js';
import { bigramsOf, isUnspaced } from './words.js';

/** How good a match is, as a share of that of the word as typed. */
export const QUALITY = { exact: 1, respelt: 0.75, prefix: 0.6, inside: 0.5, typo: 0.4, twoTypos: 0.2 };
const LONGEST_SPLIT = 24;
const CHECKED_FOR_OCCURRENCE = 200;

/** One of the things in the index that a word of a query may stand for. */
export interface Alternative {
  /** The indexed words that a match has. With `isPrefix`, the last is only the start of one. */
  words: string[];
  isPrefix: boolean;
  /** An upper bound on the number of entities that match. */
  uses: number;
  /** What counts as a match, as `weightOf` takes it, the best first. */
  patterns: { pattern: string; quality: number }[];
  /** For a tag, whose weight does not depend on the entity. */
  weight?: number;
  /** The word that a typo is taken for. */
  correction?: string;
}

/** The FTS5 query. A folded word holds no punctuation, so quoting it needs no escapes. */
export function expressionOf(
  { words, isPrefix }: Pick<Alternative, 'words' | 'isPrefix'>,
  { kind }: QueryContext,
  tier: Tier = 'any',
  band = 0,
): string {
  return `(${words.map((word) => `"${tokenOf(tier, kind, word, band)}"`).join(' AND ')}${isPrefix ? '*' : ''})`;
}

/** Finds alternatives among the entities of one kind. Each method leaves out those that no entity can match. */
export class Alternatives {
  private readonly uses = new Map<string, number>();

  constructor(readonly context: QueryContext) {}

  /** Words that stand next to each other, in this order. */
  phrase(words: readonly string[], quality: number, { allowsPrefix = false } = {}): Alternative[] {
    const text = words.join(' ');
    const patterns = [{ pattern: ` ${text} `, quality }];
    if (allowsPrefix || isUnspaced(text))
      patterns.push({ pattern: ` ${text}`, quality: quality * QUALITY.prefix });
    if (isUnspaced(text)) patterns.push({ pattern: text, quality: quality * QUALITY.inside });

    const isBigrams = (word: string): boolean => isUnspaced(word) && Array.from(word).length > 1;
    const indexed = words.flatMap((word) => (isBigrams(word) ? bigramsOf(word) : word));
    const isPrefix = isUnspaced(text) ? !isBigrams(words.at(-1) ?? '') : allowsPrefix;
    let uses = Infinity;
    for (const [index, word] of indexed.entries()) {
      uses = Math.min(uses, this.count(word, isPrefix && index === indexed.length - 1));
      if (uses === 0) return [];
    }
    return [{ words: indexed, isPrefix, uses, patterns }];
  }

  tags(tags: readonly string[], weight: number): Alternative[] {
    return tags.flatMap((tag) => this.phrase([tag], QUALITY.exact)).map((found) => ({ ...found, weight }));
  }

  /** The word written as two: "clothespin" finds "Clothes Pin". */
  splits(word: string): Alternative[] {
    const letters = Array.from(word);
    if (letters.length < (isUnspaced(word) ? 3 : 5) || letters.length > LONGEST_SPLIT || /^\d+$/.test(word))
      return [];
    // A last part of one letter would make "lions" find "Lion S".
    const places = letters.length - (isUnspaced(word) ? 1 : 2);
    return Array.from({ length: places }, (_, index) => index + 1).flatMap((at) =>
      this.phrase([letters.slice(0, at).join(''), letters.slice(at).join('')], QUALITY.respelt),
    );
  }

  /** The likeliest first. */
  corrections(typo: string): Alternative[] {
    return wordsLike(typo, this.context)
      .map(({ word, uses }) => ({
        word,
        uses,
        quality: withinEdits(typo, word, 1) ? QUALITY.typo : QUALITY.twoTypos,
      }))
      .sort((a, b) => b.quality - a.quality || b.uses - a.uses)
      .map(({ word, uses, quality }) => ({
        words: [word],
        isPrefix: false,
        uses,
        patterns: [{ pattern: ` ${word} `, quality }],
        correction: word,
      }));
  }

  /** Whether some entity does match: its words may all be in the index, and yet never side by side. */
  occurs(alternative: Alternative): boolean {
    if (alternative.words.length === 1) return true;
    const { context } = this;
    context.budget.spend(alternative.uses, COST.posting);
    const keys = readPostings(expressionOf(alternative, context), CHECKED_FOR_OCCURRENCE, context);
    context.budget.spend(keys.length, COST.lookup);
    return readEncodedWords(keys, context).some((line) =>
      alternative.patterns.some(({ pattern }) => line.includes(pattern)),
    );
  }

  private count(word: string, isPrefix: boolean): number {
    const key = isPrefix ? `${word}*` : word;
    let uses = this.uses.get(key);
    if (uses === undefined) {
      if (isPrefix) this.context.budget.spend(1, COST.entity);
      this.uses.set(key, (uses = (isPrefix ? countUses : usesOf)(word, this.context)));
    }
    return uses;
  }
}
