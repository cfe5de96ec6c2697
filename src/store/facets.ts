import { COST } from './budget.js';
import { columnName } from './columns.js';
import type { QueryContext } from './conditions.js';
import { listOf } from './database.js';
import { attributeField, holdsIds, type TermField } from './fields.js';
import type { Keys } from './keys.js';

export interface FacetCount {
  value: string;
  count: number;
}

const TERM_FACETS = {
  SOURCE: 'sources',
  ARTIST: 'artists',
  KIND: 'kinds',
  MATERIAL_KIND: 'materialKinds',
  CATEGORY: 'categories',
  FORM: 'forms',
  MATERIAL: 'materials',
  OWNER: 'owners',
  DISTRICT: 'districts',
  MUNICIPALITY: 'municipalities',
  REGION: 'regions',
  COUNTRY: 'countries',
  STATUS: 'status',
  COPYRIGHT: 'copyright',
} satisfies Record<string, TermField>;

/** `first` is how many values to give at most. */
export type Facet = ({ by: keyof typeof TERM_FACETS | 'DECADE' } | { by: 'ATTRIBUTE'; name: string }) & {
  first: number;
};

/**
 * The commonest values. Each count is the number of these works that the matching filter accepts. Of several
 * spellings of a value, the lowest is shown.
 */
export function countFacet(keys: Keys, facet: Facet, context: QueryContext): FacetCount[] {
  if (facet.by === 'DECADE') return countDecades(keys, facet.first, context);
  if (facet.by === 'ATTRIBUTE') return countAttribute(keys, facet.name, facet.first, context);
  return countTerms(keys, TERM_FACETS[facet.by], facet.first, context);
}

function countTerms(keys: Keys, field: TermField, first: number, context: QueryContext): FacetCount[] {
  const { reader, budget } = context;
  let counts = termCounts(keys, field, context);
  // An id has one spelling, so only the commonest need be looked up.
  if (holdsIds(field) && counts.length > first) {
    const least = Int32Array.from(counts, ([, count]) => count).sort()[counts.length - first] ?? 0;
    counts = counts.filter(([, count]) => count >= least);
  }
  budget.spend(counts.length, COST.lookup);
  return reader.database.all(
    `SELECT min(terms.value) AS value, sum(counted.value) AS count
     FROM json_each(?) AS counted CROSS JOIN terms ON terms.key = CAST(counted.key AS INTEGER)
     GROUP BY comparable ORDER BY count DESC, comparable LIMIT ?`,
    `{${counts.map(([term, count]) => `"${term}":${count}`).join()}}`,
    first,
  );
}

/** Above this many terms, counting the column is quicker than reading their stored counts. */
const MOST_STORED_COUNTS = 300;

function termCounts(
  keys: Keys,
  field: TermField,
  { reader, kind, budget }: QueryContext,
): [number, number][] {
  const { database } = reader;
  const columns = reader.columns(kind);
  if (keys.length === columns.allKeys().length) {
    const stored = database.all<{ key: number; uses: number }>(
      'SELECT key, uses FROM terms WHERE field = ? LIMIT ?',
      columnName(kind, field),
      MOST_STORED_COUNTS,
    );
    if (stored.length < MOST_STORED_COUNTS) return stored.map(({ key, uses }) => [key, uses]);
  }
  budget.spend(keys.length, COST.columnValue);
  const highestTerm = database.get<{ key: number | null }>('SELECT max(key) AS key FROM terms')?.key ?? 0;
  return columns.terms(field).count(keys, highestTerm);
}

function countAttribute(
  keys: Keys,
  name: string,
  first: number,
  { reader, budget }: QueryContext,
): FacetCount[] {
  budget.spend(keys.length, 2 * COST.lookup);
  return reader.database.all(
    `SELECT min(p.value) AS value, count(DISTINCT p.entity) AS count
     FROM json_each(?) AS wanted CROSS JOIN phrases AS p ON p.field = ? AND p.entity = wanted.value
     GROUP BY p.comparable ORDER BY count DESC, p.comparable LIMIT ?`,
    listOf(keys),
    attributeField(name),
    first,
  );
}

/** Counts runs of decades and not each one, since a prehistoric date can span thousands. */
function countDecades(keys: Keys, first: number, { reader, kind, budget }: QueryContext): FacetCount[] {
  budget.spend(keys.length, 5 * COST.columnValue);
  const columns = reader.columns(kind);
  const [firstYears, lastYears] = [columns.numbers('firstYear'), columns.numbers('lastYear')];
  const steps = new Map<number, { change: number }>();
  const step = (year: number, change: number): void => {
    const decade = Math.floor(year / 10) * 10;
    const known = steps.get(decade);
    if (known) known.change += change;
    else steps.set(decade, { change });
  };
  for (const key of keys) {
    if (Number.isNaN(firstYears.at(key))) continue;
    step(firstYears.at(key), 1);
    step(lastYears.at(key) + 10, -1);
  }

  let open = 0;
  const runs = [...steps]
    .sort(([a], [b]) => a - b)
    .map(([start, { change }], index, all) => ({
      start,
      end: all[index + 1]?.[0] ?? start,
      count: (open += change),
    }))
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
