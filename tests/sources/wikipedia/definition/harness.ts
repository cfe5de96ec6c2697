import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { loadDefinition } from '../../../../src/sources/wikipedia/definition/load-definition.js';

export const WIKI = 'https://wiki.example';

export const packageFile = (id) => `node_modules/wikipedia-list-extractor/data/${id}.yaml`;
export const packageSource = (id, index = 0) => loadDefinition(packageFile(id)).sources[index];

export function loadText(content) {
  const folder = mkdtempSync(join(tmpdir(), 'plinth-list-'));
  try {
    writeFileSync(join(folder, 'my-list.yaml'), content);
    return loadDefinition(join(folder, 'my-list.yaml'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const sourceWith = (options) =>
  loadText(stringify({ param: { source: WIKI, ...options } })).sources[0];
