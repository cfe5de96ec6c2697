import type { Permit } from '../../cache/cached-lookup.js';
import type { Reading } from '../../catalog/reading.js';
import { SochService } from '../../sources/soch/service/soch-service.js';

/** The value behind `Query.soch`. */
export interface SochRoot {
  /** Calls the service under the request's deadline and its allowance of fetches. */
  ask<T>(question: (service: SochService, permit: Permit) => Promise<T>): Promise<T>;
}

export function sochRoot(reading: Reading): SochRoot | undefined {
  const offer = reading.service(SochService);
  return offer && { ask: (question) => offer.wait(question(offer.service, reading.allowance.permitSearch)) };
}
