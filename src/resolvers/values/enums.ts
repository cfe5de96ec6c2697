import { registerEnumType } from 'type-graphql';
import type { SourceState as State } from '../../ingest/status.js';
import type { Order } from '../../store/order.js';
import type { ArtworkRecord, CategoryRecord } from '../../model/records.js';

/** Registers an enum whose values are their own names, which is how the model spells them. */
function describedEnum<Value extends string>(
  name: string,
  description: string,
  values: Record<Value, string>,
): Record<string, string> {
  const members = Object.fromEntries(Object.keys(values).map((value) => [value, value]));
  const valuesConfig = Object.fromEntries(
    Object.entries<string>(values).map(([value, text]) => [value, { description: text }]),
  );
  registerEnumType(members, { name, description, valuesConfig });
  return members;
}

export type ArtworkStatus = NonNullable<ArtworkRecord['status']>;
export const ArtworkStatus = describedEnum<ArtworkStatus>(
  'ArtworkStatus',
  'Whether a work can be seen where it is listed.',
  {
    STANDING: 'No source reports it as gone.',
    REMOVED: 'Taken away, stolen or destroyed. Its location is the last known one.',
  },
);

export type CategoryKind = CategoryRecord['categoryKind'];
export const CategoryKind = describedEnum<CategoryKind>(
  'CategoryKind',
  'What a category says about its works.',
  {
    CONTENT: 'What they show.',
    ARCHITECTURE: 'What part of a building or street they form.',
    SIZE: 'That they are notably big or small.',
  },
);

export const ArtworkOrder = describedEnum<Order>(
  'ArtworkOrder',
  'An order for artworks. Ties go by title, then by id.',
  {
    RELEVANCE: 'Best match for `filter.text` first. With no text, by title.',
    DISTANCE: 'Nearest to `filter.near` first. It needs that filter.',
    TITLE: 'By `sortTitle`, ignoring case, accents and punctuation. Untitled works come last.',
    OLDEST: 'Earliest first year first. Undated works come last.',
    NEWEST: 'Latest last year first. Undated works come last.',
  },
);

export const SourceState = describedEnum<State>('SourceState', 'How completely a source has answered.', {
  OK: 'Its data is whole and fresh.',
  STALE: 'Its data is served from the cache, past its refresh time.',
  LOADING: "It did not finish within the request's deadline. The fetch goes on, so ask again.",
  TRUNCATED: 'It answered, but holds more than was fetched.',
  SKIPPED:
    'It was not asked: the query is outside its area, names other sources, or is too wide for it. What earlier queries fetched from it can still be listed.',
  UNAVAILABLE: 'It failed, and its answer is not cached.',
});

export const CopyrightStatus = describedEnum<NonNullable<ArtworkRecord['copyright']>>(
  'CopyrightStatus',
  'Whether a work is in copyright.',
  {
    PUBLIC_DOMAIN: 'Its copyright has expired.',
    FREE_LICENSE: 'It is in copyright, under a free licence.',
    PROTECTED: 'It is in copyright.',
  },
);
