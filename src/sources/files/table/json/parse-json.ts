import { messageOf } from '../../../../model/errors.js';
import { MARK, removeMarks } from '../repair-marks.js';

/** Deeper values would overflow the stack when they are written as text. */
const MAX_NESTING = 100;
const TOKENS = new RegExp(
  String.raw`\\(?:["\\/bfnrt]|u[\da-fA-F]{4})?|"|NaN|-?Infinity|[^ -\uffff]|${MARK.nul}`,
  'g',
);

/** One value, or an array of the values of newline-delimited JSON. A text that is cut short is never repaired. */
export function parseJsonFile(text: string): unknown {
  const json = parse(text);
  checkNesting(json, 0);
  return json;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isArray(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

function parse(written: string): unknown {
  const whole = attempt(written);
  if ('value' in whole) return whole.value;

  const lines = written.split('\n').map(repairLine);
  const text = lines.join('\n');
  const repaired = attempt(text);
  if ('value' in repaired) return repaired.value;

  const isDelimited = 'value' in attempt(lines.find((line) => line.trim() !== '') ?? '');
  if (!isDelimited) {
    const position = /position (\d+)/.exec(repaired.problem)?.[1];
    const place = position ? `line ${text.slice(0, Number(position)).split('\n').length}` : 'it';
    throw invalid(place, repaired.problem);
  }
  return lines.flatMap((line, index) => {
    if (line.trim() === '') return [];
    const record = attempt(line);
    if ('problem' in record) throw invalid(`line ${index + 1}`, record.problem);
    return [record.value];
  });
}

function attempt(text: string): { value: unknown } | { problem: string } {
  try {
    return { value: JSON.parse(text) };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}

function invalid(place: string, problem: string): Error {
  const reason = removeMarks(problem).replace(/\s+/g, ' ');
  return new Error(`${place} is not valid JSON (${reason}); mend it or export the file again`);
}

/** Escapes what a string may not hold. Between strings, drops NULs and the separators of a JSON text sequence. */
function repairLine(line: string): string {
  let isInString = false;
  return line.replace(TOKENS, (token) => {
    if (token === '"') isInString = !isInString;
    // Python writes a missing number as NaN.
    if (!isInString && /NaN|Infinity/.test(token)) return 'null';
    if (token === '"' || token.length > 1) return token;
    if (!isInString) return token === MARK.nul || token === '\x1e' ? '' : token;
    return token === MARK.nul ? token : JSON.stringify(token).slice(1, -1) + MARK.escape;
  });
}

function checkNesting(value: unknown, depth: number): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth > MAX_NESTING) throw new Error(`its JSON is nested more than ${MAX_NESTING} levels deep`);
  for (const part of Object.values(value)) checkNesting(part, depth + 1);
}
