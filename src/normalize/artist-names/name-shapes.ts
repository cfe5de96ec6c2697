import { BRACKET } from './credit.js';
import {
  areGivenNames,
  isAlsoSurname,
  isInitials,
  isKnownGivenName,
  isMostlySurname,
} from './given-names.js';
import { FIRM, PARTICLE, SUFFIX } from './vocabulary.js';

const SURNAME = new RegExp(`^(?:${PARTICLE} )*\\S+$`, 'iu');
const ENDS_IN_PARTICLE = new RegExp(` ${PARTICLE}$`, 'iu');
const FINAL_SUFFIX = new RegExp(`,? (${SUFFIX})$`, 'u');
const FINAL_BRACKET = / ?\([^()]*\)$/;
// "Di" and "Del" start Italian and Spanish surnames, and are English given names too.
const PARTICLE_OR_GIVEN_NAME = /^(?:Di|Del) \p{Lu}\S+$/u;
const INITIAL = /(?<!\p{L})\p{L}(?:\.|$| )/u;

/** Without brackets and a suffix such as "Jr.". */
export function bare(name: string): string {
  return name.replace(BRACKET, '').trim().replace(FINAL_SUFFIX, '');
}

/** One word, with any particles: "Lee" or "van der Drift", but not "A.Lee". */
export function isLoneName(name: string): boolean {
  return SURNAME.test(bare(name)) && !/(?<!\p{L})\p{L}\./u.test(bare(name));
}

/** Ends in an initial or a particle, as a whole Western name does not: "J. W.", "John V." or "Mark di". */
export function lacksSurname(name: string): boolean {
  return /(?<!\p{L})[A-Za-z]\.?$/u.test(bare(name)) || ENDS_IN_PARTICLE.test(bare(name));
}

/** Judged by the name's shape alone, without the list of given names. */
export function couldBeGivenName(name: string): boolean {
  return (isLoneName(name) || lacksSurname(name)) && !FIRM.test(name);
}

export function mayStartWithGivenName(name: string): boolean {
  return PARTICLE_OR_GIVEN_NAME.test(bare(name));
}

/** A known given name or initials, and then a surname: "Jan Smit" or "E. Rojo", but not "M.O.A.". */
export function isPersonalName(name: string): boolean {
  const [first = '', ...rest] = bare(name).split(/ |(?<=\.)(?=\p{L}{2})/u);
  const startsAsPerson = isKnownGivenName(first) || isInitials(first) || mayStartWithGivenName(name);
  return (
    startsAsPerson && /^\p{Lu}.*\p{L}$/u.test(rest.at(-1) ?? '') && !/,/.test(bare(name)) && !FIRM.test(name)
  );
}

/** Whether a surname is in capitals, apart from "Mc", "y" and an accented letter that a program failed to raise: "MARTíNEZ". */
function isInCapitals(surname: string): boolean {
  return !/\p{Ll}/u.test(surname.replace(/^Ma?c| y |(?<=\p{Lu})[à-ÿ](?=\p{Lu})/gu, ''));
}

/** Whether a surname is marked by capitals, as in "PARÉS PARRA, José Luis". */
export function isCapitalsFirst(last: string, first: string): boolean {
  return (
    isInCapitals(last) && /\p{Lu}{2}/u.test(last) && /\p{Ll}/u.test(first) && !/\p{Lu}{2}/u.test(bare(first))
  );
}

/** Whether two pieces around a comma are "Last, First" instead of two whole names. */
export function isInverted(last: string, first: string): boolean {
  if ((FIRM.test(last) && !isLoneName(last)) || FIRM.test(first) || / \d/.test(first)) return false;
  if (isLoneName(last))
    return !mayStartWithGivenName(last) || couldBeGivenName(first) || areGivenNames(first);
  if (isCapitalsFirst(last, first) && (couldBeGivenName(first) || areGivenNames(first))) return true;
  if (INITIAL.test(bare(last).replace(/ [yeiY] /g, ' '))) return false;
  // "Karl Bitter, Banksy" is not one person, but "Clark Espinal, Panya" is.
  const isWhole = isPersonalName(last) && !isMostlySurname(last.split(' ')[0] ?? '');
  if (couldBeGivenName(first)) return !isWhole || lacksSurname(first) || areGivenNames(first);
  // "García López, José Luis" is one person, but "Dessa Kirk, John Martin" is two.
  return areGivenNames(first) && !isPersonalName(last) && !isAlsoSurname(bare(first).split(' ').at(-1) ?? '');
}

export function uninvert(last: string, first: string): string {
  const suffix = FINAL_SUFFIX.exec(last)?.[0] ?? FINAL_SUFFIX.exec(first)?.[0] ?? '';
  const bracket = FINAL_BRACKET.exec(first)?.[0].trim();
  const given = first.replace(FINAL_BRACKET, '').replace(FINAL_SUFFIX, '');
  const surname = last.replace(FINAL_SUFFIX, '');
  // Catalogues set the surname in capitals only to mark it.
  const isMarked = isInCapitals(surname);
  const name = isMarked ? `${capitalizeGiven(given)} ${capitalize(surname)}` : `${given} ${surname}`;
  return `${name}${suffix}${bracket ? ` ${bracket}` : ''}`;
}

function capitalize(surname: string): string {
  return surname
    .toLowerCase()
    .replace(/(?<=^|[ .'’-]|^mc)(?!(?<= )y )\p{L}/gu, (letter) => letter.toUpperCase());
}

/** Short unknown words stay in capitals, as they may be initials: "AJ". */
function capitalizeGiven(given: string): string {
  return given.replace(/(?<!\p{L})\p{Lu}{2,}(?!\p{L})/gu, (word) =>
    word.length > 3 || isKnownGivenName(word) ? capitalize(word) : word,
  );
}
