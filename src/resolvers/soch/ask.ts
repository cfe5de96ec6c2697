import type { FetchQuota } from '../../cache/cached-lookup.js';
import type { RequestContext } from '../context.js';
import { SochService } from '../../sources/soch/service/soch-service.js';

/** The value behind `Query.soch`. */
export interface SochRoot {
  /** Calls the service under the request's deadline and its quota of fetches. */
  ask<T>(question: (service: SochService, quota: FetchQuota) => Promise<T>): Promise<T>;
}

export function sochRoot({ sources, budget }: RequestContext): SochRoot | undefined {
  const handle = sources.service(SochService);
  return handle && { ask: (question) => handle.wait(question(handle.service, budget.searches)) };
}
