import { isDefined } from '../../util/lists.js';
import type { YearSpan } from '../../model/values.js';
import { PROPERTY } from './vocabulary.js';
import { type Snak, type Statement, timeValue, valueOf } from './wire.js';

const PRECISION = { millennium: 6, century: 7, decade: 8, month: 10, day: 11 };
const ORDINALS = new Intl.PluralRules('en', { type: 'ordinal' });
const ORDINAL_ENDINGS: Record<string, string> = { one: 'st', two: 'nd', few: 'rd' };

/** Wikibase's JSON has no year 0: -0079 is 79 BC, as in our own records. */
export function readTime(snak: Snak | undefined): YearSpan | undefined {
  const { time = '', precision = 0 } = valueOf(snak, timeValue) ?? {};
  const [, sign, digits, month = '', day = ''] = /^([+-])(\d{1,16})-(\d\d)-(\d\d)T/.exec(time) ?? [];
  if (digits === undefined) return undefined;
  const year = Number(digits);
  const era = sign === '-' ? ' BC' : '';
  const span = (text: string, first: number, last: number): YearSpan => ({
    text: text + era,
    from: era ? -last : first,
    to: era ? -first : last,
    approximate: first !== last,
  });

  if (precision < PRECISION.millennium || year === 0 || year > 1e9)
    return { text: `c. ${year}${era}`, approximate: true };
  if (precision <= PRECISION.century) {
    const [unit, length] = precision === PRECISION.century ? ['century', 100] : ['millennium', 1000];
    const number = Math.ceil(year / length);
    const ending = ORDINAL_ENDINGS[ORDINALS.select(number)] ?? 'th';
    return span(`${number}${ending} ${unit}`, (number - 1) * length + 1, number * length);
  }
  if (precision === PRECISION.decade) {
    const first = year - (year % 10);
    return span(`${first}s`, Math.max(first, 1), first + 9);
  }
  const parts = [year, precision >= PRECISION.month ? month : '00', precision >= PRECISION.day ? day : '00'];
  return span(parts.filter((part) => part !== '00').join('-'), year, year);
}

/** Whether all of a date is yet to come. An unknown date is not. */
export function isFuture(snak: Snak | undefined): boolean {
  const today = new Date().toISOString();
  const thisYear = Number(today.slice(0, 4));
  const year = readTime(snak)?.from ?? -Infinity;
  if (year !== thisYear) return year > thisYear;
  const { time = '', precision = 0 } = valueOf(snak, timeValue) ?? {};
  if (precision < PRECISION.month) return false;
  const length = precision === PRECISION.month ? 'MM'.length : 'MM-DD'.length;
  const withinYear = (date: string): string => date.slice(date.indexOf('-') + 1).slice(0, length);
  return withinYear(time) > withinYear(today);
}

/** The years that the statements cover between them. */
export function readDates(statements: Statement[]): YearSpan | undefined {
  const spans = statements.map(readDate).filter(isDefined);
  if (spans.length < 2) return spans[0];
  const from = Math.min(...spans.map((span) => span.from ?? -Infinity));
  const to = Math.max(...spans.map((span) => span.to ?? Infinity));
  return {
    text: [...new Set(spans.map(({ text }) => text))].join('; '),
    ...(Number.isFinite(from) && { from }),
    ...(Number.isFinite(to) && { to }),
    approximate: spans.some(({ approximate }) => approximate),
  };
}

/** A range is written as a coarse or unknown value, with its bounds in qualifiers. */
function readDate({ mainsnak, qualifiers }: Statement): YearSpan | undefined {
  const bound = (property: string): YearSpan | undefined => readTime(qualifiers[property]?.[0]);
  const stated = readTime(mainsnak);
  const first = bound(PROPERTY.earliest) ?? bound(PROPERTY.start);
  const last = bound(PROPERTY.latest) ?? bound(PROPERTY.end);
  const doubted = PROPERTY.circumstances in qualifiers;
  const from = (first ?? stated)?.from;
  const to = (last ?? stated)?.to;
  const contradictory = (from ?? -Infinity) > (to ?? Infinity);

  if ((!first && !last) || (stated && contradictory)) {
    return stated && doubted ? { ...stated, text: `c. ${stated.text}`, approximate: true } : stated;
  }
  const limit = first ? `not before ${first.text}` : `not after ${last?.text ?? ''}`;
  const isExact = (end: YearSpan | undefined): boolean => end?.approximate === false;
  const isPeriod = !(PROPERTY.earliest in qualifiers || PROPERTY.latest in qualifiers);
  return {
    text: first && last ? `${first.text}–${last.text}` : stated ? `${stated.text}, ${limit}` : limit,
    ...(!contradictory && { from, to }),
    approximate: doubted || !isPeriod || !isExact(first ?? stated) || !isExact(last ?? stated),
  };
}
