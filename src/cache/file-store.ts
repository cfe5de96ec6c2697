import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf } from '../model/errors.js';
import { writeAtomically } from '../util/write-atomically.js';
import { systemClock } from '../util/clock.js';
import { STORE_BOUND } from './bounds.js';
import { ENTRY_FILE, FolderPruner } from './folder-pruner.js';

/**
 * A Keyv store with one file per entry. It needs no native code and no lock, several processes can share
 * a folder, and damage to a file costs one entry.
 */
export class FileStore {
  private readonly pruner: FolderPruner;

  constructor(
    readonly folder: string,
    onPruningFault: (error: unknown) => void,
    bound = STORE_BOUND,
    clock = systemClock,
  ) {
    this.pruner = new FolderPruner(folder, bound, onPruningFault, clock);
  }

  async get(key: string): Promise<string | undefined> {
    try {
      return await readFile(this.pathOf(key), 'utf8');
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return undefined;
      throw error;
    }
  }

  async set(key: string, value: string): Promise<void> {
    await mkdir(this.folder, { recursive: true });
    try {
      await writeAtomically(this.pathOf(key), value);
    } finally {
      // A failed write starts the pruner too, since abandoned temporary files may be what fills the disk.
      this.pruner.noteWrite(Buffer.byteLength(value));
    }
  }

  has(key: string): boolean {
    return existsSync(this.pathOf(key));
  }

  async delete(key: string): Promise<boolean> {
    const existed = existsSync(this.pathOf(key));
    await rm(this.pathOf(key), { force: true });
    return existed;
  }

  async clear(): Promise<void> {
    if (!existsSync(this.folder)) return;
    const entries = (await readdir(this.folder)).filter((name) => ENTRY_FILE.test(name));
    await Promise.all(entries.map((name) => rm(join(this.folder, name), { force: true })));
  }

  disconnect(): void {
    this.pruner.stop();
  }

  /** The readable part is for people; the hash makes the name safe and unique on any file system. */
  private pathOf(key: string): string {
    const readable = key.replace(/\W+/g, '-').slice(0, 60);
    return join(
      this.folder,
      `${readable}.${createHash('sha256').update(key).digest('hex').slice(0, 32)}.json`,
    );
  }
}
