import type { Kind } from '../../model/records.js';
import { append } from '../../util/lists.js';
import { KINDS_IN_KEY_ORDER } from '../keys.js';
import { WEIGHT, type WeightedText } from './searchable-text.js';
import { bandIn } from './tags.js';
import { bigramsOf, isUnspaced, innerWords, searchWords } from './words.js';

// FTS5 finds the candidates, but folding and ranking are done here. Its own folding misses letters such as ł, and its
// rank depends on how common a word is, so a cursor into a ranked list would repeat or skip works after a refresh.

/** Where a word stands: anywhere, in a name, or alone in a name. Type-ahead reads the narrower tiers first. */
export const TIER_PREFIXES = { any: 'a', name: 'n', wholeName: 'w' } as const;
export type Tier = keyof typeof TIER_PREFIXES;

/** Above every character of a word, so that `token + END` ends the range of those that start with `token`. */
export const END = '\u{10ffff}';

/**
 * A token is its tier, its kind and a folded word. In the tiers of names, the band of the entity's prominence comes
 * before the word, so that type-ahead can read the most prominent first.
 */
export function tokenOf(tier: Tier, kind: Kind, word: string, band = 0): string {
  return (
    TIER_PREFIXES[tier] +
    String(KINDS_IN_KEY_ORDER.indexOf(kind)) +
    (tier === 'any' ? '' : String(band)) +
    word
  );
}

/** For a token of the tier `any`. */
export const wordOf = (token: string): string => token.slice(2);

export const reverse = (word: string): string => Array.from(word).reverse().join('');

/** A word counts for more in a short text: "Eagle" is a better hit for "eagle" than "Eagle and Child". */
export function weightIn(fieldWeight: number, wordCount: number): number {
  return Math.round(1000 * fieldWeight * (1 + 0.5 / wordCount)) / 1000;
}

/**
 * An entity's words in groups, heaviest first, each followed by its weight: " eagle =15; bronze granite =2.5;". The words
 * of a text stay in their order, but for those that a heavier text has. Tags come last, and have no weight of their own.
 */
export function encodeWords(texts: readonly WeightedText[], tags: readonly string[]): string {
  const weighted: { words: string[]; weight: number }[] = [];
  for (const [text, fieldWeight] of texts) {
    if (text === undefined) continue;
    const words = searchWords(text);
    // In a script without spaces, a word has about two characters.
    const count = words.reduce((sum, word) => sum + (isUnspaced(word) ? Math.ceil(word.length / 2) : 1), 0);
    if (count > 0)
      weighted.push({ words: words.concat(innerWords(text)), weight: weightIn(fieldWeight, count) });
  }
  const seen = new Set<string>();
  const groups = new Map<number, string[]>();
  for (const { words, weight } of weighted.sort((a, b) => b.weight - a.weight))
    for (const word of words) if (seen.size < seen.add(word).size) append(groups, weight, word);
  for (const tag of tags) append(groups, 1, tag);
  return [...groups].map(([weight, words]) => ` ${words.join(' ')} =${weight};`).join('');
}

/** The weight of the heaviest words that hold `pattern`, or 0. A space at either end of it marks the edge of a word. */
export function weightOf(encoded: string, pattern: string): number {
  const at = encoded.indexOf(pattern);
  if (at < 0) return 0;
  const weightAt = encoded.indexOf('=', at) + 1;
  return Number(encoded.slice(weightAt, encoded.indexOf(';', weightAt)));
}

export function tokensOf(encoded: string, kind: Kind): string[] {
  const tokens = new Set<string>();
  const band = bandIn(encoded);
  for (const [, group = '', written] of encoded.matchAll(/ ([^=]+) =([^;]+);/g)) {
    const weight = Number(written);
    const tiers: Tier[] = ['any'];
    if (weight >= WEIGHT.alias) tiers.push('name');
    if (weight >= weightIn(WEIGHT.alias, 1)) tiers.push('wholeName');
    const starts = tiers.map((tier) => tokenOf(tier, kind, '', band));
    for (const word of group.split(' ')) {
      // With the last character too, every character starts a token, and can be found alone.
      const parts = isUnspaced(word) ? [...bigramsOf(word), ...Array.from(word).slice(-1)] : [word];
      for (const start of starts) for (const part of parts) tokens.add(start + part);
    }
  }
  return [...tokens];
}
