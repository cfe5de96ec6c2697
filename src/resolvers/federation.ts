// The subgraph protocol is two fields. @apollo/subgraph would supply them, but is under the Elastic licence.
import {
  assertInterfaceType,
  assertObjectType,
  type ConstDirectiveNode,
  type GraphQLFieldConfig,
  GraphQLList,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLScalarType,
  GraphQLSchema,
  GraphQLString,
  GraphQLUnionType,
  Kind as Syntax,
  parse,
  print,
  visit,
} from 'graphql';
import { z } from 'zod';
import { InputError } from '../model/errors.js';
import { lazy } from '../util/lists.js';
import type { Kind } from '../model/records.js';
import type { RequestContext } from './context.js';
import { BY_ID_RULES, settleEach } from './node.js';

const ENTITY_KINDS = new Map<string, Kind>([
  ['Artwork', 'art'],
  ['Artist', 'artist'],
  ['Person', 'person'],
  ['Landmark', 'landmark'],
  ['Tour', 'tour'],
  ['Exhibit', 'exhibit'],
]);

/** Four full pages, since a router sends all of a nested list's entities at once and cannot split them. */
const MAX_REPRESENTATIONS = 2000;

const LINK =
  'extend schema @link(url: "https://specs.apollo.dev/federation/v2.0", import: ["@key", "@shareable"])';

const SHAREABLE: ConstDirectiveNode = {
  kind: Syntax.DIRECTIVE,
  name: { kind: Syntax.NAME, value: 'shareable' },
};

const KEY: ConstDirectiveNode = {
  kind: Syntax.DIRECTIVE,
  name: { kind: Syntax.NAME, value: 'key' },
  arguments: [
    {
      kind: Syntax.ARGUMENT,
      name: { kind: Syntax.NAME, value: 'fields' },
      value: { kind: Syntax.STRING, value: 'id' },
    },
  ],
};

/** Adds `_service` and `_entities` to a schema, whose plain SDL `printSdl` gives. */
export function asSubgraph(schema: GraphQLSchema, printSdl: () => string): GraphQLSchema {
  const config = schema.toConfig();
  const query = assertObjectType(config.query).toConfig();
  return new GraphQLSchema({
    ...config,
    types: config.types.filter((type) => type !== config.query),
    query: new GraphQLObjectType({
      ...query,
      fields: { ...query.fields, _service: serviceField(printSdl), _entities: entitiesField(schema) },
    }),
  });
}

function serviceField(printSdl: () => string): GraphQLFieldConfig<unknown, RequestContext> {
  const service = new GraphQLObjectType({
    name: '_Service',
    description: 'This gateway as an Apollo Federation subgraph.',
    fields: {
      sdl: {
        type: new GraphQLNonNull(GraphQLString),
        description: 'The schema, with federation directives.',
      },
    },
  });
  return {
    type: new GraphQLNonNull(service),
    description: 'For federation tools: what to compose.',
    resolve: lazy(() => ({ sdl: withDirectives(printSdl()) })),
  };
}

function withDirectives(sdl: string): string {
  const document = visit(parse(sdl), {
    ObjectTypeDefinition(type) {
      if (type.name.value === 'Query') return undefined;
      const directive = ENTITY_KINDS.has(type.name.value) ? KEY : SHAREABLE;
      return { ...type, directives: [...(type.directives ?? []), directive] };
    },
  });
  return `${LINK}\n\n${print(document)}\n`;
}

function entitiesField(
  schema: GraphQLSchema,
): GraphQLFieldConfig<unknown, RequestContext, { representations: unknown[] }> {
  const entity = new GraphQLUnionType({
    name: '_Entity',
    description: 'A type that other subgraphs can refer to and extend.',
    types: [...ENTITY_KINDS.keys()].map((name) => assertObjectType(schema.getType(name))),
    resolveType: assertInterfaceType(schema.getType('Node')).resolveType,
  });
  const any = new GraphQLScalarType({ name: '_Any', description: 'An object with `__typename` and `id`.' });
  return {
    type: new GraphQLNonNull(new GraphQLList(entity)),
    description: `For federation routers: entities by key, in the order asked. For each: ${BY_ID_RULES}`,
    args: {
      representations: {
        type: new GraphQLNonNull(new GraphQLList(new GraphQLNonNull(any))),
        description: `At most ${MAX_REPRESENTATIONS} keys, of any entity types.`,
      },
    },
    resolve: (_root, { representations }, { loaders }) =>
      settleEach(readKeys(representations).map(({ kind, id }) => loaders.entity(kind, id))),
  };
}

const representationSchema = z.object({ __typename: z.string(), id: z.string() });

function readKeys(representations: readonly unknown[]): { kind: Kind; id: string }[] {
  if (representations.length > MAX_REPRESENTATIONS) {
    throw new InputError(
      'representations',
      `may hold at most ${MAX_REPRESENTATIONS} keys, but holds ${representations.length}`,
    );
  }
  return representations.map((representation, index) => {
    const argument = `representations[${index}]`;
    const { data } = representationSchema.safeParse(representation);
    if (!data) throw new InputError(argument, 'must be an object with the strings "__typename" and "id"');
    const kind = ENTITY_KINDS.get(data.__typename);
    if (kind) return { kind, id: data.id };
    throw new InputError(`${argument}.__typename`, `must be one of ${[...ENTITY_KINDS.keys()].join(', ')}`);
  });
}
