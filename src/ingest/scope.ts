import { containsBox } from '../model/area.js';
import { boxAround, overlaps } from '../model/geometry.js';
import type { SourceInfo } from '../model/source-info.js';
import { isoCountryCode } from '../normalize/country-code.js';
import type { Source, Dataset } from './source.js';
import type { ArtworkFilter } from '../store/filter.js';
import { isDefined } from '../util/lists.js';

/** The conditions that decide which sources are asked, and what for. */
export type Scope = Pick<ArtworkFilter, 'near' | 'bbox' | 'sources' | 'countries' | 'text' | 'title'>;

export const OUTSIDE = 'The query is outside the area that this source covers.';

/** Why a source need not be asked; undefined if it must be. */
export function reasonToSkip({ id, coverage }: SourceInfo, scope: Scope): string | undefined {
  if (scope.sources && !scope.sources.includes(id)) return 'The filter names other sources.';
  return isOutside(coverage, scope) ? OUTSIDE : undefined;
}

export function datasetsInScope({ info, datasets }: Source, scope: Scope): Dataset[] {
  return reasonToSkip(info, scope) ? [] : datasets.filter(({ coverage }) => !isOutside(coverage, scope));
}

/**
 * The datasets that a query waits for: those in its scope and, if it names sources, the overlapping ones of higher
 * precedence, since those decide the ids of merged works.
 */
export function datasetsToAwait(sources: readonly Source[], scope: Scope): Dataset[] {
  const inArea = sources.flatMap((source) => datasetsInScope(source, { ...scope, sources: undefined }));
  if (!scope.sources) return inArea;
  const needed = sources.flatMap((source, rank) => {
    if (reasonToSkip(source.info, scope)) return [];
    const hasWhole = source.datasets.some(({ isSubset }) => !isSubset);
    const areas = hasWhole ? source.datasets.map(({ coverage }) => coverage) : [undefined];
    const above = areas.flatMap((area) =>
      datasetsOverlapping(sources.slice(0, rank), area ?? source.info.coverage),
    );
    return [...source.datasets, ...above];
  });
  return inArea.filter((dataset) => needed.includes(dataset));
}

export function datasetsOverlapping(sources: readonly Source[], coverage: SourceInfo['coverage']): Dataset[] {
  return sources.flatMap((source) => datasetsInScope(source, { bbox: coverage?.area }));
}

/** Whether a source's subsets have, or are loading, all that it could add to a query. One that failed does not count. */
export function isLoadedAhead({ datasets }: Source, { near, bbox, countries }: Scope): boolean {
  const extents = datasets.flatMap((dataset) =>
    dataset.completeIn && !['UNAVAILABLE', 'TRUNCATED'].includes(dataset.status().state)
      ? [dataset.completeIn]
      : [],
  );
  const parts = extents.filter((extent) => extent !== 'world');
  if (parts.length < extents.length) return true;
  const boxes = [bbox, near && boxAround(near, near.radius)].filter(isDefined);
  const hasCountry = (code: string): boolean =>
    parts.some((part) => 'country' in part && part.country === isoCountryCode(code));
  return (
    parts.some((part) => 'bounds' in part && boxes.some((box) => containsBox(part.bounds, box))) ||
    (countries !== undefined && countries.length > 0 && countries.every(hasCountry))
  );
}

function isOutside(coverage: SourceInfo['coverage'], { near, bbox, countries }: Scope): boolean {
  if (!coverage) return false;
  return (
    (bbox !== undefined && !overlaps(bbox, coverage.area)) ||
    (near !== undefined && !overlaps(boxAround(near, near.radius), coverage.area)) ||
    (coverage.countries.length > 0 &&
      (countries?.every(
        (country) => !coverage.countries.map(isoCountryCode).includes(isoCountryCode(country)),
      ) ??
        false))
  );
}
