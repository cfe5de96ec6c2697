import { BRACKET } from './credit.js';
import { FIRM, PARTICLE, SUFFIX } from './vocabulary.js';

const SURNAME = new RegExp(`^(?:${PARTICLE} )*\\S+$`, 'iu');
const LAST_NAME = new RegExp(`(?<= )(?:${PARTICLE} )*\\S+$`, 'iu');
const ENDS_IN_PARTICLE = new RegExp(` ${PARTICLE}$`, 'iu');
const FINAL_SUFFIX = new RegExp(`,? (${SUFFIX})$`, 'u');
const FINAL_BRACKET = / ?\([^()]*\)$/;
const INITIAL = /(?<!\p{L})\p{L}(?:\.|$| )/u;

function bare(name: string): string {
  return name.replace(BRACKET, '').trim().replace(FINAL_SUFFIX, '');
}

/** One word, with any particles: "Lee" or "van der Drift", but not "A.Lee". */
export function isLoneName(name: string): boolean {
  return SURNAME.test(bare(name)) && !/(?<!\p{L})\p{L}\./u.test(bare(name));
}

/** Ends in an initial or a particle, as a whole Western name does not: "J. W.", "John V." or "Mark di". */
function lacksSurname(name: string): boolean {
  return /(?<!\p{L})[A-Za-z]\.?$/u.test(bare(name)) || ENDS_IN_PARTICLE.test(bare(name));
}

export function isGivenName(name: string): boolean {
  return (isLoneName(name) || lacksSurname(name)) && !FIRM.test(name);
}

/** Whether two pieces around a comma are "Last, First" instead of two whole names. */
export function isInverted(last: string, first: string): boolean {
  if ((FIRM.test(last) && !isLoneName(last)) || FIRM.test(first) || / \d/.test(first)) return false;
  return isLoneName(last) || (isGivenName(first) && !INITIAL.test(bare(last)));
}

export function uninvert(last: string, first: string): string {
  const suffix = FINAL_SUFFIX.exec(last)?.[0] ?? FINAL_SUFFIX.exec(first)?.[0] ?? '';
  const bracket = FINAL_BRACKET.exec(first)?.[0].trim();
  const given = first.replace(FINAL_BRACKET, '').replace(FINAL_SUFFIX, '');
  const surname = last.replace(FINAL_SUFFIX, '');
  // Catalogues set the surname in capitals only to mark it.
  const isMarked = !/\p{Ll}/u.test(surname.replace(/^Ma?c/, ''));
  return `${given} ${isMarked ? capitalize(surname) : surname}${suffix}${bracket ? ` ${bracket}` : ''}`;
}

function capitalize(surname: string): string {
  return surname.toLowerCase().replace(/(?<=^|[ '’-]|^mc)\p{L}/gu, (letter) => letter.toUpperCase());
}

/** The two whole names in "Ulla and Gustav Kraitz", or undefined where the second has no surname to share. */
export function shareSurname(given: string, whole: string): [string, string] | undefined {
  const surname = LAST_NAME.exec(bare(whole))?.[0];
  if (!surname || !/^\p{L}/u.test(surname) || FIRM.test(whole) || isLoneName(whole)) return undefined;
  if (!/(?:ов|ев|ёв|ин)ы$/.test(surname)) return [`${given} ${surname}`, whole];
  // Russian puts a shared surname in the plural, and the singular has a gender.
  const singular = (name: string): string =>
    `${name} ${surname.slice(0, -1)}${/[ая]$/.test(name) && !/^(?:Илья|Никита|Фома|Данила)$/.test(name) ? 'а' : ''}`;
  return [singular(given), singular(bare(whole).slice(0, -surname.length - 1))];
}
