import { BRACKET, readCredit, withoutLifeDates } from './credit.js';
import { areGivenNames } from './given-names.js';
import { isCapitalsFirst, isInverted, isLoneName, isPersonalName } from './name-shapes.js';
import { isNobody } from './nobody.js';
import { readBareRole } from './roles.js';
import { ENGLISH_AND, FIRM, OTHER_AND, SURNAME_AND, WEAK_AND } from './vocabulary.js';

interface Part {
  text: string;
  /** The separator before it, as written; empty for the first. */
  separator: string;
}

const DOUBTFUL_AND = `(?:${WEAK_AND}|${SURNAME_AND})`;
const SEPARATOR = new RegExp(
  `(?:^|,? )(?!et al)(?:${ENGLISH_AND}|${OTHER_AND}) |(?<=\\.)and |(?<!,) ${DOUBTFUL_AND} | ?, ?| ?/ ?`,
  'gu',
);
const IS_DOUBTFUL = new RegExp(`^ ${DOUBTFUL_AND} $`, 'u');
export const JOINS_SURNAMES = new RegExp(`^ ${SURNAME_AND} $`, 'u');
// A dash straight after a comma stands for a missing given name: "FUENTES, -".
const DASH = /(?<!,) [-–—] /g;

/** Splits at `separator`, a global pattern, except within brackets and quotation marks. */
export function splitOutsideBrackets(text: string, separator: RegExp): Part[] {
  const blank = (found: string): string => '_'.repeat(found.length);
  const masked = text
    .replace(BRACKET, (found) => (/[)\]]$/.test(found) ? blank(found) : found))
    .replace(/"[^"]*"|«[^«»]*»/g, blank);
  const parts = [];
  let previous = { end: 0, separator: '' };
  for (const { index, 0: found } of masked.matchAll(separator)) {
    parts.push({ text: text.slice(previous.end, index), separator: previous.separator });
    previous = { end: index + found.length, separator: found };
  }
  return [...parts, { text: text.slice(previous.end), separator: previous.separator }];
}

/** Cuts at spaced dashes where they part people, and not a name from its role, motto or second surname. */
export function splitAtDashes(list: string): string[] {
  const parts = splitOutsideBrackets(withoutLifeDates(list), DASH).map(({ text }) => text.trim());
  if (parts.length === 1) return [list];
  const names = parts.map((part) => readCredit(part).name);
  const isList =
    names.some(isCatalogueEntry) ||
    names.every((name) => isPersonalName(name) || isInvertedEntry(name) || isNobody(name));
  return isList && !names.some((name) => readBareRole(name)) ? parts : [list];
}

/** "BLAY Y FÁBREGAS, Miguel", or "FUENTES, -". */
function isCatalogueEntry(name: string): boolean {
  const [last = '', first, more] = name.split(', ');
  return first !== undefined && more === undefined && (first === '-' || isCapitalsFirst(last, first));
}

function isInvertedEntry(name: string): boolean {
  const [last = '', first, more] = name.split(/, ?/);
  return first !== undefined && more === undefined && isInverted(last, first);
}

/** Cuts at commas, slashes and conjunctions. A doubtful conjunction counts only between people. */
export function splitList(list: string): Part[] {
  const written = splitOutsideBrackets(list, SEPARATOR);
  const parts: Part[] = [];
  for (const [index, part] of written.entries()) {
    const previous = parts.at(-1);
    if (previous && IS_DOUBTFUL.test(part.separator) && !partsPeople(previous, part, written[index + 1])) {
      previous.text += part.separator + part.text;
    } else {
      parts.push({ ...part });
    }
  }
  return parts;
}

function partsPeople(previous: Part, part: Part, next: Part | undefined): boolean {
  const [before, after] = [readCredit(previous.text).name, readCredit(part.text).name];
  // In mixed case, a word in capitals is a name or an initial.
  if (/\p{Lu}/u.test(part.separator) && /\p{Ll}/u.test(before + after) && part.separator !== ' AND ')
    return false;
  if (isNobody(after) || (readBareRole(before) && readBareRole(after))) return true;

  const followsGivenName = previous.separator.trim() === ',' && areGivenNames(before);
  // "Baldi, Renzo y Rocha, Héctor" is two people, but "García y Martín Soto, José" is one.
  if (next?.separator.trim() === ',' && areGivenNames(readCredit(next.text).name)) return followsGivenName;
  if (followsGivenName && areGivenNames(after)) return true;

  const isWhole = (name: string): boolean => /^\p{Lu}/u.test(name) && !isLoneName(name);
  if (!isWhole(before) && !areGivenNames(before)) return false;
  if (isPersonalName(after)) return true;
  if (JOINS_SURNAMES.test(part.separator) || FIRM.test(before) || !isWhole(after)) return false;
  return isPersonalName(before) || areGivenNames(before) || (isProperName(before) && isProperName(after));
}

/** Two capitalized words, as most personal names are. */
function isProperName(name: string): boolean {
  return /^\p{Lu}\S+ \p{Lu}\S+$/u.test(name) && !FIRM.test(name);
}
