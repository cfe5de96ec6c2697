import { narrowDigits } from '../../../normalize/text.js';
import { parseYears } from '../../../normalize/years.js';

const DAY_MS = 86_400_000;
/** Every time zone's midnight is a multiple of this. */
const QUARTER_HOUR_MS = 900_000;
/** The zero days of spreadsheets and databases, and years that stand for none. */
const NO_DATE = /^(?:0+|9999.*|(?:1899-12-3[01]|0001-01-01|0000-00-00).*|(?:12\/30|30[./]12)[./]1899.*)$/;
/** A spreadsheet that takes a year for a quantity writes "1,952". */
const GROUPED_YEAR = /^(1|2(?=.0))[,.'\s](\d{3})$/;
const DIGITS_ONLY_DATE = /^((?:1[89]|20)\d\d)(0[1-9]|1[0-2])([0-3]\d)(?:\d\d){2,3}$/;

/** The cell as a date that `parseYears` reads: a count from 1970 becomes a day such as 2010-01-01. */
export function dateText(cell: string): string | undefined {
  const text = narrowDigits(cell).replace(GROUPED_YEAR, '$1$2');
  if (NO_DATE.test(text)) return undefined;
  const instant = instantOf(text);
  if (instant === undefined) return text.replace(DIGITS_ONLY_DATE, '$1-$2-$3');
  // A day is stored as its local midnight, which in UTC may fall on the day, and so the year, before.
  const round = instant % QUARTER_HOUR_MS === 0 ? Math.round : Math.floor;
  return new Date(round(instant / DAY_MS) * DAY_MS).toISOString().slice(0, 10);
}

function instantOf(text: string): number | undefined {
  const wrapped = /^\\?\/Date\((-?\d{1,14})(?:[+-]\d{4})?\)\\?\/$/.exec(text)?.[1];
  if (wrapped !== undefined) return Number(wrapped);
  if (/^\d{4}-\d\d-\d\dT\d\d:[03]0:00(?:\.0+)?(?:Z|\+00:?00)$/.test(text))
    return Date.parse(text) || undefined;
  if (!/^-?\d{9,14}(?:\.0)?$/.test(text)) return undefined;

  const count = Number(text);
  if (count % QUARTER_HOUR_MS !== 0 && DIGITS_ONLY_DATE.test(text)) return undefined;
  if (Math.abs(count) >= 1e11) return count;
  // Nine or ten digits are seconds, or milliseconds within months of 1970; only a whole hour shows which.
  if (count % (4 * QUARTER_HOUR_MS) === 0) return count;
  return (count * 1000) % QUARTER_HOUR_MS === 0 ? count * 1000 : undefined;
}

export function yearIn(text: string): number | undefined {
  const span = parseYears(dateText(text));
  return span?.from ?? span?.to;
}

/** A time with seconds says when a row was saved, and not when a work was made. */
export function isTimestamp(text: string): boolean {
  const instant = instantOf(text);
  return instant === undefined ? /\d:\d\d:(?!00)\d\d/.test(text) : instant % 60_000 !== 0;
}

/** Undefined where the text is no date, or may be on either side of today. */
export function isPast(text: string, now: number): boolean | undefined {
  const year = yearIn(text);
  if (year === undefined) return undefined;
  const thisYear = new Date(now).getUTCFullYear();
  if (year !== thisYear) return year < thisYear;

  const date = dateText(text) ?? '';
  const [, first = '', second = ''] = /^(\d\d?)[./-](\d\d?)[./-]\d{4}/.exec(date) ?? [];
  const [, month = '', day = ''] = /^\d{4}[./-](\d\d?)[./-](\d\d?)/.exec(date) ?? [];
  const readings = [
    [month, day],
    [first, second],
    [second, first],
  ]
    .map((parts) => parts.map(Number))
    .filter(([inMonth = 0]) => inMonth >= 1 && inMonth <= 12)
    .map(([inMonth = 0, onDay]) => Date.UTC(year, inMonth - 1, onDay) <= now);
  return new Set(readings).size === 1 ? readings[0] : undefined;
}
