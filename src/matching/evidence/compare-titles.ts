import { isKnownGivenName } from '../../normalize/artist-names/given-names.js';
import { withinEdits } from '../../normalize/edit-distance.js';
import { abbreviationsIn, attributesOf, divide, itemsOf, marksPart, type Title } from './titles.js';
import { abbreviates, spelledAlike } from './words.js';

/**
 * From the strongest:
 * - `same`
 * - `part`: one is a piece of the other, or both are pieces of one whole.
 * - `subtitled`: one is the other with a subtitle or a remark, which may yet name a piece.
 * - `similar`: most words are shared.
 * - `described`: one says only what sort of work it is, such as "Fountain", and the other agrees.
 * - `generic`: one or both name no work, such as "Untitled".
 * - `unrelated`
 */
export type TitleLikeness = (typeof BY_STRENGTH)[number];

const BY_STRENGTH = ['same', 'part', 'subtitled', 'similar', 'described', 'generic', 'unrelated'] as const;
const LEAST_OVERLAP = { contained: 0.5, differing: 0.66 };
const PLURAL_ENDING = /^(?:s|es|n|en|er|ar|or|na|et|e|t|x)$/;

/** The strongest likeness of any two. A generic title counts only for a work that has no other. */
export function compareTitles(first: readonly Title[], second: readonly Title[]): TitleLikeness {
  if (first.length === 0 || second.length === 0) return 'generic';
  const counted = (titles: readonly Title[]): readonly Title[] =>
    titles.every(({ isGeneric }) => isGeneric) ? titles : titles.filter(({ isGeneric }) => !isGeneric);
  return strongest(counted(first).flatMap((a) => counted(second).map((b) => compare(a, b))));
}

export function titlesAgree(likeness: TitleLikeness): boolean {
  return likeness === 'same' || likeness === 'subtitled' || likeness === 'similar';
}

function strongest(found: readonly TitleLikeness[]): TitleLikeness {
  return BY_STRENGTH.find((likeness) => found.includes(likeness)) ?? 'unrelated';
}

function compare(first: Title, second: Title): TitleLikeness {
  if (first.isGeneric && second.isGeneric) return compareGeneric(first, second);
  if (areSame(first, second)) return compareForms(first, second);
  if (first.isGeneric || second.isGeneric) {
    if (formsDiffer(first, second)) return 'unrelated';
    return (first.isGeneric ? describes(first, second) : describes(second, first)) ? 'described' : 'generic';
  }

  const [a, b] = [divide(first), divide(second)];
  if (a && b && areSame(a.head, b.head)) {
    if (a.tail.words.length === 0 || b.tail.words.length === 0) return 'subtitled';
    return overlap(a.tail, b.tail) === 'similar' ? 'similar' : 'part';
  }
  const likeness = strongest([compareContained(first, second), compareContained(second, first)]);
  if (likeness !== 'unrelated') return likeness;
  const shared = overlap(first, second);
  const division = a ?? b;
  if (shared !== 'unrelated' || (a && b) || division?.mark !== 'bracket') return shared;
  // A bracket may hold a second title. A short one is more often the name of the place.
  const pieces = division.tail.words.length > 1 ? [division.head, division.tail] : [division.head];
  return pieces.some((piece) => overlap(piece, a ? second : first) === 'similar') ? 'similar' : 'unrelated';
}

function compareGeneric(first: Title, second: Title): TitleLikeness {
  const [a, b] = [first, second].map(({ words }) => words.filter(marksPart).sort().join());
  if (a && b && a !== b) return 'part';
  if (formsDiffer(first, second)) return 'unrelated';
  return a === b && (describes(first, second) || describes(second, first)) ? 'described' : 'generic';
}

/** Whether another title says all that a generic one does, as "Neptune Fountain" does of "Fountain". */
function describes({ words, forms }: Title, other: Title): boolean {
  if (!words.every((word) => other.words.includes(word))) return false;
  return (
    words.some((word) => !marksPart(word)) ||
    forms.some((form) => form !== 'any' && other.forms.includes(form))
  );
}

/** Compares titles with the same words. A statue of someone may have a plaque or a fountain of that name beside it. */
function compareForms(first: Title, second: Title): TitleLikeness {
  if (formsDiffer(first, second)) return 'unrelated';
  const [a, b] = [first, second].map(({ forms }) => forms.includes('plaque') || forms.includes('fountain'));
  return a === b ? 'same' : 'similar';
}

function specificForms({ forms }: Title): string[] {
  return forms.filter((form) => form !== 'any' && form !== 'monument');
}

export function formsDiffer(first: Title, second: Title): boolean {
  const [a, b] = [specificForms(first), specificForms(second)];
  return a.length > 0 && b.length > 0 && !a.some((form) => b.includes(form));
}

