import { type Exchange, makeOperation, mapExchange } from '@urql/core';
import type { CacheExchangeOpts, KeyingConfig, Resolver, UpdateResolver } from '@urql/exchange-graphcache';
import { addCacheKeys, cacheKeyOf } from './cache-keys.js';
import { addKeyFields, originalOf } from './key-fields.js';
import { type CacheOptions, PAGE_FIELDS } from './pages.js';
import { concreteTypesOf, type FieldInfo, isConnection, possibleTypes, types } from './schema.js';
import { dropOutdatedFields, joinEarlierPages, linkEarlierPages } from './urql-pagination.js';
import { isList, isObject } from './values.js';

export type { CacheOptions };

/** The argument for graphcache's `cacheExchange()`. It relies on `cacheKeyExchange`. */
export function createCacheConfig({ joinPages = true }: CacheOptions = {}): CacheExchangeOpts {
  const keys: KeyingConfig = {};
  const resolvers: Record<string, Record<string, Resolver>> = {};
  const updates: Record<string, Record<string, UpdateResolver>> = {};
  for (const [name, type] of types) {
    if (type.possibleTypes) continue;
    if (name !== 'Query') keys[name] = type.key ? (data) => cacheKeyOf(data) ?? null : () => null;
    for (const [fieldName, field] of Object.entries(type.fields)) {
      if (field.lookup) (resolvers[name] ??= {})[fieldName] = lookupResolver(field);
      if (type.kind === 'connection' && PAGE_FIELDS.includes(fieldName)) {
        (updates[name] ??= {})[fieldName] = dropOutdatedFields;
      }
      if (joinPages && isConnection(field.type)) {
        (resolvers[name] ??= {})[fieldName] = joinEarlierPages;
        (updates[name] ??= {})[fieldName] = linkEarlierPages;
      }
    }
  }
  return { keys, resolvers, updates, possibleTypes: possibleTypes() };
}

/** Fetches what identifies each object, whatever the query selects. It goes right after the cache's exchange. */
export const cacheKeyExchange: Exchange = mapExchange({
  onOperation: (operation) =>
    operation.kind === 'query'
      ? makeOperation('query', { ...operation, query: addKeyFields(operation.query) }, operation.context)
      : operation,
  onResult(result) {
    const data: unknown = result.data;
    const { variables } = result.operation;
    const query = originalOf(result.operation.query);
    return isObject(data) ? { ...result, data: addCacheKeys(data, query, variables ?? {}) } : result;
  },
});

function lookupResolver({ type, list }: FieldInfo): Resolver {
  return (_parent, args, cache, { parentKey, parentFieldKey, error }) => {
    // The gateway's own answer comes first: the id may have been merged into another entity, or removed.
    const existing = cache.resolve(parentKey, parentFieldKey);
    if (existing !== undefined || error) return existing;
    const find = (id: unknown): string | undefined =>
      concreteTypesOf(type)
        .map((name) => `${name}:${String(id)}`)
        .find((key) => cache.resolve(key, '__typename'));
    if (!list) return find(args.id);
    return isList(args.ids) ? args.ids.map(find) : undefined;
  };
}
