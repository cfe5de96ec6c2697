import {
  type ArgumentNode,
  type DocumentNode,
  type FieldNode,
  getDirectiveValues,
  GraphQLIncludeDirective,
  type GraphQLInputType,
  type GraphQLOutputType,
  type GraphQLSchema,
  GraphQLSkipDirective,
  Kind,
  type OperationDefinitionNode,
  parseType,
  type SelectionNode,
  separateOperations,
  TypeInfo,
  valueFromAST,
  type ValueNode,
  type VariableNode,
  visit,
  visitWithTypeInfo,
} from 'graphql';

export type Variables = Record<string, unknown>;

/** The schema's JSON scalar, whose values pass through graphql-jit's coercion unchanged. */
const UNCOERCED = parseType('JSON');
const CONDITIONS = ['skip', 'include'];

/** An operation with no `@skip`, no `@include`, and a variable of its own for each argument. */
export interface SimpleOperation {
  document: DocumentNode;
  /** The fields of `document` in order, as the client wrote them. */
  fields: SelectedField[];
  /** The values of the new variables. Undefined if the client's variables make an argument invalid. */
  argumentsFor(variables: Variables): Variables | undefined;
}

export interface SelectedField {
  node: FieldNode;
  type: GraphQLOutputType | null | undefined;
}

interface Argument {
  value: ValueNode;
  type: GraphQLInputType;
}

/**
 * graphql-jit has its own input coercion, `@skip` and `@include`, which differ from those of graphql-js on defaults,
 * absent variables and merged fields. A simplified operation needs none of them.
 */
export function simplify(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  variables: Variables,
): SimpleOperation {
  const fields: SelectedField[] = [];
  const lifted: Argument[] = [];
  const typeInfo = new TypeInfo(schema);

  const keepIfIncluded = <N extends SelectionNode>(node: N): N | null => {
    if (getDirectiveValues(GraphQLSkipDirective, node, variables)?.if === true) return null;
    if (getDirectiveValues(GraphQLIncludeDirective, node, variables)?.if === false) return null;
    if (node.kind === Kind.FIELD) fields.push({ node, type: typeInfo.getType() });
    return { ...node, directives: node.directives?.filter(({ name }) => !CONDITIONS.includes(name.value)) };
  };
  const own = separateOperations(document)[operation.name?.value ?? ''] ?? document;
  const withVariables = visit(
    own,
    visitWithTypeInfo(typeInfo, {
      Field: keepIfIncluded,
      InlineFragment: keepIfIncluded,
      FragmentSpread: keepIfIncluded,
      Argument(node): ArgumentNode | undefined {
        const type = typeInfo.getArgument()?.type;
        return type && { ...node, value: variableAt(lifted.push({ value: node.value, type }) - 1) };
      },
    }),
  );
  const variableDefinitions = lifted.map(
    (_argument, index) =>
      ({ kind: Kind.VARIABLE_DEFINITION, variable: variableAt(index), type: UNCOERCED }) as const,
  );
  return {
    document: visit(withVariables, { OperationDefinition: (node) => ({ ...node, variableDefinitions }) }),
    fields,
    argumentsFor: (given) => coerceArguments(lifted, given),
  };
}

/** The variables that decide which fields are selected. `simplify` needs each to be true or false. */
export function conditionVariables(document: DocumentNode): string[] {
  const names = new Set<string>();
  visit(document, {
    Directive({ name, arguments: [condition] = [] }) {
      if (CONDITIONS.includes(name.value) && condition?.value.kind === Kind.VARIABLE)
        names.add(condition.value.name.value);
    },
  });
  return [...names];
}

function variableAt(index: number): VariableNode {
  return { kind: Kind.VARIABLE, name: { kind: Kind.NAME, value: `v${index}` } };
}

function coerceArguments(lifted: readonly Argument[], variables: Variables): Variables | undefined {
  const values: Variables = {};
  for (const [index, { value, type }] of lifted.entries()) {
    // With its variable absent, an argument takes its default.
    if (value.kind === Kind.VARIABLE && !Object.hasOwn(variables, value.name.value)) continue;
    const coerced = valueFromAST(value, type, variables);
    if (coerced === undefined) return undefined;
    values[`v${index}`] = coerced;
  }
  return values;
}
