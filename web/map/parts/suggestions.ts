import type { SuggestionsQuery } from '../../generated/graphql.js';
import { graphql } from '../../generated/index.js';
import { cameraFor, cornersOf, formatCamera } from '../camera.js';
import { filtersIn } from '../filter.js';
import { countryName, joined } from '../format.js';
import type { Route } from '../route.js';
import type { IconName } from './icon.js';

export const SUGGESTIONS = graphql(`
  query Suggestions($text: String!) {
    places(text: $text, first: 3) { name region country attribution bounds { south west north east } }
    search(text: $text, first: 6) { label detail node { __typename id } }
    artworks(filter: { text: $text }, first: 1) { correctedText }
  }
`);

export interface Suggestion {
  label: string;
  /** What it is, such as "Artist". */
  type: string;
  detail: string | null;
  icon: IconName;
  to: Route;
}

const TYPES: Partial<Record<string, { type: string; icon: IconName; parameter: string }>> = {
  Artwork: { type: 'Work', icon: 'plinth', parameter: 'work' },
  Artist: { type: 'Artist', icon: 'person', parameter: 'of' },
  Person: { type: 'Person', icon: 'person', parameter: 'of' },
  Landmark: { type: 'Landmark', icon: 'landmark', parameter: 'of' },
  Exhibit: { type: 'Exhibit', icon: 'exhibit', parameter: 'of' },
  Tour: { type: 'Tour', icon: 'walk', parameter: 'tour' },
};

export const isNamed = (name: string, text: string): boolean =>
  name.localeCompare(text.split(',')[0]?.trim() ?? '', 'en', { sensitivity: 'base' }) === 0;

export function townsIn({ places }: SuggestionsQuery, from: Route): Suggestion[] {
  return places.map(({ name, region, country, bounds }) => ({
    label: name,
    type: 'Town',
    detail: joined([region !== name && region, countryName(country)], ', '),
    icon: 'town',
    to: { ...filtersIn(from), at: formatCamera(cameraFor(cornersOf(bounds), { maxZoom: 15, inside: true })) },
  }));
}

/** The town that the text names comes first, then what the catalogue has, then the other towns. */
export function suggestionsIn(data: SuggestionsQuery, text: string, from: Route): Suggestion[] {
  const hits = data.search.flatMap(({ label, detail, node }) => {
    const shown = TYPES[node.__typename];
    return shown ? { ...shown, label, detail, to: { [shown.parameter]: node.id, ...filtersIn(from) } } : [];
  });
  const towns = townsIn(data, from);
  const leading = towns[0] && isNamed(towns[0].label, text) ? 1 : 0;
  return [...towns.slice(0, leading), ...hits, ...towns.slice(leading)];
}
