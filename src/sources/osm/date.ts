import type { YearSpan } from '../../model/values.js';
import { parseYears } from '../../normalize/years.js';

/** OpenStreetMap has a notation of its own for dates: "C18" for a century, and ".." for a range. */
export function readDate(text: string | undefined): YearSpan | undefined {
  if (text === undefined) return undefined;
  const span = parseYears(
    text
      .replace(/\b(\d{4})-(?:0[1-9]|1[0-2])(?:-\d\d)?\b/g, '$1')
      .replace(/\bC(\d\d?)\b/g, '$1th century')
      .replaceAll('..', '–'),
  );
  return span && { ...span, text };
}

/** Whether all of the day, month, year or range lies before `now`, in UTC. Undefined for text that is no date. */
export function hasPassed(text: string, now: number): boolean | undefined {
  const today = new Date(now);
  const dayOrMonth = /\b\d{4}-(?:0[1-9]|1[0-2])(?:-\d\d)?(?=$|T)/.exec(text)?.[0];
  if (dayOrMonth) return dayOrMonth < today.toISOString().slice(0, dayOrMonth.length);
  const span = readDate(text);
  const year = span?.to ?? span?.from;
  return year === undefined ? undefined : year < today.getUTCFullYear();
}
