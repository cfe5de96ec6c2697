// Letters that Unicode does not decompose into a base letter and an accent.
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ł: 'l',
  ı: 'i',
};

const WITH_OPTIONAL_MARKS = String.raw`\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}`;
/**
 * Marks that a writer may leave out: accents, and the vowel points of Arabic, Hebrew and Syriac. The vowel signs of
 * Indic scripts and of Thai, and the voicing marks of kana, make another word.
 */
const OPTIONAL_MARKS = new RegExp(
  String.raw`(?<=^|[^\p{L}\p{M}]|[${WITH_OPTIONAL_MARKS}])\p{M}+|(?![\u3099\u309a])(?=\p{M})[\p{sc=Inherited}${WITH_OPTIONAL_MARKS}]`,
  'gu',
);

/** The form in which text is compared: lower case, no accents, no punctuation, words one space apart. */
export function fold(text: string): string {
  // Most text is ASCII, for which the Unicode steps are most of the cost and change nothing.
  if (/^[ -&(-~]*$/.test(text))
    return text
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, ' ')
      .trim();
  const letters = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|['’ʼ]/g, '')
    .replace(/[ßæœøđðþłı]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
  return (/\p{M}/u.test(letters) ? withoutOptionalMarks(letters) : letters)
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();
}

function withoutOptionalMarks(text: string): string {
  return text.replace(OPTIONAL_MARKS, '').replace(/.[\u3099\u309a]/gu, (kana) => kana.normalize());
}

export function foldedWords(text: string): string[] {
  return fold(text).match(/\S+/g) ?? [];
}

/** `fold` as the first release had it, which also dropped vowel signs and voicing marks. Only ids need it. */
export function foldWithoutMarks(text: string): string {
  return fold(text.normalize('NFKD').replace(/\p{M}/gu, ''));
}
