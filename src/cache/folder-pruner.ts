import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Clock } from '../util/clock.js';
import { countedSize, isPermanent } from './bounds.js';

export const ENTRY_FILE = /^[\w-]+\.[0-9a-f]{32}\.json$/;
const TEMPORARY_FILE = /^[\w-]+\.[0-9a-f]{32}\.json\.[0-9a-f-]{36}\.tmp$/;
/** A younger temporary file may be another process's write under way. */
const ABANDONED_AFTER_MS = 600_000;
const HEADROOM = 0.1;

/** Removes, in the background, the oldest entries over the size bound and the temporary files that a crash left. */
export class FolderPruner {
  private written = 0;
  private startedAt = -Infinity;
  private running = false;
  private stopped = false;

  constructor(
    private readonly folder: string,
    private readonly bound: number,
    private readonly onFault: (error: unknown) => void,
    private readonly clock: Clock,
  ) {}

  noteWrite(size: number): void {
    this.written += countedSize(size);
    this.startIfDue();
  }

  stop(): void {
    this.stopped = true;
  }

  private startIfDue(): void {
    const due =
      this.written >= this.bound * HEADROOM || this.clock.now() - this.startedAt > ABANDONED_AFTER_MS;
    if (!due || this.running || this.stopped) return;
    this.running = true;
    this.written = 0;
    this.startedAt = this.clock.now();
    void this.prune()
      .catch(this.onFault)
      .then(() => {
        this.running = false;
        this.startIfDue();
      });
  }

  /** One file at a time, which leaves Node's few file threads to the requests. */
  private async prune(): Promise<void> {
    const entries: { path: string; size: number; writtenAt: number }[] = [];
    // A folder that cannot be listed has failed the write too, which is reported.
    for (const name of await readdir(this.folder).catch(() => [])) {
      if (this.stopped) return;
      const isTemporary = TEMPORARY_FILE.test(name);
      if (!isTemporary && (!ENTRY_FILE.test(name) || isPermanent(name))) continue;
      const path = join(this.folder, name);
      // Another process may have removed it since.
      const file = await stat(path).catch(() => undefined);
      if (!file?.isFile()) continue;
      if (!isTemporary) entries.push({ path, size: countedSize(file.size), writtenAt: file.mtimeMs });
      // A file's time is by the system's clock, whichever clock was passed in.
      else if (Date.now() - file.mtimeMs > ABANDONED_AFTER_MS) await rm(path, { force: true });
    }
    let total = entries.reduce((sum, { size }) => sum + size, 0);
    for (const { path, size } of entries.sort((a, b) => a.writtenAt - b.writtenAt)) {
      if (this.stopped || total <= this.bound * (1 - HEADROOM)) return;
      await rm(path, { force: true });
      total -= size;
    }
  }
}
