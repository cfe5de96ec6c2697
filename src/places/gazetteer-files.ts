import { readFileSync } from 'node:fs';
import { messageOf } from '../model/errors.js';
import { lazy } from '../util/lists.js';
import { packagePath } from '../util/package-info.js';

/**
 * Reads one of the files that scripts/build-gazetteer.js writes, at its first use. The large ones stay as bytes,
 * which take no time to parse and a tenth of the memory of objects.
 */
export function gazetteerFile<T>(name: string, parse: (bytes: Buffer) => T): () => T {
  return lazy(() => {
    try {
      return parse(readFileSync(packagePath(`dist/gazetteer/${name}`)));
    } catch (cause) {
      throw new Error(`The gazetteer cannot be read; \`npm run build\` writes it. ${messageOf(cause)}`, {
        cause,
      });
    }
  });
}
