/** One line of text, or undefined where there is none. */
export function cleanText(text: string | undefined): string | undefined {
  const line = text
    ?.replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');
  return line === '' ? undefined : line;
}

/** East Asian keyboards type digits and their marks at full width. */
export function narrowDigits(text: string): string {
  return text.replace(/[＋-９]/g, (character) => character.normalize('NFKC'));
}
