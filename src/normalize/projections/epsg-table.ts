import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { messageOf } from '../../model/errors.js';
import type { BoundingBox } from '../../model/values.js';
import { lazy } from '../../util/lists.js';
import { packagePath } from '../../util/package-info.js';

interface EpsgEntry {
  /** A proj4 definition, or why there is none: "not-horizontal", "unsupported" or "no-datum-shift". */
  definition: string;
  area: BoundingBox;
}

const degrees = z.coerce.number();
const rowSchema = z.tuple([z.string(), z.string(), degrees, degrees, degrees, degrees]);

const loadTable = lazy(readTable);

/**
 * Looks up an EPSG code or an Esri wkid in the file that scripts/build-epsg-table.js writes. Each line holds a code,
 * a definition and the south, west, north and east of the area of use, and has a line break on both sides.
 */
export function findEpsgEntry(code: number): EpsgEntry | undefined {
  const table = loadTable();
  const start = table.indexOf(`\n${code}\t`) + 1;
  if (start === 0) return undefined;
  const line = table.toString('utf8', start, table.indexOf('\n', start));
  const [, definition, south, west, north, east] = rowSchema.parse(line.split('\t'));
  return { definition, area: { south, west, north, east } };
}

function readTable(): Buffer {
  try {
    return readFileSync(packagePath('dist/epsg.tsv'));
  } catch (cause) {
    throw new Error(`The EPSG table cannot be read; \`npm run build\` writes it. ${messageOf(cause)}`, {
      cause,
    });
  }
}
