import type { ArtworkKind } from '../../model/kinds.js';
import { fold } from '../../normalize/fold.js';
import { kindOfWord } from '../../normalize/kinds.js';
import { materialKindOfWord } from '../../normalize/material-kinds.js';
import { lazy, uniqueBy } from '../../util/lists.js';
import { COST } from '../budget.js';
import type { QueryContext } from '../conditions.js';
import { type Alternative, Alternatives, QUALITY } from './alternatives.js';
import { WEIGHT } from './searchable-text.js';
import { comesBeforePlace, isStopWord, meansAnyArt, otherSpellingsOf } from './word-lists.js';
import { kindTag, materialTag } from './tags.js';
import { weightIn } from './tokens.js';
import { townTagsNamed, townTagsStarting } from './towns.js';
import { bareWordOf, foldForSearch, isUnspaced, type TypedWord, typedWords } from './words.js';

/** A tag counts as much as its word would, alone in its field. */
export const TAG_WEIGHT = { kind: weightIn(WEIGHT.kind, 1), town: weightIn(WEIGHT.place, 1) };
/** As in "Rio de Janeiro". */
const LONGEST_SPAN = 3;
/** Shorter starts begin too many unrelated words. */
const SHORTEST_START = { joined: 7, town: 5 };

/** One word of a query. */
export interface Term {
  word: string;
  /**
   * Beside other words, a `stopWord` need not match, and one for a `kind` or a `material` describes the work. A `place`
   * follows such a word and a preposition, as in "sculptures in Stockholm".
   */
  role: 'plain' | 'stopWord' | 'kind' | 'material' | 'place';
  kind?: ArtworkKind;
  alternatives: Alternative[];
  /** An upper bound on the number of entities that match. */
  uses: number;
}

/** Neighbouring words of a query, or a single one, with what they mean together. */
interface Span {
  words: TypedWord[];
  folded: string;
  kind?: ArtworkKind;
  /** The tags of its kind and its material. */
  tags: string[];
  townTags: string[];
}

const segmenter = lazy(() => new Intl.Segmenter('und', { granularity: 'word' }));

/** The terms of a text, for each of several kinds of entity. */
export function parseTerms(text: string, contexts: readonly QueryContext[]): Term[][] {
  const indexes = contexts.map((context) => new Alternatives(context));
  const words = typedWords(text).flatMap((word) => segmented(word, indexes));
  contexts[0]?.budget.spend(words.length * LONGEST_SPAN, COST.entity);
  const spans = spansOf(words);
  const spansWith = (word: TypedWord): Span[] => spans.filter((span) => span.words.includes(word));
  const roles = rolesOf(words, spansWith);

  const termsByWord = uniqueBy(words, ({ word }) => word).map((typed) => {
    const own = spansWith(typed);
    const role = roles.get(typed) ?? 'plain';
    const kind = own.findLast((span) => span.kind)?.kind;
    // A stop word, or one for a kind or a material, is spelt right even if nothing matches it.
    const isKnown = role === 'stopWord' || isStopWord(typed.word) || own.some(({ tags }) => tags.length > 0);
    return lookUp(typed, own, isKnown, indexes).map((alternatives): Term => {
      const uses = alternatives.reduce((sum, one) => sum + one.uses, 0);
      return { word: typed.word, role, kind, alternatives, uses };
    });
  });
  return contexts.map((_, index) => termsByWord.flatMap((terms) => terms[index] ?? []));
}

/** A word is taken for a typo only if nothing of any kind matches it, so "horse" does not find "house". */
function lookUp(typed: TypedWord, spans: Span[], isKnown: boolean, indexes: Alternatives[]): Alternative[][] {
  const found = indexes.map((index) => alternativesOf(typed, spans, index));
  const { word } = typed;
  if (isKnown || isUnspaced(word) || indexes.some((index, at) => found[at]?.some((one) => index.occurs(one))))
    return found;

  const towns = word.length >= SHORTEST_START.town ? townTagsStarting(typed.typed) : [];
  const completed = indexes.map((index) => index.tags(towns, TAG_WEIGHT.town * QUALITY.prefix));
  if (completed.some(({ length }) => length > 0)) return completed;
  return indexes.map((index) =>
    index.corrections(word).flatMap((corrected) => {
      const { correction = '', patterns } = corrected;
      const tags = index.tags(meaningOf(correction).tags, TAG_WEIGHT.kind * (patterns[0]?.quality ?? 0));
      return [corrected, ...tags.map((tag) => ({ ...tag, correction }))];
    }),
  );
}

