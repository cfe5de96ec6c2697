import fc from 'fast-check';
import {
  getNamedType,
  getNullableType,
  isAbstractType,
  isCompositeType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
} from 'graphql';

const ALIASES = ['a', 'b', 'index', 'then', 'length', '__proto__', 'constructor', 'toString'];
const VARIABLE_NAMES = ['__proto__', 'constructor', 'v0', 'v1', 'hasOwnProperty'];
/** Slow, or answered from a source that is off. */
const LEFT_OUT = /^(soch|wikipediaLists?|_service)/;
const NUMBERS = {
  first: [1, 2, 3, 3, 2, 0],
  latitude: [59.325, 39.952, 39.952, 91],
  longitude: [18.07, -75.165, -75.165],
  south: [39.9],
  north: [59.4],
  west: [-75.2],
  east: [18.2],
  radius: [300, 5000, 5000, -1],
  minutes: [20, 30],
  zoom: [3, 12],
};

/** Requests that use all of the query language on a schema. Most are valid; some have bad values on purpose. */
export const requestsFor = (schema, ids) => fc.gen().map((draw) => generate(schema, ids, draw));

function generate(schema, ids, draw) {
  const below = (limit) => draw(fc.noBias, fc.nat(limit - 1));
  const chance = (percent) => below(100) >= 100 - percent;
  const pick = (choices) => choices[below(choices.length)];
  const some = (most, make) => Array.from({ length: 1 + below(most) }, make);
  const definitions = [];
  const fragments = [];
  const variables = Object.create(null);
  const unusedNames = [...VARIABLE_NAMES];
  let serial = 0;

  function leaf(type, name) {
    if (isEnumType(type)) return pick(type.getValues()).name;
    if (type.name === 'Int' || type.name === 'Float') return pick(NUMBERS[name] ?? [100, 1900, 1976]);
    if (type.name === 'Boolean') return chance(50);
    if (type.name === 'ID') return pick(ids);
    if (type.name === 'DateTime') return pick(['2016-01-01T00:00:00Z', '2001-02-03T04:05:06+02:00']);
    if (type.name === '_Any') return { __typename: pick(['Artwork', 'Artist']), id: pick(ids) };
    return pick(['a', 'bronze', 'SE', 'sv', 'love "x"\u2028']);
  }

  /** A value, as JSON and as a literal. Only the literal may hold variables. */
  function value(type, name, withVariables, hasDefault = false) {
    if (withVariables && chance(40)) return { text: variable(type, name, hasDefault) };
    if (!isNonNullType(type) && chance(8)) return { json: null, text: 'null' };
    const inner = getNullableType(type);
    if (isListType(inner)) {
      if (chance(15)) return value(inner.ofType, name, false);
      const items = some(3, () => value(inner.ofType, name, withVariables));
      return { json: items.map(({ json }) => json), text: `[${items.map(({ text }) => text)}]` };
    }
    if (isInputObjectType(inner)) {
      const all = Object.values(inner.getFields());
      const fields = all
        .filter((field) => isRequired(field) || chance(100 / all.length))
        .map((field) => [
          field.name,
          value(field.type, field.name, withVariables, field.defaultValue !== undefined),
        ]);
      return {
        json: Object.fromEntries(fields.map(([key, { json }]) => [key, json])),
        text: `{${fields.map(([key, { text }]) => `${key}: ${text}`)}}`,
      };
    }
    const json = leaf(inner, name);
    return { json, text: isEnumType(inner) ? json : JSON.stringify(json).replace(/"(\w+)":/g, '$1:') };
  }

  function variable(type, field, placeHasDefault) {
    const name =
      unusedNames.length > 0 && chance(20)
        ? unusedNames.splice(below(unusedNames.length), 1)[0]
        : `x${serial++}`;
    const fallback = chance(40) ? value(type, field, false).text : undefined;
    // A nullable variable may fill a non-null place if either has a default.
    const declared = (fallback !== undefined || placeHasDefault) && chance(70) ? getNullableType(type) : type;
    definitions.push(`$${name}: ${declared}${fallback === undefined ? '' : ` = ${fallback}`}`);
    if (chance(2)) variables[name] = pick([{ nope: 1 }, 'x', 1.5, [[]]]);
    else if (!isNonNullType(declared) && chance(8)) variables[name] = null;
    else if ((isNonNullType(declared) && fallback === undefined) || chance(55))
      variables[name] = value(type, field, false).json;
    return `$${name}`;
  }

  const boolean = schema.getDirective('skip').args[0].type;
  const directives = () =>
    ['skip', 'include']
      .filter(() => chance(12))
      .map((name) => ` @${name}(if: ${value(boolean, 'if', true).text})`)
      .join('');

  function field(type, depth) {
    const choices = Object.values(type.getFields?.() ?? {}).filter(
      ({ name, type: result }) =>
        !LEFT_OUT.test(name) && (depth < 4 || !isCompositeType(getNamedType(result))),
    );
    if (choices.length === 0 || chance(5)) return `__typename${directives()}`;
    const chosen = pick(choices);
    const given = chosen.args
      .filter(
        (argument) =>
          isRequired(argument) || argument.name === 'first' || (argument.name !== 'after' && chance(40)),
      )
      .map(
        ({ name, type: input, defaultValue }) =>
          `${name}: ${value(input, name, true, defaultValue !== undefined).text}`,
      );
    const alias = chance(6) ? `${pick(ALIASES)}: ` : given.length > 0 ? `f${serial++}: ` : '';
    const result = getNamedType(chosen.type);
    const once = () =>
      `${alias}${chosen.name}${given.length > 0 ? `(${given})` : ''}${directives()}` +
      (isCompositeType(result) ? ` ${selections(result, depth + 1)}` : '');
    // The same field twice, so that its selections merge.
    return chance(15) ? `${once()} ${once()}` : once();
  }

  function selection(type, depth) {
    if (depth > 4 || !chance(isAbstractType(type) ? 70 : 15)) return field(type, depth);
    const target = isAbstractType(type) ? pick(schema.getPossibleTypes(type)) : type;
    const body = selections(target, depth + 0.5);
    if (chance(50)) return `... on ${target}${directives()} ${body}`;
    const name = fragments.length === 0 ? pick(['F', '__proto__', 'constructor']) : `F${fragments.length}`;
    fragments.push(`fragment ${name} on ${target} ${body}`);
    return some(2, () => `...${name}${directives()}`).join(' ');
  }

  function selections(type, depth) {
    return `{ ${some(depth < 1 ? 2 : 3, () => selection(type, depth)).join(pick([' ', '\n']))} }`;
  }

  const body = selections(schema.getQueryType(), 0);
  const operationName = pick([undefined, 'Q', 'constructor']);
  const other = operationName && chance(30) ? 'query Other($v0: ID!) { node(id: $v0) { id } }' : '';
  const head = `query ${operationName ?? ''}${definitions.length > 0 ? `(${definitions})` : ''}`;
  return { query: [other, head, body, ...fragments].join(' '), variables, operationName };
}

const isRequired = ({ type, defaultValue }) => isNonNullType(type) && defaultValue === undefined;
