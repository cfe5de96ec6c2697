import { isDefined } from '../model/lists.js';
import type { ArtworkRecord } from '../model/records.js';
import { attributeValues, comparable } from './query/conditions.js';
import { entityIdIn, type Relations, sourcesOf, yearsOf } from './query/filters.js';

export interface FacetCount {
  value: string;
  count: number;
}

type ValuesOf = (work: ArtworkRecord) => readonly (string | undefined)[];

const TEXTS = {
  SOURCE: sourcesOf,
  FORM: ({ form }) => [form],
  MATERIAL: ({ materials }) => materials,
  OWNER: ({ owner }) => [owner],
  DISTRICT: ({ location }) => [location?.district],
  MUNICIPALITY: ({ location }) => [location?.municipality],
  REGION: ({ location }) => [location?.region],
  COUNTRY: ({ location }) => [location?.country],
  STATUS: ({ status }) => [status ?? 'STANDING'],
  COPYRIGHT: ({ copyright }) => [copyright],
} satisfies Record<string, ValuesOf>;

export type Facet =
  { by: keyof typeof TEXTS | 'ARTIST' | 'CATEGORY' | 'DECADE' } | { by: 'ATTRIBUTE'; name: string };

/** The commonest values. Each count is the number of these works that the matching filter accepts. */
export function countFacet(
  works: readonly ArtworkRecord[],
  facet: Facet,
  first: number,
  catalog: Pick<Relations, 'get'>,
): FacetCount[] {
  const entityId = entityIdIn(catalog);
  switch (facet.by) {
    case 'DECADE':
      return countDecades(works, first);
    case 'ARTIST':
      return tally(works, first, ({ credits }) => credits.map(({ artist }) => entityId(artist)), String);
    case 'CATEGORY':
      return tally(works, first, ({ categories }) => categories.map(entityId), String);
    case 'ATTRIBUTE':
      return tally(works, first, (work) => attributeValues(work, facet.name), comparable);
    default:
      return tally(works, first, TEXTS[facet.by], comparable);
  }
}

function tally(
  works: readonly ArtworkRecord[],
  first: number,
  valuesOf: ValuesOf,
  keyOf: (value: string) => string,
): FacetCount[] {
  const groups = new Map<string, FacetCount & { last?: ArtworkRecord }>();
  for (const work of works) {
    for (const value of valuesOf(work).filter(isDefined)) {
      const key = keyOf(value);
      const group = groups.get(key) ?? { value, count: 0 };
      groups.set(key, group);
      if (group.last !== work) group.count++;
      group.last = work;
      // Of several spellings the lowest is shown, whatever the order of the works.
      if (value < group.value) group.value = value;
    }
  }
  return [...groups]
    .sort(([aKey, a], [bKey, b]) => b.count - a.count || (aKey < bKey ? -1 : 1))
    .slice(0, first)
    .map(([, { value, count }]) => ({ value, count }));
}

/** Counts runs of decades and not each one, since a prehistoric date can span thousands. */
function countDecades(works: readonly ArtworkRecord[], first: number): FacetCount[] {
  const decadeOf = (year: number): number => Math.floor(year / 10) * 10;
  const steps = new Map<number, number>();
  for (const years of works.map(yearsOf).filter(isDefined)) {
    const [start, end] = [decadeOf(years.first), decadeOf(years.last) + 10];
    steps.set(start, (steps.get(start) ?? 0) + 1);
    steps.set(end, (steps.get(end) ?? 0) - 1);
  }

  let open = 0;
  const runs = [...steps]
    .sort(([a], [b]) => a - b)
    .map(([start, step], index, all) => ({ start, end: all[index + 1]?.[0] ?? start, count: (open += step) }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count || a.start - b.start);

  const decades: FacetCount[] = [];
  for (const { start, end, count } of runs) {
    for (let year = start; year < end && decades.length < first; year += 10) {
      decades.push({ value: String(year), count });
    }
  }
  return decades;
}
