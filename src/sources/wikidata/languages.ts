import { cleanText } from '../../normalize/text.js';

/** Best first. `mul` is the label that holds for every language without one of its own. */
export const LANGUAGES: readonly string[] = 'en mul en-gb en-us en-ca de fr es it nl sv pt'.split(' ');

export function byLanguage(first: string, second: string): number {
  const place = (language: string): number =>
    LANGUAGES.includes(language) ? LANGUAGES.indexOf(language) : LANGUAGES.length;
  return place(first) - place(second) || first.localeCompare(second, 'en');
}

export function inBestLanguage(texts: Record<string, string>): string | undefined {
  const [best] = Object.keys(texts).sort(byLanguage);
  return best === undefined ? undefined : cleanText(texts[best]);
}
