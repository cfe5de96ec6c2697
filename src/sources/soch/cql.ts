import { z } from 'zod';
import type { BoundingBox } from '../../model/values.js';

const cqlSchema = z.string().brand<'Cql'>();

export type Cql = z.output<typeof cqlSchema>;
export type Relation = '=' | '<>' | '<' | '<=' | '>' | '>=' | 'any' | 'all';
export type CoordinateSystem = 'WGS84' | 'SWEREF99' | 'RT90';

/** A query that SOCH would misread. The message names the cause, and clients may see it. */
export class CqlError extends Error {}

/** Every id is a URI, so this matches no record. */
const NOTHING = raw('itemId="none"');
const QUOTED = /"(?:[^"\\]|\\.)*("|\\?$)/gs;

/**
 * Wildcards and anchors cannot be escaped, so they are taken out of the value. A value with nothing else in it
 * matches no record; sent as it is, it would match all those that lack the index.
 */
export function condition(index: string, relation: Relation, value: string | number): Cql {
  if (!/^[a-z]\w*$/i.test(index) || /^(and|or|not|prox|sortby)$/i.test(index)) {
    throw new CqlError(`${JSON.stringify(index)} is not the name of an index`);
  }
  const text = String(value);
  if (relation === 'any' || relation === 'all') {
    const words = clean(text)
      .split(' ')
      .filter((word) => /[\p{L}\p{N}]/u.test(word));
    return words.length > 0
      ? raw(`${index} ${relation} ${quote(words.map(asPlainWord).join(' '))}`)
      : NOTHING;
  }
  // The upstream hands the bound of a range to Solr without escaping it.
  if (relation !== '=' && relation !== '<>' && !/^(-?\d+|\d{4}-\d\d-\d\d)$/.test(text)) {
    throw new CqlError(
      `${index} ${relation} needs a whole number or a date (YYYY-MM-DD), not ${JSON.stringify(text)}`,
    );
  }
  const cleaned = clean(text);
  return cleaned === '' ? NOTHING : raw(`${index}${relation}${quote(asPlainWord(cleaned))}`);
}

/** With `=`, a word index would match any one of the words. */
export function allWords(index: string, text: string): Cql {
  return condition(index, 'all', text);
}

/** In RT90 and SWEREF99, west and east are eastings, and south and north are northings. */
export function boundingBox({ west, south, east, north }: BoundingBox, system: CoordinateSystem): Cql {
  const edges = [west, south, east, north];
  if (!edges.every(Number.isFinite) || west > east || south > north) {
    throw new CqlError(
      `a box needs finite edges with west <= east and south <= north, not ${edges.join(', ')}`,
    );
  }
  return raw(`boundingBox=/${system} "${edges.join(' ')}"`);
}

export function and(...parts: Cql[]): Cql {
  return join('AND', parts);
}

export function or(...parts: Cql[]): Cql {
  if (parts.length > 1) for (const part of parts) refuseConjunction(part, 'OR');
  return join('OR', parts);
}

/** What `kept` matches, less what `excluded` does. CQL has no NOT of one operand. */
export function not(kept: Cql, excluded: Cql): Cql {
  refuseConjunction(excluded, 'NOT');
  return join('NOT', [kept, excluded]);
}

/** CQL as someone wrote it. The upstream judges its syntax. */
export function raw(text: string): Cql {
  if (text.trim() === '') throw new CqlError('the query is empty');
  return cqlSchema.parse(text);
}

function clean(text: string): string {
  return (
    text
      .replace(/[*?^\s\p{Cc}\p{Cs}\uFFFE\uFFFF]+/gu, ' ')
      // The upstream rewrites this even between quotes.
      .replaceAll('replaces=', 'replaces =')
      .trim()
  );
}

/**
 * Quotation marks protect a word from CQL, but the upstream hands it on to Solr without them. Solr takes these three
 * for operators in upper case only, and the indexes ignore case.
 */
function asPlainWord(word: string): string {
  return /^(?:AND|OR|NOT)$/.test(word) ? word.toLowerCase() : word;
}

function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

function join(operator: string, parts: Cql[]): Cql {
  const [first, ...others] = parts;
  if (first === undefined) throw new CqlError(`${operator} needs at least one condition`);
  return others.length === 0 ? first : raw(parts.map(operand).join(` ${operator} `));
}

/** Booleans are equal in precedence, so an operand that holds one needs parentheses. */
function operand(part: Cql): string {
  return /\b(and|or|not|prox)\b/i.test(syntaxOf(part)) ? `(${part})` : part;
}

/** Only OR groups keep their parentheses upstream, and a box becomes an AND group there. */
function refuseConjunction(part: Cql, operator: string): void {
  const found = /\b(and|not|boundingBox)\b/i.exec(syntaxOf(part));
  if (found) {
    throw new CqlError(
      `SOCH would misread ${found[0]} inside ${operator}, since it drops the grouping; send one query for each branch`,
    );
  }
}

/** The query without its quoted values. Anything left open would swallow the query that it is joined to. */
function syntaxOf(part: Cql): string {
  const syntax = part.replace(QUOTED, (_value, closing) => {
    if (closing !== '"') throw new CqlError('the query has an unclosed quotation mark');
    return ' ';
  });
  let depth = 0;
  for (const character of syntax) {
    if (character === '(') depth++;
    if (character === ')' && --depth < 0) break;
  }
  if (depth !== 0) throw new CqlError('the query has unbalanced parentheses');
  return syntax;
}
