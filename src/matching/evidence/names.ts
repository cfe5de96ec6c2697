import { withinEdits } from '../../normalize/edit-distance.js';
import { differ, HONORIFICS, spelledAlike, wordSet, wordsOf } from './words.js';

const GENERATIONS = new Map(
  Object.entries({
    jr: 'junior jr jun younger dy yngre jungere',
    sr: 'senior sr sen elder da aldre altere',
    ii: 'ii',
    iii: 'iii',
    iv: 'iv',
  }).flatMap(([generation, words]) => [...wordSet(words)].map((word) => [word, generation])),
);
const UNCOUNTED = wordSet('the esq phd md');
const PARTICLES = wordSet('de del della den der di du la le van von af');
const SHORT_FORMS = new Map(
  Object.entries({
    bill: 'william',
    bob: 'robert',
    dick: 'richard',
    jim: 'james',
    joe: 'joseph',
    mike: 'michael',
    steve: 'stephen',
    tom: 'thomas',
    tony: 'anthony',
  }),
);

export interface Name {
  /** Folded, without honorifics. The surname is last. */
  words: string[];
  generation: string | undefined;
}

export function readName(text: string): Name {
  const all = wordsOf(text.replace(/\([^()]{0,80}\)/g, ' '))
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
  while (words.length > 1 && HONORIFICS.has(words[0] ?? '')) words.shift();
  return { words, generation: GENERATIONS.get(all[suffix] ?? '') };
}

/** Whether two names may be one person's. Too loose to merge on, unless something else ties the two. */
export function namesAgree(first: string, second: string): boolean {
  return areCompatible(readName(first), readName(second));
}

export function areCompatible(first: Name, second: Name): boolean {
  if (first.words.length === 0 || second.words.length === 0) return false;
  if (differ(first.generation, second.generation)) return false;
  if (first.words.join('') === second.words.join('')) return true;
  if (first.words.toSorted().join() === second.words.toSorted().join()) return true;
  if (!spelledAlike(first.words.at(-1) ?? '', second.words.at(-1) ?? '')) return false;
  const [a, b] = [givenNames(first), givenNames(second)];
  return areAmong(a, b) || areAmong(b, a);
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
  if (long.startsWith(short) || SHORT_FORMS.get(short) === long) return true;
  const plain = (name: string): string => name.replace(/c/g, 'k').replace(/ph|v|w/g, 'f');
  return plain(short) === plain(long) || (short.length > 4 && withinEdits(short, long, 1));
}
