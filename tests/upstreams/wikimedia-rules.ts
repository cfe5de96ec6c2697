import { systemClock } from '../../src/util/clock.js';

const HAS_CONTACT = /\(.*(@|https?:\/\/).*\)/;

/**
 * Wikimedia's rate limit, counted across all the given stand-ins: in any 60 s, 200 calls with a contact in the
 * User-Agent and 10 without. A call over it gets a 429. Gives the list of breaches.
 */
export function enforceWikimediaRules(standIns, { clock = systemClock } = {}) {
  const breaches = [];
  let arrivals = [];

  function rule({ headers }) {
    const limit = HAS_CONTACT.test(headers['user-agent'] ?? '') ? 200 : 10;
    arrivals = [...arrivals.filter((time) => clock.now() - time <= 60_000), clock.now()];
    if (arrivals.length <= limit) return undefined;
    breaches.push(`${arrivals.length} calls in 60 s, where ${limit} are allowed`);
    return { status: 429, headers: { 'retry-after': '60' }, body: 'You are making too many requests.' };
  }

  for (const { rules } of standIns) rules.push(rule);
  return breaches;
}
