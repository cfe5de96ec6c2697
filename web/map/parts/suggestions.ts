import type { BoundingBoxInput, TownsQuery } from '../../generated/graphql.js';
import { graphql } from '../../generated/index.js';
import { type Camera, cameraFor, cornersOf, formatCamera } from '../camera.js';
import { filtersIn } from '../filter.js';
import { countryName, joined } from '../format.js';
import { type Route, useRoute } from '../route.js';
import { useQuery } from '../use-query.js';
import type { IconName } from './icon.js';

// These are three queries, since towns come at once, and the other two may wait for an on-demand source.
export const TOWNS = graphql(`
  query Towns($text: String!) {
    places(text: $text, first: 3) { name region country attribution bounds { south west north east } }
  }
`);

const HITS = graphql(`
  query Hits($text: String!) {
    search(text: $text, first: 6) { label detail node { __typename id } }
  }
`);

const CORRECTION = graphql(`
  query Correction($text: String!) {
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

/** A large town's art is mostly in its centre, so the view is never wider than that. */
function cameraOnTown(bounds: BoundingBoxInput): Camera {
  const camera = cameraFor(cornersOf(bounds), { maxZoom: 15, inside: true });
  return { ...camera, zoom: Math.max(camera.zoom, 13) };
}

export function townsIn({ places }: TownsQuery, from: Route): Suggestion[] {
  return places.map(({ name, region, country, bounds }) => ({
    label: name,
    type: 'Town',
    detail: joined([region !== name && region, countryName(country)], ', '),
    icon: 'town',
    to: { ...filtersIn(from), at: formatCamera(cameraOnTown(bounds)) },
  }));
}

interface Suggestions {
  /** The town that the text names comes first, then what the catalogue has, then the other towns. */
  suggestions: Suggestion[];
  /** The credit for the towns, if there are any. */
  credit: string | undefined;
  correctedText: string | undefined;
  pending: boolean;
  error: string | undefined;
}

export function useSuggestions(text: string, { skip = false } = {}): Suggestions {
  const from = useRoute();
  const places = useQuery(TOWNS, { text }, { skip });
  const { data, pending, error } = useQuery(HITS, { text }, { skip });
  const hits = (data?.search ?? []).flatMap(({ label, detail, node }) => {
    const shown = TYPES[node.__typename];
    return shown ? { ...shown, label, detail, to: { [shown.parameter]: node.id, ...filtersIn(from) } } : [];
  });
  const towns = places.data ? townsIn(places.data, from) : [];
  const leading = towns[0] && isNamed(towns[0].label, text) ? 1 : 0;

  // If a hit shows the text as it was typed, nothing was corrected.
  const mayBeTypo =
    !skip &&
    !pending &&
    hits.length > 0 &&
    !hits.some(({ label, detail }) => joined([label, detail]).toLowerCase().includes(text.toLowerCase()));
  const correction = useQuery(CORRECTION, { text }, { skip: !mayBeTypo });
  return {
    suggestions: [...towns.slice(0, leading), ...hits, ...towns.slice(leading)],
    credit: places.data?.places[0]?.attribution,
    correctedText: (correction.pending ? undefined : correction.data?.artworks.correctedText) ?? undefined,
    pending: pending || places.pending,
    error,
  };
}
