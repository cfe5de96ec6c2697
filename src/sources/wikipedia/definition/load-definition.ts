import { readFileSync } from 'node:fs';
import { parse as parsePath } from 'node:path';
import { LineCounter, parseDocument } from 'yaml';
import type { z } from 'zod';
import { codeOf, messageOf, SetupError } from '../../../model/errors.js';
import { decodeFile } from '../../../normalize/decode-file.js';
import { fileSchema, sourceSchema } from './definition-schema.js';
import type { ListDefinition } from './list-definition.js';

/** Throws a SetupError that names the file and the key. */
export function loadDefinition(path: string): ListDefinition {
  try {
    return toDefinition(parsePath(path).name, parseYaml(decodeFile(readFileSync(path))));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') throw new SetupError(`${path}: there is no such list definition`);
    if (codeOf(error) === 'EISDIR') throw new SetupError(`${path}: it is a folder, not a list definition`);
    throw new SetupError(`${path}: ${messageOf(error)}`);
  }
}

function parseYaml(text: string): unknown {
  // Text copied from a web page has these. They look like spaces, but YAML takes them for letters.
  const pasted = text.split('\n').findIndex((line) => /^ *(?:-|(?:- +)?[\w-]+:)? ?\u00A0/.test(line)) + 1;
  if (pasted > 0) throw new Error(`line ${pasted} has a no-break space; replace it with a plain space`);

  const lineCounter = new LineCounter();
  // Wikis store titles and text composed, so a decomposed "ö" in a name would match nothing.
  const document = parseDocument(text.normalize('NFC'), {
    lineCounter,
    prettyErrors: false,
    logLevel: 'error',
  });
  const [fault] = [...document.errors, ...document.warnings];
  if (!fault) return document.toJS() ?? {};
  const { line, col } = lineCounter.linePos(fault.pos[0]);
  const reason =
    fault.code === 'MULTIPLE_DOCS' ? 'A second document starts here; remove the "---"' : fault.message;
  throw new Error(`line ${line}, column ${col} is not valid YAML: ${reason}`);
}

function toDefinition(id: string, values: unknown): ListDefinition {
  const { title, param, plinth } = check(fileSchema, values, []);
  const sources = Array.isArray(param)
    ? param.map((source, index) => check(sourceSchema, source, ['param', index]))
    : [check(sourceSchema, param, ['param'])];
  const titles = typeof title === 'string' ? { en: title } : (title ?? {});
  return { id, title: titles['en'] ?? Object.values(titles)[0] ?? id, sources, mapping: plinth };
}

function check<T>(schema: z.ZodType<T>, value: unknown, at: PropertyKey[]): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const describe = (path: PropertyKey[], message: string): string =>
    [[...at, ...path].map(String).join('.'), message].filter(Boolean).join(': ');
  const faults = result.error.issues.flatMap((issue) =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => describe([...issue.path, key], 'unknown key'))
      : [describe(issue.path, issue.message.replace('Invalid input: ', ''))],
  );
  throw new Error(faults.join('; '));
}
