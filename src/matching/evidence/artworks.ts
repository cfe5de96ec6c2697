import type { ArtworkRecord } from '../../model/records.js';
import type { Matcher, Verdict } from '../matcher.js';
import { subjectOf } from './articles.js';
import { compareTitles, formsDiffer, type TitleLikeness, titlesAgree } from './compare-titles.js';
import { sharedArticles, shareIdentifier, shareItem } from './external-ids.js';
import { areCompatible, mayBeConfused } from './names.js';
import { isClose, isOnSpot, nameOnePlace, type Proximity, proximityOf } from './places.js';
import { readTitle } from './titles.js';
import { anyPair, differ } from './words.js';
import {
  hasCommonTitle,
  isInLargeSource,
  isOfSeries,
  type CreditedArtist,
  profileWork,
  standsAlone,
  type Work,
  workKeys,
  workTerms,
} from './work-profile.js';
import { gapBetween, yearsOf } from './years.js';

/** Design, casting and unveiling are often years apart, and sources pick different ones. */
const YEARS = { same: 5, different: 15 };
/** A title with so many telling words is rare, even where no source is large enough to show it. */
const LONG_TITLE_WORDS = 3;
const TITLE_SCORES = {
  same: 0.5,
  subtitled: 0.35,
  similar: 0.3,
  described: 0.2,
  generic: 0.1,
  part: 0,
  unrelated: 0,
};

type Agreement = 'same' | 'different' | 'unknown';

interface Evidence {
  works: [Work, Work];
  title: TitleLikeness;
  artist: Agreement;
  year: Agreement;
  yearsApart: number | undefined;
  place: Proximity;
}

export const artworkMatcher: Matcher<ArtworkRecord, Work> = {
  profile: profileWork,
  keys: workKeys,
  terms: workTerms,
  judge,
};

function judge(first: Work, second: Work): Verdict {
  const place = proximityOf(first.record.location, second.record.location);
  const hasIdentifier = shareIdentifier(first, second);
  if (place.range === 'elsewhere' && !hasIdentifier) return 'conflict';
  // A work that was moved across town looks like a second cast, and casts often cite the Wikidata item of their design.
  const isItemOfOther = shareItem(first, second) && (isItem(first) || isItem(second));
  if (place.range === 'city' && !hasIdentifier && !isItemOfOther) return 'conflict';

  const yearsApart = gapBetween(yearsOf(first.record.date), yearsOf(second.record.date));
  const evidence: Evidence = {
    works: [first, second],
    title: compareNames(first, second),
    artist: compareArtists(first.artists, second.artists),
    year: agreementOfYears(yearsApart),
    yearsApart,
    place,
  };
  const { title, artist } = evidence;
  const score = scoreOf(evidence);

  // An identifier may be that of the building, which all the works in it share.
  if (hasIdentifier && (titlesAgree(title) || artist !== 'different')) {
    return { score: 3 + score, onlyIfSole: title !== 'same' };
  }
  if (title === 'part') return 'conflict';
  if (shareItem(first, second) && (titlesAgree(title) || artist !== 'different')) {
    return { score: 2 + score, onlyIfSole: !(titlesAgree(title) && isClose(place)) };
  }
  if (artist === 'different' && !outweighsCredits(evidence)) return 'conflict';
  const isPlain = title === 'same' && artist === 'same' && isClose(place);
  // Wikidata may hold one item for a design and another for its cast.
  if (differ(first.wikidataId, second.wikidataId) && !(isPlain && isOnSpot(place))) return 'conflict';
  if (shareOwnArticle(evidence)) return { score: 1 + score, onlyIfSole: !isPlain };
  if (title !== 'same' && statedFormsDiffer(first, second)) return undefined;
  const suffices = artist === 'same' ? sufficesWithArtist(evidence) : sufficesWithoutArtist(evidence);
  return suffices ? { score, onlyIfSole: !isPlain } : undefined;
}

/** Whether the record is the Wikidata item itself, and does not only cite it. */
function isItem({ record, wikidataId }: Work): boolean {
  return record.id.endsWith(`:art:${wikidataId}`);
}

function statedFormsDiffer(first: Work, second: Work): boolean {
  return formsDiffer(readTitle(first.record.form ?? ''), readTitle(second.record.form ?? ''));
}

function sufficesWithArtist(evidence: Evidence): boolean {
  const { works, title, year, place } = evidence;
  if (!titlesAgree(title)) return identifiesWithoutTitle(evidence);
  if (year === 'same' || isOnSpot(place)) return true;
  if (isClose(place)) return title === 'same' || year === 'unknown';
  if (year === 'different' || works.some(hasCommonTitle)) return false;
  return title !== 'similar' || (place.range === 'site' && isKnownToBeRare(works));
}

