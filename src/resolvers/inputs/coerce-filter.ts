import { assertInputObjectType, coerceInputValue } from 'graphql';
import { InputError } from '../../model/errors.js';
import { schema } from '../schema.js';
import type { ArtworkFilterInput } from './filters.js';

/** Checks a filter that arrives as JSON, in a URL or a walk's id, just as GraphQL checks the argument. */
export function coerceArtworkFilter(value: unknown): ArtworkFilterInput | null {
  const type = assertInputObjectType(schema().getType('ArtworkFilter'));
  const coerced = coerceInputValue(value, type, (path, _value, { message }) => {
    throw new InputError(['filter', ...path].join('.'), `is invalid: ${message.replace(/\.$/, '')}`);
  });
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- the input type is built from this class
  return coerced as ArtworkFilterInput | null;
}
