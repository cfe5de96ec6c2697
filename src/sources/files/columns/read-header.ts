import { foldedWords } from '../../../normalize/fold.js';
import { LANGUAGE_WORDS, type Meaning, VOCABULARY } from './vocabulary.js';

export interface Header {
  text: string;
  words: { word: string; meaning?: Meaning }[];
  /** Without fillers. */
  meanings: Set<Meaning>;
  /** How many words, numbers aside, are not in the vocabulary. */
  unknown: number;
  language?: string;
}

const LONGEST_HEADER = 200;
/** A shapefile cuts its headers to this length, and exports made from it keep the cut. */
const SHAPEFILE_LENGTH = 10;
/** Shorter words turn up inside others by chance. */
const SHORTEST_PART = 3;
const SHORTEST_LONE_PART = 5;
const SHORT_PARTS = ['id', 'nr', 'ar', 'x', 'y'];

/** "De-installed" is one word, whose parts would say the opposite. */
const NEGATING_PREFIX =
  /(?<!\p{L})(de|un)(?:-?|[_ ](?=installed)|(?<=^..)[_ ])((?:install|accession|commission)(?:ed|ing|ation)?)/giu;

const isMeaning = (key: string): key is Meaning => key in VOCABULARY;
const MEANINGS = new Map(
  Object.keys(VOCABULARY)
    .filter(isMeaning)
    .flatMap((meaning) => VOCABULARY[meaning].split(/\s+/).map((word) => [word, meaning] as const)),
);
const LANGUAGES = new Map(
  Object.entries(LANGUAGE_WORDS).flatMap(([tag, words]) => words.split(' ').map((word) => [word, tag])),
);

/** What the words of a header mean: "KUNSTWERKNAAM" is a work and a name. */
export function readHeader(text: string): Header {
  const written = foldedWords(
    text
      .slice(0, LONGEST_HEADER)
      .replace(NEGATING_PREFIX, (_all, prefix: string, first: string) => (prefix + first).toLowerCase())
      .replace(/['’]|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)/gu, ' '),
  );
  const languageAt =
    written.length < 2 ? undefined : [written.length - 1, 0].find((at) => LANGUAGES.has(written[at] ?? ''));
  const words = written
    .flatMap((word, at) => {
      if (at === languageAt) return [];
      const isCut = text.length === SHAPEFILE_LENGTH && at === written.length - 1;
      return splitWhole(word) ?? (isCut ? complete(word) : undefined) ?? splitOneEnd(word);
    })
    .map((word) => ({ word, meaning: MEANINGS.get(word) }));
  return {
    text,
    words,
    meanings: new Set(words.flatMap(({ meaning }) => (meaning && meaning !== 'filler' ? [meaning] : []))),
    unknown: words.filter(({ word, meaning }) => !meaning && !/^\d+$/.test(word)).length,
    language: languageAt === undefined ? undefined : LANGUAGES.get(written[languageAt] ?? ''),
  };
}

/** A word as up to three known ones, which an "s" may link. */
function splitWhole(word: string, partsLeft = 3): string[] | undefined {
  if (MEANINGS.has(word)) return [word];
  // A genitive or a plural.
  if (word.endsWith('s') && word.length > SHORTEST_LONE_PART && MEANINGS.has(word.slice(0, -1)))
    return [word.slice(0, -1)];
  for (let end = word.length - 1; end > 0 && partsLeft > 1; end--) {
    const [first, rest] = [word.slice(0, end), word.slice(end)];
    if (!isPart(first)) continue;
    for (const tail of [rest, rest.replace(/^s/, '')]) {
      const others = splitWhole(tail, partsLeft - 1);
      if (others?.every(isPart)) return [first, ...others];
    }
  }
  return undefined;
}

function isPart(word: string): boolean {
  const meaning = MEANINGS.get(word);
  return (
    meaning !== undefined &&
    meaning !== 'filler' &&
    (word.length >= SHORTEST_PART || SHORT_PARTS.includes(word))
  );
}

function complete(start: string): string[] | undefined {
  const word =
    start.length < SHORTEST_PART ? undefined : [...MEANINGS.keys()].find((one) => one.startsWith(start));
  return word === undefined ? undefined : [word];
}

/** A compound of which only one end is known. A short rest is more likely an ending: "Authority" has no author. */
function splitOneEnd(word: string): string[] {
  for (let length = word.length - 4; length >= SHORTEST_LONE_PART; length--) {
    if (MEANINGS.has(word.slice(-length))) return [word.slice(0, -length), word.slice(-length)];
    if (MEANINGS.has(word.slice(0, length))) return [word.slice(0, length), word.slice(length)];
  }
  return [word];
}

export function means({ meanings }: Header, ...wanted: Meaning[]): boolean {
  return wanted.some((meaning) => meanings.has(meaning));
}

/** Whether each known word of the header has one of the meanings, or is "artwork" or the like. */
export function meansOnly({ meanings }: Header, ...allowed: Meaning[]): boolean {
  return [...meanings].every((meaning) => meaning === 'work' || allowed.includes(meaning));
}

/** The header without the words of these meanings, by which related columns are paired. */
export function restOf({ words }: Header, ...ignored: Meaning[]): string {
  return words
    .filter(({ meaning }) => !meaning || (meaning !== 'filler' && !ignored.includes(meaning)))
    .map(({ word }) => word)
    .join(' ');
}
