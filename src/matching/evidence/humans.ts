import type { ArtistRecord, PersonRecord } from '../../model/records.js';
import type { Matcher, Verdict } from '../matcher.js';
import { subjectOf } from './articles.js';
import { type HardKeys, hardKeysOf, listKeys, sharedArticles, shareItem } from './hard-keys.js';
import { areCompatible, type Name, readName } from './names.js';
import { differ } from './words.js';

/** Sources often disagree on a birth or a death by a year or two. */
const LIFE_YEAR_TOLERANCE = 2;

interface Human extends HardKeys {
  name: Name;
  /** Absent for a single name, with or without initials, which many people share. */
  fullName: string | undefined;
  birthYear?: number;
  deathYear?: number;
}

export const humanMatcher: Matcher<ArtistRecord | PersonRecord, Human> = {
  profile(record) {
    const name = readName(record.name);
    const isFull = name.words.length > 2 || name.words.filter((word) => word.length > 1).length > 1;
    const fullName = isFull ? name.words.join('') : undefined;
    const life = record.kind === 'artist' && { birthYear: record.birthYear, deathYear: record.deathYear };
    return { ...hardKeysOf(record), name, fullName, ...life };
  },
  keys: (human) => [...listKeys(human), ...(human.fullName === undefined ? [] : [human.fullName])],
  judge,
};

function judge(first: Human, second: Human): Verdict {
  if (shareItem(first, second)) return { score: 3 };
  if (
    differ(first.wikidataId, second.wikidataId) ||
    differ(first.name.generation, second.name.generation) ||
    yearsDiffer(first.birthYear, second.birthYear) ||
    yearsDiffer(first.deathYear, second.deathYear)
  ) {
    return 'conflict';
  }
  if (sharedArticles(first, second).some((article) => isAboutBoth(article, first.name, second.name))) {
    return { score: 2 };
  }
  const sameName = first.fullName !== undefined && first.fullName === second.fullName;
  return sameName && first.name.generation === second.name.generation
    ? { score: 0.9, onlyIfSole: true }
    : undefined;
}

/**
 * Whether an article that both link to shows two names to be one person's: the names agree, or one is a pseudonym
 * with another surname. The link alone does not, since partners link to their firm and relatives to each other.
 */
function isAboutBoth(article: string, first: Name, second: Name): boolean {
  if (areCompatible(first, second)) return true;
  const subject = readName(subjectOf(article)).words.join();
  return (
    first.words.at(-1) !== second.words.at(-1) &&
    [first, second].some(({ words }) => words.join() === subject)
  );
}

function yearsDiffer(first: number | undefined, second: number | undefined): boolean {
  return first !== undefined && second !== undefined && Math.abs(first - second) > LIFE_YEAR_TOLERANCE;
}