/** Whether place and year alone show two works by one artist to be the same. */
function identifiesWithoutTitle({ works, title, year, yearsApart, place }: Evidence): boolean {
  if (yearsApart !== undefined && year !== 'same') return false;
  const isOnlyWork = (): boolean => works.every((work) => isInLargeSource(work) && standsAlone(work));
  // A nickname or a translation. The limits are tight, since each source may list one work of a pair.
  if (title === 'unrelated') return place.coincides === true && (yearsApart ?? Infinity) <= 1 && isOnlyWork();

  const areAlike =
    title === 'described' || works.every(({ titles }) => titles.every(({ isGeneric }) => isGeneric));
  if (place.range === 'unknown') return areAlike && year === 'same' && areInOnePlace(works) && isOnlyWork();
  if (year === 'same') {
    if (place.range === 'point') return areAlike || works.every(standsAlone);
    return isOnSpot(place) ? areAlike || isOnlyWork() : areAlike && isClose(place) && isOnlyWork();
  }
  if (place.range === 'point') return title === 'described' || isOnlyWork();
  return areAlike && isOnSpot(place) && isOnlyWork();
}

function areInOnePlace([first, second]: Evidence['works']): boolean {
  return nameOnePlace(first.record.location, second.record.location);
}

function sufficesWithoutArtist({ works, title, year, yearsApart, place }: Evidence): boolean {
  if (title === 'described') {
    if (yearsApart !== undefined) return place.range === 'point' && year === 'same';
    return place.coincides === true && works.every(isInLargeSource);
  }
  if (!titlesAgree(title)) return false;
  if (works.some(hasCommonTitle)) {
    return year === 'same'
      ? isOnSpot(place)
      : place.range === 'point' && year === 'unknown' && title === 'same';
  }
  if (title !== 'same') {
    if (title === 'subtitled' && place.range === 'point') return year !== 'different';
    if ((yearsApart !== undefined && year !== 'same') || !isOnSpot(place)) return false;
    return year === 'same' || place.range === 'point' || (title === 'subtitled' && isKnownToBeRare(works));
  }
  if (isOnSpot(place)) return place.range === 'point' || year === 'same' || isKnownToBeRare(works);
  if (year === 'different') return false;
  if (isClose(place)) return year === 'same' || isKnownToBeRare(works);
  if (year !== 'same' || !works.every((work) => wordsInTitle(work) > 1) || !isKnownToBeRare(works))
    return false;
  if (yearsApart === 0 && works.every(hasLongTitle)) return true;
  return place.range === 'site' || areInOnePlace(works);
}

/** Call it only for titles that are common in neither source. */
function isKnownToBeRare(works: Work[]): boolean {
  return works.some(isInLargeSource) || works.every(hasLongTitle);
}

function hasLongTitle(work: Work): boolean {
  return wordsInTitle(work) >= LONG_TITLE_WORDS;
}

function wordsInTitle({ titles }: Work): number {
  return titles[0]?.words.length ?? 0;
}

/** One source may credit the designer, and the other the carver or the architect. */
function outweighsCredits({ works, title, year, place }: Evidence): boolean {
  if (title !== 'same' || year !== 'same' || place.range !== 'point') return false;
  return !works.some(hasCommonTitle) && isKnownToBeRare(works);
}

/** A linked article may be about the subject, the building or the artist, so it counts only if the titles support it. */
function shareOwnArticle({ works, title, artist, year, place }: Evidence): boolean {
  const articles = sharedArticles(...works);
  if (articles.length === 0 || (year === 'different' && !isClose(place))) return false;
  const subjects = articles.map((article) => readTitle(subjectOf(article)));
  const isNamed = works.some(({ titles }) => compareTitles(titles, subjects) === 'same');
  if (titlesAgree(title)) {
    const hasQualifier = articles.some((article) => article.endsWith(')'));
    return artist === 'same' || isClose(place) || (hasQualifier && isNamed);
  }
  return artist === 'same' && year !== 'different' && isNamed;
}

/** Compares titles and aliases. */
function compareNames(first: Work, second: Work): TitleLikeness {
  let likeness = compareTitles(first.titles, second.titles);
  // The members of a series often have its name as an alias.
  if (likeness !== 'same' && likeness !== 'part' && first.aliases.length + second.aliases.length > 0) {
    const withAliases = compareTitles(
      [...first.titles, ...first.aliases],
      [...second.titles, ...second.aliases],
    );
    if (titlesAgree(withAliases)) likeness = withAliases;
  }
  return likeness === 'subtitled' && isOfSeries(first) !== isOfSeries(second) ? 'part' : likeness;
}

function compareArtists(first: CreditedArtist[], second: CreditedArtist[]): Agreement {
  if (first.length === 0 || second.length === 0) return 'unknown';
  const byId = (test: typeof areCompatible) => (a: CreditedArtist, b: CreditedArtist) =>
    a.wikidataId && b.wikidataId ? a.wikidataId === b.wikidataId : test(a.name, b.name);
  if (anyPair(first, second, byId(areCompatible))) return 'same';
  return anyPair(first, second, byId(mayBeConfused)) ? 'unknown' : 'different';
}

function agreementOfYears(gap: number | undefined): Agreement {
  if (gap === undefined) return 'unknown';
  if (gap <= YEARS.same) return 'same';
  return gap > YEARS.different ? 'different' : 'unknown';
}

function scoreOf({ title, artist, year, yearsApart, place }: Evidence): number {
  const ofYear = yearsApart === 0 ? 0.12 : { same: 0.06, unknown: 0.04, different: 0 }[year];
  return TITLE_SCORES[title] + (artist === 'same' ? 0.13 : 0) + ofYear + 0.25 * place.closeness;
}
