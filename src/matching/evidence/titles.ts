import { HONORIFICS, isNumeral, MOST_CHARACTERS, wordSet, wordsOf } from './words.js';

const FILLERS = wordSet(`
  the a an of to and in on at for with esq och av till en ett med der die das des und fur von de la le les du`);
/** Words that one source adds to a title and another leaves out. */
const FORMS = wordSet(`
  statue sculpture monument memorial bust staty skulptur byst minnesmarke denkmal plastik buste`);
/** Words that name no work in particular. */
const GENERIC = wordSet(`
  untitled unknown unnamed no title titled name utan titel namn okand namnlos ohne unbekannt sans titre
  mural fountain relief mosaic plaque figure abstract composition artwork war fontan konstverk komposition
  vaggmalning mosaik utsmyckning brunnen wandbild gedenktafel kriegerdenkmal`);
const PART_MARKS = wordSet(`
  north south east west left right detail part panel norra sodra ostra vastra del teil`);
const NUMBERS = new Map(
  ['one i', 'two ii', 'three iii', 'four iv'].flatMap((words, at) =>
    words.split(' ').map((word) => [word, String(at + 1)]),
  ),
);
const SUBTITLE = /: | [-–—] | \(/;
const LIST_SEPARATOR = /[,;/&]| (?:and|och|und|et) /i;

export interface Title {
  /** The words that tell it from other titles. */
  words: string[];
  text: string;
}

export function readTitle(written: string): Title {
  const text = written.slice(0, MOST_CHARACTERS);
  const all = wordsOf(text).filter((word, at, { length }) => !FILLERS.has(word) || isLabel(word, at, length));
  const telling = all.filter((word) => !FORMS.has(word) && !HONORIFICS.has(word));
  const words = (telling.length > 0 ? telling : all).map((word) => NUMBERS.get(word) ?? word);
  return { text, words: [...new Set(words)] };
}

/** The "A" of "Figure A". */
function isLabel(word: string, at: number, length: number): boolean {
  return word.length === 1 && at === length - 1;
}

export function isGeneric({ words }: Title): boolean {
  return words.every((word) => GENERIC.has(word) || FORMS.has(word) || isNumeral(word));
}

/** Whether a word tells one member of a series from another. */
export function marksPart(word: string): boolean {
  return PART_MARKS.has(word) || isNumeral(word);
}

export interface Division {
  /** In "Smith Memorial Arch: Two Eagles", the arch. */
  head: Title;
  tail: Title;
  /** A bracket that marks no part is a remark, or a second title. */
  isRemark: boolean;
}

export function divide({ text }: Title): Division | undefined {
  const found = SUBTITLE.exec(text);
  if (!found) return undefined;
  const tail = readTitle(text.slice(found.index + found[0].length));
  const isRemark = found[0] === ' (' && !tail.words.some((word) => marksPart(word) && !/^\d{4}$/.test(word));
  return { head: readTitle(text.slice(0, found.index)), tail, isRemark };
}

/** "Justice" and "Law", for "Justice and Law". None if the title is no list. */
export function itemsOf({ text }: Title): Title[] {
  const items = text.split(LIST_SEPARATOR);
  return items.length > 1 ? items.map(readTitle).filter(({ words }) => words.length > 0) : [];
}

/** The same for any order of the words. */
export function signatureOf({ words }: Title): string {
  return words.toSorted().join(' ');
}

/** The longest words, which are likely to be the rarest. */
export function keyWordsOf({ words }: Title, count: number): string[] {
  return words
    .filter((word) => !GENERIC.has(word))
    .sort((a, b) => b.length - a.length || (a < b ? -1 : 1))
    .slice(0, count);
}
