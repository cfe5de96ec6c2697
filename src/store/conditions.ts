import { distance } from '../model/geometry.js';
import type { Kind } from '../model/records.js';
import type { BoundingBox, Point } from '../model/values.js';
import { isDefined } from '../util/lists.js';
import { COST, type TimeBudget } from './budget.js';
import { columnName, type Columns } from './columns.js';
import { listOf, withoutNul } from './database.js';
import {
  attributeField,
  comparable,
  comparableTerm,
  FLAGS,
  type NumberField,
  type PhraseField,
  TERM_FIELDS,
  type TermField,
} from './fields.js';
import type { AttributeCondition, Filter, Range } from './filter.js';
import { concatKeys, intersect, keyRange, type Keys, sortedKeys, subtract, union } from './keys.js';
import type { IndexReader } from './reader.js';
import { townTagsNamed } from './search/towns.js';
import { foldForSearch, searchWords } from './search/words.js';

/** What every step of a query needs. */
export interface QueryContext {
  reader: IndexReader;
  kind: Kind;
  budget: TimeBudget;
}

/** Keeps the keys that meet one condition of a filter. */
export type Condition = (keys: Keys) => Keys;

/** A filter's conditions, the cheapest first. `Selection` itself handles the text, the area, ids and relations. */
export function conditionsOf(filter: Filter, context: QueryContext): Condition[] {
  const { years, lifespan } = filter;
  const within = (field: NumberField, range?: Range<number | Date>): Condition | undefined =>
    range && inRange(field, range, context);
  return [
    hasFlags(filter, context),
    within('lastYear', years && { from: years.from }),
    within('firstYear', years && { to: years.to }),
    within('created', filter.created),
    within('changed', filter.changed),
    within('born', filter.born),
    within('died', filter.died),
    within('born', lifespan?.from === undefined ? undefined : { from: lifespan.from }),
    within('died', lifespan?.to === undefined ? undefined : { to: lifespan.to }),
    ...TERM_FIELDS.map((field) => {
      if (field === 'municipalityNames') return undefined;
      if (field === 'municipalities')
        return filter.municipalities && inMunicipalities(filter.municipalities, context);
      const wanted = filter[field];
      return wanted === undefined ? undefined : hasTerm(field, [wanted].flat().map(String), context);
    }),
    filter.excludeKinds && without(hasTerm('kinds', filter.excludeKinds, context)),
    filter.hasArtworks === undefined ? undefined : hasArtworks(filter.hasArtworks, context),
    ...(['title', 'artist', 'address', 'name'] as const).map((field) => {
      const contains = filter[field];
      return contains === undefined ? undefined : hasPhrase(field, { contains }, context);
    }),
    ...(filter.attributes ?? []).map((wanted) => hasPhrase(attributeField(wanted.name), wanted, context)),
  ].filter(isDefined);
}

export function inBox({ south, west, north, east }: BoundingBox, context: QueryContext): Condition {
  return onColumns(context, (columns) => {
    const [latitudes, longitudes] = [columns.numbers('latitude'), columns.numbers('longitude')];
    return (keys) => {
      const band = latitudes.between(keys, south, north);
      if (west <= east) return longitudes.between(band, west, east);
      return concatKeys([longitudes.between(band, west, 180), longitudes.between(band, -180, east)]).sort();
    };
  });
}

/** NaN for an entity with no point. */
export function distanceFrom(origin: Point, { reader, kind }: QueryContext): (key: number) => number {
  const columns = reader.columns(kind);
  const [latitudes, longitudes] = [columns.numbers('latitude'), columns.numbers('longitude')];
  return (key) => distance(origin, { latitude: latitudes.at(key), longitude: longitudes.at(key) });
}

/** `prepare` runs at the first use, so that a condition which no key reaches loads no column. */
function onColumns(
  { reader, kind, budget }: QueryContext,
  prepare: (columns: Columns) => Condition,
): Condition {
  let condition: Condition | undefined;
  return (keys) => {
    budget.spend(keys.length, COST.columnValue);
    return (condition ??= prepare(reader.columns(kind)))(keys);
  };
}

function hasFlags(filter: Filter, context: QueryContext): Condition | undefined {
  let [asked, wanted] = [0, 0];
  for (const [bit, flag] of FLAGS.entries()) {
    if (filter[flag] !== undefined) asked |= 1 << bit;
    if (filter[flag]) wanted |= 1 << bit;
  }
  if (asked === 0) return undefined;
  return onColumns(context, (columns) => {
    const flags = columns.numbers('flags');
    return (keys) => flags.withBits(keys, asked, wanted);
  });
}

function inRange(field: NumberField, range: Range<number | Date>, context: QueryContext): Condition {
  const [from, to] = [Number(range.from ?? -Infinity), Number(range.to ?? Infinity)];
  return onColumns(context, (columns) => {
    const column = columns.numbers(field);
    return (keys) => column.between(keys, from, to);
  });
}

