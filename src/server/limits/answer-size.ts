import { type ExecutionResult, GraphQLError } from 'graphql';
import { LimitError } from '../../model/errors.js';

const MOST_CHARACTERS = 12_000_000;
/** What a value is taken to add to the JSON besides its text: quotes and separators, or a number's digits. */
const CHARACTERS_PER_VALUE = 6;

/**
 * Refuses an answer that would take too long, or too much memory, to serialize. The cost limit cannot see this:
 * texts vary in length, and aliases can repeat a long one for free until it is written out.
 */
export function limitAnswerSize(result: ExecutionResult): ExecutionResult {
  if (sizeOf(result.data) <= MOST_CHARACTERS) return result;
  const { message, extensions } = new LimitError(
    'characters in an answer',
    MOST_CHARACTERS,
    'Ask for fewer fields, or a smaller "first".',
  );
  return { data: null, errors: [new GraphQLError(message, { extensions })] };
}

/** About its length as JSON. */
function sizeOf(value: unknown): number {
  if (typeof value === 'string') return value.length + CHARACTERS_PER_VALUE;
  let size = CHARACTERS_PER_VALUE;
  if (Array.isArray(value)) for (const item of value) size += sizeOf(item);
  else if (typeof value === 'object' && value !== null)
    for (const key in value) size += key.length + sizeOf(Reflect.get(value, key));
  return size;
}
