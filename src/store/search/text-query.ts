import { lazy } from '../../util/lists.js';
import { COST } from '../budget.js';
import type { QueryContext } from '../conditions.js';
import { filterKeys, type Keys } from '../keys.js';
import { firstByRank } from '../order.js';
import { expressionOf } from './alternatives.js';
import { readEncodedWords, readPostings } from './postings.js';
import { isKindOptional, matchOf, scoreOf } from './score.js';
import { parseTerms, type Term } from './terms.js';
import { replaceWords } from './words.js';

/** A word that is this much commoner than the rarest is quicker to check on each candidate than to look up. */
const MOST_TIMES_COMMONER = 12;
const SCORED_AT_ONCE = 5000;
/** Scores are rounded to this, and prominence moves a rank by less, so it only breaks ties. */
const SCORE_STEP = 0.001;

/** A search for the entities of one kind that match a text. */
export class TextQuery {
  /** The terms that every match has, the rarest first. */
  readonly required: readonly Term[];
  private readonly mayLackKind: boolean;
  private readonly scores = new Map<number, number>();
  private readonly prominence = lazy(() =>
    this.context.reader.columns(this.context.kind).numbers('prominence'),
  );

  private constructor(
    private readonly text: string,
    readonly terms: readonly Term[],
    readonly context: QueryContext,
  ) {
    this.mayLackKind = context.kind === 'art' && isKindOptional(terms);
    this.required = terms
      .filter(({ role }) => role !== 'stopWord' && !(role === 'kind' && this.mayLackKind))
      .sort((a, b) => a.uses - b.uses);
  }

  /** One query for each context. */
  static parse(text: string, contexts: readonly QueryContext[]): TextQuery[] {
    const terms = parseTerms(text, contexts);
    return contexts.map((context, index) => new TextQuery(text, terms[index] ?? [], context));
  }

  /** An upper bound on the number of matches. */
  get estimate(): number {
    return this.required[0]?.uses ?? 0;
  }

  /** A superset of the matches. */
  candidates(): Keys {
    if (this.estimate === 0) return new Int32Array();
    const { context } = this;
    const terms = this.required.filter(({ uses }) => uses <= this.estimate * MOST_TIMES_COMMONER);
    for (const { uses } of terms) context.budget.spend(uses, COST.posting);
    context.budget.spend(this.estimate, COST.scannedRow);
    const anyOf = ({ alternatives }: Term): string =>
      `(${alternatives.map((one) => expressionOf(one, context)).join(' OR ')})`;
    return new Int32Array(readPostings(terms.map(anyOf).join(' AND '), -1, context));
  }

  /** Scores the keys, and keeps those that match. */
  matchesAmong(keys: Keys): Keys {
    if (this.estimate === 0) return new Int32Array();
    const alternatives = this.terms.reduce((sum, term) => sum + term.alternatives.length, 0);
    this.context.budget.spend(keys.length, COST.lookup + alternatives * COST.scannedRow);
    for (let start = 0; start < keys.length; start += SCORED_AT_ONCE) {
      for (const line of readEncodedWords(keys.subarray(start, start + SCORED_AT_ONCE), this.context)) {
        const score = scoreOf(this.terms, line, this.mayLackKind);
        if (score > 0) this.scores.set(parseInt(line, 10), Math.round(score / SCORE_STEP));
      }
    }
    return filterKeys(keys, (key) => this.scores.has(key));
  }

  /** For a key that `matchesAmong` has kept; the best is lowest. It depends on the entity and the query alone. */
  rankOf(key: number): number {
    return ((1 - this.prominenceOf(key)) / 2 - (this.scores.get(key) ?? 0)) * SCORE_STEP;
  }

  /** 0 for an entity that is not an artwork. */
  prominenceOf(key: number): number {
    return this.prominence().at(key) || 0;
  }

  /** The text with each typo replaced by the word that the best of the matches has. Undefined if it has no typo. */
  correctedText(matches: () => Keys): string | undefined {
    const typos = this.terms.filter(({ alternatives }) => alternatives[0]?.correction !== undefined);
    if (typos.length === 0) return undefined;
    const best = firstByRank(matches(), (key) => this.rankOf(key), 1, undefined, this.context);
    const [words = ''] = readEncodedWords(
      best.map(({ key }) => key),
      this.context,
    );
    const correctionOf = (term: Term): string =>
      (matchOf(term, words).alternative ?? term.alternatives[0])?.correction ?? term.word;
    return replaceWords(this.text, new Map(typos.map((term) => [term.word, correctionOf(term)])));
  }
}
