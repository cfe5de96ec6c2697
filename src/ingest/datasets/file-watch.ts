import type { Freshness } from '../../cache/cache.js';
import type { LocalFile } from '../../sources/source.js';
import type { Clock } from '../../util/clock.js';
import { digest } from '../../util/digest.js';

const LOOK_EVERY_MS = 1000;
const SETTLED_AFTER_MS = 5000;

/** The freshness of a dataset that is read from a local file: it is fresh until the file changes. */
export class FileWatch implements Freshness {
  readonly maxAgeMs = Infinity;
  private version: string;
  private lookedAt: number;
  private changedAt = -Infinity;

  constructor(
    private readonly file: LocalFile,
    private readonly clock: Clock,
  ) {
    this.version = digest(file.version());
    this.lookedAt = clock.now();
  }

  get origin(): string {
    this.look();
    return this.version;
  }

  /** False while the file may still be being written. */
  get isSettled(): boolean {
    this.look();
    return Math.abs(this.clock.now() - this.changedAt) >= SETTLED_AFTER_MS;
  }

  private look(): void {
    const now = this.clock.now();
    if (Math.abs(now - this.lookedAt) < LOOK_EVERY_MS) return;
    const version = digest(this.file.version());
    if (version !== this.version) this.changedAt = now;
    [this.version, this.lookedAt] = [version, now];
  }
}
