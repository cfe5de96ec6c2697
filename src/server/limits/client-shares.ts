import { LRUCache } from 'lru-cache';
import type { Share } from '../../catalog/allowance.js';
import { RateLimiter } from './rate-limiter.js';

const CONTENTION_MS = 60_000;

/**
 * Divides one kind of upstream fetch among clients. None may have more than `atOnce` under way. A client that is
 * alone may go as fast as the upstream's budget allows; once another wants to fetch, each has `perMinute`.
 */
export class ClientShares {
  private readonly underWay = new Map<string, number>();
  private readonly lately = new LRUCache<string, true>({ max: 2, ttl: CONTENTION_MS });
  private readonly limiter: RateLimiter;

  constructor(private readonly limits: { atOnce: number; perMinute: number }) {
    this.limiter = new RateLimiter(limits.perMinute);
  }

  of(client: string): Share {
    return () => {
      const { atOnce, perMinute } = this.limits;
      const count = this.underWay.get(client) ?? 0;
      if (count >= atOnce)
        throw new Error(`one client has at most ${atOnce} such fetches under way; ask again`);
      this.lately.set(client, true).purgeStale();
      const wait = this.limiter.secondsToWait(client);
      if (wait > 0 && this.lately.size > 1) {
        throw new Error(
          `while others use the source, a client starts at most ${perMinute} such fetches a minute; ask again in ${wait} s`,
        );
      }
      this.underWay.set(client, count + 1);
      return () => {
        const left = (this.underWay.get(client) ?? 1) - 1;
        if (left > 0) this.underWay.set(client, left);
        else this.underWay.delete(client);
      };
    };
  }
}
