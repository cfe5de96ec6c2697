import { decodeHTML } from 'entities';
import { commonsImageAt } from '../../../normalize/commons.js';
import { normalizeUrl } from '../../../normalize/url.js';

const PICTURE_TYPE = 'jpe?g|jfif|png|gif|webp|avif';
const PICTURE = new RegExp(`\\.(?:${PICTURE_TYPE})(?:$|[?#&/;])`, 'i');
const DOCUMENT = /\.(?:pdf|html?|docx?|mp[34]|mov)(?:$|[?#])/i;
/** Pages that show a picture and are none. These sites serve the files themselves from other hosts. */
const PHOTO_PAGE =
  /^https?:\/\/(?:(?:www|m|secure)\.)?(?:flickr\.com|flic\.kr|instagram\.com|facebook\.com|pinterest\.\w+|imgur\.com|500px\.com|mapillary\.com|youtube\.com|youtu\.be|vimeo\.com|photos\.(?:app\.goo\.gl|google\.com)|drive\.google\.com\/(?:file|open|drive))(?:[/?]|$)/i;

// A comma or a semicolon may be part of an address, so it parts two only before "http" or after a picture's name.
const BETWEEN_URLS = new RegExp(
  `[\\s;,|]+(?=https?://|www\\.)|(?<=\\.(?:${PICTURE_TYPE})) ?[;,|](?!jsessionid)\\s*`,
  'i',
);
const IN_MARKUP = /(?:href|src)\s*=\s*["']([^"']+)/gi;
const IN_BRACKETS = /\((https?:\/\/[^\s()]+)\)$/i;
const LONGEST_LIST = 20_000;

/** The addresses that a cell lists, as written. A bare file name after an address is taken to lie beside it. */
export function splitUrls(text: string): string[] {
  if (text.length > LONGEST_LIST) return [text.slice(0, 80)];
  const marked = [...text.matchAll(IN_MARKUP)].map(([, url = '']) => decodeHTML(url));
  if (marked.length > 0) return marked;
  // Socrata writes a link as its label, and then the address in brackets.
  const labelled = normalizeUrl(text) === undefined ? IN_BRACKETS.exec(text)?.[1] : undefined;
  if (labelled !== undefined) return [labelled];

  const parts = text
    .split(BETWEEN_URLS)
    .map((part) => part.replace(/[;|]$/, '').trim())
    .filter(Boolean);
  const first = normalizeUrl(parts[0]);
  return parts.map((part) =>
    first && !part.includes('/') && PICTURE.test(part) ? (normalizeUrl(part, first) ?? part) : part,
  );
}

export const firstUrl = (text: string): string | undefined => normalizeUrl(splitUrls(text)[0]);

export const startsWithUrl = (text: string): boolean =>
  /https?:|www\./i.test(text) && firstUrl(text) !== undefined;

export const isPicture = (url: string): boolean =>
  !PHOTO_PAGE.test(url) && (PICTURE.test(url) || commonsImageAt(url) !== undefined);

/** An address may be neither a picture nor a page for certain. */
export const isPage = (url: string): boolean => PHOTO_PAGE.test(url) || DOCUMENT.test(url);
