import { setTimeout as sleep } from 'node:timers/promises';
import { request } from 'undici';
import { codeOf } from '../model/errors.js';
import { type Clock, systemClock, TIMED_OUT, within } from '../util/clock.js';
import { Breaker } from './breaker.js';
import { Budget, type BudgetLimits, type SharedBucket } from './budget.js';
import { Connections } from './connections.js';
import { readBody, readBytes } from './read-body.js';
import { retryAfterMs } from './retry-after.js';
import { UpstreamError } from './upstream-error.js';

export interface Reply {
  status: number;
  /** By lower-case name. */
  headers: Record<string, string | undefined>;
  text: string;
  /** In place of `text`, for a `download`. */
  bytes?: Buffer;
}

export interface Call<T> {
  url: URL;
  accept: string;
  /** Makes the call a POST. It must be as safe to repeat as a GET. */
  form?: URLSearchParams;
  /** When false, a redirect is given to `read` like any other reply. */
  followRedirects?: boolean;
  /** Asks for the body undecoded, under a cap of its own. */
  download?: { maxBytes: number };
  /** Default true. False suits a costly query, which would only time out again and add to the server's load. */
  retryTimeouts?: boolean;
  budget: BudgetLimits;
  /**
   * Turns a reply of any status but 429 into the result, since each upstream signals failure in its own way.
   * Throwing a transient UpstreamError has the call repeated.
   */
  read: (reply: Reply) => T;
}

export interface HttpClient {
  send<T>(call: Call<T>): Promise<T>;
}

export interface HttpOptions {
  userAgent: string;
  clock?: Clock;
  maxBodyBytes?: number;
  /** The wait before the first retry; it doubles for the second. */
  retryDelayMs?: number;
  sharedBucket?: (name: string, limits: BudgetLimits) => SharedBucket | undefined;
}

interface Attempt {
  timeoutMs: number;
  budget: Budget;
  breaker: Breaker;
  isLast: boolean;
}

const ATTEMPTS = 3;
const MAX_REDIRECTS = 3;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const STOPPING = 'the gateway is stopping';

/** The client's own timeout, as opposed to one that the upstream reports. */
class ReplyTimeout extends UpstreamError {}

/** The process's connections and budgets. Sources use it through `withTimeout`. */
export class HttpPool {
  private readonly connections = new Connections();
  private readonly budgets = new Map<string, Budget>();
  private readonly breakers = new Map<string, Breaker>();
  private readonly options: Required<HttpOptions>;
  private closed = false;

  constructor(options: HttpOptions) {
    this.options = {
      maxBodyBytes: 32 * 1024 * 1024,
      clock: systemClock,
      retryDelayMs: 200,
      sharedBucket: () => undefined,
      ...options,
    };
  }

