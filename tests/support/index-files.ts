import { closeSync, openSync, readdirSync, rmSync, statSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { Database } from '../../src/store/database.js';

const PAGE_BYTES = 4096;

export const indexesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.sqlite'))
    .map((name) => join(folder, name));

export function deleteIndexes(folder) {
  for (const name of readdirSync(folder)) if (name.startsWith('index-')) rmSync(join(folder, name));
}

/** Zeroes the pages between two fractions of a file's length, in place. */
export function zeroPages(path, from, to) {
  const pages = statSync(path).size / PAGE_BYTES;
  const [first, end] = [from, to].map((fraction) => Math.ceil(pages * fraction));
  const file = openSync(path, 'r+');
  writeSync(file, Buffer.alloc((end - first) * PAGE_BYTES), 0, undefined, first * PAGE_BYTES);
  closeSync(file);
}

export function runSql(path, sql) {
  const database = new Database(path);
  database.exec(sql);
  database.close();
}
