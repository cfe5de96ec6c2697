import type { ArtworkKind } from '../../model/kinds.js';
import { foldedWords } from '../fold.js';
import { headOf } from './compounds.js';
import { foldedList, inAnyLanguage, LANGUAGES } from './languages.js';
import type { Match } from './lexicon.js';
import { FORMS } from './lexicons.js';

type Form = Match<ArtworkKind>;

/** In a title, these are as often what is shown: "Boy Painting", "Girl Drawing". */
const ALSO_SUBJECTS: readonly ArtworkKind[] = ['PAINTING', 'PHOTOGRAPH', 'GRAPHIC'];
const LONGEST_TITLE = 200;
const PREPOSITIONS = inAnyLanguage(
  ({ prepositions = '', conjunctions }) => `${prepositions},${conjunctions}`,
);
const ARTICLES = inAnyLanguage(({ articles }) => articles);
const LINKS = new Map(LANGUAGES.map((language) => [language, foldedList(language.subjectLinks)]));
const NUMBERING = /^(?:\d+|i{1,3}|iv|vi{0,3}|no|nr)$/;

/** What a title plainly says that the work is: "Swann Fountain", "Bust of Lincoln", "Untitled (mural)". */
export function kindsInTitle(title: string): ArtworkKind[] {
  if (title.length > LONGEST_TITLE) return [];
  const [name = '', ...remarks] = title.split(/[([]/);
  // A remark must be nothing but a form: "(near the fountain)" is a place.
  const stated = remarks.map(foldedWords).flatMap((words) => {
    const form = FORMS.matchAt(words, 0);
    return form?.end === words.length ? plainKind(form) : [];
  });
  return stated.length > 0 ? stated : kindsInName(foldedWords(name));
}

function kindsInName(words: string[]): ArtworkKind[] {
  while (NUMBERING.test(words.at(-1) ?? '')) words.pop();
  const forms = formsIn(words);
  // The last word decides before the first: "Fountain of Youth Mural" is a mural.
  const head = forms.find((form) => endsName(form, words)) ?? forms.find((form) => startsName(form, words));
  if (!head || isSubject(head, words)) return [];
  // "Memorial Fountain" is both, but "Fountain Mural" is a mural of a fountain.
  const before = forms.filter(({ end, kind }) => end === head.start && kind?.endsWith('MEMORIAL'));
  return [head, ...before].flatMap(plainKind);
}

function formsIn(words: readonly string[]): Form[] {
  const forms: Form[] = [];
  for (let start = 0; start < words.length;) {
    const match = FORMS.matchAt(words, start);
    const head = match ? undefined : headOf(words[start] ?? '', FORMS);
    const form = match ?? (head && { ...head.entry, start, end: start + 1 });
    if (form?.isName) forms.push(form);
    start = form?.end ?? start + 1;
  }
  return forms;
}

/** A form ends a name only in some languages: "Lucio Fontana" and "Jean de La Fontaine" are people. */
function endsName({ start, end, languages }: Form, words: readonly string[]): boolean {
  return end === words.length && (start === 0 || languages.some(({ isHeadFinal }) => isHeadFinal));
}

/** "Statue of Liberty" and "Fontaine Stravinsky", but not "Bust a Move" or "Fountain Square". */
function startsName({ start, end, languages }: Form, words: readonly string[]): boolean {
  const isHeadFirst = languages.every(({ isHeadFinal }) => !isHeadFinal);
  if (isHeadFirst) return start === 0;
  const isLinked = languages.some((language) => LINKS.get(language)?.includes(words[end] ?? ''));
  return isLinked && !words.slice(0, start).some((word) => PREPOSITIONS.has(word));
}

/** "Boy with Fountain", "Girl at the Fountain" and "Girl at the Old Fountain". */
function isSubject({ start }: Form, words: readonly string[]): boolean {
  const before = (distance: number): string => words[start - distance] ?? '';
  // The numeral in "Charles I Statue" is spelled like the Swedish "i".
  if (PREPOSITIONS.has(before(1)) && !NUMBERING.test(before(1))) return true;
  if (ARTICLES.has(before(1)) && PREPOSITIONS.has(before(2))) return true;
  return ARTICLES.has(before(2)) && PREPOSITIONS.has(before(3)) && before(3) !== 'of';
}

function plainKind({ kind, isName }: Form): ArtworkKind[] {
  return kind && isName && !ALSO_SUBJECTS.includes(kind) ? [kind] : [];
}
