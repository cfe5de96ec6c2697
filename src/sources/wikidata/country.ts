import type { Summaries } from './summaries.js';

/** Denmark and the Netherlands. Works name these items, while the ISO code may be stated on the wider kingdom. */
const CONSTITUENT_COUNTRIES: Record<string, string> = { Q35: 'DK', Q55: 'NL' };

/** The ISO 3166 code of a country's item. */
export function countryCodeOf(item: string, summaries: Summaries): string | undefined {
  return summaries.get(item)?.countryCode ?? CONSTITUENT_COUNTRIES[item];
}

/** The items that stand for a country without stating its code. */
export function constituentsOf(code: string): string[] {
  return Object.keys(CONSTITUENT_COUNTRIES).filter((item) => CONSTITUENT_COUNTRIES[item] === code);
}
