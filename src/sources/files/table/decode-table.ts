import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { decodeFile } from '../../../normalize/decode-file.js';

const ADVICE = 'save the file as UTF-8, or name its code page in `encoding`, such as windows-1250';
const UNICODE_START = /^(?:efbbbf|fffe|feff|00|..00)/;

/** Patterns that other code pages give when read as Windows-1252, and that western text does not contain. */
const FOREIGN_SIGNS = [
  /\uFFFD/,
  // Whole words of Cyrillic, Greek, Hebrew, Arabic or East Asian text.
  /[À-ÿ]{4}/,
  // Central European, DOS and Macintosh letters, which land on signs and rare capitals.
  /[a-z][ŠŒŽŸ]|[A-Za-z][‚ƒ„†‡ˆ‰‹›˜¢£¤¥¦§¨¯±³¶¸¹¼¾¿][a-z]|[a-z]{2}”[a-z]{2}/,
];

/** A byte-order mark outranks `encoding`. Every line of the text ends in "\n". */
export function decodeTable(bytes: Buffer, encoding: string | undefined): { text: string; notes: string[] } {
  const unknown = `\`encoding\` is "${encoding ?? ''}", which is not known; use a name such as windows-1250`;
  if (encoding !== undefined && !iconv.encodingExists(encoding)) throw new Error(unknown);

  if (UNICODE_START.test(bytes.toString('hex', 0, 3)) || isUtf8(bytes)) {
    const isOverruled = encoding !== undefined && !/^utf/i.test(encoding) && !isAscii(bytes);
    const notes = isOverruled ? [`The file is Unicode, so \`encoding\` (${encoding}) was not used.`] : [];
    return { text: decodeFile(bytes), notes };
  }

  const text = decodeFile(Buffer.from(iconv.decode(bytes, encoding ?? 'windows-1252')));
  const lines = text.split('\n');
  if (encoding !== undefined) {
    const line = lines.findIndex((part) => part.includes('\uFFFD')) + 1;
    if (line > 0) throw new Error(`line ${line} is not ${encoding}; ${ADVICE}`);
    return { text, notes: [] };
  }
  refuseMixture(bytes);
  refuseOtherCodePage(lines);
  refuseMixedLine(bytes);
  return {
    text,
    notes: ['The file is not UTF-8 and was read as Windows-1252. If letters look wrong, set `encoding`.'],
  };
}

function refuseMixture(bytes: Buffer): void {
  const lines = bytes
    .toString('latin1')
    .split(/\r\n?|\n/)
    .map((line) => Buffer.from(line, 'latin1'));
  const unicode = lines.findIndex((line) => !isAscii(line) && isUtf8(line)) + 1;
  if (unicode === 0) return;
  const other = lines.findIndex((line) => !isUtf8(line)) + 1;
  throw new Error(`line ${unicode} is UTF-8 but line ${other} is not; ${ADVICE}`);
}

/** Minified GeoJSON is one line, so one stray byte in it would garble every accented letter. */
function refuseMixedLine(bytes: Buffer): void {
  const hasUnicode = (line: string): boolean =>
    line.match(/[\x80-\xff]{2,}/g)?.some((run) => isUtf8(Buffer.from(run, 'latin1'))) ?? false;
  const line =
    bytes
      .toString('latin1')
      .split(/\r\n?|\n/)
      .findIndex(hasUnicode) + 1;
  if (line > 0) throw new Error(`line ${line} mixes UTF-8 with another code page; ${ADVICE}`);
}

function refuseOtherCodePage(lines: string[]): void {
  // Where no usual accented letter is seen, "š" and the like are more likely Macintosh's "ö" or DOS's.
  const hasAccents = lines.some((line) => /[à-ÿ]/.test(line));
  const signs = hasAccents ? FOREIGN_SIGNS : [...FOREIGN_SIGNS, /[šžŠŽŸ]|[A-Za-z]”[a-z]/];
  for (const [index, line] of lines.entries()) {
    const at = signs.map((sign) => line.search(sign)).find((position) => position >= 0);
    if (at === undefined) continue;
    const sample = line.slice(Math.max(0, at - 10), at + 15);
    throw new Error(`line ${index + 1} is neither UTF-8 nor Windows-1252 ("${sample}"); ${ADVICE}`);
  }
}
