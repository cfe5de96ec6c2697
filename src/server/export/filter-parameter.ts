import { assertInputObjectType, coerceInputValue } from 'graphql';
import { z } from 'zod';
import type { ArtworkFilter } from '../../catalog/query/filters.js';
import { InputError, messageOf } from '../../model/errors.js';
import type { Context } from '../../resolvers/context.js';
import { readFilter } from '../../resolvers/inputs/read-filter.js';
import { schema } from '../../resolvers/schema.js';

/** The schema's own input type does the checking; this gives its result a type. */
const coercedFilter = z.custom<ArtworkFilter | null>();

export function readFilterParameter(json: string | undefined, context: Context): ArtworkFilter {
  if (!json?.trim()) return {};
  const type = assertInputObjectType(schema().getType('ArtworkFilter'));
  const coerced = coerceInputValue(parseJson(json), type, (path, _value, { message }) => {
    throw new InputError(['filter', ...path].join('.'), `is invalid: ${message.replace(/\.$/, '')}`);
  });
  return readFilter(coercedFilter.parse(coerced), context);
}

function parseJson(json: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch (error) {
    throw new InputError('filter', `is not JSON: ${messageOf(error)}`);
  }
  if (Array.isArray(value)) throw new InputError('filter', 'must be an object, but is a list');
  return value;
}