function alternativesOf(typed: TypedWord, spans: Span[], index: Alternatives): Alternative[] {
  const bare = bareWordOf(typed);
  return [
    ...index.phrase([typed.word], QUALITY.exact, { allowsPrefix: true }),
    ...(bare === undefined ? [] : index.phrase([bare], QUALITY.respelt)),
    ...index.splits(typed.word),
    ...spans.flatMap(({ words, folded, tags, townTags }) => [
      ...otherSpellingsOf(folded).flatMap((other) => index.phrase(other.split(' '), QUALITY.respelt)),
      ...joined(words, index),
      ...index.tags(tags, TAG_WEIGHT.kind),
      ...index.tags(townTags, TAG_WEIGHT.town),
    ]),
  ];
}

/** Words written as one: "clothes pin" finds "Clothespin". */
function joined(span: TypedWord[], index: Alternatives): Alternative[] {
  const words = span.map(({ word }) => word);
  if (words.length < 2 || words.some(isUnspaced) || /\d \d/.test(words.join(' '))) return [];
  const word = words.join('');
  return index.phrase([word], QUALITY.respelt, { allowsPrefix: word.length >= SHORTEST_START.joined });
}

/** The shorter first. */
function spansOf(words: TypedWord[]): Span[] {
  const spans: Span[] = [];
  for (let length = 1; length <= LONGEST_SPAN; length++) {
    for (let start = 0; start + length <= words.length; start++) {
      const span = words.slice(start, start + length);
      const name = span.map(({ typed }) => typed).join(' ');
      const isName = !span.every(({ word }) => isStopWord(word)) && (name.length > 2 || isUnspaced(name));
      spans.push({
        words: span,
        folded: span.map(({ word }) => word).join(' '),
        ...meaningOf(fold(name)),
        townTags: isName ? townTagsNamed(name) : [],
      });
    }
  }
  return spans;
}

function meaningOf(word: string): Pick<Span, 'kind' | 'tags'> {
  const [kind, material] = [kindOfWord(word), materialKindOfWord(word)];
  return { kind, tags: [...(kind ? [kindTag(kind)] : []), ...(material ? [materialTag(material)] : [])] };
}

function rolesOf(words: TypedWord[], spansWith: (word: TypedWord) => Span[]): Map<TypedWord, Term['role']> {
  const roles = new Map<TypedWord, Term['role']>();
  let [isDescribed, isPlace] = [false, false];
  for (const [at, typed] of words.entries()) {
    // "Art" is part of many names, such as "Art Museum", so alone it is a stop word only as in "art in Lund".
    const isAnyArt = spansWith(typed).some(
      (span) =>
        meansAnyArt(span.folded) && (span.words.length > 1 || comesBeforePlace(words[at + 1]?.word ?? '')),
    );
    const meaning = spansWith(typed).findLast(({ tags }) => tags.length > 0);
    if (isAnyArt) {
      roles.set(typed, 'stopWord');
      isDescribed = true;
    } else if (isStopWord(typed.word)) {
      roles.set(typed, 'stopWord');
      isPlace = isDescribed && (comesBeforePlace(typed.word) || (isPlace && typed.word !== 'by'));
    } else if (meaning) {
      roles.set(typed, meaning.kind ? 'kind' : 'material');
      isDescribed = true;
    } else if (isPlace) roles.set(typed, 'place');
  }
  if (words.every((typed) => roles.get(typed) === 'stopWord')) roles.clear();
  return roles;
}

/** A run without spaces that is found nowhere may be several words, such as a town and a title: 奈良の大仏. */
function segmented(run: TypedWord, indexes: Alternatives[]): TypedWord[] {
  const occursIn = (index: Alternatives): boolean =>
    [...index.phrase([run.word], QUALITY.exact), ...index.splits(run.word)].some((one) => index.occurs(one));
  if (!isUnspaced(run.word) || run.word.length < 4 || indexes.some(occursIn)) return [run];
  const pieces: string[] = [];
  const isStop = (piece: string): boolean => isStopWord(foldForSearch(piece));
  for (const { segment } of segmenter().segment(run.typed)) {
    const last = pieces.at(-1);
    // A single character would match almost anywhere, so it stays with its neighbour.
    const staysWithLast =
      last !== undefined && !isStop(last) && !isStop(segment) && Math.min(last.length, segment.length) === 1;
    pieces.push(staysWithLast ? (pieces.pop() ?? '') + segment : segment);
  }
  return pieces.flatMap(typedWords);
}
