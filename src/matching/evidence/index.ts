import type { AnyRecord, Kind } from '../../model/records.js';
import type { Matcher } from '../matcher.js';
import { artworkMatcher } from './artworks.js';
import { humanMatcher } from './humans.js';
import { landmarkMatcher } from './landmarks.js';

/** The kinds that merge. */
export const MATCHERS: Partial<Record<Kind, Matcher<AnyRecord, unknown>>> = {
  art: artworkMatcher,
  landmark: landmarkMatcher,
  artist: humanMatcher,
  person: humanMatcher,
};
