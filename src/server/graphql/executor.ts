import {
  type DocumentNode,
  execute,
  type ExecutionResult,
  getVariableValues,
  type GraphQLSchema,
  type OperationDefinitionNode,
  OperationTypeNode,
  print,
} from 'graphql';
import { type CompiledQuery, compileQuery, isCompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import { countFields } from '../limits/shape.js';
import type { CacheResult } from '../metrics.js';
import { restoreErrors } from './jit-errors.js';
import {
  conditionVariables,
  type SelectedField,
  type SimpleOperation,
  simplify,
  type Variables,
} from './simplify.js';

/**
 * The bound on the cache of compiled queries, in characters of query text. Compiled code is some hundred times as
 * large.
 */
const TEXT_KEPT = 200_000;
const ENTRY_OVERHEAD = 500;
/** Compiling more would hold up other requests. */
const MOST_FIELDS_COMPILED = 200;
/** The same cap as in graphql-js's `execute`. Each error costs a search for similar names. */
const MOST_VARIABLE_ERRORS = 50;

/** A request that Apollo has parsed and validated. */
export interface ValidRequest {
  source: string;
  document: DocumentNode;
  operation: OperationDefinitionNode | undefined;
  request: { operationName?: string; variables?: Variables };
  context: unknown;
}

interface Code {
  query: CompiledQuery['query'];
  /** The fields of the compiled operation, into whose text graphql-jit's errors point. */
  fields: SelectedField[];
}

interface Plan {
  simple: SimpleOperation;
  code: Code;
}

/**
 * Apollo's executor. It runs an operation once: compiled by graphql-jit where that gives what graphql-js would,
 * and otherwise by graphql-js. The choice depends on the request alone, never on what was asked before.
 */
export class Executor {
  private readonly conditions = textCache<string[]>();
  private readonly plans = textCache<Plan | false>();
  private readonly code = textCache<Code | false>();

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly count: (result: CacheResult) => void,
  ) {}

  async execute(valid: ValidRequest): Promise<ExecutionResult> {
    const { schema } = this;
    const { document, operation, request, context } = valid;
    if (operation?.operation === OperationTypeNode.QUERY) {
      const { errors, coerced } = getVariableValues(
        schema,
        operation.variableDefinitions ?? [],
        request.variables ?? {},
        { maxErrors: MOST_VARIABLE_ERRORS },
      );
      if (errors) return { errors };
      const plan = this.planFor(valid, operation, coerced);
      const values = plan && plan.simple.argumentsFor(coerced);
      if (plan && values) {
        const result = await plan.code.query(undefined, context, values);
        return result.errors ? restoreErrors(result, plan.code.fields, plan.simple.fields) : result;
      }
    }
    const { operationName, variables: variableValues } = request;
    return execute({ schema, document, operationName, variableValues, contextValue: context });
  }

  private planFor(
    { source, document }: ValidRequest,
    operation: OperationDefinitionNode,
    variables: Variables,
  ): Plan | false {
    const conditions = remember(this.conditions, source, () => conditionVariables(document));
    const choices = conditions.map((name) => variables[name]);
    if (choices.includes(null)) return false;

    const key = `${operation.name?.value ?? ''} ${choices.map((choice) => Number(choice === true)).join('')} ${source}`;
    this.count(this.plans.has(key) ? 'hit' : 'miss');
    return remember(this.plans, key, () => {
      if (countFields(document, operation) > MOST_FIELDS_COMPILED) return false;
      const simple = simplify(this.schema, document, operation, variables);
      // graphql-jit builds plain objects, on which a key such as `__proto__` is not an ordinary one.
      if (simple.fields.some(({ node: { alias } }) => alias && alias.value in Object.prototype)) return false;
      const code = remember(this.code, print(simple.document), () => this.compile(simple));
      return code && { simple, code };
    });
  }

  private compile({ document, fields }: SimpleOperation): Code | false {
    const compiled = compileQuery(this.schema, document);
    return isCompiledQuery(compiled) && { query: compiled.query, fields };
  }
}

function textCache<T extends object | false>(): LRUCache<string, T> {
  return new LRUCache({ maxSize: TEXT_KEPT, sizeCalculation: (_value, key) => key.length + ENTRY_OVERHEAD });
}

function remember<T extends object | false>(cache: LRUCache<string, T>, key: string, make: () => T): T {
  const known = cache.get(key);
  if (known !== undefined) return known;
  const made = make();
  cache.set(key, made);
  return made;
}
