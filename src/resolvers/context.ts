import type { SourceRegistry } from '../ingest/source-registry.js';
import type { Clock } from '../util/clock.js';
import type { WalkPlanner } from '../walks/planner.js';
import type { Route } from '../walks/route.js';
import { CachePolicy, type ClientQuotas, RequestBudget } from './request/budget.js';
import { Loaders } from './request/loaders.js';
import { RequestSources } from './request/sources.js';

/** What all the requests of one gateway share. */
export interface Services {
  registry: SourceRegistry;
  planner: WalkPlanner;
  deadlineMs: number;
  clock: Clock;
}

/** One request's access to the sources and the index. */
export class RequestContext {
  readonly cachePolicy = new CachePolicy();
  readonly budget: RequestBudget;
  readonly sources: RequestSources;
  readonly loaders: Loaders;
  /** The walks that it has planned, by id. */
  readonly walks = new Map<string, Promise<Route | undefined>>();

  constructor(
    readonly services: Services,
    /** Where the client reaches this gateway, with no slash at the end. */
    readonly baseUrl: string,
    readonly requestId?: string,
    client?: ClientQuotas,
  ) {
    this.budget = new RequestBudget(services.deadlineMs, this.cachePolicy, client, services.clock);
    this.sources = new RequestSources(services.registry, this.budget, this.cachePolicy);
    this.loaders = new Loaders(this);
  }
}
