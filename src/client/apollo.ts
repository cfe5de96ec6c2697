import {
  ApolloLink,
  type FieldPolicy,
  type InMemoryCacheConfig,
  type Reference,
  type TypePolicy,
} from '@apollo/client';
import { map } from 'rxjs';
import { connectionPolicy } from './apollo-pagination.js';
import { addCacheKeys, cacheKeyOf } from './cache-keys.js';
import { addKeyFields } from './key-fields.js';
import type { CacheOptions } from './pages.js';
import {
  concreteTypesOf,
  type FieldInfo,
  isConnection,
  possibleTypes,
  type TypeInfo,
  types,
} from './schema.js';
import { isList, isObject } from './values.js';

export type { CacheOptions };

/** The argument for `new InMemoryCache()`. It relies on `createCacheKeyLink`. */
export function createCacheConfig({ joinPages = true }: CacheOptions = {}): InMemoryCacheConfig {
  const concrete = [...types].filter(([, type]) => !type.possibleTypes);
  return {
    possibleTypes: possibleTypes(),
    typePolicies: Object.fromEntries(
      concrete.map(([name, type]) => [name, typePolicy(name, type, joinPages)]),
    ),
  };
}

/** Fetches what identifies each object, whatever the query selects. It goes before a persisted-query or HTTP link. */
export function createCacheKeyLink(): ApolloLink {
  return new ApolloLink((operation, forward) => {
    const { query, variables } = operation;
    operation.query = addKeyFields(query);
    return forward(operation).pipe(
      map((result) =>
        'data' in result && isObject(result.data)
          ? { ...result, data: addCacheKeys(result.data, query, variables) }
          : result,
      ),
    );
  });
}

function typePolicy(name: string, type: TypeInfo, joinPages: boolean): TypePolicy {
  const fields: Record<string, FieldPolicy> = {};
  for (const [fieldName, field] of Object.entries(type.fields)) {
    if (isConnection(field.type)) fields[fieldName] = connectionPolicy(joinPages);
    else if (field.lookup) fields[fieldName] = lookupPolicy(field);
    else if (field.list) fields[fieldName] = { merge: false };
  }
  if (name === 'Query') return { fields };
  if (!type.key) return { fields, keyFields: false, merge: type.kind === 'value' };
  return {
    fields,
    keyFields(object) {
      const key = cacheKeyOf(object);
      return key !== undefined && `${name}:${key}`;
    },
  };
}

function lookupPolicy({ type, list }: FieldInfo): FieldPolicy<unknown> {
  return {
    keyArgs: [list ? 'ids' : 'id'],
    merge: false,
    read(existing, { args, toReference, canRead }) {
      // The gateway's own answer comes first: the id may have been merged into another entity, or removed.
      if (existing !== undefined) return existing;
      const find = (id: unknown): Reference | undefined =>
        concreteTypesOf(type)
          .map((name) => toReference(`${name}:${String(id)}`))
          .find((reference) => canRead(reference));
      if (!list) return find(args?.id);
      const ids: unknown = args?.ids;
      const found = isList(ids) ? ids.map(find) : undefined;
      return found?.includes(undefined) ? undefined : found;
    },
  };
}
