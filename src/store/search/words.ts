import { fold } from '../../normalize/fold.js';

// Search folds further than `fold`, from which ids are made and which therefore cannot change.

/** With what is typed in their place, the okina of Hawaiian, the ayn and hamza of romanized Arabic, and Hebrew's geresh. */
const APOSTROPHES = /['’‘ʼʻʽʾʿʹ`´′׳״]/g;
/** The soft hyphen, the zero-width joiner, and the tatweel, which stretches an Arabic word. */
const INVISIBLE = /\u00ad|\u200d|\u0640/g;

/** Each letter, with those that are typed for it or stand in its place in another language. */
const VARIANTS = {
  ي: 'یىېےۍ',
  ك: 'کڪ',
  ه: 'ةہھەۃ',
  ا: 'ٱ',
  σ: 'ς',
  h: 'ħ',
  t: 'ŧ',
  n: 'ŋ',
  e: 'əǝɛ',
  o: 'ɔ',
  b: 'ɓ',
  d: 'ɗɖ',
  k: 'ƙ',
};
/** The zeros of Arabic, Persian, Devanagari, Bengali, Thai, Lao, Burmese and Khmer. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0xed0, 0x1040, 0x17e0];
const KATAKANA = { first: 0x30a1, count: 86, aboveHiragana: 0x60 };

const REPLACEMENTS = new Map<string, string>([
  ...Object.entries(VARIANTS).flatMap(([letter, variants]) =>
    Array.from(variants, (variant) => [variant, letter] as const),
  ),
  ...ZEROS.flatMap((zero) =>
    Array.from({ length: 10 }, (_, digit) => [String.fromCharCode(zero + digit), String(digit)] as const),
  ),
  ...Array.from({ length: KATAKANA.count }, (_, index) => {
    const code = KATAKANA.first + index;
    return [String.fromCharCode(code), String.fromCharCode(code - KATAKANA.aboveHiragana)] as const;
  }),
]);
const REPLACED = new RegExp(`[${[...REPLACEMENTS.keys()].join('')}]`, 'g');

/** Scripts that put no space between words, and Korean, which writes compounds and particles without one. */
const UNSPACED_LETTER = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
const UNSPACED_RUN = new RegExp(String.raw`(?:${UNSPACED_LETTER}\p{M}*)+`, 'gu');
const STARTS_UNSPACED = new RegExp(`^${UNSPACED_LETTER}`, 'u');
const ARABIC_ARTICLE = /^ال(?=.{3})/;

const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);

/** Words one space apart. A run of a script without spaces is one word. */
export function foldForSearch(text: string): string {
  // Most text is ASCII with no apostrophe, for which the other steps change nothing.
  if (/^[ -&(-_a-~]*$/.test(text)) return fold(text);
  const folded = fold(text.replace(APOSTROPHES, '').replace(INVISIBLE, ''));
  if (isAscii(folded)) return folded;
  return (
    folded
      // `fold` leaves Korean syllables taken apart.
      .normalize()
      .replace(REPLACED, (letter) => REPLACEMENTS.get(letter) ?? letter)
      .replace(UNSPACED_RUN, ' $& ')
      .replace(/ +/g, ' ')
      .trim()
  );
}

export function searchWords(text: string): string[] {
  return foldForSearch(text).match(/\S+/g) ?? [];
}

/** Whether a folded word is in a script without spaces, and so is searched for any part of it. */
export function isUnspaced(word: string): boolean {
  return word >= '\u0e00' && STARTS_UNSPACED.test(word);
}

/** Each pair of neighbouring characters. */
export function bigramsOf(word: string): string[] {
  const characters = Array.from(word);
  return characters.slice(1).map((character, index) => (characters[index] ?? '') + character);
}

/** Words that are written as part of another: "eau" in "d'eau", "Penn" in "Penn's", and an Arabic noun after its article. */
export function innerWords(text: string): string[] {
  if (text.search(APOSTROPHES) < 0 && !text.includes('ال')) return [];
  const whole = searchWords(text);
  const known = new Set(whole);
  return [
    ...searchWords(text.replace(APOSTROPHES, ' ')),
    ...whole.map((word) => word.replace(ARABIC_ARTICLE, '')),
  ].filter((word) => word.length > 1 && !known.has(word));
}

export interface TypedWord {
  word: string;
  /** Before folding. */
  typed: string;
}

const TYPED_WORD = /(?:[\p{L}\p{M}\p{N}'\u00ad]|\u200d)+/gu;

export function typedWords(text: string): TypedWord[] {
  const pieces = text.replace(APOSTROPHES, "'").normalize('NFKC').match(TYPED_WORD) ?? [];
  return pieces.flatMap((piece) => {
    const words = searchWords(piece);
    return words.map((word) => ({ word, typed: words.length === 1 ? piece : word }));
  });
}

/** A typed word without an elided article or a possessive ending, which a title may lack: "l'homme", "Penn's". */
export function bareWordOf({ word, typed }: TypedWord): string | undefined {
  const bare = foldForSearch(typed.replace(/^(?:[dl]|(?:d[ae]|ne|su|a)ll|un)'|'s$/gi, '')).replace(
    ARABIC_ARTICLE,
    '',
  );
  return bare !== word && bare.length > 2 ? bare : undefined;
}

/** Puts other words in place of some of a text's, which are given folded. Each takes the capitals of the one that it replaces. */
export function replaceWords(text: string, replacements: ReadonlyMap<string, string>): string {
  return text.replace(/(?:[\p{L}\p{M}\p{N}\u00ad]|\u200d|(?<=\p{L})['’‘`´](?=\p{L}))+/gu, (typed) => {
    const words = searchWords(typed);
    if (!words.some((word) => replacements.has(word))) return typed;
    const replaced = words.map((word) => replacements.get(word) ?? word).join(' ');
    if (!/^\p{Lu}/u.test(typed)) return replaced;
    return typed === typed.toUpperCase()
      ? replaced.toUpperCase()
      : replaced.replace(/^./u, (first) => first.toUpperCase());
  });
}
