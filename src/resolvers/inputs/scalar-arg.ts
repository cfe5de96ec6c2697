import {
  type GraphQLArgument,
  type GraphQLNonNull,
  type GraphQLLeafType,
  GraphQLSchema,
  isObjectType,
} from 'graphql';
import { createParameterDecorator, Extensions } from 'type-graphql';

interface ScalarArgOptions {
  type: GraphQLLeafType | GraphQLNonNull<GraphQLLeafType>;
  description: string;
  defaultValue?: unknown;
}

declare module 'graphql' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- The parameters must be those of the original.
  interface GraphQLFieldExtensions<_TSource, _TContext, _TArgs> {
    [name: `scalarArg:${string}`]: GraphQLArgument | undefined;
  }
}

/**
 * `@Arg` for an argument of a field that lists ask for on every item. type-graphql resolves each `@Arg`
 * through a promise, even with validation off, and those promises were a fifth of the cost of a map's viewport.
 */
export function ScalarArg(
  name: string,
  { type, description, defaultValue }: ScalarArgOptions,
): ParameterDecorator {
  const scalarArg: GraphQLArgument = {
    name,
    type,
    description,
    defaultValue,
    deprecationReason: undefined,
    extensions: {},
    astNode: undefined,
  };
  const readValue = createParameterDecorator(({ args }): unknown => args[name]);
  return (target, method, index) => {
    if (method === undefined) throw new Error('@ScalarArg is for a method of a resolver class');
    readValue(target, method, index);
    Extensions({ [`scalarArg:${name}`]: scalarArg })(target, method);
  };
}

const isScalarArgKey = (key: string): key is `scalarArg:${string}` => key.startsWith('scalarArg:');

/** Adds the arguments of `@ScalarArg` to their fields, since type-graphql declares none for a custom decorator. */
export function declareScalarArgs(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields())) {
      const declared = Object.keys(field.extensions).filter(isScalarArgKey).sort();
      field.args = [...field.args, ...declared.flatMap((key) => field.extensions[key] ?? [])];
    }
  }
  // A new schema collects the types that only these arguments use.
  return new GraphQLSchema(schema.toConfig());
}
