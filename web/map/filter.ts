// The filters in the URL. src/server/link-previews.ts reads a walk's in the same way.
import type { ArtworkFilter } from '../generated/graphql.js';
import { isKind, isMaterial } from './kinds.js';
import { pick, type Route } from './route.js';

/** `madeOf` is one of the schema's materials, and `material` a source's own word. */
export const FILTERS = ['kind', 'madeOf', 'artist', 'decade', 'category', 'material', 'source'] as const;

export const filtersIn = (route: Route): Route => pick(route, FILTERS);
export const isFiltered = (route: Route): boolean => FILTERS.some((name) => route[name]);

export function filterOf(route: Route): ArtworkFilter {
  const list = (value?: string): string[] | undefined => (value ? [value] : undefined);
  const kind = route.kind?.toUpperCase();
  const material = route.madeOf?.toUpperCase();
  const from = parseInt(route.decade ?? '');
  return {
    text: route.q?.trim() ? route.q : undefined,
    kinds: isKind(kind) ? [kind] : undefined,
    materialKinds: isMaterial(material) ? [material] : undefined,
    artists: list(route.artist),
    years: Number.isNaN(from) ? undefined : { from, to: from + 9 },
    categories: list(route.category),
    materials: list(route.material),
    sources: list(route.source),
  };
}

/** The parameters that say which tour or walk is shown. */
export const tourIn = (route: Route): Route => ({
  ...pick(route, ['tour', 'walk', 'minutes', 'oneWay', 'q']),
  ...filtersIn(route),
});

/** Where a link to a work leads. It keeps the filters, and from a tour's stop it stays on the tour. */
export const routeToWork = (work: string, from: Route): Route =>
  from.stop ? { ...tourIn(from), stop: from.stop, work } : { work, ...filtersIn(from) };
