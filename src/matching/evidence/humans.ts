import type { ArtistRecord, PersonRecord } from '../../model/records.js';
import { lazy } from '../../util/lists.js';
import type { Context, Matcher, Term, Verdict } from '../matcher.js';
import { subjectOf } from './articles.js';
import { type Career, careerOf, compareCareers } from './careers.js';
import {
  type ExternalIds,
  externalIdsOf,
  listExternalIds,
  sharedArticles,
  shareItem,
} from './external-ids.js';
import { areCompatible, type Name, readName, surnameOf } from './names.js';
import { differ } from './words.js';

/** Sources often disagree on a birth or a death by a year or two. */
const LIFE_YEAR_TOLERANCE = 2;
/** The most years between one artist's works in two sources. */
const MOST_YEARS_APART = { atHome: 90, abroad: 60 };
/** A given name or a surname is common in a source where more people have it. */
const MOST_NAMESAKES = 3;
/** Chinese, Japanese and Korean names are written without a space. */
const UNSPACED_NAME = /^[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]{3}/u;

interface Human extends ExternalIds {
  name: Name;
  /** Absent for a single name, with or without initials, which many people share. */
  fullName: string | undefined;
  birthYear?: number;
  deathYear?: number;
  career: () => Career;
  isCommon: Context['isCommon'];
}

export const humanMatcher: Matcher<ArtistRecord | PersonRecord, Human> = {
  profile(record, { works, isCommon }) {
    const name = readName(record.name);
    const isFull =
      name.words.length > 2 ||
      name.words.filter((word) => word.length > 1).length > 1 ||
      UNSPACED_NAME.test(record.name);
    const fullName = isFull ? name.words.join('') : undefined;
    const life = record.kind === 'artist' && { birthYear: record.birthYear, deathYear: record.deathYear };
    const career = lazy(() => careerOf(record, works()));
    return { ...externalIdsOf(record), name, fullName, ...life, career, isCommon };
  },
  keys: (human) => [...listExternalIds(human), ...(human.fullName === undefined ? [] : [human.fullName])],
  terms,
  judge,
};

/** The two words of a name. A name of three is rare enough, whatever they are. */
function terms({ name, fullName }: Human): Term[] {
  if (fullName === undefined || name.words.length !== 2) return [];
  return [`given ${name.words[0]}`, `surname ${surnameOf(name)}`].map((text) => ({
    text,
    limit: MOST_NAMESAKES,
  }));
}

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
  return sameName && first.name.generation === second.name.generation && !mayBeNamesakes(first, second)
    ? { score: 0.9, onlyIfSole: true }
    : undefined;
}

/** Possible namesakes are no conflict, since a cast may be made long after a death: a work that both sources list still joins them. */
function mayBeNamesakes(first: Human, second: Human): boolean {
  const shareYear = (['birthYear', 'deathYear'] as const).some(
    (year) => first[year] !== undefined && second[year] !== undefined,
  );
  if (shareYear) return false;
  const { areFarApart, yearsApart } = compareCareers(first.career(), second.career());
  if (yearsApart > (areFarApart ? MOST_YEARS_APART.abroad : MOST_YEARS_APART.atHome)) return true;
  return areFarApart && [first, second].some(hasCommonName);
}

function hasCommonName(human: Human): boolean {
  const words = terms(human);
  return words.length > 0 && words.every(human.isCommon);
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
