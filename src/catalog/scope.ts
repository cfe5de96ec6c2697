import { boxAround, overlaps } from '../model/geometry.js';
import type { SourceInfo } from '../model/source-info.js';
import type { Holding, Part } from './holdings/holding.js';
import type { ArtworkFilter } from './query/filters.js';

/** The conditions that decide which sources are asked, and what for. */
export type Scope = Pick<ArtworkFilter, 'near' | 'bbox' | 'sources' | 'countries' | 'text' | 'title'>;

export const OUTSIDE = 'The query is outside the area that this source covers.';

/** Why a source need not be asked; undefined if it must be. */
export function reasonToSkip({ id, coverage }: SourceInfo, scope: Scope): string | undefined {
  if (scope.sources && !scope.sources.includes(id)) return 'The filter names other sources.';
  return isOutside(coverage, scope) ? OUTSIDE : undefined;
}

export function partsInScope({ info, parts }: Holding, scope: Scope): Part[] {
  return reasonToSkip(info, scope) ? [] : parts.filter(({ coverage }) => !isOutside(coverage, scope));
}

function isOutside(coverage: SourceInfo['coverage'], { near, bbox, countries }: Scope): boolean {
  if (!coverage) return false;
  return (
    (bbox !== undefined && !overlaps(bbox, coverage.area)) ||
    (near !== undefined && !overlaps(boxAround(near, near.radius), coverage.area)) ||
    (countries?.every((country) => !coverage.countries.includes(country.trim().toUpperCase())) ?? false)
  );
}
