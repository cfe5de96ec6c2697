/** Regex source for any of the space-separated patterns, in which `_` stands for a space. */
export function anyOf(patterns: string): string {
  return `(?:${patterns.trim().split(/\s+/).join('|').replaceAll('_', ' ')})`;
}

// `\b` knows only ASCII letters.
const WORD_START = '(?<!\\p{L})';
export const WORD_END = '(?!\\p{L})';

/** Finds any of the patterns as a whole word, in either case. */
export function wordPattern(patterns: string): RegExp {
  return new RegExp(WORD_START + anyOf(patterns) + WORD_END, 'iu');
}
