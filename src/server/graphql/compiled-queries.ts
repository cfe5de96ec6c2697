import {
  type DocumentNode,
  getOperationAST,
  getVariableValues,
  Kind,
  OperationTypeNode,
  validate,
  visit,
} from 'graphql';
import { compileQuery, isCompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import type { Context } from '../../resolvers/context.js';
import { directSchema } from '../../resolvers/schema.js';
import { costCheck } from '../limits/cost.js';
import { parseWithinLimits } from '../limits/shape.js';

/** Measured in characters of query text; compiled code is some hundred times as large. */
const TEXT_KEPT = 200_000;
const ENTRY_OVERHEAD = 500;
/** Compiling a longer one would hold up other requests. */
const LONGEST_COMPILED = 8000;

/** Gives the data of an answer that has no error, and otherwise undefined, so that Apollo can word the errors. */
export type Run = (variables: Record<string, unknown>, context: Context) => Promise<object | undefined>;

/** Queries that clients repeat, compiled to JavaScript. */
export class CompiledQueries {
  private readonly known = new LRUCache<string, { run?: Run; isSettled: boolean }>({
    maxSize: TEXT_KEPT,
    sizeCalculation: (_entry, key) => key.length + ENTRY_OVERHEAD,
  });

  /** Throws a LimitError for a query that is too large. A query is compiled when it is seen a second time. */
  find(query: string, operationName: string | undefined): Run | undefined {
    const key = `${operationName ?? ''} ${query}`;
    const entry = this.known.get(key);
    if (entry?.isSettled) return entry.run;

    const document = parseWithinLimits(query);
    const run =
      entry && document && query.length <= LONGEST_COMPILED ? compile(document, operationName) : undefined;
    this.known.set(key, { run, isSettled: entry !== undefined });
    return run;
  }
}

function compile(document: DocumentNode, operationName: string | undefined): Run | undefined {
  const schema = directSchema();
  const operation = getOperationAST(document, operationName);
  if (operation?.operation !== OperationTypeNode.QUERY || validate(schema, document).length > 0)
    return undefined;
  if (hasConditionalFragments(document)) return undefined;
  const compiled = compileQuery(schema, document, operationName);
  if (!isCompiledQuery(compiled)) return undefined;

  const checkCost = costCheck(schema, document, operation);
  return async (given, context) => {
    checkCost(given);
    // graphql-jit is more lenient with variables than graphql-js, and must not accept what that refuses.
    if (getVariableValues(schema, operation.variableDefinitions ?? [], given).errors) return undefined;
    const { data, errors } = await compiled.query(undefined, context, given);
    return errors ? undefined : (data ?? undefined);
  };
}

/** graphql-jit can differ from graphql-js where `@skip` or `@include` meets a field that is selected twice. */
function hasConditionalFragments(document: DocumentNode): boolean {
  let found = false;
  const isConditional = ({ directives }: { directives?: readonly unknown[] }): boolean =>
    Boolean(directives?.length);
  visit(document, {
    SelectionSet({ selections }) {
      if (!selections.some(isConditional)) return;
      const keys = selections.map((selection) =>
        selection.kind === Kind.FIELD ? (selection.alias ?? selection.name).value : '',
      );
      found ||= keys.includes('') || new Set(keys).size < keys.length;
    },
  });
  return found;
}
