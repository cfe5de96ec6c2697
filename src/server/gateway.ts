import type { ApolloServer } from '@apollo/server';
import type { FormattedExecutionResult } from 'graphql';
import { Holding } from '../catalog/holdings/holding.js';
import { Holdings } from '../catalog/holdings/holdings.js';
import { readSnapshot } from '../catalog/holdings/snapshot.js';
import { Reading } from '../catalog/reading.js';
import type { Log } from '../model/log.js';
import { type Context, createContext } from '../resolvers/context.js';
import { sampleInfo, sampleRecords } from '../sources/sample/index.js';
import { startApollo } from './apollo.js';
import { type Arrival, baseUrlOf } from './base-url.js';
import type { Settings } from './settings.js';
import { openUpstreams, type Upstreams } from './upstreams.js';

const DEFAULT_DEADLINE_MS = 5000;
const REFRESH_CHECK_MS = 1000;

export interface GatewayOptions {
  settings: Settings;
  log: Log;
  /** A file to serve in place of the sources and the cache. */
  snapshot?: string;
  allowSample: boolean;
}

/** The composition root: everything between a GraphQL operation and the upstreams. */
export class Gateway {
  private refreshTimer: NodeJS.Timeout | undefined;
  private readonly openedAt = Date.now();

  private constructor(
    readonly apollo: ApolloServer<Context>,
    readonly holdings: Holdings,
    private readonly upstreams: Upstreams | undefined,
    private readonly settings: Settings,
  ) {}

  static async open({ settings, log, snapshot, allowSample }: GatewayOptions): Promise<Gateway> {
    const frozen = snapshot === undefined ? undefined : await readSnapshot(snapshot);
    const upstreams = frozen ? undefined : await openUpstreams(settings, log);
    const all =
      frozen?.map((source) => Holding.fixed(source, 'Served from a snapshot.')) ?? upstreams?.holdings ?? [];
    const holdings = new Holdings(all, allowSample ? sampleHolding() : undefined, log, settings.merge);
    return new Gateway(await startApollo(log), holdings, upstreams, settings);
  }

  private get deadlineMs(): number {
    return this.settings.deadline ?? DEFAULT_DEADLINE_MS;
  }

  /** Whether a query would get data without waiting on a first load. A slow source holds this up for one deadline. */
  get isReady(): boolean {
    const { all, parts, hasData, needsFallback } = this.holdings;
    if (parts.some((part) => part.status().state === 'LOADING'))
      return hasData && Date.now() - this.openedAt > this.deadlineMs;
    // Searched sources have nothing to load.
    return hasData || needsFallback || (parts.length === 0 && all.length > 0);
  }

  createContext(arrival?: Arrival): Context {
    return createContext(new Reading(this.holdings, this.deadlineMs), baseUrlOf(this.settings, arrival));
  }

  async execute(query: string, variables?: Record<string, unknown>): Promise<FormattedExecutionResult> {
    const { body } = await this.apollo.executeOperation(
      { query, variables },
      { contextValue: this.createContext() },
    );
    return body.kind === 'single' ? body.singleResult : body.initialResult;
  }

  /** Loads every source now, and refreshes each when it is due, without waiting for a query to ask. */
  keepFresh(): void {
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
