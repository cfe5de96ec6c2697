import { parse as parsePath } from 'node:path';
import type { z } from 'zod';
import { messageOf, SetupError } from '../../../model/errors.js';
import { readYamlFile } from '../../../normalize/read-yaml-file.js';
import { fileSchema, sourceSchema } from './definition-schema.js';
import type { ListDefinition } from './list-definition.js';

/** Throws a SetupError that names the file and the key. */
export function loadDefinition(path: string): ListDefinition {
  // Wikis store titles and text composed, so a decomposed "ö" in a name would match nothing.
  const values = readYamlFile(path, 'list definition', (text) => text.normalize('NFC'));
  try {
    return toDefinition(parsePath(path).name, values);
  } catch (error) {
    throw new SetupError(`${path}: ${messageOf(error)}`);
  }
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
