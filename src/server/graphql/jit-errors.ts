import {
  type ExecutionResult,
  getNullableType,
  GraphQLError,
  isListType,
  isNonNullType,
  type SourceLocation,
} from 'graphql';
import type { SelectedField } from './simplify.js';

type Path = readonly (string | number)[];

/**
 * Makes graphql-jit's errors those of graphql-js. They point into the client's own text, where jit's point into
 * that of the operation it compiled. Each null in the data keeps one error, the first that caused it.
 */
export function restoreErrors(
  { data, errors = [] }: ExecutionResult,
  compiled: readonly SelectedField[],
  own: readonly SelectedField[],
): ExecutionResult {
  const fieldAt = new Map(compiled.map(({ node }, index) => [keyOf(node.loc?.startToken), own[index]]));
  const nulled = new Set<string>();
  const restored = errors.flatMap(({ message, locations = [], path = [], originalError }) => {
    const fields = locations.flatMap((location) => fieldAt.get(keyOf(location)) ?? []);
    const position = firstNull(data, path);
    const causedIt = position.length === path.length || isNonNullAt(fields[0], path);
    if (!causedIt || nulled.has(position.join('.'))) return [];
    nulled.add(position.join('.'));
    return new GraphQLError(message, { nodes: fields.map(({ node }) => node), path, originalError });
  });
  return { data, errors: restored };
}

function keyOf(location: SourceLocation | undefined): string {
  return `${location?.line ?? 0}:${location?.column ?? 0}`;
}

function isNonNullAt(field: SelectedField | undefined, path: Path): boolean {
  const list = getNullableType(field?.type);
  return isNonNullType(typeof path.at(-1) === 'number' && isListType(list) ? list.ofType : field?.type);
}

/** The start of `path`, as far as the data goes. */
function firstNull(data: unknown, path: Path): Path {
  let value = data;
  for (const [depth, key] of path.entries()) {
    if (typeof value !== 'object' || value === null) return path.slice(0, depth);
    value = Reflect.get(value, key);
  }
  return path;
}
