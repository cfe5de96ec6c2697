import type { YearSpan } from '../../model/values.js';
import { cleanText } from '../../normalize/text.js';
import { parseYears } from '../../normalize/years.js';

/** Most comments only say what the year marks, as in "Skapandeår, 1982-83". */
const LABEL = /^[^\d,:]*[,:] ?(?=\D{0,10}\d)/;
const DOUBT = /(?<!\p{L})(?:ca|c:a|cirka|omkring|ungefär\p{L}*|troligen|osäker\p{L}*)(?!\p{L})|\?/iu;
/** Unlike "renoverad 1995", which dates something else. */
const STARTS_WITH_DATE = /^(?:(?:ca\.?|c:a|cirka|omkring|före|efter) ?)?\d/i;

export function readYear(written: string, column: string, warnings: string[]): number | undefined {
  const text = cleanText(written);
  if (text === undefined) return undefined;
  if (/^\d{1,4}$/.test(text) && Number(text) > 0) return Number(text);
  warnings.push(`Dropped the ${column} "${text}": it is not a year.`);
  return undefined;
}

/** Times come as "2015-04-09 17:51:25". They name no zone, and appear to be in UTC. */
export function parseTime(text: string): number | undefined {
  const iso = `${text.replace(' ', 'T')}.000Z`;
  const time = Date.parse(iso);
  // Date.parse would take 30 February for a day in March.
  return !Number.isNaN(time) && new Date(time).toISOString() === iso ? time : undefined;
}

/** The comment may widen the year or cast doubt on it, but never contradicts it. */
export function readDate(
  writtenYear: string,
  writtenComment: string,
  warnings: string[],
): YearSpan | undefined {
  const year = readYear(writtenYear, 'year', warnings);
  const comment = cleanText(writtenComment) ?? '';
  const phrase = comment.replace(LABEL, '');
  const span = STARTS_WITH_DATE.test(phrase) ? parseYears(phrase) : undefined;
  const doubted = DOUBT.test(comment);

  if (span && (span.from ?? span.to) !== undefined && (year === undefined || includes(span, year))) {
    return { ...span, approximate: span.approximate || doubted };
  }
  return year === undefined ? undefined : { text: String(year), from: year, to: year, approximate: doubted };
}

function includes({ from = -Infinity, to = Infinity }: YearSpan, year: number): boolean {
  return from <= year && year <= to;
}
