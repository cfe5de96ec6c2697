import { divide, isGeneric, itemsOf, marksPart, type Title } from './titles.js';
import { spelledAlike } from './words.js';

/** `part`: one is a piece of the other, or both are pieces of one whole. `generic`: both are "Untitled". */
export type TitleLikeness = 'same' | 'part' | 'similar' | 'generic' | 'unrelated';

const BY_STRENGTH = ['same', 'part', 'similar', 'generic'] as const;
const LEAST_OVERLAP = 0.66;

export function compareTitles(first: readonly Title[], second: readonly Title[]): TitleLikeness {
  const found = first.flatMap((a) => second.map((b) => compare(a, b)));
  return BY_STRENGTH.find((likeness) => found.includes(likeness)) ?? 'unrelated';
}

function compare(first: Title, second: Title): TitleLikeness {
  if (areSame(first, second)) return isGeneric(first) || isGeneric(second) ? 'generic' : 'same';
  const [a, b] = [divide(first), divide(second)];
  if (a && b && !a.isRemark && !b.isRemark && areSame(a.head, b.head)) {
    return overlap(a.tail, b.tail) === 'similar' ? 'similar' : 'part';
  }
  const found = [within(first, second), within(second, first)];
  return BY_STRENGTH.find((likeness) => found.includes(likeness)) ?? overlap(first, second);
}

/** What it means that a title is one stretch of a longer one. */
function within(short: Title, long: Title): TitleLikeness | undefined {
  const division = divide(long);
  if (division && areSame(division.tail, short) && !isGeneric(short)) {
    return division.isRemark ? 'similar' : 'same';
  }
  if (division && areSame(division.head, short)) {
    if (!division.isRemark) return 'part';
    return isGeneric(short) ? 'generic' : 'similar';
  }
  const piece = divide(short)?.head ?? short;
  return !division && itemsOf(long).some((item) => areSame(item, piece)) ? 'part' : undefined;
}

function overlap(first: Title, second: Title): TitleLikeness {
  const [a, b] = [wordsBeyond(first, second), wordsBeyond(second, first)];
  const shared = Math.min(first.words.length - a.length, second.words.length - b.length);
  if (shared === 0 || isGeneric(first) || isGeneric(second)) return 'unrelated';
  const share = (2 * shared) / (first.words.length + second.words.length);
  const isContained = a.length === 0 || b.length === 0;
  if (share < (isContained ? 0.5 : LEAST_OVERLAP)) return 'unrelated';
  if ([...a, ...b].some(marksPart)) return 'part';
  // With one word swapped, as in "Seated Young Man" and "Seated Young Woman", more must be shared.
  return isContained || shared > 2 ? 'similar' : 'unrelated';
}

function areSame(first: Title, second: Title): boolean {
  if (first.words.length === 0 || second.words.length === 0) return false;
  if (first.words.join('') === second.words.join('')) return true;
  const [a, b] = [wordsBeyond(first, second), wordsBeyond(second, first)];
  const isMiddleInitial = (title: Title) => (word: string) =>
    word.length === 1 && !/\d/.test(word) && title.words.at(-1) !== word && title.words.length > 2;
  return (
    (a.length === 0 && b.every(isMiddleInitial(second))) ||
    (b.length === 0 && a.every(isMiddleInitial(first)))
  );
}

function wordsBeyond(title: Title, other: Title): string[] {
  return title.words.filter((word) => !other.words.some((candidate) => spelledAlike(word, candidate)));
}
