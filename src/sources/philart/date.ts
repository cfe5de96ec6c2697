import type { YearSpan } from '../../model/values.js';
import { parseYears } from '../../normalize/years.js';

const DOUBT =
  /\?|\b(?:approx|circa\b|guess|probab|possibl|presum|unconfirmed|alleged|estimat|uncertain|\d{3}0s\b)|^ ?(?:ca?\.?|about|around)$/i;
/** A clause that gives its own year to another event, such as "installed approximately 2001". */
const OTHER_EVENT =
  /^ ?(?:re)?(?:installed|cast|dedicated|donated|stored|paired|novated|located|placed|moved|unveiled|attached)\b.*\d{4}/i;
const BEFORE_CHRIST = /\bB\.? ?C\b|\bBCE\b/;
/** In "cast of 400 BC original", BC belongs to another date than the work's. */
const OTHER_DATE = /\d|centur|millenni|original|copy/i;

/** The bounds come from `years` alone: a year in the modifier is nearly always that of another event. */
export function readDate(years: string[], modifier: string | undefined): YearSpan | undefined {
  if (years.length === 0) return modifier === undefined ? undefined : { text: modifier, approximate: false };

  const clauses = modifier?.split(/[,;]/) ?? [];
  const isBeforeChrist = clauses.some((clause) => BEFORE_CHRIST.test(clause) && !OTHER_DATE.test(clause));
  const spans = years.map(readYear);
  const bounds = spans
    .flatMap((span) => [span?.from, span?.to])
    .filter((year) => year !== undefined)
    .map((year) => (isBeforeChrist ? -Math.abs(year) : year));

  const written = [...new Set(years)].join('-');
  return {
    text: modifier === undefined ? written : `${written} (${modifier})`,
    ...(bounds.length > 0 && { from: Math.min(...bounds), to: Math.max(...bounds) }),
    approximate:
      spans.some((span) => span?.approximate) ||
      clauses.some((clause) => DOUBT.test(clause) && !OTHER_EVENT.test(clause)),
  };
}

/** Here a short number is known to be a year, which it is not in free text. */
function readYear(text: string): YearSpan | undefined {
  if (!/^-?[1-9]\d{0,3}$/.test(text)) return parseYears(text);
  return { text, from: Number(text), to: Number(text), approximate: false };
}
