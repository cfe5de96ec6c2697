import { cleanText } from '../../normalize/text.js';
import { isDefined } from '../../util/lists.js';
import { byLanguage } from './languages.js';
import { best, valuesOf } from './statements.js';
import { PROPERTY } from './vocabulary.js';
import { type Entity, textValue } from './wire.js';

// A famous work has texts in hundreds of languages, and its record is stored with every answer that holds it.
const MOST_ALIASES = 100;
const MOST_DESCRIPTIONS = 80;

export function readTitles(entity: Entity): Record<string, string> {
  const stated = valuesOf(best(entity, PROPERTY.title), textValue).flatMap(({ language, text }) => {
    const title = cleanText(text);
    return title === undefined ? [] : [[language, title] as const];
  });
  return { ...Object.fromEntries(stated.reverse()), ...entity.labels };
}

/** Its nicknames, its aliases and the stated titles that a label displaced. */
export function readAliases(entity: Entity, titles: Record<string, string>): string[] | undefined {
  const stated = [PROPERTY.title, PROPERTY.nickname]
    .flatMap((property) => valuesOf(best(entity, property), textValue))
    .map(({ text }) => cleanText(text))
    .filter(isDefined);
  // Each language's first alias comes before any second, so that the cap drops no language for another's long list.
  const listed = Object.entries(entity.aliases ?? {})
    .flatMap(([language, texts]) => texts.map((text, place) => ({ language, text, place })))
    .sort((a, b) => a.place - b.place || byLanguage(a.language, b.language))
    .map(({ text }) => text);
  const known = new Set(Object.values(titles));
  const aliases = [...new Set([...stated, ...listed])].filter((alias) => !known.has(alias));
  return aliases.length > 0 ? aliases.slice(0, MOST_ALIASES) : undefined;
}

/** Past the cap, languages in which it has an article go first, then those with a label. */
export function readDescriptions({
  descriptions,
  labels,
  sitelinks,
}: Entity): Record<string, string> | undefined {
  const weight = (language: string): number =>
    Number(`${language}wiki` in sitelinks) + Number(language in labels);
  const kept = Object.entries(descriptions)
    .sort(([a], [b]) => weight(b) - weight(a) || byLanguage(a, b))
    .slice(0, MOST_DESCRIPTIONS);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}
