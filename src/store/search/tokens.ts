import type { Kind } from '../../model/records.js';
import { foldedWords } from '../../normalize/fold.js';
import { append } from '../../util/lists.js';
import { KINDS } from '../keys.js';
import { WEIGHT, type WeightedText } from './searchable-text.js';

// FTS5 finds the candidates, but folding and ranking are done here. Its own folding misses letters such as ł, and its
// rank depends on how common a word is, so a cursor into a ranked list would repeat or skip works after a refresh.

/** Where a word stands: anywhere, in a name, or alone in a name. Type-ahead reads the narrower tiers first. */
export const TIERS = { any: 'a', name: 'n', wholeName: 'w' } as const;
export type Tier = keyof typeof TIERS;

/** Above every character of a word, so that `token + END` ends the range of those that start with `token`. */
export const END = '\u{10ffff}';

/** A token is its tier, its kind and a folded word. */
export function tokenOf(tier: Tier, kind: Kind, word: string): string {
  return TIERS[tier] + String(KINDS.indexOf(kind)) + word;
}

export const wordOf = (token: string): string => token.slice(2);

export const reverse = (word: string): string => Array.from(word).reverse().join('');

/** A word counts for more in a short text: "Eagle" is a better hit for "eagle" than "Eagle and Child". */
function weightIn(fieldWeight: number, wordCount: number): number {
  return fieldWeight * (1 + 0.5 / wordCount);
}

/** An entity's words in groups, heaviest first, each followed by its weight: " eagle =15; bronze granite =2.5;". */
export function encodeWords(texts: readonly WeightedText[]): string {
  const weights = new Map<string, number>();
  for (const [text, fieldWeight] of texts) {
    const words = text === undefined ? [] : foldedWords(text);
    const weight = weightIn(fieldWeight, words.length);
    for (const word of words) weights.set(word, Math.max(weights.get(word) ?? 0, weight));
  }
  const groups = new Map<number, string[]>();
  for (const [word, weight] of weights) append(groups, weight, word);
  return [...groups]
    .sort(([a], [b]) => b - a)
    .map(([weight, words]) => ` ${words.join(' ')} =${weight};`)
    .join('');
}

/** The weight of the heaviest word that starts with `start`, or 0. End `start` with a space for a whole word. */
export function weightOf(encoded: string, start: string): number {
  const at = encoded.indexOf(` ${start}`);
  if (at < 0) return 0;
  const weightAt = encoded.indexOf('=', at) + 1;
  return Number(encoded.slice(weightAt, encoded.indexOf(';', weightAt)));
}

export function tokensOf(encoded: string, kind: Kind): string[] {
  const tokens: string[] = [];
  for (const [, words = '', weight] of encoded.matchAll(/ ([^=]+) =([^;]+);/g)) {
    const tiers: Tier[] = ['any'];
    if (Number(weight) >= WEIGHT.name) tiers.push('name');
    if (Number(weight) === weightIn(WEIGHT.name, 1)) tiers.push('wholeName');
    for (const tier of tiers) {
      const start = tokenOf(tier, kind, '');
      for (const word of words.split(' ')) tokens.push(start + word);
    }
  }
  return tokens;
}
