import { decodeHTML } from 'entities';
import type { RichText } from '../model/values.js';
import { mendTags } from './html/mend-tags.js';
import { sanitize } from './html/sanitize.js';
import { cleanText } from './text.js';

const BREAK = '<br />';

export function richTextFromHtml(html: string | undefined): RichText | undefined {
  if (html === undefined) return undefined;
  if (!/[<&]/.test(html)) return withoutMarkup(html);

  const safe = sanitize(mendTags(escapeBareAmpersands(html)));
  if (!safe.includes('<')) return withoutMarkup(decodeHTML(safe));

  // Where no tag ends a line, the writer's own line ends are meant.
  const lined = /<(?:br|p|li)\b/.test(safe) ? safe : cleanLines(safe).replaceAll('\n', BREAK);
  const tidy = trimBreaks(cleanText(lined) ?? '');
  const text = withoutMarkup(decodeHTML(stripTags(tidy)));
  return text && tidy.includes('<') ? { ...text, html: tidy } : text;
}

/** One line of plain text. */
export function textFromHtml(html: string | undefined): string | undefined {
  return cleanText(richTextFromHtml(html)?.plain);
}

function withoutMarkup(text: string): RichText | undefined {
  const plain = cleanLines(text);
  return plain === '' ? undefined : { plain };
}

function cleanLines(text: string): string {
  const lines = text.split(/\r\n?|\n/).map((line) => cleanText(line) ?? '');
  return lines
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

/** Browsers read some entities without their semicolon, which would turn "Smith&notary" into "Smith¬ary". */
function escapeBareAmpersands(html: string): string {
  return html.replace(/&(?!#\d|#x[\da-f]|[a-z][a-z\d]*;|(?:nbsp|amp|quot)\b)/gi, '&amp;');
}

/** Removes breaks and spaces before the first word and after the last, even inside other tags. */
function trimBreaks(html: string): string {
  const parts = html.replace(/ ?<br \/> ?/g, BREAK).split(/(<[^>]*>)/);
  const isTag = (part: string): boolean => part.startsWith('<');
  const isWords = (part: string): boolean => !isTag(part) && part.trim() !== '';
  const [first, last] = [parts.findIndex(isWords), parts.findLastIndex(isWords)];
  return parts
    .filter((part, index) => (index >= first && index <= last) || (isTag(part) && part !== BREAK))
    .join('')
    .replace(/<(\w+)[^>]*><\/\1>/g, '')
    .trim();
}

function stripTags(html: string): string {
  return html
    .replace(/<\/li> ?(?=<li>)/g, '')
    .replace(/<\/?p>/g, '\n\n')
    .replace(/<br \/>|<li>|<\/[uo]l>/g, '\n')
    .replace(/<[^>]*>/g, '');
}