function hasTerm(field: TermField, values: string[], context: QueryContext): Condition {
  const { reader, kind, budget } = context;
  return onColumns(context, (columns) => {
    budget.spend(values.length, COST.entity);
    // The id of any record stands for the entity that the record is part of.
    const entities = field === 'artists' || field === 'categories' ? reader.entities.getMany(values) : [];
    const wanted = values.map((value, index) => comparableTerm(field, entities[index]?.id ?? value));
    const terms = reader.database.column(
      'SELECT key AS value FROM terms WHERE field = ? AND comparable IN (SELECT value FROM json_each(?))',
      columnName(kind, field),
      JSON.stringify(wanted),
    );
    const column = columns.terms(field);
    return (keys) => column.withAny(keys, terms);
  });
}

/** A name that some work has means just that, since Håbo and Habo are two municipalities. Any other is matched loosely. */
function inMunicipalities(names: string[], context: QueryContext): Condition {
  const { reader, kind, budget } = context;
  budget.spend(names.length, COST.entity);
  const known = new Set(
    reader.database.column<string>(
      'SELECT comparable AS value FROM terms WHERE field = ? AND comparable IN (SELECT value FROM json_each(?))',
      columnName(kind, 'municipalities'),
      JSON.stringify(names.map(comparable)),
    ),
  );
  const conditions = [
    hasTerm('municipalities', names, context),
    ...names.filter((name) => !known.has(comparable(name))).map((name) => inMunicipalityLike(name, context)),
  ];
  return (keys) => conditions.map((condition) => condition(keys)).reduce(union);
}

/** "Malmo" and "Gothenburg" find Malmö and Göteborg. An accent that is typed is meant, so "Håbo" never finds Habo. */
function inMunicipalityLike(name: string, context: QueryContext): Condition {
  const folded = foldForSearch(name);
  context.budget.spend(1, COST.entity);
  const isNamed = hasTerm('municipalityNames', [folded, ...townTagsNamed(name)].filter(Boolean), context);
  if (!/\p{sc=Latin}\p{M}/u.test(name.normalize('NFD'))) return isNamed;
  const isSpeltOtherwise = without(hasTerm('municipalityNames', [folded], context));
  return (keys) => isSpeltOtherwise(isNamed(keys));
}

function without(condition: Condition): Condition {
  return (keys) => subtract(keys, condition(keys));
}

function hasArtworks(wanted: boolean, { reader, budget }: QueryContext): Condition {
  return (keys) => {
    budget.spend(keys.length, COST.lookup);
    const credited = reader.database.column(
      `SELECT value FROM json_each(?) AS artist
       WHERE EXISTS (SELECT 1 FROM relations WHERE target = artist.value AND entity >= ?)`,
      listOf(keys),
      keyRange('art').first,
    );
    return wanted ? Int32Array.from(credited) : subtract(keys, Int32Array.from(credited));
  };
}

/** `?2` is the longest word, which rules most rows out before the list of all the words, `?3`, is read. */
const PHRASE_MATCHES = `p.field = ?1 AND instr(p.folded, ?2)
  AND (?3 IS NULL OR NOT EXISTS (SELECT 1 FROM json_each(?3) AS word WHERE NOT instr(p.folded, word.value)))
  AND (?4 IS NULL OR instr(p.value, ?4))
  AND (?5 IS NULL OR p.comparable IN (SELECT value FROM json_each(?5)))`;

/** One of the entity's texts in the field holds every word of `contains`, and equals one of `values`. */
function hasPhrase(
  field: PhraseField,
  { contains, values, not }: Omit<AttributeCondition, 'name'>,
  { reader, kind, budget }: QueryContext,
): Condition {
  const words = searchWords(contains ?? '').sort((a, b) => b.length - a.length);
  const parameters = [
    field,
    words[0] ?? '',
    words.length > 1 ? JSON.stringify(words) : null,
    // A title such as "?" folds to nothing, and can only be found as it is written.
    words.length === 0 && contains !== undefined ? withoutNul(contains) : null,
    values ? JSON.stringify(values.map(comparable)) : null,
  ];
  const matchesAmong = (keys: Keys): number[] => {
    const [first = 0, last = 0] = [keys[0], keys.at(-1)];
    const scanned = Math.min(last - first + 1, reader.columns(kind).allKeys().length);
    // Rows that match the longest word, and then test the others, cost as much as a look-up.
    const costOfScan = words.length > 1 || values ? COST.lookup : COST.scannedRow;
    if (keys.length * COST.lookup < scanned * COST.scannedRow) {
      budget.spend(keys.length, COST.lookup + costOfScan);
      return reader.database.column(
        `SELECT p.entity AS value FROM json_each(?6) AS wanted
         CROSS JOIN phrases AS p ON p.entity = wanted.value WHERE ${PHRASE_MATCHES}`,
        ...parameters,
        listOf(keys),
      );
    }
    budget.spend(scanned, costOfScan);
    return reader.database.column(
      `SELECT p.entity AS value FROM phrases AS p WHERE p.entity BETWEEN ?6 AND ?7 AND ${PHRASE_MATCHES}`,
      ...parameters,
      first,
      last,
    );
  };
  return (keys) => (not ? subtract : intersect)(keys, sortedKeys(matchesAmong(keys)));
}
