import type { YearSpan } from '../../model/values.js';
import { parseYears } from '../../normalize/years.js';

/** start_date has a notation of its own: "C18" for a century, and ".." for a range. */
export function readStartDate(text: string | undefined): YearSpan | undefined {
  if (text === undefined) return undefined;
  const span = parseYears(
    text
      .replace(/\b(\d{4})-(?:0[1-9]|1[0-2])(?:-\d\d)?\b/g, '$1')
      .replace(/\bC(\d\d?)\b/g, '$1th century')
      .replaceAll('..', '–'),
  );
  return span && { ...span, text };
}
