import { type GraphQLFieldResolver, type GraphQLSchema, isObjectType } from 'graphql';
import { getMetadataStorage } from 'type-graphql';

type Storage = ReturnType<typeof getMetadataStorage>;
type Method = Storage['queries'][number] | Storage['fieldResolvers'][number];
type Resolve = GraphQLFieldResolver<unknown, unknown, Record<string, unknown>>;

/**
 * Makes each field call its resolver's method itself. type-graphql's own wrapper sorts the parameters, copies the
 * arguments and makes a promise on every call, for validation and middleware that Plinth does not use.
 */
export function bindDirectly(schema: GraphQLSchema): GraphQLSchema {
  const storage = getMetadataStorage();
  const methods = new Map<string, Method>(
    storage.queries.map((query) => [`Query.${query.schemaName}`, query]),
  );
  for (const method of storage.fieldResolvers) {
    const owner = storage.resolverClasses.find(({ target }) => target === method.target)?.getObjectType();
    const name = storage.objectTypes.find(({ target }) => target === owner)?.name;
    if (name === undefined)
      throw new Error(`${method.target.name}.${method.methodName} is not in a resolver class`);
    methods.set(`${name}.${method.schemaName}`, method);
  }

  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith('__')) continue;
    for (const field of Object.values(type.getFields())) {
      const method = methods.get(`${type.name}.${field.name}`);
      // With no resolver, a field is compiled to a plain property read.
      field.resolve = method && callerOf(method, storage);
    }
  }
  return schema;
}

function callerOf({ target, methodName }: Method, { params }: Storage): Resolve {
  const instance: unknown = Reflect.construct(target, []);
  const method: unknown = typeof instance === 'object' && instance && Reflect.get(instance, methodName);
  if (typeof method !== 'function') throw new Error(`${target.name}.${methodName} is not a method`);

  const readers = params
    .filter((param) => param.target === target && param.methodName === methodName)
    .sort((a, b) => a.index - b.index)
    .map((param): Resolve => {
      if (param.kind === 'arg') return (_root, args) => args[param.name];
      if (param.kind === 'args') return (_root, args) => args;
      if (param.kind === 'info') return (_root, _args, _context, info) => info;
      if (param.kind === 'root' && !param.propertyName) return (root) => root;
      if (param.kind === 'context' && !param.propertyName) return (_root, _args, context) => context;
      throw new Error(`${target.name}.${methodName} has a parameter that cannot be bound directly`);
    });
  return (root, args, context, info): unknown =>
    Reflect.apply(
      method,
      instance,
      readers.map((read) => read(root, args, context, info)),
    );
}
