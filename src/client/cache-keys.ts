// The response's half of cache keys. A normalized cache that cannot identify the objects of a list either drops the
// fields that another query selected, or merges by position and mixes two objects once the list has changed. So each
// object gets a `_key`, which the caches' key functions see and their results leave out.
import {
  type DocumentNode,
  type FieldNode,
  getOperationAST,
  Kind,
  OperationTypeNode,
  type SelectionSetNode,
  valueFromASTUntyped,
} from 'graphql';
import { keyValues } from './key-fields.js';
import { listArguments, printSelection } from './pages.js';
import { concreteTypesOf, fieldOf, isConnection, types } from './schema.js';
import { digest, type Fields, isList, isObject } from './values.js';

interface Request {
  fragments: Map<string, { type: string; selectionSet: SelectionSetNode }>;
  variables: Fields;
}

/** Where an object is: its type in the schema, what is selected of it, and the entity and fields that lead to it. */
interface Place {
  type: string;
  sets: SelectionSetNode[];
  path: string;
}

/** An object's key within its type. Data that the application writes to the cache has only ids. */
export function cacheKeyOf(object: Readonly<Fields>): string | undefined {
  const key = object._key ?? object.id;
  return typeof key === 'string' ? key : undefined;
}

/**
 * Copies the answer to `addKeyFields(document)`, with a `_key` on each entity, edge and list item. A connection gets
 * `_items` and `_selection`, since graphcache's updaters see neither a page's former items nor the query.
 */
export function addCacheKeys(data: Fields, document: DocumentNode, variables: Fields = {}): Fields {
  const operation = getOperationAST(document);
  if (operation?.operation !== OperationTypeNode.QUERY) return data;
  const request: Request = { fragments: new Map(), variables: { ...variables } };
  for (const { variable, defaultValue } of operation.variableDefinitions ?? []) {
    const name = variable.name.value;
    if (defaultValue && variables[name] === undefined)
      request.variables[name] = valueFromASTUntyped(defaultValue);
  }
  for (const definition of document.definitions) {
    if (definition.kind !== Kind.FRAGMENT_DEFINITION) continue;
    const { name, typeCondition, selectionSet } = definition;
    request.fragments.set(name.value, { type: typeCondition.name.value, selectionSet });
  }
  return keyChildren(data, { type: 'Query', sets: [operation.selectionSet], path: '' }, request);
}

function keyValue(value: unknown, place: Place, request: Request, seen = new Map<string, number>()): unknown {
  if (isList(value)) return value.map((item) => keyValue(item, place, request, seen));
  if (!isObject(value)) return value;
  const type = typeof value.__typename === 'string' ? value.__typename : place.type;
  const { kind, key } = types.get(type) ?? {};
  if (!key) return keyChildren(value, place, request);

  const values = keyValues(value, key);
  if (kind === 'entity') {
    const path = `${type}:${String(values[0])}`;
    return { ...keyChildren(value, { ...place, type, path }, request), _key: values[0] };
  }
  // An item's key holds only in its own list: two works can have one picture under different credits.
  const identity = digest([place.path, values]);
  const repeats = seen.get(identity) ?? 0;
  seen.set(identity, repeats + 1);
  const _key = `${identity}.${repeats}`;
  return { ...keyChildren(value, kind === 'edge' ? place : { ...place, path: _key }, request), _key };
}

function keyChildren(object: Fields, { type, sets, path }: Place, request: Request): Fields {
  const result = { ...object };
  const kind = types.get(type)?.kind;
  const selected = collectFields(sets, type, request);
  for (const [responseName, nodes] of selected) {
    const name = nodes[0].name.value;
    const field = fieldOf(type, name);
    if (!field || object[responseName] == null) continue;
    const args = argumentsOf(nodes[0], request);
    // An item has one key on any page of a connection, through `nodes` and through `edges`.
    const holdsItems = kind === 'edge' || (kind === 'connection' && (name === 'nodes' || name === 'edges'));
    const place = {
      type: field.type,
      sets: nodes.flatMap(({ selectionSet }) => selectionSet ?? []),
      path: holdsItems ? path : digest([path, name, isConnection(field.type) ? listArguments(args) : args]),
    };
    const value = object[responseName];
    result[responseName] = keyValue(value, place, request);
    const key = types.get(field.type)?.key;
    if (holdsItems && key && isList(value)) {
      result._items = digest(value.map((item) => (isObject(item) ? keyValues(item, key) : null)));
    }
  }
  if (kind === 'connection') result._selection = printSelection(sets);
  return result;
}

/** The fields that hold objects, by their names in the response. */
function collectFields(
  sets: SelectionSetNode[],
  type: string,
  request: Request,
  found = new Map<string, [FieldNode, ...FieldNode[]]>(),
): Map<string, [FieldNode, ...FieldNode[]]> {
  for (const selection of sets.flatMap(({ selections }) => selections)) {
    if (selection.kind === Kind.FIELD) {
      const name = (selection.alias ?? selection.name).value;
      if (selection.selectionSet) found.set(name, [selection, ...(found.get(name) ?? [])]);
      continue;
    }
    const fragment =
      selection.kind === Kind.FRAGMENT_SPREAD
        ? request.fragments.get(selection.name.value)
        : { type: selection.typeCondition?.name.value ?? type, selectionSet: selection.selectionSet };
    if (fragment && concreteTypesOf(fragment.type).includes(type)) {
      collectFields([fragment.selectionSet], type, request, found);
    }
  }
  return found;
}

function argumentsOf(field: FieldNode, { variables }: Request): Fields {
  return Object.fromEntries(
    (field.arguments ?? []).map(({ name, value }) => [name.value, valueFromASTUntyped(value, variables)]),
  );
}