  withTimeout(timeoutMs: number): HttpClient {
    const lane = Symbol();
    return { send: (call) => this.send(call, timeoutMs, lane) };
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const budget of this.budgets.values()) budget.refuseWaiting(STOPPING);
    await this.connections.destroy();
  }

  private async send<T>(call: Call<T>, timeoutMs: number, lane: symbol): Promise<T> {
    const name = call.budget.sharedAs ?? call.url.host;
    const budget =
      this.budgets.get(name) ?? new Budget(call.budget, this.options.sharedBucket(name, call.budget));
    this.budgets.set(name, budget);
    const breaker = this.breakers.get(call.url.host) ?? new Breaker();
    this.breakers.set(call.url.host, breaker);

    for (let attempt = 1; ; attempt++) {
      if (this.closed) throw new UpstreamError(STOPPING);
      breaker.check();
      try {
        return await budget.spend(
          () => this.attempt(call, { timeoutMs, budget, breaker, isLast: attempt === ATTEMPTS }),
          lane,
        );
      } catch (error) {
        if (attempt === ATTEMPTS || !(error instanceof UpstreamError && error.transient)) throw error;
        if (error instanceof ReplyTimeout && call.retryTimeouts === false) throw error;
        await sleep(this.options.retryDelayMs * 2 ** (attempt - 1) * (0.75 + Math.random() / 2));
      }
    }
  }

  private async attempt<T>(call: Call<T>, { timeoutMs, budget, breaker, isLast }: Attempt): Promise<T> {
    // It may have opened while the call waited for its turn.
    breaker.check();
    let reply: Reply | undefined;
    try {
      reply = await this.exchange(call, timeoutMs);
      budget.pause(retryAfterMs(reply.headers));
      if (reply.status === 429) throw statusError(reply);
      const result = call.read(reply);
      breaker.noteAnswer();
      return result;
    } catch (error) {
      const isRefusal = reply !== undefined && reply.status >= 400 && reply.status < 500;
      if (isRefusal || !(error instanceof UpstreamError && error.transient)) breaker.noteAnswer();
      // A bad reply may be one record's fault, so it counts only once the retries have failed too.
      else if (!reply || isLast)
        breaker.noteFailure(`${call.url.href} ${call.form?.toString() ?? ''}`, error);
      throw error;
    }
  }

  private async exchange(call: Call<unknown>, timeoutMs: number): Promise<Reply> {
    const abandon = new AbortController();
    // undici heeds a signal only once it has connected, so the signal alone would not end the wait.
    const reply = await within(timeoutMs, this.follow(call, abandon.signal)).catch((error: unknown) => {
      if (error instanceof UpstreamError) throw error;
      throw new UpstreamError(connectionProblem(error), { transient: true, cause: error });
    });
    if (reply !== TIMED_OUT) return reply;
    abandon.abort();
    throw new ReplyTimeout(`no complete reply within ${timeoutMs} ms`, { transient: true });
  }

  private async follow(
    { url, accept, form, download, followRedirects = true }: Call<unknown>,
    signal: AbortSignal,
  ): Promise<Reply> {
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const reply = await this.fetch({ url, accept, form, download }, signal);
      if (!followRedirects || !REDIRECTS.has(reply.status) || reply.headers.location === undefined)
        return reply;
      url = redirectTarget(url, reply.headers.location);
      // "See Other" points at the result; every other redirect asks for the same call elsewhere.
      if (reply.status === 303) form = undefined;
    }
    throw new UpstreamError(`more than ${MAX_REDIRECTS} redirects`);
  }

  private async fetch(
    { url, accept, form, download }: Pick<Call<unknown>, 'url' | 'accept' | 'form' | 'download'>,
    signal: AbortSignal,
  ): Promise<Reply> {
    const response = await request(url, {
      dispatcher: this.connections.agent,
      signal,
      method: form ? 'POST' : 'GET',
      body: form?.toString(),
      headers: {
        accept,
        'accept-encoding': 'gzip',
        'user-agent': this.options.userAgent,
        ...(form && { 'content-type': 'application/x-www-form-urlencoded' }),
      },
    });
    const headers = Object.fromEntries(
      Object.entries(response.headers).map(([name, value]) => [
        name,
        Array.isArray(value) ? value[0] : value,
      ]),
    );
    const options = {
      maxBytes: download?.maxBytes ?? this.options.maxBodyBytes,
      contentEncoding: headers['content-encoding'],
      contentType: headers['content-type'],
      contentLength: headers['content-length'],
    };
    const head = { status: response.statusCode, headers };
    return download
      ? { ...head, text: '', bytes: await readBytes(response.body, options) }
      : { ...head, text: await readBody(response.body, options) };
  }
}

/** The error for a status that the upstream's own protocol does not explain. */
export function statusError({ status }: Reply): UpstreamError {
  return new UpstreamError(`HTTP ${status}`, {
    transient: status >= 500 || status === 429 || status === 408,
  });
}

/** An upstream may redirect within its own origin, or up to https, but never to a host of its choosing. */
function redirectTarget(from: URL, location: string): URL {
  const target = URL.parse(location, from.href);
  const upgrade = target?.protocol === 'https:' && target.host === from.host;
  if (target && (target.origin === from.origin || upgrade)) return target;
  throw new UpstreamError(
    `redirected to another host (${target?.host ?? 'unreadable'}), which is not followed`,
  );
}

const CONNECTION_PROBLEMS: Record<string, string> = {
  ECONNREFUSED: 'connection refused',
  ECONNRESET: 'connection reset',
  UND_ERR_SOCKET: 'connection closed before the reply was complete',
  UND_ERR_CONNECT_TIMEOUT: 'connection timed out',
  ENOTFOUND: 'host name not found',
  EAI_AGAIN: 'host name could not be looked up',
  ENETUNREACH: 'network unreachable',
};

/** Node's own messages hold addresses, which are not for clients. */
function connectionProblem(error: unknown): string {
  const code = codeOf(error) ?? 'unknown cause';
  return CONNECTION_PROBLEMS[code] ?? `connection failed (${code})`;
}
