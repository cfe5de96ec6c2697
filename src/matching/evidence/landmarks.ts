import type { LandmarkRecord } from '../../model/records.js';
import type { Location } from '../../model/values.js';
import type { Matcher, Verdict } from '../matcher.js';
import { compareTitles, titlesAgree } from './compare-titles.js';
import {
  type ExternalIds,
  externalIdsOf,
  listExternalIds,
  sharedArticles,
  shareIdentifier,
  shareItem,
} from './external-ids.js';
import { cellsOf, isClose, proximityOf } from './places.js';
import { keyWordsOf, readTitle, signatureOf, type Title } from './titles.js';
import { differ } from './words.js';

const KEY_WORDS = 2;

interface Landmark extends ExternalIds {
  name: Title;
  location: Location | undefined;
}

export const landmarkMatcher: Matcher<LandmarkRecord, Landmark> = {
  profile: (record) => ({
    ...externalIdsOf(record),
    name: readTitle(record.name),
    location: record.location,
  }),
  keys(landmark) {
    const terms = [...new Set([signatureOf(landmark.name), ...keyWordsOf(landmark.name, KEY_WORDS)])];
    const placed = cellsOf(landmark.location).flatMap((cell) => terms.map((term) => `${term}|${cell}`));
    return [...listExternalIds(landmark), ...placed];
  },
  terms: () => [],
  judge,
};

function judge(first: Landmark, second: Landmark): Verdict {
  const place = proximityOf(first.location, second.location);
  const name = compareTitles([first.name], [second.name]);
  const onKey = (rank: number): Verdict => ({ score: rank + place.closeness, onlyIfSole: name !== 'same' });

  if (shareIdentifier(first, second)) return onKey(3);
  if (place.range === 'elsewhere' || differ(first.wikidataId, second.wikidataId)) return 'conflict';
  if (shareItem(first, second)) return onKey(2);
  if (name === 'part') return 'conflict';
  if (sharedArticles(first, second).length > 0 && titlesAgree(name)) return onKey(1.1);
  return name === 'same' && isClose(place) ? { score: place.closeness, onlyIfSole: true } : undefined;
}
