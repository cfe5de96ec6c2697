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

/** Those in scope, and those of other sources that would give their ids to what the named sources hold. */
export function partsToAwait(holdings: readonly Holding[], scope: Scope): Part[] {
  const inArea = holdings.flatMap((holding) => partsInScope(holding, { ...scope, sources: undefined }));
  if (!scope.sources) return inArea;
  const needed = holdings.flatMap((holding, rank) => {
    if (reasonToSkip(holding.info, scope)) return [];
    const areas = holding.parts.length > 0 ? holding.parts.map(({ coverage }) => coverage) : [undefined];
    const above = areas.flatMap((area) =>
      partsOverlapping(holdings.slice(0, rank), area ?? holding.info.coverage),
    );
    return [...holding.parts, ...above];
  });
  return inArea.filter((part) => needed.includes(part));
}

export function partsOverlapping(holdings: readonly Holding[], coverage: SourceInfo['coverage']): Part[] {
  return holdings.flatMap((holding) => partsInScope(holding, { bbox: coverage?.area }));
}

function isOutside(coverage: SourceInfo['coverage'], { near, bbox, countries }: Scope): boolean {
  if (!coverage) return false;
  return (
    (bbox !== undefined && !overlaps(bbox, coverage.area)) ||
    (near !== undefined && !overlaps(boxAround(near, near.radius), coverage.area)) ||
    (countries?.every((country) => !coverage.countries.includes(country.trim().toUpperCase())) ?? false)
  );
}
