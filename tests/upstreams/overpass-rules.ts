import { systemClock } from '../../src/util/clock.js';

const DAY_MS = 86_400_000;
const LIBRARY_USER_AGENT = /^(node|undici|curl|python|axios|$)/i;

/** The public server's rules. The first breach blocks the client for good. Gives the list of breaches. */
export function enforceOverpassRules(standIn, { clock = systemClock, callsPerDay = 10_000 } = {}) {
  const breaches = [];
  let arrivals = [];
  let last;
  let refusedAt = -Infinity;

  function breachBy({ headers }) {
    if (LIBRARY_USER_AGENT.test(headers['user-agent'] ?? '')) return 'no User-Agent of its own';
    if (last && !last.writableEnded && !last.destroyed) return 'parallel calls';
    if (clock.now() - refusedAt < 30_000) return 'a call within 30 s of a 429';
    return arrivals.length > callsPerDay ? 'too many calls in a day' : undefined;
  }

  standIn.rules.push((call, response) => {
    arrivals = [...arrivals.filter((time) => clock.now() - time < DAY_MS), clock.now()];
    const breach = breachBy(call);
    if (breach) breaches.push(breach);
    last = response;
    response.once('close', () => {
      if (response.statusCode === 429) refusedAt = clock.now();
    });
    return breaches.length > 0 ? { status: 403, body: `Blocked for ${breaches[0]}` } : undefined;
  });
  return breaches;
}
