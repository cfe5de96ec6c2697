import type { Tags } from './tags.js';

/** Such as "de", "zh-Hant" or "be-tarask". Not "etymology" or "left", nor the short words that are no languages. */
const LANGUAGE = '(?!(?:old|alt|loc|int|nat|reg|ref|src|url)$)[a-z]{2,3}(?:-[A-Za-z\\d]{2,8}){0,3}';
const NAME_IN_LANGUAGE = new RegExp(`^name:(${LANGUAGE})$`);
const DESCRIPTION_IN_LANGUAGE = new RegExp(`^description:(${LANGUAGE})$`);
const OTHER_NAMES = [
  // With a number, a language or the years of its use: alt_name_1, alt_name:de, old_name:1921-1932.
  new RegExp(`^(?:alt|old|official|short|loc|int|nat|reg)_name(?:_\\d+)?(?::${LANGUAGE})?(?::[\\d-]+)?$`),
  /^name(?:_\d+|:(?:old|alt|loc|int))$/,
  // Transcriptions, from before scripts were given as in name:ja-Latn.
  /^name:[a-z]{2}_(?:rm|kana|pinyin)$/,
];

export function readTitles(tags: Tags): Record<string, string> {
  return byLanguage(tags.keys(), NAME_IN_LANGUAGE, (key) => tags.take(key));
}

export function readDescriptions(tags: Tags): Record<string, string> | undefined {
  const descriptions = byLanguage(tags.keys(), DESCRIPTION_IN_LANGUAGE, (key) => tags.read(key));
  return Object.keys(descriptions).length > 0 ? descriptions : undefined;
}

/** The other names, without those among `titles`. Their tags stay attributes, which say what sort of name each is. */
export function readAliases(tags: Tags, titles: readonly (string | undefined)[]): string[] | undefined {
  const keys = tags.keys().filter((key) => OTHER_NAMES.some((pattern) => pattern.test(key)));
  const aliases = [...new Set(keys.sort().flatMap((key) => tags.list(key)))].filter(
    (alias) => !titles.includes(alias),
  );
  return aliases.length > 0 ? aliases : undefined;
}

function byLanguage(
  keys: readonly string[],
  pattern: RegExp,
  valueOf: (key: string) => string | undefined,
): Record<string, string> {
  const texts: Record<string, string> = {};
  for (const key of keys) {
    const language = pattern.exec(key)?.[1];
    const text = language && valueOf(key);
    if (language && text) texts[language.toLowerCase()] = text;
  }
  return texts;
}
