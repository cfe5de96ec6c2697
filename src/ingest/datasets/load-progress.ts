import type { Log } from '../../model/log.js';
import type { Clock } from '../../util/clock.js';

const LOG_EVERY_MS = 10_000;

/** How far one attempt at a load has come, and how long it still needs. It logs that now and then. */
export class LoadProgress {
  private done = 0;
  private total = 0;
  /** Where the rate is measured from. */
  private baseline: { done: number; at: number };
  private leftMs: number | undefined;
  private loggedAt = -Infinity;

  constructor(
    private readonly label: string,
    private readonly pages: { readonly fetched: number },
    private readonly clock: Clock,
    private readonly log: Log,
  ) {
    this.baseline = { done: 0, at: clock.now() };
  }

  /** Whether the upstream has given this attempt a page. */
  get hasAdvanced(): boolean {
    return this.pages.fetched > 0;
  }

  /** Such as "about 4 min left". Undefined until there is a rate to go by. */
  get timeLeft(): string | undefined {
    return this.leftMs === undefined ? undefined : `about ${describeDuration(this.leftMs)} left`;
  }

  get summary(): string {
    if (this.total === 0) return 'finding what to fetch';
    const { timeLeft } = this;
    return `${Math.floor((100 * this.done) / this.total)}% done${timeLeft ? `, ${timeLeft}` : ''}`;
  }

  update(done: number, total: number): void {
    const now = this.clock.now();
    [this.done, this.total] = [done, total];
    // Pages that are read back from the cache say nothing of the upstream's speed.
    if (done === 0 || !this.hasAdvanced) this.baseline = { done, at: now };
    const gained = done - this.baseline.done;
    this.leftMs =
      gained > 0 && done < total ? ((now - this.baseline.at) * (total - done)) / gained : undefined;
    if (!this.hasAdvanced || (total > 0 && done >= total) || now - this.loggedAt < LOG_EVERY_MS) return;
    this.loggedAt = now;
    this.log.info(`${this.label}: ${this.summary}`);
  }
}

function describeDuration(milliseconds: number): string {
  const seconds = Math.max(1, Math.round(milliseconds / 1000));
  if (seconds < 90) return `${seconds} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
