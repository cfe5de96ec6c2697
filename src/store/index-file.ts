import {
  accessSync,
  constants,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { messageOf, SetupError } from '../model/errors.js';
import { Database, isDamaged } from './database.js';
import { APPLICATION_ID, createTables, FORMAT_VERSION, readFormat, readState } from './tables.js';

// Nothing here opens an index through `fs`: closing any handle on a file drops SQLite's locks on it for the process.

const INDEX_FILE = /^(?:plinth-)?index-[\da-f-]+\.sqlite$/;
/** An index in use is touched every hour. One that is not was made under other settings, or left by a crash. */
const ABANDONED_AFTER_MS = { folder: 7 * 86_400_000, temporary: 86_400_000 };
/** Checking a larger file would delay the start. Damage to it is found by the first read that meets it. */
const LARGEST_CHECKED_BYTES = 32 * 1024 * 1024;

/** `settings` is a digest of all that decides the content, so gateways that differ can share a folder. */
export function pathInFolder(folder: string, settings: string): string {
  return join(folder, `index-${settings}.sqlite`);
}

/** Makes an empty file for a temporary index. */
export function createTemporaryFile(): string {
  // A container with a read-only file system still has /dev/shm.
  const folder = [tmpdir(), '/dev/shm'].find(isWritable);
  if (folder === undefined)
    throw new SetupError(
      `Cannot write the index to ${tmpdir()}. Set TMPDIR to a folder that can be written.`,
    );
  const path = join(folder, `plinth-index-${randomUUID()}.sqlite`);
  // Other users share the folder. SQLite gives its side files the same permissions.
  writeFileSync(path, '', { flag: 'wx', mode: 0o600 });
  return path;
}

/** Makes sure that an index of this version is at `path`. Says why, if one that was there had to be replaced. */
export function prepareIndex(path: string, { isTemporary }: { isTemporary: boolean }): string | undefined {
  mkdirSync(dirname(path), { recursive: true });
  accessSync(dirname(path), constants.W_OK);
  touchIndex(path);
  const fault = faultOf(path);
  if (fault !== undefined) removeIndex(path);
  if (!statSync(path, { throwIfNoEntry: false })) removeIndex(path);

  const database = new Database(path);
  try {
    if (isTemporary) database.exec('PRAGMA synchronous = OFF');
    if (readFormat(database).version === 0) createTables(database);
  } finally {
    database.close();
  }
  removeAbandoned(path, isTemporary);
  return fault;
}

/** With SQLite's side files, which would otherwise be applied to the next file of that name. */
export function removeIndex(path: string): void {
  for (const ending of ['-wal', '-shm', '-journal', '']) {
    try {
      rmSync(path + ending, { force: true });
    } catch {
      // Windows keeps a file until SQLite's statements have been collected. A later start removes it.
    }
  }
}

export function touchIndex(path: string): void {
  try {
    utimesSync(path, new Date(), new Date());
  } catch {
    // There is no index yet, or it cannot be written, which opening it reports.
  }
}

/** Changes when the file is deleted or replaced. */
export function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev} ${ino}`;
  } catch {
    return undefined;
  }
}

/** Copies an index as it stands, while others may be writing to it. The copy has no side files. */
export function copyIndex(path: string, target: string): void {
  const database = new Database(path, { readOnly: true });
  try {
    database.run('VACUUM INTO ?', target);
  } finally {
    database.close();
  }
}

/** Why a file cannot be used as an index. Undefined for a sound one, and for one that is missing or empty. */
export function faultOf(path: string): string | undefined {
  const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
  if (size === 0) return undefined;
  let database: Database | undefined;
  try {
    database = new Database(path, { readOnly: true });
    const { applicationId, version } = readFormat(database);
    // Another process may be creating it.
    if (version === 0 && !database.get('SELECT 1 FROM sqlite_schema LIMIT 1')) return undefined;
    if (applicationId !== APPLICATION_ID) return 'it was not written by Plinth';
    if (version !== FORMAT_VERSION)
      return `it has format version ${version}, and this release reads version ${FORMAT_VERSION}`;
    readState(database);
    const check =
      size <= LARGEST_CHECKED_BYTES && database.get<{ quick_check: string }>('PRAGMA quick_check(1)');
    return check && check.quick_check !== 'ok' ? 'it is damaged' : undefined;
  } catch (error) {
    if (isDamaged(error)) return `it is damaged or cut short (${messageOf(error)})`;
    throw error;
  } finally {
    database?.close();
  }
}

export function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Ages are measured from `own`, which has just been touched, so that all the times are the file system's. */
function removeAbandoned(own: string, isTemporary: boolean): void {
  const folder = dirname(own);
  const oldest = statSync(own).mtimeMs - ABANDONED_AFTER_MS[isTemporary ? 'temporary' : 'folder'];
  for (const name of readdirSync(folder)) {
    if (!INDEX_FILE.test(name) || name.startsWith('plinth-') !== isTemporary) continue;
    const path = join(folder, name);
    if ((statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity) < oldest) removeIndex(path);
  }
}
