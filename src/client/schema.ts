import { TYPES } from './schema-table.js';

/** A selection: `true` for a scalar, or the fields to select of an object. */
export interface KeyFields {
  [field: string]: true | KeyFields;
}

export interface FieldInfo {
  type: string;
  list?: true;
  /** A root field that finds entities by `id`, or by `ids` if it is a list. */
  lookup?: true;
}

export interface TypeInfo {
  /** An entity has an id. Of the types without one, an item occurs in lists, and a value belongs to its parent. */
  kind: 'entity' | 'connection' | 'edge' | 'item' | 'value';
  /** The fields that tell an entity from all others, or an edge or item from the others in its list. */
  key?: KeyFields;
  possibleTypes?: string[];
  /** Only the fields that hold objects. */
  fields: Record<string, FieldInfo>;
}

/** A name can be missing: the query may be for a newer gateway or a supergraph, or have client-side fields. */
export const types = new Map(Object.entries(TYPES));

export function fieldOf(type: string, name: string): FieldInfo | undefined {
  const fields = types.get(type)?.fields;
  return fields && Object.hasOwn(fields, name) ? fields[name] : undefined;
}

export function isConnection(type: string): boolean {
  return types.get(type)?.kind === 'connection';
}

export function concreteTypesOf(type: string): string[] {
  return types.get(type)?.possibleTypes ?? [type];
}

export function possibleTypes(): Record<string, string[]> {
  return Object.fromEntries(
    [...types].flatMap(([name, type]) => (type.possibleTypes ? [[name, [...type.possibleTypes]]] : [])),
  );
}
