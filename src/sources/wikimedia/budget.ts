import type { BudgetLimits } from '../../upstream/budget.js';
import type { SourceEnvironment } from '../source.js';

/** Wikimedia counts calls across all its hosts: 200 a minute with a contact in the User-Agent, else 10. */
export function wikimediaBudget(environment: Pick<SourceEnvironment, 'contact' | 'announce'>): BudgetLimits {
  const shared = { sharedAs: 'wikimedia', concurrency: 3 };
  if (environment.contact) return { ...shared, perMinute: 180, burst: 20 };
  environment.announce(
    'No contact is set, so Wikipedia, Wikidata and Commons are called at most 10 times a minute in all. ' +
      'Set "contact" or PLINTH_CONTACT to your e-mail address or web page to allow 180.',
  );
  return { ...shared, perMinute: 10, burst: 10 };
}
