import type { Image } from '../model/values.js';
import { commonsFileAt } from './commons-address.js';

const WIKI = 'https://commons.wikimedia.org/wiki/';
const LARGEST_WIDTH = 3840;
/** Commons answers any other width with HTTP 400. */
const THUMBNAIL_WIDTHS = [20, 40, 60, 120, 250, 330, 500, 960, 1280, 1920, LARGEST_WIDTH];
const MAX_NAME_BYTES = 255;

/** Takes a name with or without "File:", or a file's address. Undefined where it can be no file on Commons. */
export function commonsImage(nameOrAddress: string): Image | undefined {
  return imageNamed(commonsFileAt(nameOrAddress) ?? nameOrAddress);
}

/** Undefined for any address but that of a file on Commons, of its page or of a thumbnail. */
export function commonsImageAt(address: string): Image | undefined {
  const fileName = commonsFileAt(address);
  return fileName === undefined ? undefined : imageNamed(fileName);
}

function imageNamed(fileName: string): Image | undefined {
  const name = canonicalName(fileName);
  const possible =
    Buffer.byteLength(name) <= MAX_NAME_BYTES &&
    /.\.[a-z\d]{2,4}$/i.test(name) &&
    !/[#<>[\]|{}/\\\p{Cc}\p{Cs}]/u.test(name);
  if (!possible) return undefined;
  return { url: fileUrl(name), pageUrl: `${WIKI}File:${encodeTitle(name)}`, commonsFile: name };
}

/** At the smallest width that Commons serves and that is no less than `width`, or else at its largest. */
export function commonsThumbnailUrl(fileName: string, width: number): string {
  const served = THUMBNAIL_WIDTHS.find((allowed) => allowed >= width) ?? LARGEST_WIDTH;
  return `${fileUrl(canonicalName(fileName))}?width=${served}`;
}

/** Takes a name with or without "Category:". */
export function commonsCategoryUrl(category: string): string {
  return `${WIKI}Category:${encodeTitle(withSpaces(category).replace(/^category ?: ?/i, ''))}`;
}

/** MediaWiki's own spelling, so that two sources' names for one file compare equal. */
function canonicalName(fileName: string): string {
  return withSpaces(fileName)
    .replace(/^(?:file|image) ?: ?/i, '')
    .replace(/^./u, (first) => (first.toUpperCase().length === first.length ? first.toUpperCase() : first));
}

function withSpaces(title: string): string {
  return title
    .normalize('NFC')
    .replace(/[\s_\u200e\u200f]+/g, ' ')
    .trim();
}

function fileUrl(name: string): string {
  return `${WIKI}Special:FilePath/${encodeTitle(name)}`;
}

function encodeTitle(title: string): string {
  // encodeURIComponent throws on half a surrogate pair.
  return encodeURIComponent(title.replaceAll(' ', '_').replace(/\p{Cs}/gu, '\ufffd'));
}
