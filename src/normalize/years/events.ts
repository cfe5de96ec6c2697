import type { Mention } from './mentions.js';
import { EVENTS, JOINS } from './vocabulary.js';

const RANKED = Object.values(EVENTS);
const rankOf = (event: RegExp): number => RANKED.indexOf(event);

/** The dates that most likely tell when the work was made, and not when it was moved, restored or copied. */
export function creationDates(mentions: Mention[]): Mention[] {
  let running: RegExp | undefined;
  const ranked = mentions.map((mention, index) => {
    // An event named before a date holds for the dates that follow: "restored 1935, 1948".
    if (/[;)]/.test(mention.before)) running = undefined;
    running = eventIn(lastClause(mention.before)) ?? running;
    return { mention, rank: rankOf(eventAfter(mentions.slice(index)) ?? running ?? EVENTS.made) };
  });
  const dated = ranked.filter(({ mention, rank }) => mention.years && rank < rankOf(EVENTS.later));
  const best = Math.min(...dated.map(({ rank }) => rank));
  return dated.filter(({ rank }) => rank === best).map(({ mention }) => mention);
}

/** The event named after the first of these dates, or after the range that it opens: "1926-28 (copy)". */
function eventAfter(mentions: Mention[]): RegExp | undefined {
  const last = mentions.find(({ after }) => !JOINS.test(after) || eventIn(after)) ?? mentions.at(-1);
  if (!last) return undefined;
  // In "1926 replica of 1740 statue" the word belongs to the next date, so a clause must end first.
  const endsClause = last === mentions.at(-1) || /[,;)]/.test(last.after);
  return endsClause ? eventIn(firstClause(last.after)) : undefined;
}

function eventIn(words: string): RegExp | undefined {
  return RANKED.findLast((event) => event.test(words));
}

/** The words that lead up to a date. The comma in "June 4, 1888" ends no clause. */
export function lastClause(before: string): string {
  return before.split(/[;)]|(?<!\d|\d(?:st|nd|rd|th)),(?! ?$)/).at(-1) ?? '';
}

/** The words that follow a date and still speak of it. */
export function firstClause(after: string): string {
  return after.split(/[,;)]|(?<!\p{L})[-–]/u)[0] ?? '';
}
