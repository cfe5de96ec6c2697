import { isDefined } from '../util/lists.js';
import type { AnyRecord } from './records.js';

/** The ids that a record points to, from which the index derives each relation's other direction. */
export function referencesOf(record: AnyRecord): string[] {
  switch (record.kind) {
    case 'art': {
      const artists = record.credits.map(({ artist }) => artist);
      return [...artists, ...record.people, ...record.categories, record.landmark].filter(isDefined);
    }
    case 'artist':
      return [record.asPerson].filter(isDefined);
    case 'person':
      return [record.asArtist, ...(record.landmarks ?? [])].filter(isDefined);
    case 'landmark':
      return [record.namedFor].filter(isDefined);
    case 'tour':
      return record.stops.map(({ artwork }) => artwork);
    case 'exhibit':
      return record.sections.flatMap(({ artworks }) => artworks);
    case 'category':
      return [];
  }
}
