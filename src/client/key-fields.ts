// The request's half of cache keys: a query also selects the fields that identify each object. See cache-keys.ts.
import { type DocumentNode, type FieldNode, Kind, type SelectionSetNode, visit } from 'graphql';
import { fieldOf, type KeyFields, types } from './schema.js';
import { type Fields, isObject } from './values.js';

/** For a key field whose name the query gives to another field. Others get none: the gateway limits aliases. */
const aliasOf = (name: string): string => `_key_${name}`;

const transformed = new WeakMap<DocumentNode, DocumentNode>();
const originals = new WeakMap<DocumentNode, DocumentNode>();

export function addKeyFields(document: DocumentNode): DocumentNode {
  const result = transformed.get(document) ?? transform(document);
  transformed.set(document, result);
  originals.set(result, document);
  return result;
}

export function originalOf(document: DocumentNode): DocumentNode {
  return originals.get(document) ?? document;
}

function transform(document: DocumentNode): DocumentNode {
  const aliases = new Set<string>();
  visit(document, {
    Field({ alias }) {
      if (alias) aliases.add(alias.value);
    },
  });

  function withKeyFields(set: SelectionSetNode, type: string, key: KeyFields = {}): SelectionSetNode {
    const missing = new Map(Object.entries(key));
    const selections = set.selections.map((selection) => {
      if (selection.kind === Kind.FRAGMENT_SPREAD) return selection;
      if (selection.kind === Kind.INLINE_FRAGMENT) {
        const condition = selection.typeCondition?.name.value ?? type;
        return { ...selection, selectionSet: withKeyFields(selection.selectionSet, condition) };
      }
      const name = selection.name.value;
      // A directive may skip the field.
      const needed = selection.alias || selection.directives?.length ? undefined : missing.get(name);
      if (needed) missing.delete(name);
      const field = fieldOf(type, name);
      if (!field || !selection.selectionSet) return selection;
      const innerKey = typeof needed === 'object' ? needed : types.get(field.type)?.key;
      return { ...selection, selectionSet: withKeyFields(selection.selectionSet, field.type, innerKey) };
    });
    return { ...set, selections: [...selections, ...[...missing].map(keyField)] };
  }

  function keyField([name, key]: [string, true | KeyFields]): FieldNode {
    return {
      kind: Kind.FIELD,
      name: { kind: Kind.NAME, value: name },
      alias: aliases.has(name) ? { kind: Kind.NAME, value: aliasOf(name) } : undefined,
      selectionSet:
        key === true
          ? undefined
          : { kind: Kind.SELECTION_SET, selections: Object.entries(key).map(keyField) },
    };
  }

  const definitions = document.definitions.map((definition) => {
    if (definition.kind !== Kind.FRAGMENT_DEFINITION && definition.kind !== Kind.OPERATION_DEFINITION) {
      return definition;
    }
    const type = 'typeCondition' in definition ? definition.typeCondition.name.value : 'Query';
    return { ...definition, selectionSet: withKeyFields(definition.selectionSet, type) };
  });
  return { kind: Kind.DOCUMENT, definitions };
}

/** The values of an object's key fields, in the answer to a query that has been through `addKeyFields`. */
export function keyValues(object: Fields, key: KeyFields): unknown[] {
  return Object.entries(key).flatMap(([name, inner]) => {
    const value = aliasOf(name) in object ? object[aliasOf(name)] : object[name];
    return inner !== true && isObject(value) ? keyValues(value, inner) : [value];
  });
}
