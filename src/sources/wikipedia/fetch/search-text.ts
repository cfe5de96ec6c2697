import type { ListSource } from '../definition/list-definition.js';
import type { IdQuery } from '../extract/query-for.js';

/** What to look for in a page's wikitext. */
export type Term = Extract<IdQuery, { kind: 'field' | 'text' }>;

/** CirrusSearch refuses a longer search. */
const MAX_SEARCH_LENGTH = 300;
/** A longer pattern would leave no room for ids. Hits are tested against it in any case. */
const MAX_TITLE_PATTERN_LENGTH = 100;

/** The keywords that narrow a search to the source's pages. */
export function scopeOf({ templates, pageTitleMatch }: ListSource): string {
  const keywords = [];
  if (templates.length > 0) keywords.push(`hastemplate:"${templates.join('|').replaceAll('"', '\\"')}"`);
  if (
    pageTitleMatch !== undefined &&
    (templates.length === 0 || pageTitleMatch.length <= MAX_TITLE_PATTERN_LENGTH)
  )
    keywords.push(`intitle:/${escapeSlashes(pageTitleMatch)}/`);
  return keywords.join(' ');
}

/** One search for the first term and as many of its like as fit. No term is covered if the first is too long. */
export function searchFor(source: ListSource, terms: readonly Term[]): { text: string; covered: Term[] } {
  let search: { text: string; covered: Term[] } = { text: '', covered: [] };
  for (const term of terms) {
    const [first = term] = search.covered;
    if (surroundings(term).join() !== surroundings(first).join()) continue;
    const covered = [...search.covered, term];
    const values = covered.map(({ value }) => value);
    const text = `${scopeOf(source)} insource:/${patternOf(term, values)}/`.trim();
    if (text.length > MAX_SEARCH_LENGTH) break;
    search = { text, covered };
  }
  return search;
}

/** A regular expression that Lucene and JavaScript read alike. */
export function patternOf(term: Term, values: readonly string[] = [term.value]): string {
  const [before, after] = surroundings(term);
  return `${before}(${values.map(escapeText).join('|')})${after}`;
}

function surroundings(term: Term): [string, string] {
  return term.kind === 'field'
    ? [`\\| *${escapeText(term.field)} *= *`, '[^0-9]']
    : [escapeSlashes(term.prefix), escapeSlashes(term.suffix)];
}

/** Lucene has operators that JavaScript lacks, such as # @ & < and ", so all ASCII punctuation is escaped. */
function escapeText(text: string): string {
  return text.replace(/[!-/:-@[-^`{-~]/g, '\\$&');
}

function escapeSlashes(pattern: string): string {
  return pattern.replace(/\\.|\//gs, (match) => (match === '/' ? '\\/' : match));
}
