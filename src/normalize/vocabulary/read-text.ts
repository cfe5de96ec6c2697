import { LRUCache } from 'lru-cache';
import { foldedWords } from '../fold.js';
import { kindsInCompound } from './compounds.js';
import { inAnyLanguage } from './languages.js';
import type { Lexicon, Match } from './lexicon.js';

const PUNCTUATION = /[,;:/&+|()[\]\n–—]|--| - |\. /;
const CONJUNCTIONS = inAnyLanguage(({ conjunctions }) => conjunctions);
/** A longer text is prose that has strayed into the column. */
const LONGEST_TEXT = 1000;

/** The folded words of each item of a list: "Cast stone and bronze" has two items. */
function itemsOf(text: string): string[][] {
  return text.split(PUNCTUATION).flatMap((piece) => {
    const items: string[][] = [[]];
    for (const word of foldedWords(piece)) {
      if (CONJUNCTIONS.has(word)) items.push([]);
      else items.at(-1)?.push(word);
    }
    return items;
  });
}

interface TextReaderOptions<Kind> {
  /** Whether the text is from the column that the lexicon is for, where even an ambiguous word counts. */
  isOwnColumn: boolean;
  /** Whether a match means what it says, given the words of its item. */
  accepts?: (match: Match<Kind>, words: readonly string[]) => boolean;
  /** False to leave compounds whole. */
  splitsCompounds?: boolean;
}

/** A function that gives the kinds that a text names. It remembers its answers, since a catalogue repeats few texts. */
export function textReader<Kind extends string>(
  lexicon: Lexicon<Kind>,
  { isOwnColumn, accepts = () => true, splitsCompounds = true }: TextReaderOptions<Kind>,
): (text: string) => readonly Kind[] {
  function readItem(words: string[]): Kind[] {
    const alone = isOwnColumn ? lexicon.alone(words) : undefined;
    if (alone) return [alone];
    const kinds: Kind[] = [];
    for (let start = 0; start < words.length;) {
      const match = lexicon.matchAt(words, start);
      if (match?.kind && accepts(match, words)) kinds.push(match.kind);
      if (!match && splitsCompounds) kinds.push(...kindsInCompound(words[start] ?? '', lexicon));
      start = match?.end ?? start + 1;
    }
    return kinds;
  }

  const answers = new LRUCache<string, readonly Kind[]>({
    max: 10_000,
    memoMethod: (text) => [...new Set(itemsOf(text).flatMap(readItem))],
  });
  return (text) => answers.memo(text.slice(0, LONGEST_TEXT));
}
