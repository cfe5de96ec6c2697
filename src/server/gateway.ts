import type { ApolloServer } from '@apollo/server';
import { normalizeIP } from '@fastify/rate-limit';
import type { FormattedExecutionResult } from 'graphql';
import { LRUCache } from 'lru-cache';
import { SourceRegistry } from '../ingest/source-registry.js';
import { LimitError } from '../model/errors.js';
import type { Log } from '../model/log.js';
import { createContext, type RequestContext, type Services } from '../resolvers/context.js';
import { type Clock, systemClock, within } from '../util/clock.js';
import { startApollo } from './graphql/apollo.js';
import { type Arrival, baseUrlOf } from './base-url.js';
import { ClientQuota } from './limits/client-quota.js';
import { checkShape } from './limits/shape.js';
import { Metrics } from './metrics.js';
import type { Settings } from '../config/settings.js';
import { openSnapshot, sampleFallback } from './fixed-sources.js';
import { Ingest } from './ingest.js';
import { openUpstreams, type Upstreams } from './upstreams.js';
import { WalkPlanner } from '../walks/planner.js';

const DEFAULT_DEADLINE_MS = 5000;
const REFRESH_CHECK_MS = 1000;
/** How long the start waits for the index to be filled from the cache. A large one is filled while requests are served. */
const RESTORE_WAIT_MS = 10_000;
const QUERY_TEXT_KEPT = 1_000_000;

export interface GatewayOptions {
  settings: Settings;
  log: Log;
  /** A file to serve in place of the sources and the cache. */
  snapshot?: string;
  allowSample: boolean;
  clock?: Clock;
  /** False in tests, which run the workers' code on their own thread. */
  threads?: boolean;
}

/** The composition root: everything between a GraphQL operation and the upstreams. */
export class Gateway {
  private refreshTimer: NodeJS.Timeout | undefined;
  private readonly detailQuota = new ClientQuota({ atOnce: 100, perMinute: 100 });
  private readonly searchQuota = new ClientQuota({ atOnce: 24, perMinute: 30 });
  private readonly routeQuota = new ClientQuota({ atOnce: 30, perMinute: 120 });
  private readonly checkedQueries = new LRUCache<string, true>({
    maxSize: QUERY_TEXT_KEPT,
    sizeCalculation: (_checked, query) => query.length + 1,
  });
  private readonly openedAt: number;
  private readonly services: Services;

  private constructor(
    readonly apollo: ApolloServer<RequestContext>,
    readonly registry: SourceRegistry,
    readonly metrics: Metrics,
    private readonly ingest: Ingest | undefined,
    private readonly settings: Settings,
    readonly clock: Clock,
    planner: WalkPlanner,
    private readonly upstreams: Upstreams | undefined,
  ) {
    const router = upstreams?.router;
    this.services = {
      registry,
      planner,
      router,
      clock,
      deadlineMs: settings.deadline ?? DEFAULT_DEADLINE_MS,
    };
    this.openedAt = clock.now();
  }

  static async open({
    settings,
    log,
    snapshot,
    allowSample,
    clock = systemClock,
    threads = true,
  }: GatewayOptions): Promise<Gateway> {
    const metrics = new Metrics();
    const content =
      snapshot === undefined
        ? await Ingest.open(settings, { log, metrics, clock, threads })
        : await openSnapshot(snapshot, { ...settings.merge, log, threads });
    const ingest = content instanceof Ingest ? content : undefined;
    const registry = new SourceRegistry(
      content.sources,
      content.store,
      log,
      allowSample ? sampleFallback(log) : undefined,
    );
    metrics.watch(registry.all);
    const [apollo] = await Promise.all([
      startApollo(log, metrics),
      ingest && within(RESTORE_WAIT_MS, ingest.restored),
    ]);
    // A snapshot needs no source and no cache, but its walks may still follow streets.
    const upstreams =
      ingest?.upstreams ??
      (settings.routing &&
        (await openUpstreams({ ...settings, sources: [], cache: 'memory' }, { log, metrics, clock })));
    return new Gateway(
      apollo,
      registry,
      metrics,
      ingest,
      settings,
      clock,
      new WalkPlanner({ threads }),
      upstreams,
    );
  }

  /** Whether a query would get data without waiting on a first load. A slow source holds this up for one deadline. */
  get isReady(): boolean {
    const { all, datasets, hasData, needsFallback } = this.registry;
    if (datasets.some((dataset) => dataset.status().state === 'LOADING'))
      return hasData && this.clock.now() - this.openedAt > this.services.deadlineMs;
    // On-demand sources have nothing to load.
    return hasData || needsFallback || (datasets.length === 0 && all.length > 0);
  }

  /** Changes with each publish to the index, which invalidates the response cache. */
  get dataVersion(): string {
    return this.registry.store.version;
  }

  /** Throws a LimitError for a query that is too large to give to Apollo. Any other fault is Apollo's to explain. */
  checkQuery(query: unknown): void {
    if (typeof query !== 'string' || this.checkedQueries.get(query)) return;
    checkShape(query);
    this.checkedQueries.set(query, true);
  }

  createContext(arrival?: Arrival): RequestContext {
    const client = arrival && normalizeIP(arrival.ip);
    const quotas =
      client === undefined
        ? undefined
        : {
            details: this.detailQuota.of(client),
            searches: this.searchQuota.of(client),
            routes: this.routeQuota.of(client),
          };
    return createContext(this.services, baseUrlOf(this.settings, arrival), arrival?.id, quotas);
  }

  async execute(query: string, variables?: Record<string, unknown>): Promise<FormattedExecutionResult> {
    try {
      this.checkQuery(query);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      return { errors: [{ message: error.message, extensions: error.extensions }] };
    }
    const { body } = await this.apollo.executeOperation(
      { query, variables },
      { contextValue: this.createContext() },
    );
    return body.kind === 'single' ? body.singleResult : body.initialResult;
  }

  /** Loads every source now, and refreshes each when it is due, without waiting for a query to ask. */
  keepFresh(): void {
    const { registry } = this;
    // A fault in the index is reported where it is found, and the next check tries again.
    const ensureAll = (): Promise<unknown> =>
      Promise.allSettled(registry.datasets.map(async (dataset) => dataset.ensure({ isScheduled: true })));
    ensureAll()
      .then(() => this.refreshTimer && registry.useFallback())
      .catch(() => undefined);
    this.refreshTimer = setInterval(() => void ensureAll(), REFRESH_CHECK_MS).unref();
  }

  /** Resolves when no background fetch or publish is under way. */
  async settled(): Promise<void> {
    await (this.ingest ?? this.upstreams)?.settled();
  }

  async close(): Promise<void> {
    clearInterval(this.refreshTimer);
    this.refreshTimer = undefined;
    await this.apollo.stop();
    await Promise.all([(this.ingest ?? this.upstreams)?.close(), this.services.planner.close()]);
    await this.registry.close();
  }
}
