import { LRUCache } from 'lru-cache';
import type { FetchQuota } from '../../cache/cached-lookup.js';

const MINUTE_MS = 60_000;
const CLIENTS_REMEMBERED = 50_000;

/**
 * Divides one kind of upstream fetch among clients. None may have more than `atOnce` under way. A client that is
 * alone may go as fast as the upstream's budget allows; once another wants to fetch, each has `perMinute`.
 */
export class ClientQuota {
  private readonly underWay = new Map<string, number>();
  private readonly lately = new LRUCache<string, true>({ max: 2, ttl: MINUTE_MS });
  /** Each client's fetches in a minute that starts with its first. */
  private readonly started = new LRUCache<string, { count: number }>({
    max: CLIENTS_REMEMBERED,
    ttl: MINUTE_MS,
  });

  constructor(private readonly limits: { atOnce: number; perMinute: number }) {}

  of(client: string): FetchQuota {
    const acquire = (): { release(): void } => {
      const { atOnce, perMinute } = this.limits;
      const count = this.underWay.get(client) ?? 0;
      if (count >= atOnce)
        throw new Error(`one client has at most ${atOnce} such fetches under way; ask again`);
      this.lately.set(client, true).purgeStale();
      const minute = this.started.get(client) ?? { count: 0 };
      if (minute.count === 0) this.started.set(client, minute);
      if (++minute.count > perMinute && this.lately.size > 1) {
        const wait = Math.ceil(this.started.getRemainingTTL(client) / 1000);
        throw new Error(
          `while others use the source, a client starts at most ${perMinute} such fetches a minute; ask again in ${wait} s`,
        );
      }
      this.underWay.set(client, count + 1);
      const release = (): void => {
        const left = (this.underWay.get(client) ?? 1) - 1;
        if (left > 0) this.underWay.set(client, left);
        else this.underWay.delete(client);
      };
      return { release };
    };
    return { acquire };
  }
}
