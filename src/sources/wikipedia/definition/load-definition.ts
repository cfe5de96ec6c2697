import { readFileSync } from 'node:fs';
import { parse as parsePath } from 'node:path';
import { parse } from 'yaml';
import { decodeFile } from '../../../normalize/decode-file.js';
import { fileSchema, sourceSchema } from './definition-schema.js';
import type { ListDefinition } from './list-definition.js';

/** Throws a SetupError that names the file and the key. */
export function loadDefinition(path: string): ListDefinition {
  const id = parsePath(path).name;
  const { title, param, plinth } = fileSchema.parse(parse(decodeFile(readFileSync(path))));
  const sources = [param].flat().map((source) => sourceSchema.parse(source));
  const titles = typeof title === 'string' ? { en: title } : (title ?? {});
  return { id, title: titles['en'] ?? Object.values(titles)[0] ?? id, sources, mapping: plinth };
}
