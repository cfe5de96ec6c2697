import { type DocumentNode, parse, print } from 'graphql';
import type { FetchFunction, GraphQLResponse, MissingFieldHandler } from 'relay-runtime';
import { addCacheKeys, cacheKeyOf } from './cache-keys.js';
import { type ClientOptions, createClient, PlinthError, type TypedDocument } from './index.js';
import { addKeyFields } from './key-fields.js';
import { concreteTypesOf, fieldOf } from './schema.js';
import { type Fields, isList, isObject } from './values.js';

interface Prepared {
  document: DocumentNode;
  query: TypedDocument<Fields, Fields>;
}

/** The argument for `Network.create()`. It fetches what identifies each object, whatever the query selects. */
export function createFetchFunction(options: ClientOptions): FetchFunction {
  const client = createClient(options);
  const prepared = new Map<string, Prepared>();
  return async ({ name, text }, variables): Promise<GraphQLResponse> => {
    if (text == null) throw new TypeError(`${name} has no text. Remove "persistConfig" from Relay's config.`);
    const { document, query } = prepared.get(text) ?? prepare(text);
    prepared.set(text, { document, query });
    try {
      const data = await client.query(query, variables);
      return { data: addCacheKeys(data, document, variables) };
    } catch (error) {
      if (!(error instanceof PlinthError) || !isObject(error.data)) throw error;
      return { data: addCacheKeys(error.data, document, variables), errors: error.errors };
    }
  };
}

function prepare(text: string): Prepared {
  const document = parse(text);
  // The typed client takes a String object, which is what codegen writes.
  return {
    document,
    query: Object.assign(new String(print(addKeyFields(document))), { __apiType: undefined }),
  };
}

/** For `new Environment()`. Relay takes every `id` to be unique, but a `SourceRecord` can have its entity's. */
export function getDataID(object: Readonly<Record<string, unknown>>, type: string): string | undefined {
  const key = cacheKeyOf(object);
  return key === undefined ? undefined : dataId(type, key);
}

function dataId(type: string, key: string): string {
  return type === 'Node' || concreteTypesOf('Node').includes(type) ? key : `${type}:${key}`;
}

/** For `new Environment()`. They answer the root fields that take ids from the store. */
export const missingFieldHandlers: MissingFieldHandler[] = [
  { kind: 'linked', handle: (field, parent, args, store) => find(field.name, parent, args.id, store) },
  {
    kind: 'pluralLinked',
    handle(field, parent, args, store) {
      const ids: unknown = args.ids;
      const found = isList(ids) ? ids.map((id) => find(field.name, parent, id, store)) : undefined;
      return found?.every((id) => id !== undefined) ? found : undefined;
    },
  },
];

type HandlerArguments = Parameters<MissingFieldHandler['handle']>;

function find(
  name: string,
  parent: HandlerArguments[1],
  id: unknown,
  store: HandlerArguments[3],
): string | undefined {
  const field = fieldOf('Query', name);
  if (!field?.lookup || typeof id !== 'string' || parent?.getDataID() !== store.getRoot().getDataID())
    return undefined;
  const record = store.get(dataId(field.type, id));
  return record && concreteTypesOf(field.type).includes(record.getType()) ? record.getDataID() : undefined;
}
