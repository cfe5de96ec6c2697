import type { FastifyRequest } from 'fastify';
import type { ArtworkFilter } from '../../store/filter.js';
import { InputError, messageOf } from '../../model/errors.js';
import type { RequestContext } from '../../resolvers/context.js';
import { readFilter } from '../../resolvers/inputs/read-filter.js';
import { coerceArtworkFilter } from '../../resolvers/inputs/coerce-filter.js';

export function readFilterParameter(json: string | undefined, context: RequestContext): ArtworkFilter {
  if (!json?.trim()) return {};
  return readFilter(coerceArtworkFilter(parseObject(json)), context);
}

function parseObject(json: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch (error) {
    throw new InputError('filter', `is not JSON: ${messageOf(error)}`);
  }
  if (Array.isArray(value)) throw new InputError('filter', 'must be an object, but is a list');
  return value;
}

/** Reads the one allowed query parameter. Others are refused: a misspelt `filter` would otherwise export everything. */
export function soleParameter({ url }: FastifyRequest, name: string): string | undefined {
  const { searchParams } = new URL(url, 'http://localhost');
  const unknown = [...searchParams.keys()].find((key) => key !== name);
  if (unknown !== undefined) throw new InputError(unknown, `is unknown; the only parameter is "${name}"`);
  if (searchParams.size > 1) throw new InputError(name, 'is given more than once');
  return searchParams.get(name) ?? undefined;
}
