import { fold } from '../fold.js';
import { BRACKET } from './credit.js';
import { ALSO_SURNAMES, GIVEN_NAMES, MOSTLY_SURNAMES } from './given-name-lists.js';
import { PARTICLE } from './vocabulary.js';

const mostlySurnames = new Set(fold(MOSTLY_SURNAMES).split(' '));
const alsoSurnames = new Set([...fold(ALSO_SURNAMES).split(' '), ...mostlySurnames]);
const givenNames = new Set([...fold(GIVEN_NAMES).split(' '), ...alsoSurnames]);
const FINAL_PARTICLES = new RegExp(`(?: ${PARTICLE})+$`, 'iu');

/** One word, in any case. Both halves of "Jean-Pierre" must be known. */
export function isKnownGivenName(word: string): boolean {
  return /^[\p{L}\p{M}-]+$/u.test(word) && word.split('-').every((half) => givenNames.has(fold(half)));
}

export function isAlsoSurname(word: string): boolean {
  return alsoSurnames.has(fold(word));
}

export function isMostlySurname(word: string): boolean {
  return mostlySurnames.has(fold(word));
}

/** "J.", "J.W.", "J.-P." or "J". */
export function isInitials(word: string): boolean {
  return /^(?:\p{Lu}\.-?){0,2}\p{Lu}\.?$|^\p{Ll}\.$/u.test(word);
}

/** Only known given names and initials, with any particles of the surname: "José Luis", "J. W." or "Juan de". */
export function areGivenNames(text: string): boolean {
  const words = text.replace(BRACKET, '').trim().replace(FINAL_PARTICLES, '').split(' ');
  return words.every((word) => isKnownGivenName(word) || isInitials(word));
}
