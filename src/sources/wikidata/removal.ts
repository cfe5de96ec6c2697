import { isDefined } from '../../util/lists.js';
import { saysRemoved } from '../wikimedia/removal-words.js';
import { isFuture, readTime } from './dates.js';
import { best, hasEnded } from './statements.js';
import type { Summaries } from './summaries.js';
import { GONE_ITEMS, ITEM, PROPERTY } from './vocabulary.js';
import { type Entity, itemValue, type Snak, type Statement, valueOf } from './wire.js';

/** Whether the work is gone: something says that it went, and nothing dated later says that it came back. */
export function isRemoved(work: Entity, summaries: Summaries): boolean {
  const inForce = (...properties: string[]): Statement[] =>
    properties.flatMap((property) => best(work, property)).filter(isInForce);
  const itemOf = ({ mainsnak }: Statement): string => valueOf(mainsnak, itemValue) ?? '';
  const isGoneItem = (statement: Statement): boolean => GONE_ITEMS.includes(itemOf(statement));
  // Editors add states faster than a list of ids can follow, so a state's label counts too.
  const isGoneState = (state: Statement): boolean =>
    isGoneItem(state) || saysRemoved({ prose: [summaries.get(itemOf(state))?.label ?? ''] });

  const conditions = inForce(PROPERTY.conservationState);
  const lastReturn = latest([
    ...inForce(PROPERTY.start, PROPERTY.opening, PROPERTY.inception).map(({ mainsnak }) => mainsnak),
    ...conditions.filter((state) => itemOf(state) === ITEM.restored).map(dateOf),
  ]);
  const lastSeen = Math.max(
    lastReturn,
    latest(conditions.filter((state) => !isGoneState(state)).map(dateOf)),
  );

  const ends = inForce(PROPERTY.removal, PROPERTY.end).map(({ mainsnak }) => mainsnak);
  const states = [
    ...[...conditions, ...inForce(PROPERTY.useState)].filter(isGoneState),
    ...inForce(PROPERTY.instanceOf).filter(isGoneItem),
  ];
  const places = best(work, PROPERTY.coordinates);
  return (
    ends.some((end) => !isBefore(end, lastReturn)) ||
    states.some((state) => !isBefore(dateOf(state), lastSeen)) ||
    (places.length > 0 && places.every(hasEnded))
  );
}

/** Whether a statement holds today, and for the whole work. */
function isInForce(statement: Statement): boolean {
  const { mainsnak, qualifiers } = statement;
  // On a date, an end time closes the period in which the event took place; on a state, it ends the state.
  const isOver = hasEnded(statement) && valueOf(mainsnak, itemValue) !== undefined;
  return (
    mainsnak.snaktype !== 'novalue' &&
    !(PROPERTY.part in qualifiers) &&
    !isOver &&
    ![mainsnak, dateOf(statement), qualifiers[PROPERTY.earliest]?.[0]].some(isFuture)
  );
}

function dateOf({ qualifiers }: Statement): Snak | undefined {
  return qualifiers[PROPERTY.start]?.[0] ?? qualifiers[PROPERTY.pointInTime]?.[0];
}

/** Whole years are compared: a work that is unveiled in May and removed "in 2020" is gone. */
function isBefore(date: Snak | undefined, year: number): boolean {
  return (readTime(date)?.to ?? Infinity) < year;
}

function latest(dates: (Snak | undefined)[]): number {
  return Math.max(...dates.map((date) => readTime(date)?.from).filter(isDefined));
}
