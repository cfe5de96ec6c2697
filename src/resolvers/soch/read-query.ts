import { InputError } from '../../model/errors.js';
import { normalizeBox, splitAtAntimeridian } from '../../model/geometry.js';
import { isDefined } from '../../util/lists.js';
import type { BoundingBox } from '../../model/values.js';
import { SWEDEN_AREA } from '../../normalize/sweden.js';
import * as cql from '../../sources/soch/cql.js';
import { checkBetween, checkBoundingBox, checkText } from '../inputs/checks.js';
import {
  MAX_CONDITIONS,
  MAX_CQL_LENGTH,
  MAX_VALUES,
  type SochBoxInput,
  type SochConditionInput,
  type SochQueryInput,
  type SochTimeSpanInput,
} from './inputs.js';

const MAX_INDEXES = 10;
/** In these, `=` would match any one word of a value. Each can have a context's prefix, as in `create_place`. */
const WORD_INDEX = /(^|_)(text|strict|item|itemDescription|time|place|actor)$/;
/** Wide of Sweden, but narrow enough to catch degrees, swapped axes and mostly the other grid. */
const GRIDS = {
  SWEREF99: { eastings: [0, 1_500_000], northings: [5_000_000, 8_500_000] },
  RT90: { eastings: [1_000_000, 2_500_000], northings: [5_000_000, 8_500_000] },
} as const;

export function readQuery({ cql: raw, text, where, box, time }: SochQueryInput): cql.Cql {
  if (raw != null) {
    if ([text, where, box, time].some(isDefined))
      throw new InputError('query.cql', 'cannot be combined with text, where, box or time');
    checkFilled('query.cql', raw, MAX_CQL_LENGTH);
    return cql.raw(raw);
  }
  if (text != null) checkFilled('query.text', text);
  checkCount('query.where', where ?? [], 0, MAX_CONDITIONS);
  const tests = (where ?? []).map((test, index) => ({
    not: test.not,
    query: readCondition(`query.where.${index}`, test),
  }));
  const required = [
    ...(text == null ? [] : [cql.allWords('text', text)]),
    ...tests.filter(({ not }) => !not).map(({ query }) => query),
    ...(box ? [readBox(box)] : []),
    ...(time ? readTime(time) : []),
  ];
  const excluded = tests.filter(({ not }) => not).map(({ query }) => query);
  const kept = required.length > 0 ? cql.and(...required) : cql.raw('*');
  const query = excluded.length > 0 ? built('query.where', () => cql.not(kept, cql.or(...excluded))) : kept;
  if (query.length > MAX_CQL_LENGTH)
    throw new InputError(
      'query',
      `may make at most ${MAX_CQL_LENGTH} characters of CQL, but makes ${query.length}`,
    );
  return query;
}

export function checkFilled(argument: string, text: string, longest?: number): void {
  checkText(argument, text, longest);
  if (text.trim() === '') throw new InputError(argument, 'is empty');
}

/** `|` and `=` separate the parts of SOCH's `index` parameter, so a name must not hold them. */
export function checkName(argument: string, name: string): void {
  checkText(argument, name);
  if (!/^[a-z]\w*$/i.test(name))
    throw new InputError(argument, `must be a name of letters, digits and _, but is ${JSON.stringify(name)}`);
}

export function checkIndexes(names: readonly string[]): void {
  checkCount('indexes', names, 1, MAX_INDEXES);
  for (const name of names) checkName('indexes', name);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated !== undefined) throw new InputError('indexes', `names ${repeated} twice`);
}

function checkCount(argument: string, { length }: readonly unknown[], fewest: number, most: number): void {
  if (length < fewest || length > most)
    throw new InputError(argument, `must hold from ${fewest} to ${most} entries, but holds ${length}`);
}

function readCondition(argument: string, { index, anyOf }: SochConditionInput): cql.Cql {
  checkName(`${argument}.index`, index);
  checkCount(`${argument}.anyOf`, anyOf, 1, MAX_VALUES);
  for (const value of anyOf) checkFilled(`${argument}.anyOf`, value);
  const relation = WORD_INDEX.test(index) ? 'all' : '=';
  return built(argument, () => cql.or(...anyOf.map((value) => cql.condition(index, relation, value))));
}

function readBox(box: SochBoxInput): cql.Cql {
  if (box.system === 'WGS84') {
    checkBoundingBox('query.box', box);
    return built('query.box', () => cql.boundingBox(box.west > box.east ? box : mainPartOf(box), 'WGS84'));
  }
  const { eastings, northings } = GRIDS[box.system];
  for (const side of ['west', 'east', 'south', 'north'] as const) {
    const [lowest, highest] = side === 'west' || side === 'east' ? eastings : northings;
    checkBetween(`query.box.${side}`, box[side], lowest, highest);
  }
  return built('query.box', () => cql.boundingBox(box, box.system));
}

/** SOCH cannot OR two boxes. Of a box across the antimeridian it gets the side with more of Sweden, or else the wider. */
function mainPartOf(box: BoundingBox): BoundingBox {
  const inSweden = ({ west, east }: BoundingBox): number =>
    Math.max(0, Math.min(east, SWEDEN_AREA.east) - Math.max(west, SWEDEN_AREA.west));
  const width = ({ west, east }: BoundingBox): number => east - west;
  return splitAtAntimeridian(normalizeBox(box)).reduce((best, part) =>
    (inSweden(part) - inSweden(best) || width(part) - width(best)) > 0 ? part : best,
  );
}

function readTime({ from, to, event }: SochTimeSpanInput): cql.Cql[] {
  if (from == null && to == null) throw new InputError('query.time', 'needs from or to');
  if (from != null && to != null && from > to)
    throw new InputError('query.time', `has from (${from}) after to (${to})`);
  checkName('query.time.event', event);
  const prefix = event === 'any' ? '' : `${event}_`;
  // Two spans overlap when each starts before the other ends.
  return [
    to == null ? undefined : cql.condition(`${prefix}fromTime`, '<=', to),
    from == null ? undefined : cql.condition(`${prefix}toTime`, '>=', from),
  ].filter(isDefined);
}

function built(argument: string, build: () => cql.Cql): cql.Cql {
  try {
    return build();
  } catch (error) {
    throw error instanceof cql.CqlError ? new InputError(argument, `is not valid: ${error.message}`) : error;
  }
}
