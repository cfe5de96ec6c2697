import { foldForSearch, searchWords } from './words.js';

/** Prepositions that come before a place. */
const BEFORE_PLACE = {
  en: 'in at near around',
  'sv, da, no': 'i på vid ved nära',
  de: 'im am bei',
  nl: 'te op bij',
  fr: 'à au aux dans près',
  'es, ca': 'en cerca',
  pt: 'em na no',
  it: 'nel nella',
  pl: 'w we',
  'ru, uk': 'в во на у',
  ar: 'في',
};

/** Articles, conjunctions and other prepositions. Those that are common words of another language are left out. */
const OTHERS = {
  en: 'a an the of and on by to for from with',
  'sv, da, no': 'av af och og en ett et den det till til från fra med för över',
  de: 'der die das dem des ein eine und von vom zu zum zur für mit auf aus',
  nl: 'de het een van voor',
  fr: 'le la les l un une du d et par pour sur',
  'es, ca': 'el los las del al y una por para con',
  pt: 'o os as do da dos e um uma',
  it: 'il lo gli di della dello dei delle degli per',
  fi: 'ja',
  pl: 'z dla',
  'ru, uk': 'и і с из для',
  ar: 'من و على',
  'ja, zh, ko': 'の と 的 之 의',
};

/** Every work is one of these, whether or not its text says so. */
const ART = new Set(
  `art, artwork, artworks, public art, public artwork, public artworks, konst, konstverk, offentlig konst, kunst,
   offentlig kunst, kunstwerk, kunstwerke, kunstwerken, art public, arte, arte público, arte pública, arte pubblica,
   taide, julkinen taide`
    .split(',')
    .map(foldForSearch),
);

/** Spellings of one word, each as its folded words. An abbreviation that only shortens a word is found as its start. */
const SAME_WORDS = [
  ['st', 'saint', 'sankt', 's t'],
  ['ste', 'sainte'],
  ['dr', 'doctor'],
  ['mt', 'mount'],
  ['jr', 'junior'],
];

const setOf = (lists: Record<string, string>): Set<string> =>
  new Set(Object.values(lists).flatMap(searchWords));
const [beforePlace, others] = [setOf(BEFORE_PLACE), setOf(OTHERS)];

/** Whether a folded word says too little for a match to need it. */
export const isStopWord = (word: string): boolean => beforePlace.has(word) || others.has(word);

export const meansAnyArt = (foldedPhrase: string): boolean => ART.has(foldedPhrase);

export function otherSpellingsOf(foldedPhrase: string): string[] {
  return (
    SAME_WORDS.find((same) => same.includes(foldedPhrase))?.filter((other) => other !== foldedPhrase) ?? []
  );
}

export const comesBeforePlace = (word: string): boolean => beforePlace.has(word);
