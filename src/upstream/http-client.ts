import { request as sendRequest } from 'undici';
import { type Clock, sleep, systemClock, TIMED_OUT, within } from '../util/clock.js';
import { type Network, systemNetwork } from './addresses.js';
import { Breaker } from './breaker.js';
import { Budget, type BudgetLimits, type SharedState } from './budget.js';
import { CallWindow } from './call-window.js';
import { connectionProblem } from './connection-problems.js';
import { Connections } from './connections.js';
import { authorizationFor } from './credentials.js';
import { type Environment, proxySettings } from './proxy.js';
import { readBody, readBytes } from './read-body.js';
import { downloadTarget, redirectTarget } from './redirects.js';
import { retryAfterMs } from './retry-after.js';
import { UpstreamError } from './upstream-error.js';

export interface Reply {
  status: number;
  /** By lower-case name. */
  headers: Record<string, string | undefined>;
  text: string;
  /** In place of `text`, for a `download`. */
  bytes?: Buffer;
  /** Where a `download` ended. The address may expire or hold a signature, so it is never stored or shown. */
  end?: { url: URL; wasPublic: boolean };
}

export interface Download {
  maxBytes: number;
  /** The address that the operator gave. Its credentials go to its own origin only. */
  configured: URL;
  /** Refuses private addresses from the first request on, for an address that a public server supplied. */
  publicOnly: boolean;
}

export interface Call<T> {
  url: URL;
  accept: string;
  /** Makes the call a POST. It must be as safe to repeat as a GET. */
  form?: URLSearchParams;
  /** When false, a redirect is given to `read` like any other reply. */
  followRedirects?: boolean;
  /** Asks for the body undecoded, under a cap of its own, and allows redirects to other hosts. */
  download?: Download;
  /** Default true. False suits a costly query, which would only time out again and add to the server's load. */
  retryTimeouts?: boolean;
  /** Gives a 429 to `read` too, for an upstream that also uses this status for a lasting failure. */
  read429?: boolean;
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

interface HttpOptions {
  userAgent: string;
  clock?: Clock;
  maxBodyBytes?: number;
  /** The wait before the first retry; it doubles for the second. */
  retryDelayMs?: number;
  sharedState?: (name: string, limits: BudgetLimits) => SharedState;
  /** Where HTTP_PROXY, HTTPS_PROXY and NO_PROXY are read. By default no proxy is used. */
  environment?: Environment;
  network?: Network;
}

interface Route {
  timeoutMs: number;
  lane: symbol;
  budget: Budget;
  breaker: Breaker;
}

type Request = Pick<Call<unknown>, 'url' | 'accept' | 'form' | 'download'>;

const ATTEMPTS = 3;
const MAX_REDIRECTS = 3;
const MAX_DOWNLOAD_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const OVERLOADED = new Set([429, 504]);
const STOPPING = 'the gateway is stopping';

/** The client's own timeout, as opposed to one that the upstream reports. */
export class ReplyTimeout extends UpstreamError {}

/** The process's connections and budgets. Sources use it through `withTimeout`. */
export class HttpPool {
  private readonly connections: Connections;
  private readonly windows = new Map<string, CallWindow>();
  private readonly budgets = new Map<string, Budget>();
  private readonly breakers = new Map<string, Breaker>();
  private readonly options: Required<HttpOptions>;
  private closed = false;

  constructor(options: HttpOptions) {
    this.options = {
      maxBodyBytes: 32 * 1024 * 1024,
      clock: systemClock,
      retryDelayMs: 200,
      sharedState: () => ({}),
      environment: {},
      network: systemNetwork,
      ...options,
    };
    this.connections = new Connections(proxySettings(this.options.environment), this.options.network);
  }

  withTimeout(timeoutMs: number): HttpClient {
    const lane = Symbol();
    return { send: (call) => this.send(call, timeoutMs, lane) };
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const budget of this.budgets.values()) budget.close(STOPPING);
    await this.connections.destroy();
  }

  private async send<T>(call: Call<T>, timeoutMs: number, lane: symbol): Promise<T> {
    const { clock, retryDelayMs } = this.options;
    const breaker = this.breakers.get(call.url.host) ?? new Breaker(clock);
    this.breakers.set(call.url.host, breaker);
    const route = { timeoutMs, lane, breaker, budget: this.budgetFor(call) };

    for (let attempt = 1; ; attempt++) {
      if (this.closed) throw new UpstreamError(STOPPING);
      try {
        return await this.attempt(call, route, attempt === ATTEMPTS);
      } catch (error) {
        if (attempt === ATTEMPTS || !isTransient(error)) throw error;
        if (error instanceof ReplyTimeout && call.retryTimeouts === false) throw error;
        await sleep(retryDelayMs * 2 ** (attempt - 1) * (0.75 + Math.random() / 2), clock);
      }
    }
  }

  private budgetFor({ url, budget: limits }: Call<unknown>): Budget {
    const name = limits.sharedAs ?? url.host;
    const known = this.budgets.get(name);
    if (known) return known;
    const { clock, sharedState } = this.options;
    const shared = sharedState(name, limits);
    let window: CallWindow | undefined;
    if (limits.window) {
      window = this.windows.get(limits.window.name) ?? new CallWindow(limits.window, clock, shared.window);
      this.windows.set(limits.window.name, window);
    }
    const budget = new Budget(limits, { clock, shared, window });
    this.budgets.set(name, budget);
    return budget;
  }

