import iconv from 'iconv-lite';
import { MARK } from '../repair-marks.js';
import { findEastAsianText } from './east-asian.js';
import { encodingError } from './encoding-error.js';
import { findForeignSigns } from './foreign-signs.js';

export interface Decoded {
  text: string;
  notes: string[];
}

// These patterns are matched against bytes, held as Latin-1 text.
const HIGH_BYTES = /[\x80-\xff]+/g;
const UTF8_RUN =
  /(?:[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}){1,1000}/g;
/** Accented letters, punctuation and emoji. Other valid sequences, such as "á…”", occur in Windows-1252 too. */
const SURE_UTF8 = /^(?:\xc2[\xa0-\xbf]|\xc3|\xe2[\x80-\x84]|\xef[\xbb\xbf]|\xf0\x9f)|^.{6}/s;

/** What is left of a UTF-8 quote or dash that lost its last byte, as Windows-1252 shows it. */
const CUT_PUNCTUATION = /â[€\uFFFD]/g;

/** So many stray bytes are damage in a file of any size. */
const FEW = 3;

/** Reads bytes that are not all UTF-8 as UTF-8 and Windows-1252, and marks whichever is the exception. */
export function decodeMixed(bytes: Buffer, isDeclaredUtf8: boolean): Decoded {
  const raw = bytes.toString('latin1');
  const high = raw.match(HIGH_BYTES) ?? [];
  const valid = [...raw.matchAll(UTF8_RUN)];
  const sure = valid.filter((match) => isSureUtf8(raw, match));
  const share = (matches: RegExpExecArray[]): number =>
    matches.reduce((sum, [run]) => sum + run.length, 0) / high.join('').length;
  const isMostlyUtf8 = isDeclaredUtf8 || share(sure) > 0.5 || (sure.length > 0 && share(valid) > 0.75);
  const unicode = isMostlyUtf8 ? valid : sure;

  const refusal = (at: number): Error => encodingError(bytes, at, 'is neither UTF-8 nor Windows-1252');
  const hasLongUtf8 = isMostlyUtf8 && valid.some(([run]) => /[\xe0-\xef]..[\xe0-\xef]/s.test(run));
  const eastAsian = isDeclaredUtf8 || hasLongUtf8 ? undefined : findEastAsianText(bytes);
  if (eastAsian !== undefined) throw refusal(eastAsian);

  // One character for each byte, with the UTF-8 blanked, so that positions are those of the bytes.
  const blanked = Buffer.from(bytes);
  for (const { 0: run, index } of unicode) blanked.fill(' ', index, index + run.length);
  const western = iconv.decode(blanked, 'windows-1252');
  const judged = sure.length > 0 ? western.replace(CUT_PUNCTUATION, '  ') : western;
  const signs = findForeignSigns(judged, high.length);
  const isTolerated = isMostlyUtf8 && signs.positions.length <= FEW;
  if (signs.isForeign && !isTolerated) throw refusal(signs.positions[0] ?? 0);
  if (judged.split('\uFFFD').length - 1 > Math.max(FEW, high.length / 4)) {
    throw refusal(judged.indexOf('\uFFFD'));
  }

  const doubted = new Set(signs.positions);
  const readWestern = (start: number, end?: number): string =>
    western.slice(start, end).replace(/[\x80-\uffff]+/g, (run, offset: number) => {
      const isDoubted = [-2, -1, ...Array(run.length).keys()].some((step) =>
        doubted.has(start + offset + step),
      );
      return markStray(run, isDoubted, isMostlyUtf8);
    });
  let text = '';
  let position = 0;
  for (const { 0: run, index } of unicode) {
    text += readWestern(position, index) + bytes.toString('utf8', index, index + run.length);
    if (!isMostlyUtf8) text += MARK.utf8;
    position = index + run.length;
  }
  const note = 'The file is not UTF-8 and was read as Windows-1252. If letters look wrong, set `encoding`.';
  return { text: text + readWestern(position), notes: isMostlyUtf8 ? [] : [note] };
}

function isSureUtf8(raw: string, { 0: run, index }: RegExpExecArray): boolean {
  // Central European letters start with the bytes of "Ä" and "Å", which are no capitals inside a word.
  const isInWord = /[a-z]/.test(raw.charAt(index - 1) + raw.charAt(index + run.length));
  return SURE_UTF8.test(run) || (isInWord && /^[\xc4\xc5]/.test(run));
}

function markStray(run: string, isDoubted: boolean, isMostlyUtf8: boolean): string {
  const isCutSequence = run.search(CUT_PUNCTUATION) >= 0 || (isMostlyUtf8 && /^[ÂÃ]$/.test(run));
  const isOtherScript = isDoubted && run.length >= (isMostlyUtf8 ? 2 : 4);
  if (isCutSequence || isOtherScript) return `\uFFFD${MARK.unreadable}`;
  if (run.includes('\uFFFD')) return run + MARK.unreadable;
  if (isMostlyUtf8) return run + MARK.windows1252;
  return isDoubted ? run + MARK.doubtful : run;
}
