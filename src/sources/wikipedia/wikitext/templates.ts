import { preprocess, type Call } from './preprocessor.js';

export interface Template {
  name: string;
  /** Wikitext without comments. As in MediaWiki, named values are trimmed and positional ones are not. */
  params: Map<string, string>;
}

/** MediaWiki expands nothing deeper. The limit also keeps the result's size in proportion to the page's. */
const MAX_DEPTH = 100;
const NAMESPACE = /^:? ?(?:template|vorlage|mall|modèle|plantilla|predefinição|sjabloon|szablon) ?: ?/i;
const PHP_WHITESPACE = ' \t\n\r\0\v';

/** Every template call, nested ones too, in the order in which they open. */
export function findTemplates(wikitext: string): Template[] {
  const { text, calls } = preprocess(wikitext);
  const enclosingEnds: number[] = [];
  const templates: Template[] = [];
  for (const call of calls.sort((a, b) => a.start - b.start)) {
    while ((enclosingEnds.at(-1) ?? Infinity) <= call.start) enclosingEnds.pop();
    if (enclosingEnds.push(call.end) <= MAX_DEPTH) templates.push(templateOf(text, call));
  }
  return templates;
}

export function templateOf(text: string, { parts: [title, ...parts] }: Call): Template {
  const params = new Map<string, string>();
  let position = 0;
  for (const { start, equals, end } of parts) {
    if (equals === undefined) params.set(String(++position), text.slice(start, end));
    else params.set(trim(text.slice(start, equals)), trim(text.slice(equals + 1, end)));
  }
  return { name: trim(text.slice(title?.start, title?.end)), params };
}

/** Names are page titles: the first letter's case, underscores and the namespace make no difference. */
export function sameTemplateName(a: string, b: string): boolean {
  return canonicalName(a) === canonicalName(b);
}

export function canonicalName(name: string): string {
  return name
    .replace(/[\u200e\u200f]/g, '')
    .replace(/[\s_]+/g, ' ')
    .trim()
    .replace(NAMESPACE, '')
    .normalize('NFC')
    .replace(/^./u, (first) => first.toUpperCase());
}

/** Unlike String.trim, MediaWiki leaves a no-break space alone. */
function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && PHP_WHITESPACE.includes(text.charAt(start))) start += 1;
  while (end > start && PHP_WHITESPACE.includes(text.charAt(end - 1))) end -= 1;
  return text.slice(start, end);
}
