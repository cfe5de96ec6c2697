import type { ArtworkRecord } from '../../model/records.js';
import { hasPassed } from './date.js';
import type { Tags } from './tags.js';

export const WORK_TAGS = [
  ['tourism', 'artwork'],
  ['historic', 'memorial'],
  ['historic', 'monument'],
] as const;

/** Each is a key (`destroyed=yes`) and a prefix (`destroyed:tourism=artwork`). A disused or ruined work is still there. */
const GONE = ['destroyed', 'demolished', 'removed', 'razed', 'dismantled', 'stolen'];
const GONE_PREFIXES = [...GONE, 'was'];
const STILL_THERE = /^(?:no|false|0|part(?:ly|ial|ially))$/i;

/** Includes a work that is gone, so that its id keeps resolving after a mapper has put a prefix on its tag. */
export function isWork(tags: Readonly<Record<string, string>>): boolean {
  return WORK_TAGS.some(
    ([key, value]) => tags[key] === value || isPrefixed((name) => tags[name], key, value),
  );
}

/** `now` is in milliseconds since the epoch. */
export function readStatus(tags: Tags, now: number): ArtworkRecord['status'] {
  return hasEnded(tags, now) || isFlaggedGone(tags, now) || hasGonePrefix(tags) ? 'REMOVED' : undefined;
}

function hasEnded(tags: Tags, now: number): boolean {
  const end = tags.read('end_date');
  if (end === undefined) return false;
  const ended = hasPassed(end, now);
  if (ended === undefined) tags.warnings.push(`The end_date "${end}" was not used: it is not a date.`);
  return ended ?? false;
}

/** The value is "yes", a date or a cause. */
function isFlaggedGone(tags: Tags, now: number): boolean {
  return GONE.some((key) => {
    const value = tags.read(key);
    return value !== undefined && !STILL_THERE.test(value) && hasPassed(value, now) !== false;
  });
}

/** A prefix on another tag tells what stood here before: a memorial may mark a demolished monument. */
function hasGonePrefix(tags: Tags): boolean {
  const former = WORK_TAGS.filter(([key, value]) => isPrefixed((name) => tags.read(name), key, value));
  const current = WORK_TAGS.filter(([key, value]) => tags.read(key) === value);
  return former.length > 0 && (current.length === 0 || current.some((tag) => former.includes(tag)));
}

function isPrefixed(read: (key: string) => string | undefined, key: string, value: string): boolean {
  return GONE_PREFIXES.some((prefix) => read(`${prefix}:${key}`) === value);
}
