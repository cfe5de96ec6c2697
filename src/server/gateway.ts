import type { ApolloServer } from '@apollo/server';
import { normalizeIP } from '@fastify/rate-limit';
import type { FormattedExecutionResult } from 'graphql';
import { LRUCache } from 'lru-cache';
import { Holding } from '../catalog/holdings/holding.js';
import { Holdings } from '../catalog/holdings/holdings.js';
import { readSnapshot } from '../catalog/holdings/snapshot.js';
import { Reading } from '../catalog/reading.js';
import { LimitError } from '../model/errors.js';
import type { Log } from '../model/log.js';
import { type Context, createContext } from '../resolvers/context.js';
import { sampleInfo, sampleRecords } from '../sources/sample/index.js';
import { type Clock, systemClock } from '../util/clock.js';
import { startApollo } from './graphql/apollo.js';
import { type Arrival, baseUrlOf } from './base-url.js';
import { ClientShares } from './limits/client-shares.js';
import { checkShape } from './limits/shape.js';
import { Metrics } from './metrics.js';
import type { Settings } from './settings.js';
import { openUpstreams, type Upstreams } from './upstreams.js';

const DEFAULT_DEADLINE_MS = 5000;
const REFRESH_CHECK_MS = 1000;
const QUERY_TEXT_KEPT = 1_000_000;

export interface GatewayOptions {
  settings: Settings;
  log: Log;
  /** A file to serve in place of the sources and the cache. */
  snapshot?: string;
  allowSample: boolean;
  clock?: Clock;
}

/** The composition root: everything between a GraphQL operation and the upstreams. */
export class Gateway {
  private refreshTimer: NodeJS.Timeout | undefined;
  private readonly detailShares = new ClientShares({ atOnce: 100, perMinute: 100 });
  private readonly searchShares = new ClientShares({ atOnce: 24, perMinute: 30 });
  private readonly checkedQueries = new LRUCache<string, true>({
    maxSize: QUERY_TEXT_KEPT,
    sizeCalculation: (_checked, query) => query.length + 1,
  });
  private readonly openedAt: number;

  private constructor(
    readonly apollo: ApolloServer<Context>,
    readonly holdings: Holdings,
    readonly metrics: Metrics,
    private readonly upstreams: Upstreams | undefined,
    private readonly settings: Settings,
    readonly clock: Clock,
  ) {
    this.openedAt = clock.now();
  }

  static async open({
    settings,
    log,
    snapshot,
    allowSample,
    clock = systemClock,
  }: GatewayOptions): Promise<Gateway> {
    const frozen = snapshot === undefined ? undefined : await readSnapshot(snapshot);
    const metrics = new Metrics();
    const upstreams = frozen ? undefined : await openUpstreams(settings, log, metrics, clock);
    const all =
      frozen?.map((source) => Holding.fixed(source, 'Served from a snapshot.')) ?? upstreams?.holdings ?? [];
    const holdings = new Holdings(all, allowSample ? sampleHolding() : undefined, log, settings.merge);
    metrics.watch(all);
    return new Gateway(await startApollo(log, metrics), holdings, metrics, upstreams, settings, clock);
  }

  private get deadlineMs(): number {
    return this.settings.deadline ?? DEFAULT_DEADLINE_MS;
  }

  /** Whether a query would get data without waiting on a first load. A slow source holds this up for one deadline. */
  get isReady(): boolean {
    const { all, parts, hasData, needsFallback } = this.holdings;
    if (parts.some((part) => part.status().state === 'LOADING'))
      return hasData && this.clock.now() - this.openedAt > this.deadlineMs;
    // Searched sources have nothing to load.
    return hasData || needsFallback || (parts.length === 0 && all.length > 0);
  }

  /** The same until the data changes. */
  get dataVersion(): unknown {
    return this.holdings.catalog();
  }

  /** Throws a LimitError for a query that is too large to give to Apollo. Any other fault is Apollo's to explain. */
  checkQuery(query: unknown): void {
    if (typeof query !== 'string' || this.checkedQueries.get(query)) return;
    checkShape(query);
    this.checkedQueries.set(query, true);
  }

  createContext(arrival?: Arrival): Context {
    const client = arrival && normalizeIP(arrival.ip);
    const shares =
      client === undefined
        ? undefined
        : { details: this.detailShares.of(client), searches: this.searchShares.of(client) };
    return createContext(
      new Reading(this.holdings, this.deadlineMs, shares, this.clock),
      baseUrlOf(this.settings, arrival),
      arrival?.id,
    );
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
    this.holdings.base.indexAhead();
    const ensureAll = (): Promise<unknown> =>
      Promise.all(this.holdings.parts.map(async (part) => part.ensure()));
    void ensureAll().then(() => this.refreshTimer && this.holdings.useFallback());
    this.refreshTimer = setInterval(() => void ensureAll(), REFRESH_CHECK_MS).unref();
  }

  /** Resolves when no background fetch is under way. */
  async settled(): Promise<void> {
    await this.upstreams?.settled();
  }

  async close(): Promise<void> {
    clearInterval(this.refreshTimer);
    this.refreshTimer = undefined;
    this.holdings.base.stop();
    await this.apollo.stop();
    await this.upstreams?.close();
  }
}

function sampleHolding(): Holding {
  const records = sampleRecords();
  return Holding.fixed(
    { info: sampleInfo, records, refreshedAt: records[0]?.retrievedAt ?? 0 },
    'No other source has any data, so the built-in sample is served.',
  );
}
