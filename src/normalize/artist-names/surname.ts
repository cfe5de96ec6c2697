import { bare } from './name-shapes.js';
import { FIRM, PARTICLE } from './vocabulary.js';

const WHOLE_PARTICLE = new RegExp(`^${PARTICLE}$`, 'iu');
/** These scripts put the family name first. */
const FAMILY_NAME_FIRST = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u;

/**
 * A name as a catalogue files it: "Gogh Vincent van". A particle with a capital is part of the surname, as in
 * "Di Suvero", and so is the first of two surnames that "y" joins. A firm is filed as it is written.
 */
export function surnameFirst(name: string): string {
  if (FIRM.test(name) || FAMILY_NAME_FIRST.test(name)) return name;
  const words = bare(name).split(/\s+|(?<=\.)(?=\p{L}{2})/u);
  let start = words.length - 1;
  if (start > 2 && words[start - 1] === 'y') start -= 2;
  while (start > 1 && isCapitalParticle(words[start - 1] ?? '')) start--;
  return [...words.slice(start), ...words.slice(0, start)].join(' ') || name;
}

function isCapitalParticle(word: string): boolean {
  return /^\p{Lu}/u.test(word) && WHOLE_PARTICLE.test(word);
}
