import { withinEdits } from '../../normalize/edit-distance.js';
import { HONORIFICS } from './vocabulary.js';
import { differ, MOST_CHARACTERS, spelledAlike, wordSet, wordsOf } from './words.js';

const GENERATIONS = new Map(
  Object.entries({
    jr: 'junior jr jun younger dy yngre jungere',
    sr: 'senior sr sen elder da aldre altere',
    ii: 'ii',
    iii: 'iii',
    iv: 'iv',
  }).flatMap(([generation, words]) => [...wordSet(words)].map((word) => [word, generation])),
);
const TITLES = wordSet(HONORIFICS);
const UNCOUNTED = wordSet('the');
const PARTICLES = wordSet('de del della den der di du la le van von af y');
/** Familiar forms that are not the start of the given name. */
const SHORT_FORMS = wordSet(`
  bill_william billy_william bob_robert bobby_robert dick_richard jim_james jimmy_james joe_joseph mike_michael
  steve_stephen steve_steven tom_thomas tony_anthony jack_john ted_edward ted_theodore chuck_charles hank_henry
  andy_andrew dave_david nick_nicholas liz_elizabeth betty_elizabeth peggy_margaret kate_katherine kate_catherine
  bosse_bo hasse_hans kalle_karl kalle_carl lasse_lars nisse_nils olle_olof pelle_per hans_johannes jan_johannes
  sepp_josef fritz_friedrich kees_cornelis wim_willem henk_hendrik pepe_josé paco_francisco beppe_giuseppe`);
/** A name in brackets or quotation marks. An apostrophe within a word starts none. */
const ASIDE = /\(([^()]{0,80})\)|["“”„«]([^"“”„«»]{1,40})["“”»]|(?<= )['‘]([^'‘’]{1,40})['’](?= |$)/g;

export interface Name {
  /** Folded, without honorifics. The surname is last. */
  words: string[];
  generation: string | undefined;
  /** What a nickname or a pseudonym beside the name makes of it: "Bo" and "Bo Berg" for `Robert "Bo" Berg`. */
  aliases: Name[];
}

export function readName(written: string): Name {
  const text = written.slice(0, MOST_CHARACTERS);
  const asides = [...text.matchAll(ASIDE)].map(([aside]) => readPlainName(aside));
  const name = readPlainName(text.replace(ASIDE, ' '));
  if (name.words.length === 0) return readPlainName(text);
  for (const aside of asides) {
    name.aliases.push(aside);
    if (aside.words.length === 1) name.aliases.push({ ...aside, words: [...aside.words, surnameOf(name)] });
  }
  return name;
}

export function surnameOf({ words }: Name): string {
  return words.at(-1) ?? '';
}

function readPlainName(text: string): Name {
  const all = wordsOf(text)
    .join(' ')
    .replace(/ d(?:en|er)? (y|a|yngre|aldre|jungere|altere)$/, (_, age: string) =>
      age.length === 1 ? ` d${age}` : ` ${age}`,
    )
    .split(' ')
    .filter((word) => word !== '' && !UNCOUNTED.has(word));
  // Only "Jr" and "Sr" are safe in the middle, as in "Tom Jr. Allen": "da" is also a particle.
  const suffix = all.findIndex(
    (word, at) =>
      word === 'jr' || word === 'sr' || (at > 1 && at === all.length - 1 && GENERATIONS.has(word)),
  );
  const words = all.filter((_, at) => at !== suffix);
  while (words.length > 1 && TITLES.has(words[0] ?? '')) words.shift();
  // Initials may follow the surname, as in "Mukhina V. I.".
  const initials = words.findLastIndex((word) => !/^\p{Ll}$/u.test(word)) + 1;
  words.unshift(...words.splice(initials));
  return { words, generation: GENERATIONS.get(all[suffix] ?? ''), aliases: [] };
}

/** Whether two names may be one person's. Too loose to merge on, unless something else ties the two. */
export function namesAgree(first: string, second: string): boolean {
  return areCompatible(readName(first), readName(second));
}

export function areCompatible(first: Name, second: Name): boolean {
  if (differ(first.generation, second.generation)) return false;
  return (
    wordsAgree(first, second) ||
    first.aliases.some((alias) => wordsAgree(alias, second)) ||
    second.aliases.some((alias) => wordsAgree(first, alias))
  );
}

/**
 * Whether names that do not agree still fail to show two people: one surname with another given name, which may be a
 * nickname or a slip; a garbled surname; or two scripts.
 */
export function mayBeConfused(first: Name, second: Name): boolean {
  if (differ(first.generation, second.generation)) return false;
  const [a, b] = [surnameOf(first), surnameOf(second)];
  const has = ({ words }: Name, surname: string): boolean =>
    surname.length > 2 && words.some((word) => spelledAlike(word, surname));
  if (has(first, b) || has(second, a)) return true;
  if (first.words[0] === second.words[0] && a.slice(0, 3) === b.slice(0, 3)) return true;
  return /[a-z]/.test(a) !== /[a-z]/.test(b);
}

function wordsAgree(first: Name, second: Name): boolean {
  if (first.words.length === 0 || second.words.length === 0) return false;
  if (first.words.join('') === second.words.join('')) return true;
  if (first.words.toSorted().join() === second.words.toSorted().join()) return true;
  if (addsSurname(first, second) || addsSurname(second, first)) return true;
  if (!spelledAlike(surnameOf(first), surnameOf(second))) return false;
  const [a, b] = [givenNames(first), givenNames(second)];
  return areAmong(a, b) || areAmong(b, a);
}

/** "Pablo Serrano Aguilar" for "Pablo Serrano", or a married name. */
function addsSurname(long: Name, short: Name): boolean {
  const [start, all] = [short, long].map(({ words }) => words.filter((word) => !PARTICLES.has(word)));
  if (!start || !all || start.length < 2 || surnameOf(short).length < 3) return false;
  return all.length === start.length + 1 && start.every((word, at) => word === all[at]);
}

function givenNames({ words }: Name): string[] {
  return words.slice(0, -1).filter((word) => !PARTICLES.has(word));
}

function areAmong(few: string[], many: string[]): boolean {
  let found = 0;
  for (const name of many) {
    const wanted = few[found];
    if (wanted !== undefined && (standsFor(wanted, name) || standsFor(name, wanted))) found++;
  }
  return found === few.length;
}

function standsFor(short: string, long: string): boolean {
  if (long.startsWith(short) || SHORT_FORMS.has(`${short} ${long}`)) return true;
  const plain = (name: string): string => name.replace(/ch?/g, 'k').replace(/ph|v|w/g, 'f');
  return plain(short) === plain(long) || (short.length > 4 && withinEdits(short, long, 1));
}
