import { WORD_END } from '../words.js';
import {
  AFTER_CHRIST,
  BEFORE_CHRIST,
  CENTURY,
  DECADE,
  DECADE_OR_CENTURY,
  OR,
  ORDINAL_ENDING,
  ORDINAL_WORDS,
  RANGE,
} from './vocabulary.js';

/** Years as counted in their own era, so never negative. */
interface Years {
  first: number;
  last: number;
  /** A decade or century: the work dates from some time within it. */
  isPeriod?: boolean;
}

/** One date in a text, with the words between it and its neighbours. */
export interface Mention {
  /** Absent for a date whose century is not written. */
  years: Years | undefined;
  era: 'BC' | 'AD' | undefined;
  before: string;
  after: string;
}

const { raw } = String;
const YEAR = raw`(?:0[1-9]|1\d|20)\d\d`;
const ERA = raw` ?(?:гг?\.? ?)?(?:(?<bc>${BEFORE_CHRIST})|(?<ad>${AFTER_CHRIST}))`;
const ANY_ERA = raw` ?(?:гг?\.? ?)?(?:${BEFORE_CHRIST}|${AFTER_CHRIST})`;
const ORDINAL = raw`(\d\d?|[ivx]{1,5}|${ORDINAL_WORDS.join('|')})${ORDINAL_ENDING}?`;
const PERIOD_ENDING = raw`(?:${DECADE_OR_CENTURY}|${DECADE})${WORD_END}`;
const NEXT_CENTURY = raw` ?(?:${RANGE}|${OR}|and) ?(?:\p{L}+[ -])?${ORDINAL}`;

type Reader = (first: string, second: string, third: string) => Years | undefined;

// The first pattern that fits is taken.
const DATE_PATTERNS: [pattern: string, read: Reader][] = [
  [raw`(\d{1,5})(?=(?: ?${RANGE} ?\d{1,5})?${ANY_ERA})`, year],
  [raw`(?<=\ba\.?d\.? )(\d{1,4})`, year],
  [raw`(${YEAR})-\d\d-\d\d(?:t[\d:.]+z?)?`, year],
  [raw`\d\d?[./-]\d\d?[./-](${YEAR})`, year],
  [raw`\d\d?[./-]\d\d?[./-]\d\d`, () => undefined],
  [raw`(${YEAR})(?:[./]\d\d?[./]\d\d?|(?:0[1-9]|1[0-2])[0-3]\d)`, year],
  [raw`c(\d\d?)`, century],
  [raw`${ORDINAL}(?:[ -]?${CENTURY}|(?=${NEXT_CENTURY}[ -]?${CENTURY}))`, century],
  [raw`(\d{3}0)(?:${PERIOD_ENDING}|-)? ?(?:${RANGE}|och|and) ?(\d0|\d{3}0)${PERIOD_ENDING}`, periods],
  [raw`(2000)['’]?s${WORD_END}`, decade],
  [raw`(\d{2,3}0)${DECADE_OR_CENTURY}${WORD_END}`, (start) => periods(start, start)],
  [raw`(\d{3}0)${DECADE}${WORD_END}`, decade],
  [raw`(?<=années )(\d{3}0)`, decade],
  [raw`(1\d\d|20\d)[x?]`, (digits) => decade(`${digits}0`)],
  [raw`(1\d|20)(?:xx|\?\?)`, (digits) => period(Number(digits) * 100, 100)],
  [raw`(${YEAR})( ?[-–/] ?)(\d\d?)(?![./-]\d| ?\p{L}+ \d{4}|${ORDINAL_ENDING} \p{L})`, shortRange],
  [raw`(${YEAR})(?!['’]?s${WORD_END})`, year],
  // "192" is more likely a year that lost its last digit.
  [raw`(?<=^(?:ca?\.? ?|circa |~)?)((?!1[5-9]|20)[1-9]\d\d)(?=\??$)`, year],
];

const SCANNERS = DATE_PATTERNS.map(([pattern, read]) => ({
  read,
  pattern: new RegExp(raw`${pattern}(?!\d)(?:${ERA})?`, 'uy'),
}));

// A date starts a word or follows "c"; digits within a code such as "pa1902" are none.
const STARTS = /(?<![\p{L}\d])[\p{L}\d]|(?<=(?<!\p{L})ca?)\d/gu;

/** `text` is in lower case. */
export function findMentions(text: string): Mention[] {
  const mentions: Mention[] = [];
  let end = 0;
  for (const { index } of text.matchAll(STARTS)) {
    const found = index < end ? undefined : readAt(text, index);
    if (!found) continue;
    const before = text.slice(end, index);
    const previous = mentions.at(-1);
    if (previous) previous.after = before;
    end = found.end;
    mentions.push({ years: found.years, era: found.era, before, after: text.slice(end) });
  }
  return mentions;
}

function readAt(text: string, index: number): (Pick<Mention, 'years' | 'era'> & { end: number }) | undefined {
  for (const { pattern, read } of SCANNERS) {
    pattern.lastIndex = index;
    const match = pattern.exec(text);
    if (!match) continue;
    const [, first = '', second = '', third = ''] = match;
    const era = match.groups?.bc ? 'BC' : match.groups?.ad ? 'AD' : undefined;
    return { years: read(first, second, third), era, end: pattern.lastIndex };
  }
  return undefined;
}

function year(digits: string): Years | undefined {
  const number = Number(digits);
  return number === 0 ? undefined : { first: number, last: number };
}

function period(first: number, length: number): Years {
  return { first, last: first + length - 1, isPeriod: true };
}

function decade(start: string): Years {
  return period(Number(start), 10);
}

function periods(start: string, end: string): Years {
  const first = Number(start);
  const lastStart = Math.max(first, completeYear(start, end));
  const length = first % 100 === 0 && lastStart % 100 === 0 && end.length > 2 ? 100 : 10;
  return period(first, lastStart - first + length);
}

function century(ordinal: string): Years | undefined {
  const number = Number(ordinal) || ORDINAL_WORDS.indexOf(ordinal) + 1 || romanNumber(ordinal);
  return number > 0 ? period(number * 100 - 99, 100) : undefined;
}

function romanNumber(letters: string): number {
  const [, tens = '', units = ''] = /^(x*)(.*)$/.exec(letters) ?? [];
  const unit = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'].indexOf(units);
  return unit < 0 ? 0 : tens.length * 10 + unit;
}

/** "1990-92" is a range, but "1998-02" and "2005-06" are months as ISO 8601 writes them. */
function shortRange(start: string, separator: string, end: string): Years {
  const first = Number(start);
  const last = completeYear(start, end);
  const rollsOver = !String(last).startsWith(start.slice(0, -end.length));
  const isMonth = separator === '-' && /^(?:0?[1-9]|1[0-2])$/.test(end) && (rollsOver || first >= 2000);
  return { first, last: isMonth || (rollsOver && last - first > 20) ? first : last };
}

/** The first year from `start` on that ends in the digits `end`. */
function completeYear(start: string, end: string): number {
  if (end.length >= start.length) return Number(end);
  const sameStem = Number(start.slice(0, -end.length) + end);
  return sameStem < Number(start) ? sameStem + 10 ** end.length : sameStem;
}
