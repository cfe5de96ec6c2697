import { cleanText } from '../../normalize/text.js';

/** Best first. `mul` is the label that holds for every language without one of its own. */
export const ENGLISH: readonly string[] = ['en', 'mul', 'en-gb', 'en-us', 'en-ca'];
/** Best first, where no country decides. */
export const LANGUAGES: readonly string[] = [...ENGLISH, 'de', 'fr', 'es', 'it', 'nl', 'sv', 'pt'];

/** Intl gives a country one language. These have more, or Wikidata has another code for theirs. */
const FURTHER_LANGUAGES: Record<string, string[]> = {
  BE: ['fr', 'de'],
  BY: ['be', 'ru'],
  CA: ['fr'],
  CH: ['fr', 'it', 'rm'],
  CY: ['tr'],
  ES: ['ca', 'gl', 'eu'],
  FI: ['sv'],
  GB: ['cy', 'gd'],
  IE: ['ga'],
  LU: ['lb', 'de'],
  NO: ['nb', 'nn'],
  PH: ['tl'],
};

export function hasEnglish(texts: Record<string, string>): boolean {
  return ENGLISH.some((language) => language in texts);
}

export function byLanguage(first: string, second: string): number {
  return placeIn(LANGUAGES, first) - placeIn(LANGUAGES, second) || first.localeCompare(second, 'en');
}

/** English, else a language of `country` (an ISO 3166 code), else any. */
export function inBestLanguage(texts: Record<string, string>, country?: string): string | undefined {
  const preferred = country === undefined || hasEnglish(texts) ? [] : languagesOf(country);
  // A variant that is not listed, such as sr-el, ranks just after its language.
  const place = (tag: string): number =>
    Math.min(placeIn(preferred, tag), placeIn(preferred, tag.replace(/-.*/, '')) + 0.5);
  const [best] = Object.keys(texts).sort((a, b) => place(a) - place(b) || byLanguage(a, b));
  return best === undefined ? undefined : cleanText(texts[best]);
}

function languagesOf(country: string): string[] {
  const { language, script = '' } = new Intl.Locale('und', { region: country }).maximize();
  const variants = [country, script].map((subtag) => `${language}-${subtag.toLowerCase()}`);
  return [...variants, language, ...(FURTHER_LANGUAGES[country] ?? [])];
}

function placeIn(languages: readonly string[], language: string): number {
  return languages.includes(language) ? languages.indexOf(language) : languages.length;
}
