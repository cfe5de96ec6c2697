import { type FetchQuota, NO_QUOTA } from '../../cache/cached-lookup.js';
import { LimitError, messageOf } from '../../model/errors.js';
import { TimeBudget } from '../../store/budget.js';
import { systemClock, TIMED_OUT, within } from '../../util/clock.js';

const MOST_DETAILS = 100;
const MOST_SEARCHES = 24;
const MOST_ROUTES = 30;
const MOST_ENTITIES = 20_000;
/** After this long on the serving thread, a request's further queries run in the worker. */
const SERVING_THREAD_MS = 30;
/** Even past the deadline a wait lasts this long, so that one slow source does not cost the others their cache reads. */
const GRACE_MS = 25;

export type Outcome<T> = { value: T } | { problem: string; isLate: boolean; error?: unknown };

export type ClientQuotas = Record<'details' | 'searches' | 'routes', FetchQuota>;

/** Details that a response lacks, and why. */
export interface Omission {
  source: string;
  message: string;
  ids: string[];
}

/** Whether a response may be cached, by this gateway or by others. */
export class CachePolicy {
  /** Why the response must not be cached. Undefined if it may be. */
  reason: string | undefined;

  get isCacheable(): boolean {
    return this.reason === undefined;
  }

  noStore(reason: string): void {
    this.reason ??= reason;
  }
}

/** One request's limits on time, fetches and list items, and the details that it had to leave out. */
export class RequestBudget {
  readonly omissions: Omission[] = [];
  readonly details: FetchQuota;
  readonly searches: FetchQuota;
  readonly routes: FetchQuota;
  readonly servingThread = new TimeBudget(SERVING_THREAD_MS * 1000);
  private readonly deadlineAt: number;
  private entities = 0;

  constructor(
    private readonly deadlineMs: number,
    private readonly cachePolicy: CachePolicy,
    client?: ClientQuotas,
    private readonly clock = systemClock,
  ) {
    this.details = atMost(MOST_DETAILS, "records' details", client?.details);
    this.searches = atMost(MOST_SEARCHES, 'tiles, texts or batches', client?.searches);
    this.routes = atMost(MOST_ROUTES, 'routes and tables', client?.routes);
    this.deadlineAt = this.clock.now() + deadlineMs;
  }

  /** Counts the items of the request's lists, and throws once they are too many to hold and send. */
  addEntities(count: number): void {
    if ((this.entities += count) > MOST_ENTITIES)
      throw new LimitError('items in lists', MOST_ENTITIES, 'Ask for a smaller "first" in nested lists.');
  }

  /**
   * False once a load has run for two deadlines, so that a slow source does not make every request wait out its
   * deadline.
   */
  isWorthWaitingFor(startedAt = this.clock.now()): boolean {
    return this.clock.now() - startedAt < 2 * this.deadlineMs;
  }

  /** Waits until the deadline at most, and never throws. */
  async attempt<T>(work: Promise<T>): Promise<Outcome<T>> {
    try {
      const value = await within(Math.max(this.deadlineAt - this.clock.now(), GRACE_MS), work, this.clock);
      if (value !== TIMED_OUT) return { value };
      this.cachePolicy.noStore('a fetch was late');
      return { problem: 'not fetched within the deadline; the fetch goes on', isLate: true };
    } catch (error) {
      this.cachePolicy.noStore('a fetch failed');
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

function atMost(most: number, what: string, client = NO_QUOTA): FetchQuota {
  let used = 0;
  return {
    acquire() {
      if (++used > most) throw new Error(`one request fetches at most ${most} ${what}; ask again for more`);
      return client.acquire();
    },
  };
}
