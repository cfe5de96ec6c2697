import { expandCommonTemplate } from './common-templates.js';
import { linksToHtml } from './links.js';
import { preprocess } from './preprocessor.js';
import { templateOf, type Template } from './templates.js';

const MAX_DEPTH = 10;
/** Far beyond any real cell. It bounds the work on a vandalized one, whose templates may repeat their text. */
const LONGEST_VALUE = 50_000;
const SHOWN_AS_WRITTEN = new Set(['nowiki', 'pre', 'math', 'chem', 'ce', 'source', 'syntaxhighlight']);
const HIDDEN_STYLE = /display: ?none/i;

/** What a table cell with this wikitext shows, as HTML that has yet to be sanitized. */
export function wikitextToHtml(wikitext: string, wiki: string, warnings: string[]): string {
  const expanded = expand(bounded(wikitext, warnings), 0, warnings)
    .replace(/<span([^<>]*)>[^<]*<\/span>/gi, (span, attributes: string) =>
      HIDDEN_STYLE.test(attributes) ? '' : span,
    )
    .replace(/__[A-Z]{3,20}__/g, '');
  return joinLines(linksToHtml(expanded, wiki).trim().split('\n').map(emphasisToHtml));
}

function bounded(text: string, warnings: string[]): string {
  if (text.length > LONGEST_VALUE)
    warnings.push(`Read only the first ${LONGEST_VALUE} characters of a value.`);
  return text.slice(0, LONGEST_VALUE);
}

function expand(wikitext: string, depth: number, warnings: string[]): string {
  if (depth > MAX_DEPTH) {
    warnings.push(`Left out templates nested more than ${MAX_DEPTH} deep.`);
    return '';
  }
  const { text, calls, tags } = preprocess(wikitext);
  let result = '';
  let at = 0;
  for (const span of [...calls, ...tags].sort((a, b) => a.start - b.start)) {
    if (span.start < at) continue;
    result += text.slice(at, span.start);
    at = span.end;
    if ('parts' in span) result += expandTemplate(templateOf(text, span), depth, warnings);
    else if (SHOWN_AS_WRITTEN.has(span.name)) result += asText(span.content);
    else if (span.name === 'poem')
      result += expand(span.content.trim(), depth + 1, warnings).replaceAll('\n', '<br>');
  }
  return bounded(result + text.slice(at), warnings);
}

function expandTemplate({ name, params }: Template, depth: number, warnings: string[]): string {
  const expanded = new Map<string, string>();
  const shown = expandCommonTemplate(name, (wanted) => {
    const key = String(wanted);
    const written = params.get(key);
    if (written === undefined) return '';
    const value = expanded.get(key) ?? expand(written, depth + 1, warnings).trim();
    expanded.set(key, value);
    return value;
  });
  if (shown === undefined)
    warnings.push(`Left out the template "${name.slice(0, 80)}", which Plinth cannot expand.`);
  return shown ?? '';
}

/** Entities still count inside nowiki. The empty span parts the marks on either side, as in ''a''<nowiki/>'s. */
function asText(content: string): string {
  return `<span></span>${content.replace(/[<>[\]{}|'*_]/g, (mark) => `&#${mark.charCodeAt(0)};`)}`;
}

/** As in MediaWiki, italics and bold end with the line. */
function emphasisToHtml(line: string): string {
  const pieces = line.split(/('{2,})/);
  const marks = pieces.filter((_, index) => index % 2 === 1).map(({ length }) => length);
  const isOdd = (lengths: number[]): boolean => lengths.length % 2 === 1;
  // In ''Hamlet'''s, three marks are an apostrophe and the end of the italics.
  let owesApostrophe =
    isOdd(marks.filter((length) => length === 2 || length >= 5)) &&
    isOdd(marks.filter((length) => length >= 3));

  let open: string[] = [];
  const toggle = (tags: string[]): string => {
    const closing = open.toReversed().map((tag) => `</${tag}>`);
    const kept = open.filter((tag) => !tags.includes(tag));
    const added = tags.filter((tag) => !open.includes(tag));
    const onlyOpens = kept.length === open.length;
    open = [...kept, ...added];
    return (onlyOpens ? '' : closing.join('')) + (onlyOpens ? added : open).map((tag) => `<${tag}>`).join('');
  };
  const html = pieces.map((piece, index) => {
    if (index % 2 === 0) return piece;
    if (piece.length === 2) return toggle(['i']);
    if (piece.length >= 5) return piece.slice(5) + toggle(['i', 'b']);
    if (!owesApostrophe) return piece.slice(3) + toggle(['b']);
    owesApostrophe = false;
    return piece.slice(2) + toggle(['i']);
  });
  return html.join('') + toggle(open);
}

/** A single line break is a space; an empty line or a list item starts a new line. */
function joinLines(lines: string[]): string {
  const item = /^[*#:;]+/;
  return lines
    .map((line, index) => {
      const previous = lines[index - 1];
      if (previous === undefined) return line.replace(/^\*+ /, '');
      const breaks = line.trim() === '' || item.test(line) || item.test(previous);
      return (breaks ? '<br>' : ' ') + line.replace(item, '');
    })
    .join('');
}
