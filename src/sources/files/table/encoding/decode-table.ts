import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { decodeWide, normalizeText, wideEncodingOf } from '../../../../normalize/decode-file.js';
import { MARK } from '../repair-marks.js';
import { type Decoded, decodeMixed } from './decode-mixed.js';
import { findEastAsianText, isUtf8ByChance } from './east-asian.js';
import { encodingError, lineAt } from './encoding-error.js';

/** A byte-order mark outranks `encoding`. Every line of the text ends in "\n", and repairs are marked. */
export function decodeTable(bytes: Buffer, encoding: string | undefined): Decoded {
  const unknown = `\`encoding\` is "${encoding ?? ''}", which is not known; use a name such as windows-1250`;
  if (encoding !== undefined && !iconv.encodingExists(encoding)) throw new Error(unknown);
  const { text, notes } = decode(bytes, encoding);
  return { text: markNuls(normalizeText(text)), notes };
}

function decode(bytes: Buffer, encoding: string | undefined): Decoded {
  const codePage = encoding !== undefined && !/^utf-?8/i.test(encoding) ? encoding : undefined;
  const isOverruled = codePage !== undefined && !/^utf/i.test(codePage) && !isAscii(bytes);
  const notes = isOverruled ? [`The file is Unicode, so \`encoding\` (${codePage}) was not used.`] : [];

  const wide = wideEncodingOf(bytes);
  if (wide) return { text: decodeWide(bytes, wide), notes };

  const hasMark = bytes.toString('hex', 0, 3) === 'efbbbf';
  const isDeclaredUtf8 = hasMark || encoding !== codePage;
  if (isUtf8(bytes)) {
    const text = bytes.toString('utf8');
    if (isDeclaredUtf8 || !isUtf8ByChance(text)) return { text, notes };
    if (codePage !== undefined) return decodeNamed(bytes, codePage);
    const at = findEastAsianText(bytes);
    if (at !== undefined) throw encodingError(bytes, at, 'does not look like UTF-8');
    return { text, notes };
  }
  if (codePage !== undefined && !hasMark) return decodeNamed(bytes, codePage);
  const mixed = decodeMixed(bytes, isDeclaredUtf8);
  return { text: mixed.text, notes: [...notes, ...mixed.notes] };
}

function decodeNamed(bytes: Buffer, encoding: string): Decoded {
  const text = iconv.decode(bytes, encoding);
  const unreadable = text.split('\uFFFD').length - 1;
  const beyondAscii = text.replace(/\p{ASCII}+/gu, '').length;
  if (unreadable * 10 > beyondAscii) {
    const line = lineAt(text, text.indexOf('\uFFFD'));
    throw new Error(`line ${line} is not ${encoding}; save the file as UTF-8, or correct \`encoding\``);
  }
  return { text: text.replaceAll('\uFFFD', `\uFFFD${MARK.unreadable}`), notes: [] };
}

function markNuls(text: string): string {
  if (!text.includes('\0')) return text;
  // Binary data, or UTF-16 that PowerShell's ">>" appended to UTF-8.
  const isBinary = (text.match(/[^\P{Cc}\0\t\n]/gu)?.length ?? 0) > Math.max(3, text.length / 100);
  const at = isBinary ? text.indexOf('\0') : text.search(/\0[\p{L}\p{N}]\0[\p{L}\p{N}]\0/u);
  if (at >= 0) {
    throw new Error(
      `line ${lineAt(text, at)} holds NUL characters, which are not text; save the file as UTF-8`,
    );
  }
  return text.replace(/\0+/g, MARK.nul);
}
