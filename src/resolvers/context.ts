import type { SourceRegistry } from '../ingest/source-registry.js';
import type { Clock } from '../util/clock.js';
import type { WalkPlanner } from '../walks/planner.js';
import type { Leg, Route, Stop } from '../walks/route.js';
import type { Router } from '../walks/routing/router.js';
import { CachePolicy, type ClientQuotas, RequestBudget } from './request/budget.js';
import { Loaders } from './request/loaders.js';
import { RequestSources } from './request/sources.js';

/** What all the requests of one gateway share. */
export interface Services {
  registry: SourceRegistry;
  planner: WalkPlanner;
  router?: Router;
  deadlineMs: number;
  clock: Clock;
}

/** One request's access to the sources and the index. */
export interface RequestContext {
  services: Services;
  cachePolicy: CachePolicy;
  budget: RequestBudget;
  sources: RequestSources;
  loaders: Loaders;
  /** The walks that the request has planned, by id. */
  walks: Map<string, Promise<Route | undefined>>;
  /** Each tour's stops and legs, by its id. They are worked out once, so that all its fields agree. */
  itineraries: Map<string, { stops: Promise<Stop[]>; legs?: Promise<Leg[]> }>;
  /** Where the client reaches this gateway, with no slash at the end. */
  baseUrl: string;
  requestId: string | undefined;
}

export function createContext(
  services: Services,
  baseUrl: string,
  requestId?: string,
  client?: ClientQuotas,
): RequestContext {
  const cachePolicy = new CachePolicy();
  const budget = new RequestBudget(services.deadlineMs, cachePolicy, client, services.clock);
  const sources = new RequestSources(services.registry, budget, cachePolicy);
  const walks: RequestContext['walks'] = new Map();
  const itineraries: RequestContext['itineraries'] = new Map();
  const shared = { services, cachePolicy, budget, sources, walks, itineraries, baseUrl, requestId };
  return { ...shared, loaders: new Loaders(shared) };
}
