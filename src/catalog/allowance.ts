import type { Permit } from '../cache/cached-lookup.js';
import { messageOf } from '../model/errors.js';
import { systemClock, TIMED_OUT, within } from '../util/clock.js';

const MOST_DETAILS = 100;
const MOST_SEARCHES = 24;
/** A little time is always allowed, so that a slow source does not cost another its cache reads. */
const GRACE_MS = 25;

export type Outcome<T> = { value: T } | { problem: string; isLate: boolean; error?: unknown };

/** A client's claim to one more fetch. It throws to refuse, and otherwise gives a function to call at the end. */
export type Share = () => () => void;
export type Shares = Record<'details' | 'searches', Share>;

/** Details that a response lacks, and why. */
export interface Omission {
  source: string;
  message: string;
  ids: string[];
}

/** What one request may spend on upstreams, in time and in fetches, and what it went without. */
export class Allowance {
  readonly omissions: Omission[] = [];
  /** False once the answer is known to lack something, or to be only a stopgap. It must then not be cached. */
  isWhole = true;
  readonly permitDetail: Permit;
  readonly permitSearch: Permit;
  private readonly deadlineAt: number;

  constructor(
    private readonly deadlineMs: number,
    shares?: Shares,
    private readonly clock = systemClock,
  ) {
    this.permitDetail = permitUpTo(MOST_DETAILS, "records' details", shares?.details);
    this.permitSearch = permitUpTo(MOST_SEARCHES, 'tiles, texts or batches', shares?.searches);
    this.deadlineAt = this.clock.now() + deadlineMs;
  }

  /** A load that has already outlasted two deadlines is a slow one, and must not cost every request its own. */
  isWorthWaitingFor(startedAt = this.clock.now()): boolean {
    return this.clock.now() - startedAt < 2 * this.deadlineMs;
  }

  /** Waits until the deadline at most, and never throws. */
  async attempt<T>(work: Promise<T>): Promise<Outcome<T>> {
    try {
      const value = await within(Math.max(this.deadlineAt - this.clock.now(), GRACE_MS), work, this.clock);
      if (value === TIMED_OUT) this.isWhole = false;
      return value === TIMED_OUT
        ? { problem: 'not fetched within the deadline; the fetch goes on', isLate: true }
        : { value };
    } catch (error) {
      this.isWhole = false;
      return { problem: messageOf(error), isLate: false, error };
    }
  }

  /** For what a response can do without: a failure is noted as an omission. */
  async optional<T>(source: string, id: string, work: Promise<T>): Promise<T | undefined> {
    const outcome = await this.attempt(work);
    if ('value' in outcome) return outcome.value;
    const message = outcome.problem;
    const omission = this.omissions.find((other) => other.source === source && other.message === message);
    if (omission) omission.ids.push(id);
    else this.omissions.push({ source, message, ids: [id] });
    return undefined;
  }
}

function permitUpTo(most: number, what: string, share?: Share): Permit {
  let used = 0;
  return () => {
    if (++used > most) throw new Error(`one request fetches at most ${most} ${what}; ask again for more`);
    return share?.();
  };
}
