import { accessSync, constants, type Stats, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { codeOf, messageOf, SetupError } from '../../model/errors.js';
import type { Progress, SourceEnvironment } from '../source.js';
import { download } from './portals/download.js';

const MAX_MEGABYTES = 256;
const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;
const MAX_PAGES = 2000;
const FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EACCES: 'this user may not read it',
};

export interface Content {
  /** One for a plain file, and one for each call where a portal pages. */
  pages: Uint8Array[];
  /** Why the pages are only some of the data. */
  incomplete?: string;
  /** The portal's paging has been followed to its end, so a page that points to a next one is no sign of a gap. */
  isLastPageRead?: boolean;
}

interface OpenFile {
  version?: string;
  read(onProgress?: Progress): Promise<Content>;
}

export const isUrl = (path: string): boolean => /^https?:\/\//i.test(path);

/** A local file that cannot be read stops the start. */
export function openFile(path: string, { http, folder }: SourceEnvironment): OpenFile {
  if (isUrl(path))
    return {
      read: (onProgress) => download(path, http, { maxBytes: MAX_BYTES, maxPages: MAX_PAGES, onProgress }),
    };
  const file = resolve(folder, path);
  try {
    const { size, mtimeMs, ctimeMs } = inspect(file);
    return { version: [file, size, mtimeMs, ctimeMs].join(' '), read: () => readLocal(file) };
  } catch (error) {
    throw new SetupError(`Cannot read ${file}: ${faultOf(error)}.`);
  }
}

async function readLocal(file: string): Promise<Content> {
  try {
    inspect(file);
    return { pages: [await readFile(file)] };
  } catch (error) {
    throw new Error(`cannot read the file: ${faultOf(error)}`, { cause: error });
  }
}

function inspect(file: string): Stats {
  const stats = statSync(file);
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
  if (stats.size > MAX_BYTES) throw new Error(`it is larger than the limit of ${MAX_MEGABYTES} MB`);
  accessSync(file, constants.R_OK);
  return stats;
}

/** Node's own messages hold the path, which is not for clients. */
export function faultOf(error: unknown): string {
  const code = codeOf(error);
  return code === undefined ? messageOf(error) : (FAULTS[code] ?? code);
}
