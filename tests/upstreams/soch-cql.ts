import proj4 from 'proj4';
import { analyze, isIndex, isYearIndex, termsOf } from './soch-index.js';
import { pointOf } from './soch-records.js';
import { Refusal } from './soch-wire.js';

export class CqlSyntaxError extends Error {}

/** The real service has closed its stream by then, and answers with an empty page. */
export class SolrRejection extends Error {}

const SOLR_OPERATORS = ['AND', 'OR', 'NOT'];
const BOOLEANS = ['and', 'or', 'not', 'prox'];
const RANGES = { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b };
const SWEREF99 = '+proj=utm +zone=33 +ellps=GRS80';
const RT90 =
  '+proj=tmerc +ellps=GRS80 +lon_0=15.8062845294444 +k=1.00000561024 +x_0=1500064.274 +y_0=-667.711';
const SYSTEMS = {
  WGS84: 'WGS84',
  'EPSG:4326': 'WGS84',
  SWEREF99,
  'EPSG:3006': SWEREF99,
  RT90,
  'EPSG:3021': RT90,
};

function tokenize(query) {
  return [...query.matchAll(/"((?:[^"\\]|\\.)*)"|(<>|<=|>=|==|[()=<>/])|([^\s()=<>/"]+)|"/gs)].map(
    ([, quoted, symbol, word]) => {
      if (quoted !== undefined) return { text: quoted.replace(/\\(.)/gs, '$1') };
      if (!symbol && !word) throw new CqlSyntaxError();
      return { symbol, text: word, keyword: word?.toLowerCase() };
    },
  );
}

/** Gives `{ boolean, left, right }` or `{ index, relation, modifier, term }`. */
export function parseCql(query) {
  const tokens = tokenize(query.replaceAll('replaces=', 'multipleReplaces='));
  const take = (symbol) => tokens[0]?.symbol === symbol && tokens.shift();
  const text = () => {
    if (tokens[0]?.text === undefined) throw new CqlSyntaxError();
    return tokens.shift().text;
  };
  const atRelation = ([next] = tokens) =>
    /^[<>=]/.test(next?.symbol ?? '') || ['any', 'all', 'adj'].includes(next?.keyword);

  function clause() {
    if (take('(')) {
      const group = expression();
      if (!take(')')) throw new CqlSyntaxError();
      return group;
    }
    // Adjacent words run together, which is how "a AND NOT b=x" comes to name the index "NOT b".
    let first = text();
    while (
      tokens[0]?.keyword &&
      !atRelation() &&
      ![...BOOLEANS, 'sortby', 'exact'].includes(tokens[0].keyword)
    )
      first += ` ${text()}`;
    if (!atRelation()) return { index: 'text', relation: '=', term: first };
    const relation = tokens.shift();
    const modifier = take('/') ? text() : undefined;
    return { index: first, relation: relation.symbol ?? relation.text, modifier, term: text() };
  }

  function expression() {
    let left = clause();
    while (BOOLEANS.includes(tokens[0]?.keyword))
      left = { boolean: tokens.shift().keyword, left, right: clause() };
    return left;
  }

  const tree = expression();
  if (tokens[0]?.keyword === 'sortby') throw new Refusal(500, 'sortering stöds ej');
  if (tokens.length > 0) throw new CqlSyntaxError();
  return tree;
}

/** A predicate on records. */
export function compileCql(query) {
  const tree = parseCql(query);
  if (clauseCount(tree) > 1024) throw new Refusal(500, 'Oväntat IO-fel uppstod. Var god försök igen');
  return allOf(requirements(tree));
}

const clauseCount = (node) => (node.boolean ? clauseCount(node.left) + clauseCount(node.right) : 1);
const allOf = (tests) => (record) => tests.every((test) => test(record));

/** The tests that must all pass. An AND group has no parentheses upstream, so its parts leak out of OR and NOT. */
function requirements(node) {
  if (!node.boolean) return node.index === 'boundingBox' ? boxTests(node) : [clauseTest(node)];
  if (node.boolean === 'prox') throw new Refusal(400, 'okänd boolesk operation');
  const [left, right] = [requirements(node.left), requirements(node.right)];
  if (node.boolean === 'and') return [...left, ...right];
  if (node.boolean === 'not') return [...left, (record) => !right[0](record), ...right.slice(1)];
  const groups = [left, right].filter((tests) => tests.length > 1);
  return [groups.length > 0 ? allOf(groups.flat()) : (record) => left[0](record) || right[0](record)];
}

function boxTests({ modifier = 'SWEREF99', term }) {
  const system = SYSTEMS[modifier.toUpperCase()];
  if (!system) throw new Refusal(500, 'Relations modifierare stöds ej');
  const edges = term.trim().split(/ +/).map(Number);
  if (edges.length !== 4 || !edges.every(Number.isFinite)) {
    throw new Refusal(500, `Termen har ogiltligt format för index eller relation: boundingBox: ${term}`);
  }
  const [low, high] = [edges.slice(0, 2), edges.slice(2)].map((corner) =>
    system === 'WGS84' ? corner : proj4(system, 'WGS84', corner),
  );
  return [0, 1].map(
    (axis) => (record) => pointOf(record)?.[axis] >= low[axis] && pointOf(record)[axis] <= high[axis],
  );
}

function clauseTest({ index, relation, term }) {
  if (index === 'pointDistance') throw new Refusal(500, 'Funktionen/indexet stöds ej fn');
  if (!isIndex(index)) throw new Refusal(400, `Okänt sökfält: ${index}`);
  if (term.includes('^')) throw new Refusal(500, 'ankartecken stöds ej');
  if (!['=', '<>', 'any', 'all', ...Object.keys(RANGES)].includes(relation))
    throw new Refusal(500, `relationen ${relation} stöds ej`);
  if (isYearIndex(index) && /[*?]/.test(term))
    throw new Refusal(500, `Wildcardtecken stöds ej för index: ${index}`);

  if (RANGES[relation]) {
    if (isYearIndex(index) && !/^-?\d+$/.test(term))
      throw new Refusal(500, 'Term har ogiltigt format för index eller relation');
    const bound = isYearIndex(index) ? Number(term) : term;
    return (record) => termsOf(record, index).some((value) => RANGES[relation](value, bound));
  }
  if (term === '') return (record) => termsOf(record, index).length === 0;
  if (index === 'text' && term === '*') return () => true;

  const values = relation === 'any' || relation === 'all' ? term.trim().split(/\s+/) : [term];
  // Each value reaches Solr unquoted, where an operator in its place is a syntax error.
  if (values.some((value) => SOLR_OPERATORS.includes(value))) throw new SolrRejection();
  const patterns = values.flatMap((value) => analyze(index, value)).map(wildcardPattern);
  return (record) => {
    const terms = termsOf(record, index);
    const found = patterns.filter((pattern) => terms.some((value) => pattern.test(value))).length;
    if (relation === '<>') return found === 0;
    return found > 0 && (relation !== 'all' || found === patterns.length);
  };
}

function wildcardPattern(term) {
  const literal = term.replace(/[$()+.[\\\]{|}]/g, '\\$&');
  return new RegExp(`^${literal.replaceAll('?', '.').replace(/\*+/g, '.*')}$`, 's');
}