  private async attempt<T>(call: Call<T>, route: Route, isLast: boolean): Promise<T> {
    const { breaker } = route;
    const reply = await this.follow(call, route);
    try {
      if (reply.status === 429 && !call.read429) throw statusError(reply);
      const result = call.read(reply);
      breaker.noteAnswer();
      return result;
    } catch (error) {
      const isRefusal = reply.status >= 400 && reply.status < 500;
      if (isRefusal || !isTransient(error)) breaker.noteAnswer();
      // A bad reply may be one record's fault, so it counts only once the retries have failed too.
      else if (isLast) breaker.noteFailure(keyOf(call), error);
      throw error;
    }
  }

  /** Each redirect spends from the budget, as the upstream counts it. All share one timeout, which waiting does not use up. */
  private async follow(call: Call<unknown>, route: Route): Promise<Reply> {
    const { budget, breaker, lane, timeoutMs } = route;
    const { clock } = this.options;
    let request: Request = call;
    let timeLeftMs = timeoutMs;
    const send = async (): Promise<Reply> => {
      // The circuit may have opened while the call waited for its turn.
      breaker.check();
      const startedAt = clock.now();
      try {
        return await this.exchange(request, route, timeLeftMs);
      } catch (error) {
        if (isTransient(error)) breaker.noteFailure(keyOf(call), error);
        else breaker.noteAnswer();
        throw error;
      } finally {
        timeLeftMs -= clock.now() - startedAt;
      }
    };

    const maxRedirects = call.download ? MAX_DOWNLOAD_REDIRECTS : MAX_REDIRECTS;
    for (let redirects = 0; redirects <= maxRedirects; redirects++) {
      breaker.check();
      const reply = await budget.spend(send, { lane, timeoutMs, sizeOf });
      const { location } = reply.headers;
      const { url } = request;
      const download = request.download && {
        ...request.download,
        publicOnly: request.download.publicOnly || this.connections.mayBePublic(url),
      };
      if (call.followRedirects === false || !REDIRECTS.has(reply.status) || location === undefined)
        return download ? { ...reply, end: { url, wasPublic: download.publicOnly } } : reply;
      // "See Other" points at the result; every other redirect asks for the same call elsewhere.
      const form = reply.status === 303 ? undefined : request.form;
      const target = download
        ? downloadTarget(url, location, download.configured)
        : redirectTarget(url, location);
      request = { ...request, url: target, form, download };
    }
    throw new UpstreamError(`more than ${maxRedirects} redirects`);
  }

  private async exchange(request: Request, { budget, timeoutMs }: Route, timeLeftMs: number): Promise<Reply> {
    const abandon = new AbortController();
    const fetching = this.fetch(request, budget, abandon.signal);
    // undici heeds a signal only once it has connected, so the signal alone would not end the wait.
    const reply = await within(timeLeftMs, fetching, this.options.clock).catch((error: unknown) => {
      if (error instanceof UpstreamError) throw error;
      throw new UpstreamError(connectionProblem(error), { transient: true, cause: error });
    });
    if (reply !== TIMED_OUT) return reply;
    abandon.abort();
    // The upstream may still be working on the abandoned call.
    budget.coolDown();
    throw new ReplyTimeout(`no complete reply within ${timeoutMs} ms`, { transient: true });
  }

  private async fetch(
    { url, accept, form, download }: Request,
    budget: Budget,
    signal: AbortSignal,
  ): Promise<Reply> {
    const authorization = download && authorizationFor(url, download.configured);
    const response = await sendRequest(url, {
      dispatcher: this.connections.agentFor(url, download?.publicOnly ?? false),
      signal,
      method: form ? 'POST' : 'GET',
      body: form?.toString(),
      headers: {
        accept,
        'accept-encoding': 'gzip',
        'user-agent': this.options.userAgent,
        ...(authorization && { authorization }),
        ...(form && { 'content-type': 'application/x-www-form-urlencoded' }),
      },
    });
    const headers = Object.fromEntries(
      Object.entries(response.headers).map(([name, value]) => [
        name,
        Array.isArray(value) ? value[0] : value,
      ]),
    );
    // The pause starts before the body is read, since reading it may fail.
    budget.pause(retryAfterMs(headers, this.options.clock.now()));
    if (OVERLOADED.has(response.statusCode)) budget.coolDown();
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

function isTransient(error: unknown): error is UpstreamError {
  return error instanceof UpstreamError && error.transient;
}

function keyOf({ url, form }: Request): string {
  return `${url.href} ${form?.toString() ?? ''}`;
}

function sizeOf({ bytes, text }: Reply): number {
  return bytes?.length ?? Buffer.byteLength(text);
}

/** The error for a status that the upstream's own protocol does not explain. */
export function statusError({ status }: Reply): UpstreamError {
  return new UpstreamError(`HTTP ${status}`, {
    transient: status >= 500 || status === 429 || status === 408,
  });
}