/** How alike two titles are when the shorter is a run of words within the longer. */
function compareContained(short: Title, long: Title): TitleLikeness {
  const division = divide(long);
  const piece = divide(short)?.head ?? short;
  const [firstItem, ...otherItems] = itemsOf(long);
  const isList = division?.mark === 'comma' && firstItem !== undefined;
  if (division && !isList && areSame(division.tail, short))
    return division.mark === 'colon' ? 'same' : 'subtitled';
  if (division && !isList && areSame(division.head, short)) {
    // What follows the name of a monument or a fountain is mostly one of its figures.
    const isEnsemble = division.head.forms.some((form) => form === 'monument' || form === 'fountain');
    return (isEnsemble && division.mark === 'colon') || marksPiece(division.tail) ? 'part' : 'subtitled';
  }
  if ([...otherItems, ...attributesOf(long)].some((item) => areSame(item, piece))) return 'part';
  if (firstItem && areSame(firstItem, piece)) {
    // A long title that is cut short still says most of it.
    const isMost = piece.words.length > 2 || (piece.words.length === 2 && long.words.length === 3);
    return isMost ? 'subtitled' : 'part';
  }
  return 'unrelated';
}

/** "North", "Panel 2" or "Left Wing", but no year, and no longer remark that happens to hold such a word. */
function marksPiece({ words }: Title): boolean {
  return words.length <= 3 && words.some((word) => marksPart(word) && !isYear(word));
}

function isYear(word: string): boolean {
  return /^(?:1\d|20)\d\d$/.test(word);
}

function overlap(first: Title, second: Title): TitleLikeness {
  const [a, b] = differences(first, second, resemble);
  const shared = Math.min(first.words.length - a.length, second.words.length - b.length);
  if (shared === 0) return 'unrelated';
  // A lone word that only resembles another, as "Lion" does "Lioness", says too little.
  const [ownA, ownB] = differences(first, second, areInflections);
  if (ownA.length === first.words.length || ownB.length === second.words.length) return 'unrelated';
  const share = (2 * shared) / (first.words.length + second.words.length);
  const isContained = a.length === 0 || b.length === 0;
  const isMarked = (own: string[], { words }: Title): boolean =>
    own.some((word) => marksPart(word) && !(isContained && isYear(word)) && !isInitial(word, words));
  const [markedA, markedB] = [isMarked(a, first), isMarked(b, second)];
  if (markedA && markedB && share >= LEAST_OVERLAP.contained) return 'part';
  if (share < LEAST_OVERLAP[isContained ? 'contained' : 'differing']) return 'unrelated';
  if (markedA || markedB) return 'part';
  // "Market Fountain" is not contained in "Market Gate", as "Berg Fountain" is in "Anna Berg".
  const swapsForm = (short: Title, long: Title, added: string[]): boolean =>
    specificForms(short).length > 0 &&
    long.forms.length === 0 &&
    added.length === 1 &&
    !added.some(isKnownGivenName);
  if (formsDiffer(first, second) || swapsForm(first, second, b) || swapsForm(second, first, a))
    return 'unrelated';
  // With one word swapped, as in "Seated Young Man" and "Seated Young Woman", more must be shared.
  return isContained || shared > 2 ? 'similar' : 'unrelated';
}

function areSame(first: Title, second: Title): boolean {
  if (first.words.length === 0 || second.words.length === 0) return false;
  if (first.words.join('') === second.words.join('')) return true;
  const [a, b] = differences(first, second, spelledAlike);
  return onlyAbbreviates(first, a, b) || onlyAbbreviates(second, b, a);
}

/** Whether all that differs is initials, which the other title spells out or leaves out. */
function onlyAbbreviates({ words }: Title, own: string[], others: string[]): boolean {
  return (
    own.length < words.length &&
    own.every((word) => isInitial(word, words)) &&
    others.every((word) => own.includes(word.charAt(0)))
  );
}

/** A last letter is a label instead. */
function isInitial(word: string, words: string[]): boolean {
  return /^\p{Ll}$/u.test(word) && word !== words.at(-1);
}

/** The words of each title that the other lacks. */
function differences(
  first: Title,
  second: Title,
  alike: (a: string, b: string) => boolean,
): [string[], string[]] {
  const [shortA, shortB] = [abbreviationsIn(first), abbreviationsIn(second)];
  const areOne = (a: string, b: string): boolean =>
    alike(a, b) || (shortA.includes(a) && abbreviates(a, b)) || (shortB.includes(b) && abbreviates(b, a));
  return [
    first.words.filter((a) => !second.words.some((b) => areOne(a, b))),
    second.words.filter((b) => !first.words.some((a) => areOne(a, b))),
  ];
}

/** A plural or a definite form, by the endings of the Germanic and Romance languages. */
function areInflections(first: string, second: string): boolean {
  if (spelledAlike(first, second)) return true;
  const [short, long] = first.length < second.length ? [first, second] : [second, first];
  if (short.length < 3 || marksPart(short)) return false;
  if (short.endsWith('y') && long === `${short.slice(0, -1)}ies`) return true;
  return long.startsWith(short) && PLURAL_ENDING.test(long.slice(short.length));
}

/** "Gate" and "Gateway", or a long word badly spelled. */
function resemble(first: string, second: string): boolean {
  if (areInflections(first, second)) return true;
  const length = Math.min(first.length, second.length);
  if (length < 4 || marksPart(first) || marksPart(second)) return false;
  if (first.startsWith(second) || second.startsWith(first)) return true;
  return length > 6 && first.startsWith(second.slice(0, 4)) && withinEdits(first, second, 2);
}
