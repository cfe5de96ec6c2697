import { withinEdits } from '../../normalize/edit-distance.js';
import { fold, foldedWords } from '../../normalize/fold.js';

/** Comparisons are quadratic in the number of words, so only the start of a very long text counts. */
export const MOST_CHARACTERS = 300;

/** The folded words of a list, in which `_` joins those of a phrase. */
export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/).map(fold));
}

export function wordsOf(text: string): string[] {
  return foldedWords(text.slice(0, MOST_CHARACTERS));
}

export function isNumeral(word: string): boolean {
  return /\d|^(?=.)x{0,3}(?:ix|iv|v?i{0,3})$/.test(word);
}

/** Short words and numbers must be exact: one letter is all that parts "Bear" from "Boar". */
export function spelledAlike(first: string, second: string): boolean {
  if (first === second) return true;
  const length = Math.min(first.length, second.length);
  if (length < 5 || first[0] !== second[0] || isNumeral(first) || isNumeral(second)) return false;
  return withinEdits(first, second, length < 9 ? 1 : 2);
}

/** "Cpl" for "Corporal", and "Prof" for "Professor". */
export function abbreviates(short: string, long: string): boolean {
  if (short.length >= long.length || short[0] !== long[0]) return false;
  let found = 0;
  for (const letter of long) if (letter === short[found]) found++;
  return found === short.length;
}

export function anyPair<T>(
  first: readonly T[],
  second: readonly T[],
  test: (a: T, b: T) => boolean,
): boolean {
  return first.some((a) => second.some((b) => test(a, b)));
}

/** Whether both are known, and are not the same. */
export function differ<T>(first: T | undefined, second: T | undefined): boolean {
  return first !== undefined && second !== undefined && first !== second;
}
