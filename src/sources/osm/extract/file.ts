import { closeSync, fstatSync, openSync, statSync } from 'node:fs';
import { faultOf } from '../../files/bytes.js';
import type { OpenFile } from './blobs.js';

export interface ExtractFile extends OpenFile {
  modifiedAt: number;
  /** Whether it has been written to since it was opened. */
  hasChanged(): boolean;
  close(): void;
}

/** Its errors do not hold the path, since they reach clients in a source's status. */
export function openExtract(path: string): ExtractFile {
  let descriptor: number;
  try {
    // Opening a named pipe would block.
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    descriptor = openSync(path, 'r');
  } catch (error) {
    throw new Error(faultOf(error), { cause: error });
  }
  const { size, mtimeMs } = fstatSync(descriptor);
  return {
    descriptor,
    size,
    modifiedAt: Math.floor(mtimeMs),
    hasChanged() {
      const now = fstatSync(descriptor);
      return now.size !== size || now.mtimeMs !== mtimeMs;
    },
    close() {
      closeSync(descriptor);
    },
  };
}

export function versionOf(path: string): string {
  try {
    const { size, mtimeMs, ctimeMs } = statSync(path);
    return [size, mtimeMs, ctimeMs].join(' ');
  } catch (error) {
    return faultOf(error);
  }
}
