import { firstIndexWhere } from '../../model/lists.js';
import { sortInSteps } from '../../model/sort-in-steps.js';
import { each, type Steps } from '../../model/steps.js';
import { withinEdits } from '../../normalize/edit-distance.js';
import { foldedWords } from '../../normalize/fold.js';

export type WeightedText = readonly [text: string | undefined, weight: number];

/** Two parallel lists take a third of the memory of one list of pairs. */
type Postings<T> = Map<string, { items: T[]; weights: number[] }>;
type Match = [word: string, quality: number];

const PREFIX_QUALITY = 0.6;
const TYPO_QUALITY = 0.4;

/**
 * Ranked word search. A score depends on the item and the query alone, never on how common a word is, so
 * that a cursor into a ranked list stays valid when other items come and go.
 */
export class TextIndex<T> {
  private constructor(
    private readonly postings: Postings<T>,
    private readonly vocabulary: string[],
  ) {}

  static *build<T>(items: readonly T[], textsOf: (item: T) => WeightedText[]): Steps<TextIndex<T>> {
    const postings: Postings<T> = new Map();
    yield* each(items, (item) => {
      for (const [word, weight] of wordWeights(textsOf(item))) {
        const posting = postings.get(word);
        if (posting) {
          posting.items.push(item);
          posting.weights.push(weight);
        } else postings.set(word, { items: [item], weights: [weight] });
      }
    });
    return new TextIndex(postings, yield* sortInSteps([...postings.keys()], (a, b) => (a < b ? -1 : 1)));
  }

  /** The items that match every word of the text, with their scores, as if the indexes were one. */
  static search<T>(
    indexes: readonly TextIndex<T>[],
    text: string,
    isWord: (term: string) => boolean,
  ): Map<T, number> {
    let totals: Map<T, number> | undefined;
    for (const term of new Set(foldedWords(text))) {
      // A term is taken for a typo only if no word starts with it, so that "horse" does not find "house".
      const isKnown = isWord(term);
      const scores = new Map<T, number>();
      for (const index of indexes) {
        for (const [word, quality] of isKnown ? index.wordsStartingWith(term) : index.wordsLike(term)) {
          const { items = [], weights = [] } = index.postings.get(word) ?? {};
          items.forEach((item, at) => {
            const earlier = totals ? totals.get(item) : 0;
            if (earlier !== undefined)
              scores.set(item, Math.max(scores.get(item) ?? 0, earlier + (weights[at] ?? 0) * quality));
          });
        }
      }
      totals = scores;
    }
    return totals ?? new Map<T, number>();
  }

  knows(term: string): boolean {
    return (
      this.vocabulary[firstIndexWhere(this.vocabulary, (word) => word >= term)]?.startsWith(term) ?? false
    );
  }

  private wordsStartingWith(term: string): Match[] {
    const start = firstIndexWhere(this.vocabulary, (word) => word >= term);
    const end = firstIndexWhere(this.vocabulary, (word) => word > term && !word.startsWith(term));
    return this.vocabulary.slice(start, end).map((word) => [word, word === term ? 1 : PREFIX_QUALITY]);
  }

  private wordsLike(term: string): Match[] {
    if (term.length < 4 || /\d/.test(term)) return [];
    const edits = term.length < 8 ? 1 : 2;
    return this.vocabulary
      .filter((word) => withinEdits(term, word, edits))
      .map((word) => [word, withinEdits(term, word, 1) ? TYPO_QUALITY : TYPO_QUALITY / 2]);
  }
}

/** A word counts for more in a short text: "Eagle" is a better hit for "eagle" than "Eagle and Child". */
function wordWeights(texts: WeightedText[]): Map<string, number> {
  const weights = new Map<string, number>();
  for (const [text, weight] of texts) {
    const words = text === undefined ? [] : foldedWords(text);
    const share = weight * (1 + 0.5 / words.length);
    for (const word of words) weights.set(word, Math.max(weights.get(word) ?? 0, share));
  }
  return weights;
}
