import 'reflect-metadata';
import { graphql, graphqlSync, GraphQLString, printSchema } from 'graphql';
import { buildSchemaSync, Query, Resolver } from 'type-graphql';
import { declareScalarArgs, ScalarArg } from '../../src/resolvers/inputs/scalar-arg.js';

@Resolver()
class GreetingResolver {
  @Query(() => String)
  greet(@ScalarArg('name', { type: GraphQLString, defaultValue: 'you', description: 'Whom.' }) name) {
    return `Hello, ${name}`;
  }
}

function build(globalMiddlewares = []) {
  const schema = buildSchemaSync({ resolvers: [GreetingResolver], globalMiddlewares });
  declareScalarArgs(schema);
  return schema;
}

describe('@ScalarArg', () => {
  it('declares its argument, and resolves without a promise', () => {
    const schema = build();
    expect(printSchema(schema)).toContain('name: String = "you"');
    expect(graphqlSync({ schema, source: '{ a: greet b: greet(name: "Ada") }' })).toEqual({
      data: { a: 'Hello, you', b: 'Hello, Ada' },
    });
  });

  it('leaves its field open to middleware', async () => {
    const schema = build([async (_data, next) => `${await next()}!`]);
    expect(await graphql({ schema, source: '{ greet }' })).toEqual({ data: { greet: 'Hello, you!' } });
  });
});
