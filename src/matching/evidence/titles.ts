import * as vocabulary from './vocabulary.js';
import { isNumeral, MOST_CHARACTERS, wordSet, wordsOf } from './words.js';

type Form = keyof typeof vocabulary.FORMS;

const isForm = (name: string): name is Form => name in vocabulary.FORMS;
const FORMS = new Map(
  Object.keys(vocabulary.FORMS)
    .filter(isForm)
    .flatMap((form) => [...wordSet(vocabulary.FORMS[form])].map((word) => [word, form] as const)),
);
/** A form at the end of a compound, as in "Goethedenkmal" or "夏目漱石の像". A short Latin one would be found in names. */
const COMPOUND = new RegExp(
  `^(.{4,}?|[^ -~]{2,}?)(${[...FORMS.keys()].filter((word) => word.length > 4 || /^[^ -ӿ]/.test(word)).join('|')})$`,
);
const PLACEHOLDER = new RegExp(
  `^(?:${[...wordSet(vocabulary.PLACEHOLDERS)].sort((a, b) => b.length - a.length).join('|')})(?: |$)`,
);
const FILLERS = wordSet(vocabulary.FILLERS);
const HONORIFICS = wordSet(vocabulary.HONORIFICS);
const PART_MARKS = wordSet(vocabulary.PART_MARKS);
const DESCRIPTIONS = new Set(
  [...wordSet(vocabulary.DESCRIPTIONS)].map((phrase) => {
    const { words, forms } = readWords(phrase.split(' '));
    return descriptionKey(words, forms);
  }),
);
const NUMBERS = new Map(
  'one_i two_ii three_iii four_iv five_v six_vi seven_vii eight_viii nine_ix ten_x eleven_xi twelve_xii'
    .split(' ')
    .flatMap((words, at) => words.split('_').map((word) => [word, String(at + 1)])),
);

