import { withinEdits } from '../../normalize/edit-distance.js';
import { foldedWords } from '../../normalize/fold.js';

const SHORTEST_WORD_WITH_A_TYPO = 5;
const MOST_EXTRA_WORDS = 2;
const NICKNAMES = new Map([
  ['bosse', 'bo'],
  ['hasse', 'hans'],
  ['janne', 'jan'],
  ['kalle', 'karl'],
  ['lasse', 'lars'],
  ['nisse', 'nils'],
  ['olle', 'olof'],
  ['pelle', 'per'],
]);

/**
 * Whether two names could be one person's: each word of the shorter is found, in order, in the longer. That is too
 * loose to use across the dataset, and is only for a name and a link on the same work.
 */
export function couldBeSameName(first: string, second: string): boolean {
  const [one, other] = [soundsOf(first), soundsOf(second)];
  if (one.join('') === other.join('')) return true;
  const [shorter, longer] = one.length <= other.length ? [one, other] : [other, one];
  if (shorter.length < 2 || longer.length - shorter.length > MOST_EXTRA_WORDS) return false;

  let position = -1;
  let sharesWholeWord = false;
  for (const word of shorter) {
    position = longer.findIndex((candidate, index) => index > position && alike(word, candidate));
    const match = longer[position];
    if (match === undefined) return false;
    // Initials may stand for given names, but something after them must be spelled out in both.
    sharesWholeWord ||= position > 0 && word.length > 1 && match.length > 1;
  }
  return sharesWholeWord;
}

/** Evens out the spellings that Swedish names vary freely between: Carl and Karl, Olof and Olov. */
function soundsOf(name: string): string[] {
  return foldedWords(name).map((word) =>
    (NICKNAMES.get(word) ?? word)
      .replace(/ph|[fw]/g, 'v')
      .replace(/[cq]/g, 'k')
      .replaceAll('th', 't')
      .replaceAll('z', 's')
      .replace(/(.)\1+/g, '$1'),
  );
}

function alike(first: string, second: string): boolean {
  if (first[0] !== second[0]) return false;
  if (first === second || first.length === 1 || second.length === 1) return true;
  // A final "a" is not a typo: it tells Erika from Erik and Maria from Mario.
  if (first.endsWith('a') !== second.endsWith('a')) return false;
  return Math.min(first.length, second.length) >= SHORTEST_WORD_WITH_A_TYPO && withinEdits(first, second, 1);
}
