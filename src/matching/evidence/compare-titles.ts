import { withinEdits } from '../../normalize/edit-distance.js';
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
  if (a && b && areSame(a.head, b.head)) {
    return overlap(a.tail, b.tail) === 'similar' ? 'similar' : 'part';
  }
  const found = [within(first, second), within(second, first)];
  const likeness = BY_STRENGTH.find((candidate) => found.includes(candidate)) ?? overlap(first, second);
  if (likeness !== 'unrelated' || (a && b) || !(a ?? b)?.isRemark) return likeness;
  return overlap(a?.head ?? first, b?.head ?? second) === 'similar' ? 'similar' : 'unrelated';
}

/** How alike two titles are when the shorter is a run of words within the longer. */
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
  const [a, b] = [wordsBeyond(first, second, resemble), wordsBeyond(second, first, resemble)];
  const shared = Math.min(first.words.length - a.length, second.words.length - b.length);
  if (shared === 0 || isGeneric(first) || isGeneric(second)) return 'unrelated';
  // A lone word that only resembles another, as "Lion" does "Lioness", says too little.
  if (wordsBeyond(first, second, spelledAlike).length === first.words.length) return 'unrelated';
  if (wordsBeyond(second, first, spelledAlike).length === second.words.length) return 'unrelated';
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
  const [a, b] = [wordsBeyond(first, second, spelledAlike), wordsBeyond(second, first, spelledAlike)];
  return onlyAbbreviates(first, a, b) || onlyAbbreviates(second, b, a);
}

/** Whether all that differs is middle initials, which the other title spells out or leaves out. */
function onlyAbbreviates({ words }: Title, own: string[], others: string[]): boolean {
  return (
    own.every((word) => /^[a-z]$/.test(word) && words.slice(1, -1).includes(word)) &&
    others.every((word) => own.includes(word.charAt(0)))
  );
}

/** "Gate" and "Gateway", or a long word badly spelled. */
function resemble(first: string, second: string): boolean {
  if (spelledAlike(first, second)) return true;
  const length = Math.min(first.length, second.length);
  if (length < 4 || marksPart(first) || marksPart(second)) return false;
  if (first.startsWith(second) || second.startsWith(first)) return true;
  return length > 6 && first.startsWith(second.slice(0, 4)) && withinEdits(first, second, 2);
}

function wordsBeyond(title: Title, other: Title, alike: (a: string, b: string) => boolean): string[] {
  return title.words.filter((word) => !other.words.some((candidate) => alike(word, candidate)));
}
