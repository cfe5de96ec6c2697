import Twig from 'twig';
import { z } from 'zod';

// twig.js has no sandbox: by default a template can read files and call any JavaScript function. This file disables
// both on a private copy. The tests show whether an upgrade enables them again.

interface Token {
  match: string[];
  value: string;
  key: string;
  stack: Token[];
}

interface Handler {
  compile: (this: unknown, token: Token, ...rest: unknown[]) => unknown;
  parse: (this: unknown, token: Token, stack: unknown[], context: object) => unknown;
}

type Filter = (this: unknown, value: unknown, params: unknown[] | false) => unknown;

/** The parts of twig.js that @types/twig leaves out. */
interface Engine {
  exports: { twig(options: { data: string; rethrow: true }): { render(context: unknown): string } };
  logic: { handler: Record<string, Handler> };
  expression: {
    handler: Record<string, Handler>;
    parse(this: unknown, tokens: Token[], context: object): unknown;
  };
  filters: Record<string, Filter>;
  functions: Record<string, unknown>;
  tests: Record<string, unknown>;
}

interface Library {
  factory(): { extend(use: (engine: Engine) => void): void };
}

const TAGS = /\.(?:end)?(?:if|elseif|else|for|set|setcapture|filter|apply|spaceless|with|do)$/;
const FUNCTIONS = ['attribute', 'cycle', 'date', 'max', 'min', 'range'];

export function createEngine(filters: Record<string, Filter>): Engine['exports'] {
  const engines: Engine[] = [];
  z.custom<Library>(() => 'factory' in Twig)
    .parse(Twig)
    .factory()
    .extend((engine) => engines.push(engine));
  const [engine] = engines;
  if (!engine) throw new Error('this version of twig.js cannot be confined');
  Object.assign(engine.filters, filters);
  refuseAtCompile(engine);
  readDataOnly(engine);
  return engine.exports;
}

function refuseAtCompile(engine: Engine): void {
  for (const [type, handler] of Object.entries(engine.logic.handler)) {
    if (TAGS.test(type)) continue;
    handler.compile = ({ match }) => {
      throw new Error(`the tag "${/^\w*/.exec(match[0] ?? '')?.[0] ?? ''}" is not allowed in a definition`);
    };
  }
  const allowOnly = (type: string, noun: string, group: number, names: string[]): void => {
    const handler = handlerOf(engine, type);
    const { compile } = handler;
    handler.compile = function (token, ...rest) {
      const name = token.match[group] ?? '';
      if (names.includes(name)) return compile.call(this, token, ...rest);
      throw new Error(`the ${noun} "${name}" is unknown, or not allowed in a definition`);
    };
  };
  allowOnly('_function', 'function', 1, FUNCTIONS);
  allowOnly('filter', 'filter', 1, Object.keys(engine.filters));
  allowOnly('test', 'test', 2, Object.keys(engine.tests));
}

/** A key may be computed, or be a row's own "constructor" parameter, so this cannot be settled at load. */
function readDataOnly(engine: Engine): void {
  handlerOf(engine, 'variable').parse = ({ value }, stack, context) => stack.push(own(context, value));
  handlerOf(engine, 'key.period').parse = ({ key }, stack) => stack.push(own(stack.pop(), key));
  handlerOf(engine, 'key.brackets').parse = function (token, stack, context) {
    const key = engine.expression.parse.call(this, token.stack, context);
    stack.push(own(stack.pop(), key) ?? null);
  };
  engine.functions['attribute'] = own;
  for (const [name, filter] of Object.entries(engine.filters)) {
    engine.filters[name] = function (value, params) {
      return dataOnly(filter.call(this, value, params));
    };
  }
}

function handlerOf(engine: Engine, type: string): Handler {
  const handler = engine.expression.handler[`Twig.expression.type.${type}`];
  if (!handler) throw new Error(`this version of twig.js cannot be confined: it has no "${type}"`);
  return handler;
}

function own(holder: unknown, key: unknown): unknown {
  if (typeof holder !== 'object' || holder === null) return undefined;
  return dataOnly(Object.getOwnPropertyDescriptor(holder, String(key))?.value);
}

/** Loops and `first` follow a hash's `_keys`, which can name inherited members. */
function dataOnly(value: unknown): unknown {
  const isPrototype =
    typeof value === 'object' &&
    value !== null &&
    typeof Object.getOwnPropertyDescriptor(value, 'constructor')?.value === 'function';
  return typeof value === 'function' || isPrototype ? undefined : value;
}
