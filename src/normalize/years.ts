import type { YearSpan } from '../model/values.js';
import { cleanText } from './text.js';
import { firstClause, lastClause, creationDates } from './years/events.js';
import { findMentions, type Mention } from './years/mentions.js';
import { DOUBT, JOINS, OR, OR_EARLIER, OR_LATER, PARTS, SINCE, UNTIL } from './years/vocabulary.js';

// Anything longer is prose, whose years may be about anything.
const LONGEST_DATE = 250;
const ALTERNATIVE = new RegExp(`^,? ${OR} `, 'u');

/** An open end is infinite. */
type Bounds = Required<Omit<YearSpan, 'text'>>;

/** The years in which a work was made. Years before Christ are negative. */
export function parseYears(written: string | undefined): YearSpan | undefined {
  const text = cleanText(written);
  if (text === undefined) return undefined;
  const mentions = text.length > LONGEST_DATE ? [] : findMentions(plainForm(text));
  const spans = creationDates(shareEras(mentions)).flatMap(
    (mention) => boundsOf(mention, mentions.length) ?? [],
  );
  const from = Math.min(...spans.map((span) => span.from));
  const to = Math.max(...spans.map((span) => span.to));
  return {
    text,
    ...(Number.isFinite(from) && { from }),
    ...(Number.isFinite(to) && { to }),
    approximate: spans.some((span) => span.approximate),
  };
}

function plainForm(text: string): string {
  return text
    .toLowerCase()
    .replace(/<br ?\/?>/g, '; ')
    .replace(/[‐‑−]/g, '-')
    .replace(/[‒—―]|--/g, '–')
    .replace(/^-(0\d{3}|\d{1,3})(?:-\d\d-\d\d\S*)?$/, '$1 bc');
}

/** In "480-445 BC" the era holds for both years. */
function shareEras(mentions: Mention[]): Mention[] {
  return mentions.map((mention, index) =>
    !mention.era && JOINS.test(mention.after) ? { ...mention, era: mentions[index + 1]?.era } : mention,
  );
}

function boundsOf({ years, era, before, after }: Mention, datesInText: number): Bounds | undefined {
  if (!years) return undefined;
  const [leading, trailing] = [lastClause(before), firstClause(after)];
  const [from, to] = era === 'BC' ? [-years.last, -years.first] : [years.first, years.last];
  const isDoubted =
    DOUBT.test(leading) || /[~≈]/.test(leading) || trailing.includes('?') || doubtFollows(after, datesInText);
  const bounds = {
    ...(years.isPeriod ? narrow(from, to, `${leading} ${datesInText === 1 ? trailing : ''}`) : { from, to }),
    approximate: years.isPeriod === true || isDoubted || ALTERNATIVE.test(after),
  };
  if (OR_EARLIER.test(trailing) || (datesInText === 1 && UNTIL.test(leading))) {
    return { from: -Infinity, to: bounds.to, approximate: true };
  }
  if (OR_LATER.test(trailing) || (datesInText === 1 && SINCE.test(leading))) {
    return { from: bounds.from, to: Infinity, approximate: true };
  }
  return bounds;
}

/** Words between two dates speak of the second, unless they are in brackets. */
function doubtFollows(after: string, datesInText: number): boolean {
  return DOUBT.test(datesInText === 1 ? after : (/^ ?[([][^()[\]]*[)\]]/.exec(after)?.[0] ?? ''));
}

/** The part of a decade or century that the words name, as in "late" or "early to mid". */
function narrow(from: number, to: number, words: string): { from: number; to: number } {
  const parts = PARTS.filter((part) => part.words.test(words));
  if (parts.length === 0) return { from, to };
  const yearAt = (hundredths: number): number => from + Math.ceil((hundredths * (to - from + 1)) / 100);
  return {
    from: yearAt(Math.min(...parts.map(({ start }) => start))),
    to: yearAt(Math.max(...parts.map(({ end }) => end))) - 1,
  };
}
