import { boxAround, overlaps } from '../model/geometry.js';
import type { SourceInfo } from '../model/source-info.js';
import type { ArtworkFilter } from './query/filters.js';

/** The conditions that can rule a whole source out. */
export type Scope = Pick<ArtworkFilter, 'near' | 'bbox' | 'sources' | 'countries'>;

/** Why a source need not be asked; undefined if it must be. */
export function reasonToSkip({ id, coverage }: SourceInfo, scope: Scope): string | undefined {
  const { near, bbox, sources, countries } = scope;
  if (sources && !sources.includes(id)) return 'The filter names other sources.';
  if (!coverage) return undefined;
  const isOutside =
    (bbox !== undefined && !overlaps(bbox, coverage.area)) ||
    (near !== undefined && !overlaps(boxAround(near, near.radius), coverage.area)) ||
    countries?.every((country) => !coverage.countries.includes(country.trim().toUpperCase()));
  return isOutside ? 'The query is outside the area that this source covers.' : undefined;
}
