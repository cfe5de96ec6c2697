import type { ArtworkKind } from '../../model/kinds.js';
import type { Alternative } from './alternatives.js';
import { WEIGHT } from './searchable-text.js';
import { KIND_MARK, kindTag } from './tags.js';
import { TAG_WEIGHT, type Term } from './terms.js';
import { weightOf } from './tokens.js';
import { TOWN_MARK } from './towns.js';

/** What one source calls a statue, another calls a sculpture or a monument. */
const FIGURES: readonly ArtworkKind[] = ['STATUE', 'BUST', 'SCULPTURE', 'MEMORIAL', 'WAR_MEMORIAL'];
const FIGURE_TAGS = FIGURES.map((kind) => ` ${kindTag(kind)} `);
const SHARE = {
  /** The share of its own score that a stop word adds. */
  stopWord: 0.1,
  /** The share of its score that a work of unknown kind keeps, when a kind such as a mural is asked for. */
  unconfirmedKind: 0.25,
};

interface Match {
  alternative?: Alternative;
  /** The weight of the field that matched. */
  weight: number;
  score: number;
}

/** The best way in which an entity's encoded words match a term. Its score is 0 if there is none. */
export function matchOf({ alternatives }: Term, words: string): Match {
  let best: Match = { weight: 0, score: 0 };
  for (const alternative of alternatives) {
    for (const { pattern, quality } of alternative.patterns) {
      const found = weightOf(words, pattern);
      const weight = found > 0 ? (alternative.weight ?? found) : 0;
      if (weight * quality > best.score) best = { alternative, weight, score: weight * quality };
    }
  }
  return best;
}

/** Whether a work may lack the kind that is asked for: in "statue of Washington", but not in "statues in Washington". */
export function isKindOptional(terms: readonly Term[]): boolean {
  return terms.some(({ role }) => role === 'plain') && !terms.some(({ role }) => role === 'place');
}

/** How well an entity's encoded words match, or 0 if they do not. `mayLackKind` is from `isKindOptional`. */
export function scoreOf(terms: readonly Term[], words: string, mayLackKind: boolean): number {
  const matches: Match[] = [];
  for (const term of terms) {
    const match = matchOf(term, words);
    if (match.score === 0 && term.role !== 'stopWord' && !(mayLackKind && term.role === 'kind')) return 0;
    matches.push(match);
  }
  // In a name that holds the whole text, every word is part of the name, whatever else it may mean.
  if (terms.length === 1 || matches.every(({ weight }) => weight >= WEIGHT.alias))
    return matches.reduce((sum, { score }) => sum + score, 0);

  let [total, share] = [0, 1];
  for (const [index, term] of terms.entries()) {
    const { weight = 0, score = 0 } = matches[index] ?? {};
    if (term.role === 'stopWord')
      total += weight >= WEIGHT.alias && !terms.some(isPlace) ? score * SHARE.stopWord : 0;
    else if (term.role === 'place') {
      if (!isAt(term, words)) return 0;
      total += Math.min(score, TAG_WEIGHT.town);
    } else if (term.role !== 'kind') total += score;
    // "Statue of Liberty", on Washington Street, must not come before "George Washington".
    else if (score > 0) total += weight >= WEIGHT.alias ? Math.min(score, TAG_WEIGHT.kind) : score;
    else {
      const isNamed = terms.some(
        ({ role }, at) => role === 'plain' && (matches[at]?.weight ?? 0) > TAG_WEIGHT.town,
      );
      share = Math.min(share, isNamed ? shareWithout(term.kind, words) : 0);
    }
  }
  return total * share;
}

const isPlace = ({ role }: Term): boolean => role === 'place';

/** What is left of the score of a work that is not said to be of a kind: nothing, if it is said to be of a quite different one. */
function shareWithout(kind: ArtworkKind | undefined, words: string): number {
  const isUnknown = !words.includes(KIND_MARK);
  if (kind && FIGURES.includes(kind))
    return isUnknown || FIGURE_TAGS.some((tag) => words.includes(tag)) ? 1 : 0;
  return isUnknown ? SHARE.unconfirmedKind : 0;
}

/** False for a work of another municipality whose title or description only mentions the town that a term names. */
function isAt({ word, alternatives }: Term, words: string): boolean {
  const towns = alternatives.filter((alternative) => alternative.words[0]?.startsWith(TOWN_MARK));
  if (towns.length === 0 || !words.includes(TOWN_MARK)) return true;
  if (towns.some(({ patterns }) => patterns.some(({ pattern }) => words.includes(pattern)))) return true;
  const weight = weightOf(words, ` ${word} `);
  return weight > WEIGHT.place && weight <= TAG_WEIGHT.town;
}
