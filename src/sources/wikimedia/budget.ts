import type { BudgetLimits } from '../../upstream/budget.js';
import type { SourceEnvironment } from '../source.js';

type Environment = Pick<SourceEnvironment, 'contact' | 'announce'>;

export const NO_CONTACT_NOTICE =
  'No contact is set, so Wikipedia, Wikidata and Commons are called at most 10 times a minute in all. ' +
  'Set "contact" or PLINTH_CONTACT to your e-mail address or web page to allow 180.';

/** Wikimedia counts calls across all its hosts: 200 a minute with a contact in the User-Agent, else 10. */
export function wikimediaBudget(environment: Environment): BudgetLimits {
  const shared = { sharedAs: 'wikimedia', concurrency: 3 };
  if (environment.contact)
    return { ...shared, perMinute: 180, burst: 20, window: { name: 'wikimedia', calls: 200 } };
  environment.announce(NO_CONTACT_NOTICE);
  return { ...shared, perMinute: 10, burst: 10, window: { name: 'wikimedia', calls: 10 } };
}

/**
 * The query service throttles by query time, apart from the wikis. Its calls count in the same window, but have
 * their own connections and their own pause, so that a slow query or a 429 does not hold up the wikis.
 */
export function queryServiceBudget(environment: Environment): BudgetLimits {
  return { ...wikimediaBudget(environment), sharedAs: 'wikidata-query-service', concurrency: 2 };
}
