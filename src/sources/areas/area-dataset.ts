import type { Area } from '../../model/area.js';
import { overlaps } from '../../model/geometry.js';
import type { AnyRecord } from '../../model/records.js';
import type { SourceInfo } from '../../model/source-info.js';
import { digest } from '../../util/digest.js';
import type { AreaLoader, DatasetAdapter, SourceAdapter } from '../source.js';

/** A source's datasets for the operator's areas. `announce` is told of each area that the source refuses. */
export function areaDatasets(
  { info, areas: loader, datasets = [] }: SourceAdapter,
  areas: readonly Area[],
  announce: (message: string) => void,
): DatasetAdapter[] {
  if (!loader) return [];
  return areas.flatMap((area) => {
    if (!reaches(info, area)) return [];
    const refusal = loader.refusal?.(area);
    if (refusal === undefined) return [areaDataset(area, loader)];
    // With an extract, the operator has done what the refusal advises.
    if (datasets.length === 0) announce(`${area.name} is not loaded from ${info.name}: ${refusal}`);
    return [];
  });
}

function reaches({ coverage }: SourceInfo, area: Area): boolean {
  if (!coverage) return true;
  return area.type === 'country'
    ? coverage.countries.includes(area.country)
    : overlaps(area.bounds, coverage.area);
}

function areaDataset(area: Area, loader: AreaLoader): DatasetAdapter {
  const { name, type, bounds } = area;
  const completeIn = type === 'world' ? type : type === 'country' ? { country: area.country } : { bounds };
  return {
    name,
    isSubset: true,
    isArea: true,
    coverage:
      type === 'world' ? undefined : { area: bounds, countries: type === 'country' ? [area.country] : [] },
    completeIn,
    // A box may be redrawn under the same name.
    version: digest(JSON.stringify(completeIn)),
    async load(onProgress, emit, pages) {
      const seen = new Set<string>();
      const isNew = ({ id }: AnyRecord): boolean => seen.size < seen.add(id).size;
      // One page may give an artist by Wikidata id alone, and a later one by name.
      const unnamed: AnyRecord[] = [];
      const result = await loader.load(area, {
        onProgress,
        pages,
        // Pages repeat artists, and works on a box's edge.
        emit(records) {
          unnamed.push(...records.filter(isUnnamed));
          return emit(records.filter((record) => !isUnnamed(record) && isNew(record)));
        },
      });
      return { ...result, records: unnamed.filter(isNew) };
    },
  };
}

function isUnnamed(record: AnyRecord): boolean {
  return (record.kind === 'artist' || record.kind === 'person') && record.name === record.wikidataId;
}