/** Life years, as in "(1776–1839)", "(1863 – 99)" or ", 1776-1839". */
const LIFE_YEARS = /[([][^\d()[\]]{0,6}\d{3,4} ?[-–—] ?[^\d()[\]]{0,3}\d{0,4}[)\]]|\b\d{4} ?[-–—] ?\d{4}\b/g;
const ABBREVIATION = /\p{L}{2,5}(?=\.)/gu;
const SUBTITLE = /: |：| [-–—] | ?[([（]|[,;] | ?\/ ?/;
const spaced = (words: string): string => ` (?:${words.replaceAll(' ', '|')}) `;
const AND = new RegExp(`[&+]|${spaced(vocabulary.CONJUNCTIONS)}`, 'i');
const LIST_SEPARATOR = new RegExp(`[,;/]|${AND.source}`, 'i');
const WITH = new RegExp(spaced(vocabulary.WITH), 'i');
const KEY_LETTERS = 6;

export interface Title {
  text: string;
  /** The words that tell it from other titles. */
  words: string[];
  /** What it says the work is. */
  forms: Form[];
  /** It names no work in particular: "Untitled", "Fountain", "War Memorial". */
  isGeneric: boolean;
}

export function readTitle(written: string): Title {
  const text =
    written.slice(0, MOST_CHARACTERS).replace(LIFE_YEARS, ' ').trim() || written.slice(0, MOST_CHARACTERS);
  const all = withoutPlaceholder(text);
  const { words, forms } = readWords(all);
  const named = words.filter((word) => !marksPart(word));
  const isGeneric =
    (named.length === 0 && (forms.length > 0 || all.length < wordsOf(text).length || words.length === 0)) ||
    DESCRIPTIONS.has(descriptionKey(named, forms)) ||
    DESCRIPTIONS.has(descriptionKey(named, []));
  return { text, words: [...new Set(words.map((word) => NUMBERS.get(word) ?? word))], forms, isGeneric };
}

/** A title's key in `DESCRIPTIONS`. It tells "War Memorial" from "War". */
function descriptionKey(words: string[], forms: Form[]): string {
  return `${words.join(' ')}${forms.length > 0 ? ' (form)' : ''}`;
}

/** "Untitled (Blue Wall)" is "Blue Wall", but "Unknown Soldier" is no "Soldier". */
function withoutPlaceholder(text: string): string[] {
  const words = wordsOf(text);
  const count = PLACEHOLDER.exec(words.join(' '))?.[0].trim().split(' ').length;
  if (count === undefined) return words;
  const rest = words.slice(count);
  const standsAlone = wordsOf(text.split(SUBTITLE)[0] ?? '').length === count;
  return standsAlone || readWords(rest).words.every(marksPart) ? rest : words;
}

function readWords(all: readonly string[]): Pick<Title, 'words' | 'forms'> {
  const words: string[] = [];
  const forms: Form[] = [];
  all.forEach((word, at) => {
    // A last letter is a label, as in "Figure A".
    if (FILLERS.has(word) && (word.length > 1 || at < all.length - 1)) return;
    // A rank counts as one only before a full name: "Father" is the subject of "Father and Child".
    if (HONORIFICS.has(word) && at < all.length - 2 && !FILLERS.has(all[at + 1] ?? '')) return;
    const plain = FORMS.get(word) ?? (word.endsWith('s') ? FORMS.get(word.slice(0, -1)) : undefined);
    const [, stem = word, ending = ''] = plain ? [] : (COMPOUND.exec(word) ?? []);
    const form = plain ?? FORMS.get(ending);
    if (form) forms.push(form);
    if (!plain) words.push(stem);
  });
  return { words, forms };
}

/** Whether a word tells one member of a series from another. */
export function marksPart(word: string): boolean {
  return PART_MARKS.has(word) || isNumeral(word) || /^[a-z]$/.test(word);
}

/** The words that a title writes with a full stop. */
export function abbreviationsIn({ text }: Title): string[] {
  return text.match(ABBREVIATION)?.flatMap(wordsOf) ?? [];
}

interface Division {
  head: Title;
  /** A subtitle, a second title, a remark, or the name of a part. */
  tail: Title;
  /** A dash counts as a colon, and a semicolon or a slash as a comma. */
  mark: 'bracket' | 'colon' | 'comma';
}

/** Undefined for a title of one piece, and for one whose head names nothing, as in "Mural: The Harbour". */
export function divide({ text }: Title): Division | undefined {
  const found = SUBTITLE.exec(text);
  if (!found) return undefined;
  const head = readTitle(text.slice(0, found.index));
  const tail = readTitle(text.slice(found.index + found[0].length));
  if (head.words.length === 0) return undefined;
  if (/[,;/]/.test(found[0])) return { head, tail, mark: 'comma' };
  return { head, tail, mark: /[([（]/.test(found[0]) ? 'bracket' : 'colon' };
}

/** "Justice" and "Law", for "Justice and Law". None if the title is no list: a single comma starts a subtitle. */
export function itemsOf({ text }: Title): Title[] {
  const items = text.split(LIST_SEPARATOR);
  const isList = items.length > 2 || AND.test(text);
  return isList ? items.map(readTitle).filter(({ words }) => words.length > 0) : [];
}

/** "Child", for "Mother with Child". */
export function attributesOf({ text }: Title): Title[] {
  return text.split(WITH).slice(1).map(readTitle);
}

/** The same for any order of the words. */
export function signatureOf({ words, forms }: Title): string {
  return (words.length > 0 ? words : forms).toSorted().join(' ');
}

/** The starts of the longest words, which are likely to be the rarest. A plural has the start of its singular. */
export function keyWordsOf({ words, isGeneric }: Title, count: number): string[] {
  if (isGeneric) return [];
  return words
    .toSorted((a, b) => b.length - a.length || (a < b ? -1 : 1))
    .slice(0, count)
    .map((word) => word.slice(0, KEY_LETTERS).replace(/s$/, ''));
}
