import type { ArtworkRecord } from '../../model/records.js';
import type { YearSpan } from '../../model/values.js';
import type { Matcher, Verdict } from '../matcher.js';
import { subjectOf } from './articles.js';
import { compareTitles, type TitleLikeness } from './compare-titles.js';
import { sharedArticles, shareIdentifier, shareItem } from './hard-keys.js';
import { areCompatible } from './names.js';
import { isClose, type Proximity, proximityOf } from './places.js';
import { readTitle } from './titles.js';
import { anyPair, differ } from './words.js';
import { type Named, profileWork, type Work, workKeys } from './work-profile.js';

/** Design, casting and unveiling are often years apart, and sources pick different ones. */
const YEARS = { same: 5, different: 15 };

type Agreement = 'same' | 'different' | 'unknown';

interface Evidence {
  title: TitleLikeness;
  artist: Agreement;
  year: Agreement;
  place: Proximity;
}

export const artworkMatcher: Matcher<ArtworkRecord, Work> = { profile: profileWork, keys: workKeys, judge };

function judge(first: Work, second: Work): Verdict {
  const place = proximityOf(first.record.location, second.record.location);
  const hasIdentifier = shareIdentifier(first, second);
  if (place.range === 'elsewhere' && !hasIdentifier) return 'conflict';

  const evidence: Evidence = {
    title: compareTitles(first.titles, second.titles),
    artist: compareArtists(first.artists, second.artists),
    year: compareYears(first.record.date, second.record.date),
    place,
  };
  const { title, artist } = evidence;
  const score = scoreOf(evidence);
  const titlesAgree = title === 'same' || title === 'similar';

  // An identifier may be that of the building, which all the works in it share.
  if (hasIdentifier && (titlesAgree || artist !== 'different')) {
    return { score: 3 + score, onlyIfSole: title !== 'same' };
  }
  if (title === 'part') return 'conflict';
  if (shareItem(first, second) && (titlesAgree || artist !== 'different')) {
    return { score: 2 + score, onlyIfSole: !(titlesAgree && isClose(place)) };
  }
  if (artist === 'different') return 'conflict';
  const isPlain = title === 'same' && artist === 'same' && isClose(place);
  // Wikidata may hold one item for a design and another for its cast.
  if (differ(first.wikidataId, second.wikidataId) && !(isPlain && place.range === 'spot')) return 'conflict';
  if (shareOwnArticle(first, second, evidence)) return { score: 1 + score, onlyIfSole: !isPlain };
  return suffices(evidence) ? { score, onlyIfSole: !isPlain } : undefined;
}

function suffices({ title, artist, year, place }: Evidence): boolean {
  const onTheSpot = place.range === 'spot';
  if (artist === 'same') {
    if (title === 'same') return isClose(place) || year !== 'different';
    if (title === 'similar') return isClose(place) ? onTheSpot || year !== 'different' : year === 'same';
    return title === 'generic' && onTheSpot && year === 'same';
  }
  if (title === 'same') return onTheSpot || (isClose(place) && year !== 'different');
  return title === 'similar' && onTheSpot && year === 'same';
}

/** A linked article may be about the subject, the building or the artist, so it counts only if the titles support it. */
function shareOwnArticle(first: Work, second: Work, { title, artist, year, place }: Evidence): boolean {
  const subjects = sharedArticles(first, second).map((article) => readTitle(subjectOf(article)));
  if (subjects.length === 0 || (year === 'different' && !isClose(place))) return false;
  const isNamed = [first, second].map(({ titles }) => compareTitles(titles, subjects) === 'same');
  if (title === 'same' || title === 'similar') {
    const hasQualifier = sharedArticles(first, second).some((article) => article.endsWith(')'));
    return artist === 'same' || isClose(place) || (hasQualifier && isNamed.includes(true));
  }
  return artist === 'same' && year !== 'different' && isNamed.includes(true);
}

function compareArtists(first: Named[], second: Named[]): Agreement {
  if (first.length === 0 || second.length === 0) return 'unknown';
  const areOne = (a: Named, b: Named): boolean =>
    a.wikidataId && b.wikidataId ? a.wikidataId === b.wikidataId : areCompatible(a.name, b.name);
  return anyPair(first, second, areOne) ? 'same' : 'different';
}

function compareYears(first: YearSpan | undefined, second: YearSpan | undefined): Agreement {
  const [a, b] = [yearsOf(first), yearsOf(second)];
  if (a.length === 0 || b.length === 0) return 'unknown';
  const gap = Math.max(Math.min(...a) - Math.max(...b), Math.min(...b) - Math.max(...a));
  if (gap <= YEARS.same) return 'same';
  return gap > YEARS.different ? 'different' : 'unknown';
}

/** With the years of casting and installing, which only the text holds. */
function yearsOf(span: YearSpan | undefined): number[] {
  const written = span?.text.match(/\b(?:1\d|20)\d\d\b/g)?.slice(0, 10) ?? [];
  return [span?.from, span?.to, ...written.map(Number)].filter((year) => year !== undefined);
}

function scoreOf({ title, artist, year, place }: Evidence): number {
  const ofTitle = { same: 0.4, similar: 0.2, generic: 0.1, part: 0, unrelated: 0 }[title];
  const ofYear = { same: 0.1, unknown: 0.05, different: 0 }[year];
  return ofTitle + (artist === 'same' ? 0.2 : 0) + ofYear + 0.3 * place.closeness;
}
