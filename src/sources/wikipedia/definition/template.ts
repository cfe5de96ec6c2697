import { messageOf } from '../../../model/errors.js';
import { createEngine } from './twig-engine.js';

/** Gives the output untrimmed and unescaped. Maps among the variables are read like hashes. */
export type TwigTemplate = (variables: Record<string, unknown>) => string;

const engine = createEngine({
  match(value, params) {
    const [pattern, flags = ''] = params || [];
    if (typeof pattern !== 'string' || typeof flags !== 'string') throw new Error('match needs a pattern');
    return typeof value === 'string' ? value.match(new RegExp(pattern, flags)) : null;
  },
  url_decode: (value) => (typeof value === 'string' ? decodeOrKeep(value, decodeURI) : value),
});

/** Compiling and running both throw an Error that names the fault, for the caller to say where it is. */
export function compileTemplate(text: string): TwigTemplate {
  const template = withPlainErrors(() => engine.twig({ data: text, rethrow: true }));
  return (variables) => withPlainErrors(() => template.render(copyOf(variables)));
}

/** A "%" that starts no escape is taken to be text. */
export function decodeOrKeep(text: string, decode: (text: string) => string): string {
  try {
    return decode(text);
  } catch {
    return text;
  }
}

/** What twig.js throws is not an Error. */
function withPlainErrors<T>(run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw new Error(`Twig: ${messageOf(error).replaceAll('Twig.logic.type.', '')}`, { cause: error });
  }
}

/** Filters such as `sort` change their input, which belongs to a row. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (typeof value !== 'object' || value === null) return value;
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  return Object.fromEntries(entries.map(([key, member]) => [String(key), copyOf(member)]));
}
