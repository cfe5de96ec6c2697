import {
  type DocumentNode,
  type FieldNode,
  getNamedType,
  getNullableType,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  isInterfaceType,
  isListType,
  isObjectType,
  Kind,
  type OperationDefinitionNode,
  type SelectionSetNode,
  valueFromASTUntyped,
} from 'graphql';
import { LimitError } from '../../model/errors.js';
import { MAX_PAGE_SIZE } from '../../resolvers/inputs/checks.js';
import { fragmentsOf } from './shape.js';

const MOST_COST = 200_000;

/** What a field costs beyond 1, for the work that it does before it has anything to return. */
const EFFORT = new Map(
  Object.entries({ planWalk: 19_000, clusters: 1500, search: 1500, places: 19_000, facet: 200, nearby: 20 }),
);
const LIST_EFFORT = 1500;

/** The assumed length of a list that has no `first`. */
const LENGTHS = new Map(
  Object.entries({
    'Query.clusters': 500,
    'Query.categories': 100,
    'Tour.stops': 30,
    'Tour.legs': 30,
    'ExhibitSection.artworks': 30,
  }),
);
const USUAL_LENGTH = 3;

type Variables = Record<string, unknown>;
/** `pageSize` is the `first` of the connection that is being read. */
type Estimate = (variables: Variables, pageSize: number) => number;

/** Gives a check of one operation's cost, which is about the number of values in its answer. */
export function costCheck(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
): (variables?: Variables) => void {
  const fragments = fragmentsOf(document);
  const ofSelections = (
    { selections }: SelectionSetNode,
    type: GraphQLNamedType | null | undefined,
  ): Estimate => {
    const parts = selections.flatMap((selection): Estimate | [] => {
      if (selection.kind === Kind.FIELD) {
        const field =
          isObjectType(type) || isInterfaceType(type) ? type.getFields()[selection.name.value] : undefined;
        return field && type ? ofField(selection, field, type.name) : () => 1;
      }
      const fragment =
        selection.kind === Kind.INLINE_FRAGMENT ? selection : fragments.get(selection.name.value);
      const condition = fragment?.typeCondition?.name.value;
      return fragment
        ? ofSelections(fragment.selectionSet, condition ? schema.getType(condition) : type)
        : [];
    });
    return (variables, pageSize) => parts.reduce((sum, part) => sum + part(variables, pageSize), 0);
  };

  const ofField = (node: FieldNode, field: GraphQLField<unknown, unknown>, owner: string): Estimate => {
    const type = getNamedType(field.type);
    const effort =
      1 +
      (EFFORT.get(field.name) ?? (owner === 'Query' && type.name.endsWith('Connection') ? LIST_EFFORT : 0));
    if (!node.selectionSet) return () => effort;
    const inner = ofSelections(node.selectionSet, type);
    const sizeOf = sizeArgument(node, field);
    if (!isListType(getNullableType(field.type)))
      return (variables) => effort + inner(variables, sizeOf?.(variables) ?? 1);

    const length = LENGTHS.get(`${owner}.${field.name}`) ?? USUAL_LENGTH;
    const isPage = field.name === 'nodes' || field.name === 'edges' || owner === 'ChangePage';
    return (variables, pageSize) =>
      effort + (sizeOf?.(variables) ?? (isPage ? pageSize : length)) * inner(variables, 1);
  };

  const estimate = ofSelections(operation.selectionSet, schema.getQueryType());
  const defaults = (operation.variableDefinitions ?? []).flatMap(({ variable, defaultValue }) =>
    defaultValue ? [[variable.name.value, valueFromASTUntyped(defaultValue)] as const] : [],
  );
  return (variables) => {
    const cost = estimate({ ...Object.fromEntries(defaults), ...variables }, 1);
    if (cost > MOST_COST)
      throw new LimitError(
        'cost',
        MOST_COST,
        `It costs ${cost}: ask for fewer fields, or a smaller "first" in nested lists.`,
      );
  };
}

function sizeArgument(
  node: FieldNode,
  field: GraphQLField<unknown, unknown>,
): ((variables: Variables) => number) | undefined {
  const argument = field.args.find(({ name }) => ['first', 'ids', 'representations'].includes(name));
  if (!argument) return undefined;
  const given = node.arguments?.find(({ name }) => name.value === argument.name)?.value;
  return (variables) => {
    const value: unknown = (given && valueFromASTUntyped(given, variables)) ?? argument.defaultValue;
    if (Array.isArray(value)) return value.length;
    // A size that is out of range gets its own, clearer error.
    return typeof value === 'number' ? Math.min(Math.max(Math.ceil(value), 1), MAX_PAGE_SIZE) : 1;
  };
}
