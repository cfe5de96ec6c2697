/** One line of text, or undefined where there is none. */
export function cleanText(text: string | undefined): string | undefined {
  const line = text
    ?.replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');
  return line === '' ? undefined : line;
}
