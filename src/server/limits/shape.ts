import {
  type DocumentNode,
  type FragmentDefinitionNode,
  Kind,
  type OperationDefinitionNode,
  parse,
  type SelectionSetNode,
} from 'graphql';
import { LimitError, messageOf } from '../../model/errors.js';

const MOST = { tokens: 5000, depth: 20, aliases: 100, fields: 1500, repeats: 200 };

/**
 * Refuses a query by its size and shape. This comes before Apollo's validation, whose time grows with the square
 * of a field's repeats. A query that does not parse is let through, for Apollo to explain.
 */
export function checkShape(query: string): void {
  let document: DocumentNode;
  try {
    document = parse(query, { maxLexicalTokens: MOST.tokens });
  } catch (error) {
    if (error instanceof RangeError) throw new LimitError('depth', MOST.depth);
    if (messageOf(error).includes(`${MOST.tokens} tokens`)) throw new LimitError('tokens', MOST.tokens);
    return;
  }

  const fragments = fragmentsOf(document);
  for (const definition of document.definitions) {
    if ('selectionSet' in definition) measure(definition.selectionSet, fragments);
  }
}

/** The number of fields in an operation, counting a fragment each time it is spread. */
export function countFields(document: DocumentNode, { selectionSet }: OperationDefinitionNode): number {
  return measure(selectionSet, fragmentsOf(document));
}

export function fragmentsOf({ definitions }: DocumentNode): Map<string, FragmentDefinitionNode> {
  const fragments = definitions.filter((definition) => definition.kind === Kind.FRAGMENT_DEFINITION);
  return new Map(fragments.map((fragment) => [fragment.name.value, fragment]));
}

/** A fragment counts each time it is spread, so nesting fragments hides nothing. Gives the number of fields. */
function measure(root: SelectionSetNode, fragments: Map<string, FragmentDefinitionNode>): number {
  const counts = new Map<string, number>();
  const count = (limit: keyof typeof MOST, key: string = limit): void => {
    const total = (counts.get(key) ?? 0) + 1;
    if (total > MOST[limit]) throw new LimitError(limit, MOST[limit]);
    counts.set(key, total);
  };
  const visit = ({ selections }: SelectionSetNode, depth: number, spreads: string[]): void => {
    if (depth > MOST.depth) throw new LimitError('depth', MOST.depth);
    for (const selection of selections) {
      count('fields');
      if (selection.kind === Kind.INLINE_FRAGMENT) visit(selection.selectionSet, depth, spreads);
      else if (selection.kind === Kind.FRAGMENT_SPREAD) {
        const name = selection.name.value;
        const fragment = spreads.includes(name) ? undefined : fragments.get(name);
        if (fragment) visit(fragment.selectionSet, depth, [...spreads, name]);
      } else {
        if (selection.alias) count('aliases');
        count('repeats', `${depth} ${(selection.alias ?? selection.name).value}`);
        if (selection.selectionSet) visit(selection.selectionSet, depth + 1, spreads);
      }
    }
  };
  visit(root, 1, []);
  return counts.get('fields') ?? 0;
}
